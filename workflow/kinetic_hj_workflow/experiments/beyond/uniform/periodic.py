"""The error in μ for every ε, for periodic data u₀(x) + v²/2."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.beyond.uniform import bound, duhamel
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.formula import compile_formula
from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run, Work

DATA = ("smooth", "kink")


def grids(part: dict, nv: int, nt: int) -> dict[str, Grid]:
    """One grid with exact transport and one with interpolation. Both have |v| ≤ top_speed."""
    dt, dv, period = part["t"] / nt, 2 * part["top_speed"] / (nv - 1), 2 * part["x_max"]
    cells = period / (dt * dv)
    if abs(cells - round(cells)) > 1e-12 * cells:
        raise ValueError(
            f"transport is not exact at nv = {nv} and nt = {nt} of periodic.levels, as "
            f"2 x_max / (dt dv) = {cells:g} is not whole; change nv or nt"
        )
    exact = Grid(round(cells), nv, part["x_max"], nv * dv / 2)
    nx = max(1, round(period / (part["ratio"] * dt)))
    return {"exact": exact, "interpolated": replace(exact, nx=nx)}


def profile(part: dict, name: str) -> Callable[[np.ndarray], np.ndarray]:
    """u₀ as a function of x."""
    formula = compile_formula(part[name], Grid(x_max=part["x_max"]))
    x = np.linspace(-part["x_max"], part["x_max"], part["points"] + 1)

    def u0(x: np.ndarray, v: float = 0) -> np.ndarray:
        return np.broadcast_to(formula(x, np.full_like(x, v)), x.shape)

    if not np.isfinite(u0(x)).all() or (u0(x) != u0(x, v=0.7)).any():
        raise ValueError(f"periodic.{name} must be finite, and a formula in x alone; change it")
    if abs(u0(x)[0] - u0(x)[-1]) > 1e-9:
        raise ValueError(f"periodic.{name} must have the same value at -x_max and at x_max")
    return u0


def runs(part: dict) -> Iterator[tuple[dict, Run]]:
    for name in DATA:
        for level in part["levels"]:
            for transport, grid in grids(part, **level).items():
                base = Run(f"({part[name]}) + v**2/2", grid, [part["t"]], part["t"] / level["nt"])
                for run in base.family(part["eps"]):
                    sizes = {"nv": grid.nv, "nt": level["nt"], "nx": grid.nx}
                    yield {"datum": name, "transport": transport} | run.label | sizes, run


def plan(part: dict) -> list[Run | Work]:
    for key in ("nv", "nt"):
        sizes = [level[key] for level in part["levels"]]
        if sizes != sorted(set(sizes)):
            raise ValueError(f"periodic.levels must have increasing {key}, from coarse to fine")
    smallest = duhamel.smallest_eps(part["t"], part["x_max"])
    if any(0 < eps < smallest for eps in part["eps"]):
        raise ValueError(
            f"the exact ρ underflows for ε between 0 and {smallest:.2g}; "
            "remove such values from periodic.eps"
        )
    for name in DATA:
        profile(part, name)
    steps = [duhamel.time_steps(part["t"], eps, part["resolution"]) for eps in part["eps"]]
    updates = sum(n**4 / 12 + len(DATA) * part["points"] ** 2 for n in steps)
    return [*(run for _, run in runs(part)), Work(max(steps) ** 3 / 3, updates)]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    part = section["periodic"]
    settings = {key: part[key] for key in ("x_max", "t", "resolution", "points")}
    exact = {
        (name, eps): duhamel.exact(profile(part, name), eps=eps, **settings)
        for name in DATA
        for eps in part["eps"]
    }
    x, spacing = np.linspace(-part["x_max"], part["x_max"], part["points"] + 1, retstep=True)
    constants = {name: bound.constants(profile(part, name)(x), float(spacing)) for name in DATA}
    records, bounds = [], []
    for label, run in runs(part):
        mu, own_error = exact[label["datum"], run.eps].at(run.grid.x)
        steps = {"dt": run.dt, "dx": run.grid.dx, "dv": run.grid.dv, "condition": run.condition}
        errors = {"error": np.abs(run.solve().mu[0] - mu).max(), "error_formula": own_error}
        records.append(label | steps | errors)
        height, slope = constants[label["datum"]]
        bounds.append(bound.columns(run, height, slope, label["transport"] == "interpolated"))
    curve = ["datum", "transport", "eps"]
    table = pd.DataFrame(records).sort_values(curve, ascending=[False, True, False], kind="stable")
    return {"uniform_periodic": with_order(table, curve, "dt", "error").join(pd.DataFrame(bounds))}


if __name__ == "__main__":
    job.run(tables)

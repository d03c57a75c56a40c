"""The error in μ for every ε, for data that are linear in x."""

import math
from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from kinetic_hj import Grid, hopf_lax
from kinetic_hj_workflow.experiments.beyond.uniform import periodic, renewal
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run, Work

# The datum is not periodic, so the ends of the periodic interval must not affect x = 0. Linear
# interpolation is exact on the datum, so the AP scheme can use very wide cells: in the whole run,
# the fastest particle crosses a hundredth of one. The ends are 8 cells from x = 0, so they enter
# the result with a weight of about 0.01**8 / factorial(8).
WIDE_CELLS = 17
WIDTH = 100  # of a cell, in units of v_max t


def wide(section: dict, p: float, nv: int, nt: int) -> Run:
    t, v_max = section["t"], section["v_max"]
    grid = Grid(WIDE_CELLS, nv, WIDE_CELLS * WIDTH * v_max * t / 2, v_max)
    return Run(f"{p!r}*x + v**2/2", grid, [t], t / nt)


def explicit(run: Run, eps: float) -> Run:
    """The same run with the explicit scheme (6.2), on a grid with Δx = v_max Δt.

    Each side of x = 0 has more cells than the run has time steps, so the ends of the periodic
    interval cannot affect x = 0.
    """
    dx = run.grid.v_max * run.dt
    run = replace(run, grid=replace(run.grid, nx=1, x_max=dx / 2)).explicit(eps)
    steps = math.ceil(run.times[-1] / run.dt)
    grid = replace(run.grid, nx=2 * steps + 3, x_max=(2 * steps + 3) * dx / 2)
    return replace(run, grid=grid, dt=run.times[-1] / steps)


def runs(section: dict) -> Iterator[tuple[dict, Run]]:
    """Δt and Δv are refined together, then each alone with the other at its finest."""
    levels = [(level["nv"], level["nt"]) for level in section["levels"]]
    studies = {
        "both": levels,
        "dt": [(levels[-1][0], nt) for _, nt in levels[:-1]],
        "dv": [(nv, levels[-1][1]) for nv, _ in levels[:-1]],
    }
    for study, grids in studies.items():
        for p in section["slopes"]:
            for nv, nt in grids:
                base = wide(section, p, nv, nt)
                family = base.family(section["eps"])
                if study == "both":
                    family += [explicit(base, eps) for eps in section["explicit_eps"]]
                yield from (({"study": study, "p": p, "nv": nv, "nt": nt}, run) for run in family)


def kinked(section: dict) -> list[Run]:
    """The limit scheme on a datum that is linear in x too, but has a kink in v."""
    datum = f"x + v**2/2 + 2*min(abs(v - {section['kink_in_v']!r}), 1)"
    return [replace(wide(section, 1, **level), datum=datum) for level in section["levels"]]


def plan(section: dict) -> list[Run | Work]:
    t, steepest = section["t"], max(section["slopes"])
    for key in ("nv", "nt"):
        sizes = [level[key] for level in section["levels"]]
        if sizes != sorted(set(sizes)):
            raise ValueError(f"levels must have increasing {key}; list them from coarse to fine")
    if steepest * t >= section["v_max"]:
        raise ValueError(
            f"at the slope {steepest:g} the optimal path has the speed {steepest * t:g}, "
            "which lies outside the grid; raise v_max"
        )
    sizes = [
        renewal.steps(p, t, eps, section["resolution"]) * 2**renewal.HALVINGS
        for p in section["slopes"]
        for eps in {*section["eps"], *section["explicit_eps"]}
    ]
    return [
        *(run for _, run in runs(section)),
        *kinked(section),
        Work(4 * max(sizes), 40 * sum(sizes)),
        *periodic.plan(section["periodic"]),
    ]


def worst(table: pd.DataFrame, t: float) -> pd.DataFrame:
    """The largest error over ε and p for each scheme and grid. The limit scheme counts as `ap`."""
    table = table.assign(scheme=table.scheme.replace("limit", "ap"), dt=t / table.nt)
    keys = ["study", "scheme", "nv", "nt", "dv", "dt"]
    table = table.groupby(keys, sort=False).error.max(skipna=False).reset_index()
    table = table.sort_values(["study", "scheme"], kind="stable")
    table["step"] = table.dv.where(table.study == "dv", table.dt)
    return with_order(table, ["study", "scheme"], "step", "error")


def kink_table(section: dict) -> pd.DataFrame:
    every, records = kinked(section), []
    exact = hopf_lax(every[0].phi_in, section["t"], 0, v_max=section["v_max"])
    for level, run in zip(section["levels"], every, strict=True):
        mu = run.solve().mu[0, run.grid.nx // 2]
        steps = {"nv": level["nv"], "nt": level["nt"], "dv": run.grid.dv, "dt": run.dt}
        errors = {"error": abs(mu - exact.mu[0]), "error_formula": exact.error}
        records.append(run.label | steps | {"mu": mu, "exact": exact.mu[0]} | errors)
    table = pd.DataFrame(records).eval("error_over_dt = error / dt")
    table["kink_distance"] = [abs(run.grid.v - section["kink_in_v"]).min() for run in every]
    return table


def tables(section: dict) -> dict[str, pd.DataFrame]:
    exact = {
        (p, eps): renewal.exact(p, section["t"], eps, section["resolution"])
        for p in section["slopes"]
        for eps in {*section["eps"], *section["explicit_eps"]}
    }
    records = []
    for label, run in runs(section):
        mu, (true, own_error) = run.solve().mu[0, run.grid.nx // 2], exact[label["p"], run.eps]
        steps = {"dv": run.grid.dv, "dt": run.dt, "condition": run.condition}
        errors = {"mu": mu, "exact": true, "error": abs(mu - true), "error_formula": own_error}
        records.append(label | run.label | steps | errors)
    table = pd.DataFrame(records)
    return {
        "uniform": table,
        "uniform_worst": worst(table, section["t"]),
        "uniform_kink_in_v": kink_table(section),
    }


if __name__ == "__main__":
    job.run(tables)

"""How sharp (2.20) is. For each term, we use a datum on which that term causes the whole error.

All runs satisfy (2.19) and end at T = 1. Each datum is L-Lipschitz in x.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import printed
from kinetic_hj_workflow.shared.runs import Run

L = 2
KINK = 1 / 3  # this lies Δv/3 above a grid velocity whenever 1/Δv is a power of 4
# The `study` of the table, the run, and a function that gives the reference φ at the time T.
Case = tuple[str, Run, Callable[[Run], np.ndarray]]


def slope(x: np.ndarray, v: np.ndarray) -> np.ndarray:
    """A datum that is linear in x. Its optimal speed is L, which lies on the grid."""
    return L * x + v**2 / 2


def exact_from_slope(run: Run) -> np.ndarray:
    """The exact φ on |x| < 1, which the ends of the periodic interval cannot affect; else NaN."""
    x, v = run.grid.x[:, None], run.grid.v
    return np.where(np.abs(x) < 1, slope(x, v) - np.maximum(L**2 / 2 - 1, L * v - 1), np.nan)


def kink(x: np.ndarray, v: np.ndarray) -> np.ndarray:
    """A datum with a kink in v. It does not depend on x, so only Δv causes an error."""
    return v**2 / 2 + 2 * np.minimum(np.abs(v - KINK), 1) + 0 * x


def exact_from_kink(run: Run) -> np.ndarray:
    return np.minimum(run.initial() + 1, (run.grid.v**2 + KINK**2) / 2)


def moving_corner(x: np.ndarray, v: np.ndarray) -> np.ndarray:
    """A datum with a corner at a node in x. The corner moves at the cheapest velocity, 1."""
    return L * np.abs(x - x.min() - 4) + v**2 / 2 - 2 * np.maximum(1 - np.abs(v - 1), 0)


def semi_discrete(run: Run) -> np.ndarray:
    """φ without interpolation, from a grid with twice the cells, on which transport is exact."""
    fine = replace(run, grid=replace(run.grid, nx=2 * run.grid.nx))
    phi = fine.initial()
    for _ in range(round(1 / run.dt)):
        phi, _ = printed.step(phi, fine.grid, run.dt)
    return phi[::2]


def corner_run(nt: int, half_cells: int, weights: str = "corrected") -> Run:
    """A run whose corner moves by this many half cells per time step. If that is odd, α = 1/2."""
    return Run(moving_corner, Grid(4 * half_cells * nt, 3, 4, 1.5), [1.0], 1 / nt, weights=weights)


def cases(sharp: dict) -> Iterator[Case]:
    if min(sharp["nt"][0], sharp["dx_nt"]) < 2:
        raise ValueError("sharp.nt and sharp.dx_nt must be at least 2, so that (2.19) holds")
    for nt in sharp["nt"]:
        yield "dt", Run(slope, Grid(12 * nt, 9, 6, 4.5), [1.0], 1 / nt), exact_from_slope
    for n in sharp["per_unit"]:
        grid = Grid(1, 6 * n + 1, 1, 3 + 0.5 / n)
        yield "dv", Run(kink, grid, [1.0], 0.5 / sharp["per_unit"][-1] ** 2), exact_from_kink
    for half_cells in sharp["half_cells"]:
        yield "dx", corner_run(sharp["dx_nt"], half_cells), semi_discrete
        yield "printed", corner_run(sharp["dx_nt"], 2 * half_cells, "printed"), semi_discrete
    for nt in sharp["nt"]:
        yield "fixed_ratio", corner_run(nt, 1), semi_discrete


def tables(section: dict) -> dict[str, pd.DataFrame]:
    records = []
    for study, run, reference in cases(section["sharp"]):
        grid, dt, exact = run.grid, run.dt, reference(run)
        record = {
            "study": study,
            "size": {"dv": grid.dv, "dt": dt, "fixed_ratio": dt}.get(study, grid.dx / dt),
            "dt": dt,
            "dx": grid.dx,
            "dv": grid.dv,
            "condition": run.condition,
            "error": np.abs(run.solve().phi[0] - exact)[np.isfinite(exact)].max(),
        }
        if reference is semi_discrete:
            record |= {"bound_lemma": 2 * L * grid.dx / dt, "bound_root": L * grid.dx / dt**0.5 / 2}
        records.append(record)
    return {"viscosity_sharpness": pd.DataFrame(records).sort_values("study", kind="stable")}


if __name__ == "__main__":
    job.run(tables)

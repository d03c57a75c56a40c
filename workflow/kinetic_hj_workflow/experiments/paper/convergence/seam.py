"""Move the seam, the place where the two ends of the periodic box meet, and change nothing else.

The datum (6.1) is not periodic, so it has a corner at the seam. To move that corner, we add cells
at both ends of the box. Δx, the old nodes and the datum on them stay as they are, and the error is
measured on the old box.
"""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence.comparison import (
    Series,
    distances,
    errors,
    final_states,
    max_norm,
)
from kinetic_hj_workflow.shared.runs import Run

PROFILE_INTERVALS = 128  # the error against x is tabulated as its maximum on each of these


def whole_cells(length: float, dx: float) -> int:
    """The fewest cells that cover a length, allowing for rounding."""
    return math.ceil(length / dx - 1e-9)


def margin(runs: Series) -> float:
    """Twice the distance that the fastest particle flies, in whole cells of the coarsest grid.

    The corner travels that distance once. The rest is room for the numerical diffusion.
    """
    coarsest = next(iter(runs.values()))
    flown = coarsest.grid.v_max * coarsest.times[-1]
    return whole_cells(2 * flown, coarsest.grid.dx) * coarsest.grid.dx


def widened(run: Run, length: float) -> Run:
    """The same run on a box that reaches `length` further at each end."""
    grid, cells = run.grid, whole_cells(length, run.grid.dx)
    wider = replace(grid, nx=grid.nx + 2 * cells, x_max=grid.x_max + cells * grid.dx)
    return replace(run, datum=run.phi_in, grid=wider)  # phi_in keeps the old x_max in its formula


def middle(values: np.ndarray, nx: int) -> np.ndarray:
    """The values on the `nx` cells of the old box."""
    added = (len(values) - nx) // 2
    return values[added : added + nx]


def on_wider_box(runs: Series) -> Series:
    return {n: widened(run, margin(runs)) for n, run in runs.items()}


def error_in_x(runs: Series, finals: dict[int, np.ndarray]) -> pd.DataFrame:
    """Where the error of the finest coarse run lies."""
    *_, n, n_reference = runs
    grid, fine = runs[n].grid, finals[n_reference]
    error = distances(finals[n].T, fine.T).error_nodal / max_norm(fine)
    width = 2 * grid.x_max / min(grid.nx, PROFILE_INTERVALS)
    centres = (np.floor((grid.x + grid.x_max) / width) + 0.5) * width - grid.x_max
    largest = error.groupby(centres).max(skipna=False)
    columns = {"x": largest.index, "error_nodal": largest.to_numpy()}
    return pd.DataFrame(columns | {"eps": runs[n].eps, "nx": grid.nx})


def tables(studies: dict[tuple[str, str], Series]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows of the readings on the seam, and the error against x in the study in Δx."""
    curves, profiles = [], []
    for (study, scheme), runs in studies.items():
        on_wider = final_states(on_wider_box(runs))
        readings = {
            "with_seam": final_states(runs),
            "seam_moved": {n: middle(phi, runs[n].grid.nx) for n, phi in on_wider.items()},
        }
        for reading, finals in readings.items():
            curves.append(errors(study, scheme, runs, finals).assign(reading=reading))
            if study == "dx":
                profiles.append(error_in_x(runs, finals).assign(reading=reading, scheme=scheme))
        if study == "dx":  # in the study in Δt, the margin covers the whole box
            x_within = next(iter(runs.values())).grid.x_max - margin(runs)
            away = errors(study, scheme, runs, readings["with_seam"], x_within)
            curves.append(away.assign(reading="away_from_seam"))
    profile_columns = ["reading", "scheme", "x", "error_nodal", "eps", "nx"]
    return pd.concat(curves), pd.concat(profiles)[profile_columns]

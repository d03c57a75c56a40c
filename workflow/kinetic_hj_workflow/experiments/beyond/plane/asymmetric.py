"""Tests in two dimensions, on two data that have no symmetry between the axes or in either one.

From a random datum, we compare the solver with a direct implementation of the formulas. From a
"tilted plane", which is linear in x, we compare it with the exact solution.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import against_formulas
from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run, Work

# The tilted plane is p·x + |v - w|²/2, with these p and w.
SLOPE = (2.0, -1.2)
DRIFT = (-0.3, 0.9)
WINDOW = 3  # errors are measured on a square of this many cells a side, around the origin


def random_runs(part: dict) -> list[Run]:
    limit = against_formulas.random_run(part, dim=2)
    return limit.family(part["eps"]) + replace(limit, growth=part["r"]).family(part["eps"])


def tilted(x1: np.ndarray, x2: np.ndarray, v1: np.ndarray, v2: np.ndarray) -> np.ndarray:
    return SLOPE[0] * x1 + SLOPE[1] * x2 + ((v1 - DRIFT[0]) ** 2 + (v2 - DRIFT[1]) ** 2) / 2


def tilted_runs(part: dict) -> list[Run]:
    """Runs on grids so wide that the ends of the periodic box cannot affect the window.

    Each time step moves information by at most one cell.
    """
    runs = []
    for eps in part["eps"]:
        for nt in part["nt"]:
            dt, nx = part["t"] / nt, WINDOW + 2 * nt
            grid = Grid(nx, part["nv"], nx * dt * part["v_max"] / 2, part["v_max"], dim=2)
            runs.append(Run(tilted, grid, [part["t"]], dt, eps))
    return runs


def plan(section: dict) -> list[Run | Work]:
    velocities = float(section["tilted"]["nv"]) ** 2
    compared = [against_formulas.work(run) for run in random_runs(section["outputs"])]
    return [*compared, *tilted_runs(section["tilted"]), Work(velocities**2, velocities**3)]


def exact_at_origin(grid: Grid, t: float, eps: float) -> tuple[np.ndarray, float]:
    """The exact φ and μ at x = 0, for the equation with the grid's velocities.

    At any other x, both are higher by p·x. At ε > 0, f solves ε f' = (p·v - 1) f + ρM. At ε = 0,
    moving at the velocity v costs 1 - p·v per unit of time. That cost is linear in the duration, so
    an optimal path jumps only at the start and at the end.
    """
    from scipy.linalg import expm  # imported here, so that planning does not load scipy

    v1, v2 = (v.ravel() for v in np.meshgrid(grid.v, grid.v, indexing="ij"))
    start, gaussian = tilted(np.zeros(()), np.zeros(()), v1, v2), (v1**2 + v2**2) / 2
    rate = 1 - SLOPE[0] * v1 - SLOPE[1] * v2
    if eps:
        weights = np.exp(-gaussian / eps) / np.exp(-gaussian / eps).sum()
        f = expm((weights[:, None] - np.diag(rate)) * t / eps) @ np.exp(-start / eps)
        phi, mu = -eps * np.log(f), -eps * np.log(f.sum() * grid.dv**2)
    else:
        flown = np.minimum(start, start.min() + gaussian) + t * np.where(gaussian > 0, rate, 0)
        phi, mu = np.minimum(flown, flown.min() + gaussian), flown.min()
    return phi.reshape(grid.nv, grid.nv), mu


def tilted_errors(part: dict) -> pd.DataFrame:
    records = []
    for run in tilted_runs(part):
        grid, solution = run.grid, run.solve()
        window = slice((grid.nx - WINDOW) // 2, (grid.nx + WINDOW) // 2)
        height = SLOPE[0] * grid.x[window, None] + SLOPE[1] * grid.x[window]
        phi, mu = exact_at_origin(grid, part["t"], run.eps)
        error_phi = solution.phi[0, window, window] - height[..., None, None] - phi
        error_mu = solution.mu[0, window, window] - height - mu
        errors = {"error_phi": np.abs(error_phi).max(), "error_mu": np.abs(error_mu).max()}
        records.append(run.label | {"dt": run.dt} | errors)
    return with_order(pd.DataFrame(records), ["eps"], "dt", "error_phi")


def tables(section: dict) -> dict[str, pd.DataFrame]:
    return {
        "plane_outputs": against_formulas.errors(random_runs(section["outputs"])),
        "plane_tilted": tilted_errors(section["tilted"]),
    }


if __name__ == "__main__":
    job.run(tables)

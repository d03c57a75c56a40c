"""A test of both bounds on the error of interpolation in docs/error-bound.md, at several ε.

The datum is the corner of sharpness.py. It moves at the largest speed of the grid, V = 1, up to the
time T = 1.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.theorems.viscosity.sharpness import L, moving_corner
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import printed
from kinetic_hj_workflow.shared.runs import Run, Work

PERIOD = 8
# The `study` of the table, the run, and the factor by which to refine x for exact transport.
Case = tuple[str, Run, int]


def cases(part: dict) -> Iterator[Case]:
    """In `midway`, α = 1/2 at the speed 1. In `short_steps`, crossing a cell takes many steps."""
    nt, per_cell = part["nt"], part["steps_per_cell"]
    studies = [("midway", PERIOD * nt * half // 2, nt, 2) for half in part["half_cells"]]
    studies += [("short_steps", PERIOD * n, n * per_cell, per_cell) for n in part["per_unit"]]
    for study, nx, steps, parts in studies:
        base = Run(moving_corner, Grid(nx, 3, PERIOD / 2, 1.5), [1.0], 1 / steps)
        yield from ((study, run, parts) for run in base.family(part["eps"]))


def plan(part: dict) -> list[Run | Work]:
    work = [Work(parts * run.cells, parts * run.updates) for _, run, parts in cases(part)]
    return [*(run for _, run, _ in cases(part)), *work]


def semi_discrete(run: Run, parts: int) -> tuple[np.ndarray, np.ndarray]:
    """φ and μ at the run's nodes, from a grid `parts` times finer, where transport is exact."""
    fine = replace(run, grid=replace(run.grid, nx=parts * run.grid.nx))
    phi = fine.initial()
    for _ in range(round(1 / run.dt)):
        phi, mu = printed.step(phi, fine.grid, run.dt, run.eps)
    return phi[::parts], mu[::parts]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    records = []
    for study, run, parts in cases(section["bound"]):
        (phi, mu), solution, dx = semi_discrete(run, parts), run.solve(), run.grid.dx
        measured = {
            "dt": run.dt,
            "dx": dx,
            "error_phi": np.abs(solution.phi[0] - phi).max(),
            "error_mu": np.abs(solution.mu[0] - mu).max(),
            "bound_root": L / 2 * dx / run.dt**0.5,
            "bound_speed": L * dx**0.5,
        }
        records.append({"study": study} | run.label | measured)
    return {"viscosity_bound": pd.DataFrame(records)}


if __name__ == "__main__":
    job.run(tables)

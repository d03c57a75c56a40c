"""The datum's constants in Assumption 1, on the paper's grid, a finer one and a wider one."""

from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.formula import compile_formula
from kinetic_hj_workflow.shared.runs import Work


def grids(section: dict) -> dict[str, Grid]:
    grid, k = Grid(**section["grid"]), section["factor"]
    nv = grid.nv * k | 1  # rounded up to an odd number
    return {
        "default": grid,
        "finer": replace(grid, nx=grid.nx * k, nv=nv),
        "wider": replace(grid, nv=nv, v_max=grid.v_max * k),
    }


def plan(section: dict) -> list[Work]:
    return [Work(grid.nx * grid.nv, grid.nx * grid.nv) for grid in grids(section).values()]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    phi_in, records = compile_formula(section["datum"], Grid(**section["grid"])), []
    for name, grid in grids(section).items():
        excess = phi_in(grid.x[:, None], grid.v) - grid.v**2 / 2
        records.append(
            {
                "grid": name,
                "v_max": grid.v_max,
                "bound": np.abs(excess).max(),
                "lipschitz_x": np.abs(excess - np.roll(excess, 1, axis=0)).max() / grid.dx,
                "lipschitz_v": np.abs(np.diff(excess, axis=1)).max() / grid.dv,
            }
        )
    return {"assumption": pd.DataFrame(records)}


if __name__ == "__main__":
    job.run(tables)

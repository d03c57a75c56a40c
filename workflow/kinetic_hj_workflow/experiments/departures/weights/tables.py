"""The interpolation (2.13) with its two weights as printed, and with them exchanged."""

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.paper.ap_comparison.tables import errors_in_eps
from kinetic_hj_workflow.experiments.paper.minimum.tables import follow
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import printed
from kinetic_hj_workflow.shared.runs import Run


def limit_runs(section: dict) -> list[Run]:
    grid, times = Grid(**section["grid"]), section["times"]
    if not times[-1]:
        raise ValueError("times needs a time above 0; add one")
    return [
        Run(section["datum"], grid, times, section["dt"], weights=weights)
        for weights in ("corrected", "printed")
    ]


def plan(section: dict) -> list[Run]:
    return [run for limit in limit_runs(section) for run in limit.family([0.0, *section["eps"]])]


def foot(run: Run) -> pd.DataFrame:
    """The distance, in cells, from the foot x - Δt v to the point where (2.13) interpolates.

    Applied to φ = x, the formula returns that point. The grid is wide enough not to wrap around.
    """
    grid, reach = run.grid, int(run.grid.v_max * run.dt / run.grid.dx) + 2
    wide = Grid(2 * reach + 1, grid.nv, (reach + 0.5) * grid.dx, grid.v_max)
    read = printed.transport(wide.x[:, None] + 0 * grid.v, wide, run.dt, run.weights == "printed")
    miss = np.round((read[reach] + run.dt * grid.v) / grid.dx, 10) + 0.0
    return pd.DataFrame({"weights": run.weights, "v": grid.v, "miss": miss})


def tables(section: dict) -> dict[str, pd.DataFrame]:
    runs = limit_runs(section)
    profiles, changes = zip(*(follow(run, {"weights": run.weights}) for run in runs), strict=True)
    errors = pd.concat(
        errors_in_eps(run, section["eps"]).assign(weights=run.weights) for run in runs
    )
    return {
        "weights_minimum": pd.concat(profiles),
        "weights_foot": pd.concat(map(foot, runs)),
        "weights_change": pd.concat(changes),
        "weights_error": errors[["weights", "t", "eps", "error"]],
    }


if __name__ == "__main__":
    job.run(tables)

"""The limit scheme with the printed time step 0.9 Δv/2, and with the corrected 0.9 Δv²/2."""

import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import amplitude, profile_in_x
from kinetic_hj_workflow.shared.runs import Run, whole_steps

POWER_OF_DV = {"corrected": 2, "printed": 1}


def plan(section: dict) -> list[Run]:
    grid, runs = Grid(**section["grid"]), []
    for power in POWER_OF_DV.values():
        dt = section["factor"] * grid.dv**power / 2
        runs.append(
            Run(section["datum"], grid, whole_steps(section["t"], section["samples"], dt), dt)
        )
    return runs


def tables(section: dict) -> dict[str, pd.DataFrame]:
    records, profiles = [], []
    for reading, run in zip(POWER_OF_DV, plan(section), strict=True):
        step = {"dt": run.dt, "condition": run.condition}
        for state in run.states():
            records.append(
                {"reading": reading, "t": state.t, "amplitude": amplitude(state.phi)} | step
            )
        profiles.append(profile_in_x({"reading": reading}, run.grid, state))
    return {"time_step": pd.DataFrame(records), "time_step_profile": pd.concat(profiles)}


if __name__ == "__main__":
    job.run(tables)

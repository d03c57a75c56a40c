"""Remark 4: started from v²/2, the AP and limit schemes should stay there."""

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.runs import Run


def plan(section: dict) -> list[Run]:
    limit = Run(section["datum"], Grid(**section["grid"]), [section["t"]], section["dt"])
    return limit.family([0.0, *section["eps"]])


def tables(section: dict) -> dict[str, pd.DataFrame]:
    records = [
        run.label | {"t": state.t, "deviation": np.abs(state.phi - run.grid.v**2 / 2).max()}
        for run in plan(section)
        for state in run.states(every_step=True)
    ]
    return {"equilibrium": pd.DataFrame(records)}


if __name__ == "__main__":
    job.run(tables)

"""Two more variations on the study in Δt, on (6.1). tables.py describes their runs."""

import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence.comparison import errors
from kinetic_hj_workflow.experiments.paper.convergence.tables import timing_readings
from kinetic_hj_workflow.jobs import job

COLUMNS = ["reading", "study", "scheme", "eps", "n", "step", "error", "order"]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    curves = [
        errors("dt", scheme, runs).assign(reading=reading)
        for (reading, scheme), runs in timing_readings(section["timing"]).items()
    ]
    return {"convergence_timing": pd.concat(curves)[COLUMNS]}


if __name__ == "__main__":
    job.run(tables)

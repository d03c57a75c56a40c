"""Variations on Fig. 8: with smaller references, the seam moved, or the datum projected."""

from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence import seam
from kinetic_hj_workflow.experiments.paper.convergence.comparison import errors
from kinetic_hj_workflow.experiments.paper.convergence.tables import other_readings, seam_studies
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.runs import Run


def projected(run: Run) -> Run:
    """The run from min(φ, min φ + v²/2), to which the limit equation takes the datum φ at once."""
    phi = run.initial()
    return replace(run, datum=np.minimum(phi, phi.min(axis=1, keepdims=True) + run.grid.v**2 / 2))


def tables(section: dict) -> dict[str, pd.DataFrame]:
    readings = other_readings(section)
    curves = [
        errors(study, scheme, runs).assign(reading=reading)
        for (reading, study, scheme), runs in readings.items()
    ]
    seam_curves, error_in_x = seam.tables(seam_studies(section))
    curves.append(seam_curves)
    for scheme in "ap", "limit":
        runs = {n: projected(run) for n, run in readings["control", "dt", scheme].items()}
        curves.append(errors("dt", scheme, runs).assign(reading="projected"))
    table = pd.concat(curves)
    table.insert(0, "reading", table.pop("reading"))
    return {"convergence_readings": table, "convergence_in_x": error_in_x}


if __name__ == "__main__":
    job.run(tables)

"""Variations on Fig. 8: with smaller references, and with the seam of the periodic box moved."""

import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence import seam
from kinetic_hj_workflow.experiments.paper.convergence.comparison import errors
from kinetic_hj_workflow.experiments.paper.convergence.tables import other_readings, seam_studies
from kinetic_hj_workflow.jobs import job


def tables(section: dict) -> dict[str, pd.DataFrame]:
    curves = [
        errors(study, scheme, runs).assign(reading=reading)
        for (reading, study, scheme), runs in other_readings(section).items()
    ]
    seam_curves, error_in_x = seam.tables(seam_studies(section))
    table = pd.concat([*curves, seam_curves])
    table.insert(0, "reading", table.pop("reading"))
    return {"convergence_readings": table, "convergence_in_x": error_in_x}


if __name__ == "__main__":
    job.run(tables)

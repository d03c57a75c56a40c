"""One curve of Fig. 8: a study and a scheme."""

import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence.comparison import errors
from kinetic_hj_workflow.experiments.paper.convergence.tables import series
from kinetic_hj_workflow.jobs import job


def part(section: dict, study: str, scheme: str) -> dict[str, pd.DataFrame]:
    return {".csv": errors(study, scheme, series(section, study, scheme))}


if __name__ == "__main__":
    job.run(part)

"""Compare all that the solver returns in one dimension with a direct implementation."""

from dataclasses import replace

import pandas as pd

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import against_formulas
from kinetic_hj_workflow.shared.runs import Run, Work


def runs(part: dict) -> list[Run]:
    limit = against_formulas.random_run(part, dim=1)
    growing = replace(limit, growth=part["r"])
    return limit.family(part["eps"], part["explicit_eps"]) + growing.family(part["eps"])


def plan(part: dict) -> list[Work]:
    return [against_formulas.work(run) for run in runs(part)]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    return {"outputs": against_formulas.errors(runs(section["outputs"]))}


if __name__ == "__main__":
    job.run(tables)

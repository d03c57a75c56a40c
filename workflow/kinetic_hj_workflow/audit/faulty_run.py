"""Run some experiments with one faulty solver, on the grids of config/controls.yaml."""

import json
from importlib import import_module

import numpy as np

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit.faults import FAULTS
from kinetic_hj_workflow.config import reading, resolving
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.runs import FAULT

# Every script but claims.py, which judges tables and makes none.
READS = [
    "experiments/*/[!c]*.py",
    "experiments/*/c[!l]*.py",
    "../../config/con*.yaml",
    "config/pinned.json",
]


@np.errstate(all="ignore")  # a faulty solver may well give NaN, which passes no check
def tables(fault: str, scripts: list[str]) -> dict[str, str]:
    """All their tables in one file: the text of each CSV, under its name."""
    config = resolving.load(reading.read_file(ROOT / "config/controls.yaml"))
    made: dict = {}
    FAULT.set(FAULTS[fault])
    for script in scripts:
        module = import_module(f"kinetic_hj_workflow.experiments.{script}")
        made |= module.tables(config[script.partition(".")[0]])
    return {".json": json.dumps({name: job.encode(table).decode() for name, table in made.items()})}


if __name__ == "__main__":
    job.run(tables)

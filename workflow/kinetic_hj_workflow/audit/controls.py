"""Judge the claims again under each faulty solver, and see that each catches what it must."""

import io
import json
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from kinetic_hj_workflow.audit.faults import EVERYWHERE
from kinetic_hj_workflow.audit.judge import CLAIMS, as_written, assess, sources
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.tables import Tables


def needed(fault: str) -> set[str]:
    """The tables of the claims that this fault is tried on."""
    claims = [c for c in CLAIMS.values() if fault in EVERYWHERE or fault in c["catches"]]
    return {table for claim in claims for table in sources(claim)}


def rows(name: str, runs: dict[str, Tables]) -> Iterator[dict]:
    claim = CLAIMS[name]
    results = {
        fault: next(assess(name, tables))[1]
        for fault, tables in runs.items()
        if set(sources(claim)) <= tables.keys()
    }
    caught_by = {
        fault: "precondition" if result.failed == results["none"].failed else "check"
        for fault, result in results.items()
        if result.verdict != results["none"].verdict
    }
    for fault, result in results.items():
        problem = ""
        if fault in claim["catches"] and fault not in caught_by:
            problem = "missed"
        elif fault == "none" and not as_written(name, result):
            problem = "the true solver fails on these grids"
        elif fault == "none" and claim["catches"]:
            by_check = "check" in map(caught_by.get, claim["catches"])
            problem = "" if by_check else "only its preconditions catch its faults"
        yield {
            "id": name,
            "fault": fault,
            "verdict": result.verdict,
            "must_catch": "yes" if fault in claim["catches"] else "no",
            "caught_by": caught_by.get(fault, ""),
            "problem": problem,
        }


def table(inputs: list[Path]) -> Tables:
    runs = {
        path.stem: {
            k: pd.read_csv(io.StringIO(v)) for k, v in json.loads(path.read_bytes()).items()
        }
        for path in inputs
    }
    return {"controls": pd.DataFrame(row for name in CLAIMS for row in rows(name, runs))}


if __name__ == "__main__":
    job.run(table)

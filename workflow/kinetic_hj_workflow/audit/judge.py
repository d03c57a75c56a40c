"""Turn the declared claims and their measurements into verdicts."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd

from kinetic_hj_workflow.config.catalogue import declared
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.tables import NoRowsError, Tables, read

VERDICTS = ["not reproduced", "partly", "not tested", "reproduced"]
READS = ["experiments/*/claims.*"]
CLAIMS = declared("claims.yaml")


def sources(claim: dict) -> list[str]:
    return [claim["evidence"], *claim.get("also", [])]


def bounds(low: float | None, high: float | None) -> str:
    if low is None or high is None:
        return f"≤ {high:g}" if low is None else f"≥ {low:g}"
    return f"{low:g}" if low == high else f"{low:g} to {high:g}"


def assess(checks: dict, values: dict) -> dict:
    """The columns `expected`, `measured` and `verdict`. NaN passes no check."""
    expected, passed = [], []
    for name, value in values.items():
        label, low, high = checks[name]
        expected.append(f"{label} (accepted: {bounds(low, high)})")
        passed.append((low is None or value >= low) and (high is None or value <= high))
    return {
        "expected": "; ".join(expected),
        "measured": "; ".join(f"{value + 0.0:.4g}" for value in values.values()),
        "verdict": "reproduced" if all(passed) else "partly" if any(passed) else "not reproduced",
    }


def attempts(name: str, claim: dict, tables: Tables, strict: bool, **reading: str) -> Iterator:
    """Yield (variant, assessment): one for a plain reading, and one for each run of `each`."""
    given = {key: tables[key] for key in sources(claim)}
    try:
        with np.errstate(all="ignore"):
            module = import_module(f"kinetic_hj_workflow.experiments.{claim['experiment']}.claims")
            values = getattr(module, name)(given, **claim.get("given", {}), **reading)
    except NoRowsError as error:
        if strict:
            raise
        yield (
            "",
            {"expected": str(error), "measured": "", "verdict": "not tested"},
        )
        return
    for variant, each in values.items() if reading.get("reading") == "each" else [("", values)]:
        yield variant, assess(claim["checks"], each)


def judge(claims: dict, tables: Tables, changed: dict[str, list[str]]) -> dict[str, pd.DataFrame]:
    """`changed` lists, for each table, its keys that differ from claims/parameters.yaml."""
    verdicts, readings = [], []
    for name, claim in claims.items():
        keys = sorted({key for table in sources(claim) for key in changed.get(table, [])})
        ((_, ours),) = attempts(name, claim, tables, not keys)
        others = [
            {"id": name, "reading": f"{key}: {variant}" if variant else key, "description": words}
            | assessment
            for key, words in claim.get("readings", {}).items()
            for variant, assessment in attempts(name, claim, tables, not keys, reading=key)
        ]
        readings += others
        held = sum(other["verdict"] == "reproduced" for other in others)
        verdicts.append(
            {"id": name, "source": claim["source"], "claim": claim["claim"]}
            | ours
            | {
                "evidence": f"results/{claim['evidence']}.csv",
                "statement": claim.get("statement", "paper"),
                "experiment": "ours" if claim.get("ours") else "paper",
                "parameters": f"not the paper's: changed {', '.join(keys)}" if keys else "paper",
                "other_readings": f"holds in {held} of {len(others)}" if others else "",
                "reason": claim["reason"],
            }
        )
    return {"claims": pd.DataFrame(verdicts), "readings": pd.DataFrame(readings)}


def tables(inputs: list[Path], changed: dict) -> dict[str, pd.DataFrame]:
    return judge(CLAIMS, read(inputs), changed)


if __name__ == "__main__":
    job.run(tables)

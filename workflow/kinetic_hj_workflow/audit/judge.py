"""Judge every claim, and write claims.csv, readings.csv and measurements.csv."""

from pathlib import Path

import pandas as pd

from kinetic_hj_workflow.audit import assessing, number_format
from kinetic_hj_workflow.audit.assessing import CLAIMS, Assessment
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.tables import Tables, read

KINDS = {
    "proved": "proved result",
    "observed": "numerical observation",
    "misprint": "misprint",
    "ours": "our own statement",
}
Readings = dict[tuple[str, str], Assessment]  # the key is (reading, variant)


def judge(names: list[str], tables: Tables, changed: dict[str, list[str]]) -> Tables:
    """Make the three tables of verdicts for the claims in `names`.

    For each table, `changed` lists the config keys behind it that differ from config/pinned.json,
    which holds the parameters that the findings were written for.
    """
    verdicts, other_readings, numbers = [], [], []
    for name in names:
        claim = CLAIMS[name]
        main = assessing.assess(name, tables)
        readings = {
            (reading, variant): result
            for reading in claim.get("readings", {})
            for variant, result in assessing.assess_variants(name, tables, reading).items()
        }
        keys = {key for table in assessing.sources(claim) for key in changed.get(table, [])}
        verdicts.append(_verdict_row(name, main, readings, sorted(keys)))
        for (reading, variant), result in readings.items():
            label = f"{reading}: {variant}" if variant else reading
            row = {"id": name, "reading": label, "description": claim["readings"][reading]}
            other_readings.append(row | result.columns())
        for key, value in _values(main, readings).items():
            numbers.append({"id": name, "name": key, "value": value})
    return {
        "claims": pd.DataFrame(verdicts),
        "readings": pd.DataFrame(other_readings),
        "measurements": pd.DataFrame(numbers),
    }


def _values(main: Assessment, readings: Readings) -> dict[str, float]:
    """The numbers that a finding may quote."""
    values = dict(main.values)
    for (reading, variant), result in readings.items():
        if not variant:
            values |= {f"{reading}.{key}": value for key, value in result.values.items()}
    return values


def _readings_as_written(claim: dict, readings: Readings) -> bool:
    """Whether every reading was measured, and exactly those listed under `fails` do not hold.

    The variants of the reading `each` must be measured, but may hold or fail.
    """
    for (reading, variant), result in readings.items():
        meant_to_hold = reading not in claim.get("fails", [])
        holds = result.verdict == "reproduced"
        if result.why_not or not result.is_measured:
            return False
        if not variant and holds != meant_to_hold:
            return False
    return True


def _verdict_row(name: str, main: Assessment, readings: Readings, changed: list[str]) -> dict:
    claim = CLAIMS[name]
    is_ours = claim["kind"] == "ours"
    finding_applies = (
        not changed and assessing.as_written(name, main) and _readings_as_written(claim, readings)
    )
    if finding_applies:
        finding = number_format.fill(claim["finding"], _values(main, readings))
    else:
        finding = assessing.plain_finding(main)
    held = sum(result.verdict == "reproduced" for result in readings.values())
    stricter = readings.get((claim.get("stricter", ""), ""))
    return {
        "id": name,
        "source": claim["source"],
        "claim": claim["claim"],
        **main.columns(),
        "evidence": f"results/{claim['evidence']}.csv",
        "statement": "ours" if is_ours else "paper",
        "experiment": "ours" if is_ours or claim.get("ours") else "paper",
        "parameters": f"not the paper's: changed {', '.join(changed)}" if changed else "paper",
        "other_readings": f"holds in {held} of {len(readings)}" if readings else "",
        "reason": claim["reason"],
        "kind": KINDS[claim["kind"]],
        "headline": "yes" if claim["catches"] and not is_ours else "no",
        "catches": "; ".join(claim["catches"]),
        "as_written": "yes" if finding_applies else "no",
        "finding": finding,
        "main_theorems": claim.get("theorems", "") if finding_applies else "",
        "stricter_verdict": stricter.verdict if stricter else "",
    }


def tables(inputs: list[Path], changed: dict) -> Tables:
    return judge(list(CLAIMS), read(inputs), changed)


if __name__ == "__main__":
    job.run(tables)

"""Judge every claim, and write claims.csv, readings.csv and measurements.csv."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from kinetic_hj_workflow.audit import assessing, number_format
from kinetic_hj_workflow.audit.assessing import CLAIMS, EACH, ENTRIES, Assessment
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.tables import Tables, read

KINDS = {
    "proved": "proved result",
    "observed": "numerical observation",
    "misprint": "misprint",
    "ours": "our own statement",
}
Readings = dict[tuple[str, str], Assessment]  # the key is (reading, variant)
Unmet = dict[str, list[str]]  # a claim's unmet conditions on the settings, by their kind


def judge(
    names: list[str],
    tables: Tables,
    changed: dict[str, list[str]],
    unmet: dict[str, Unmet] | None = None,
) -> Tables:
    """Make the three tables of verdicts for the claims in `names`.

    For each table, `changed` lists the config keys behind it that differ from config/pinned.json,
    which holds the parameters that the findings were written for. `unmet` is what
    config/assumptions.py finds for the config.
    """
    verdicts, other_readings, numbers = [], [], []
    for name in names:
        claim, its_unmet = CLAIMS[name], (unmet or {}).get(name, {})
        sources = assessing.sources(claim)
        keys = sorted({key for table in sources for key in changed.get(table, [])})
        main = _under_settings(name, assessing.assess(name, tables), its_unmet, keys)
        readings = {
            (reading, variant): _under_settings(name, result, its_unmet, keys, reading)
            for reading in claim.get("readings", {})
            for variant, result in assessing.assess_variants(name, tables, reading).items()
        }
        verdicts.append(_verdict_row(name, main, readings, keys))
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


def _under_settings(
    name: str, result: Assessment, unmet: Unmet, changed: list[str], reading: str = ""
) -> Assessment:
    """The result, or `not tested` if the settings cannot decide, with the settings to change."""
    if "untestable" in CLAIMS[name] and not reading:  # no setting would decide it
        return result
    if result.unmet:
        keys = [key for other in result.unmet for key in ENTRIES[other].get("settings", [])]
        advice = f" It depends on {', '.join(dict.fromkeys(keys))}." if keys else ""
        return replace(result, why_not=result.why_not + advice)

    conditions = list(unmet.get("requires_settings", []))
    contradicted = set(result.failed) & set(CLAIMS[name].get("on_any_run", []))
    if not contradicted and not assessing.as_written(name, result, reading):
        conditions += unmet.get("assumes", [])
    if conditions:
        *others, last = dict.fromkeys(conditions)
        needed = f"{', '.join(others)}, and {last}" if others else last
        why_not = f"This run cannot decide the claim. To decide it, {needed}."
        if result.is_measured:
            why_not += f" {assessing.plain_finding(result)}"
        return replace(result, verdict="not tested", why_not=why_not)
    if result.why_not and changed:  # the tables lack rows
        return replace(result, why_not=f"{result.why_not} {_names(changed)}")
    return result


def _names(changed: list[str]) -> str:
    return f"This run changed {', '.join(changed)}."


def _values(main: Assessment, readings: Readings) -> dict[str, float]:
    """The numbers that a finding may quote."""
    values = dict(main.values)
    for (reading, variant), result in readings.items():
        if not variant:
            values |= {f"{reading}.{key}": value for key, value in result.values.items()}
    return values


def _readings_as_written(name: str, readings: Readings) -> bool:
    """The variants of the reading `each` must be measured, but may hold or fail."""
    return all(
        result.is_measured and not result.why_not
        if reading == EACH
        else assessing.as_written(name, result, reading)
        for (reading, _), result in readings.items()
    )


def _verdict_row(name: str, main: Assessment, readings: Readings, changed: list[str]) -> dict:
    claim = CLAIMS[name]
    is_ours = claim["kind"] == "ours"
    is_as_written = assessing.as_written(name, main)
    finding_applies = not changed and is_as_written and _readings_as_written(name, readings)
    if finding_applies:
        finding = number_format.fill(claim["finding"], _values(main, readings))
    elif "untestable" in claim:
        finding = f"{claim['untestable']} {assessing.plain_finding(main)}"
    elif changed and not is_as_written and not main.why_not:  # a change has moved the verdict
        finding = f"{assessing.plain_finding(main)} {_names(changed)}"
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


def tables(inputs: list[Path], changed: dict, unmet: dict) -> Tables:
    return judge(list(CLAIMS), read(inputs), changed, unmet)


if __name__ == "__main__":
    job.run(tables)

"""Turn the declared claims and their measurements into verdicts. docs/audit.md has the rules."""

import re
import string
from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from kinetic_hj_workflow.config.catalogue import declared
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.tables import NoRowsError, Tables, read

READS = ["experiments/*/claims.*"]
VERDICTS = ["not reproduced", "partly", "not tested", "reproduced"]
KINDS = {
    "proved": "proved result",
    "observed": "numerical observation",
    "misprint": "misprint",
    "ours": "our own statement",
}
ENTRIES = declared("claims.yaml")
CLAIMS = {name: entry for name, entry in ENTRIES.items() if "precondition" not in entry}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass
class Assessment:
    verdict: str
    values: dict[str, float] = field(default_factory=dict)
    checks: dict[str, list] = field(default_factory=dict)  # those measured: label, lowest, highest
    why_not: str = ""  # it was not tested

    @property
    def failed(self) -> list[str]:
        return [name for name, check in self.checks.items() if not passes(check, self.values[name])]

    def columns(self) -> dict:
        expected = [f"{label} (accepted: {bounds(*ends)})" for label, *ends in self.checks.values()]
        return {
            "expected": "; ".join(expected),
            "measured": "; ".join(f"{self.values[name] + 0.0:.4g}" for name in self.checks),
            "verdict": self.verdict,
        }


def passes(check: list, value: float) -> bool:
    """NaN passes no check."""
    _, low, high = check
    return bool((low is None or value >= low) and (high is None or value <= high))


def bounds(low: float | None, high: float | None) -> str:
    if low is None or high is None:
        return f"≤ {high:g}" if low is None else f"≥ {low:g}"
    return f"{low:g}" if low == high else f"{low:g} to {high:g}"


def sources(entry: dict) -> list[str]:
    """The tables that a claim and its preconditions are measured on."""
    needed = [table for name in entry.get("requires", []) for table in sources(ENTRIES[name])]
    return list(dict.fromkeys([entry["evidence"], *entry.get("also", []), *needed]))


def measure(name: str, tables: Tables, **reading: str) -> Any:
    entry = ENTRIES[name]
    module = import_module(f"kinetic_hj_workflow.experiments.{entry['experiment']}.claims")
    given = {key: tables[key] for key in sources(entry) if key in tables}
    with np.errstate(all="ignore"):
        return getattr(module, name)(given, **entry.get("given", {}), **reading)


def assess(name: str, tables: Tables, **reading: str) -> Iterator[tuple[str, Assessment]]:
    """Yield (variant, assessment): one for a plain reading, and one for each run of `each`."""
    claim = CLAIMS[name]
    try:
        unmet = [
            f"{check[0]} is {spell(value)} (needed: {bounds(*check[1:])})"
            for other in claim.get("requires", [])
            if not passes(check := ENTRIES[other]["precondition"], value := measure(other, tables))
        ]
        measured = measure(name, tables, **reading)
    except NoRowsError as error:
        yield "", Assessment("not tested", why_not=f"The tables lack what it needs: {error}.")
        return
    for variant, values in measured.items() if reading == {"reading": "each"} else [("", measured)]:
        checks = {key: check for key, check in claim["checks"].items() if key in values}
        result = Assessment("reproduced", {k: float(v) for k, v in values.items()}, checks)
        if unmet:
            result.why_not = f"A precondition fails: {', and '.join(unmet)}."
        if unmet or ("untestable" in claim and not reading):
            result.verdict = "not tested"
        elif result.failed:
            some_hold = claim["kind"] == "observed" and len(result.failed) < len(checks)
            result.verdict = "partly" if some_hold else "not reproduced"
        yield variant, result


def as_written(name: str, result: Assessment) -> bool:
    """Whether exactly those checks fail for which the claim's finding was written."""
    claim = CLAIMS[name]
    expected = set(claim.get("fails", [])) - set(claim.get("readings", {}))
    return not result.why_not and ("untestable" in claim or set(result.failed) == expected)


def spell(value: float, digits: int = 2) -> str:
    """A number as prose has it: 3.1, 120, 0.0021, 2.2 × 10⁻¹⁰."""
    if not np.isfinite(value):
        return "undefined" if np.isnan(value) else "infinite"
    if value and not 1e-4 <= abs(value) < 1e6:
        mantissa, power = f"{value:.{digits - 1}e}".split("e")
        text = re.sub(r"^1 × ", "", f"{float(mantissa):g} × 10{str(int(power)).translate(RAISED)}")
    else:
        zeros = "#" if digits > 2 else ""  # digits that were asked for are all shown
        text = (
            f"{value:.0f}"
            if abs(value) >= 10 ** (digits - 1)
            else f"{value + 0.0:{zeros}.{digits}g}"
        )
    return text.replace("-", "−")


class Sentence(string.Formatter):
    """{name} has two significant digits, {name:4} has four, and {name:%} is a percentage."""

    def get_field(self, field_name: str, args: Any, kwargs: Any) -> tuple[Any, str]:
        return kwargs[field_name], field_name

    def format_field(self, value: float, format_spec: str) -> str:
        return (
            f"{spell(100 * value)}%" if format_spec == "%" else spell(value, int(format_spec or 2))
        )


def plain_finding(result: Assessment) -> str:
    """What stands in for a finding that was written for other results."""
    parts = [f"{check[0]}: {spell(result.values[key])}" for key, check in result.checks.items()]
    return result.why_not or f"We measured {'; '.join(parts)}."


def judge(names: list[str], tables: Tables, changed: dict[str, list[str]]) -> Tables:
    """`changed` lists, for each table, its keys that differ from the pinned parameters."""
    verdicts, readings, numbers = [], [], []
    for name in names:
        claim = CLAIMS[name]
        keys = sorted({key for table in sources(claim) for key in changed.get(table, [])})
        ((_, main),) = assess(name, tables)
        values, written, held = dict(main.values), as_written(name, main) and not keys, []
        for key, words in claim.get("readings", {}).items():
            for variant, other in assess(name, tables, reading=key):
                label = f"{key}: {variant}" if variant else key
                readings.append({"id": name, "reading": label, "description": words})
                readings[-1] |= other.columns()
                held.append(other.verdict == "reproduced")
                if not variant:
                    values |= {f"{key}.{k}": value for k, value in other.values.items()}
                    written &= not other.why_not and held[-1] != (key in claim.get("fails", []))
        numbers += [{"id": name, "name": key, "value": value} for key, value in values.items()]
        finding = Sentence().vformat(claim["finding"], (), values) if written else None
        verdicts.append(
            {"id": name, "source": claim["source"], "claim": claim["claim"]}
            | main.columns()
            | {
                "evidence": f"results/{claim['evidence']}.csv",
                "statement": "ours" if claim["kind"] == "ours" else "paper",
                "experiment": "ours" if claim.get("ours") or claim["kind"] == "ours" else "paper",
                "parameters": f"not the paper's: changed {', '.join(keys)}" if keys else "paper",
                "other_readings": f"holds in {sum(held)} of {len(held)}" if held else "",
                "reason": claim["reason"],
                "kind": KINDS[claim["kind"]],
                "headline": "yes" if claim["catches"] and claim["kind"] != "ours" else "no",
                "catches": "; ".join(claim["catches"]),
                "as_written": "yes" if written else "no",
                "finding": finding or plain_finding(main),
                "main_theorems": claim.get("theorems", "") if written else "",
            }
        )
    return {
        "claims": pd.DataFrame(verdicts),
        "readings": pd.DataFrame(readings),
        "measurements": pd.DataFrame(numbers),
    }


def tables(inputs: list[Path], changed: dict) -> Tables:
    return judge(list(CLAIMS), read(inputs), changed)


if __name__ == "__main__":
    job.run(tables)

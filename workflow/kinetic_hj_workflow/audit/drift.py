"""The drift check: compare recomputed tables with the committed ones, number by number."""

import json
import logging
from collections.abc import Iterator
from pathlib import Path

from kinetic_hj_workflow.audit import baseline, closing, provenance, releases
from kinetic_hj_workflow.audit.differences import ABSOLUTE, RELATIVE, between, parse
from kinetic_hj_workflow.audit.git import GitError
from kinetic_hj_workflow.jobs import job

MAX_SHOWN = 8  # of the differences in one table


def differences(old: dict[str, bytes], new: dict[str, bytes], release: str = "") -> Iterator[str]:
    """`release` is the number of the release that made the old tables, if it is an earlier one."""
    for name in sorted(old.keys() | new.keys()):
        if name not in old or name not in new:
            side = "committed" if name not in old else "recomputed"
            found = [f"the table is missing from the {side} ones"]
        elif release:
            tables = releases.comparable(name, parse(old[name]), parse(new[name]), release)
            found = list(between(*tables))
        else:
            found = list(between(parse(old[name]), parse(new[name])))
        yield from (f"{name}: {line}" for line in found[:MAX_SHOWN])
        if len(found) > MAX_SHOWN:
            yield f"{name}: ... and {len(found) - MAX_SHOWN} more"


def corrected_verdicts(old: bytes, new: bytes, release: str) -> Iterator[str]:
    before = {row.get("id"): row.get("verdict") for row in parse(old).rows.values()}
    corrected = releases.corrected_since(release)
    for row in parse(new).rows.values():
        name, now = row["id"], row["verdict"]
        if name in corrected and before.get(name, now) != now:
            yield f"The verdict on {name} was {before[name]} in that release, and is {now} now."


def compare(stored: dict[str, bytes], new: dict[str, bytes], left_out: list[str]) -> None:
    """Raise JobError on any difference, and say what was not compared."""
    old = {
        name: content
        for name, content in stored.items()
        if not name.startswith(closing.NOT_PART_OF_ALL) and name not in left_out
    }
    record = _record(stored)
    release = releases.earlier_release(record) if "claims.csv" in old else ""
    if release:
        # A table that the old record lists is not new, so its absence must count as a difference.
        known = old.keys() | {Path(name).name for name in record.get("files", [])}
        added = [name for name in new if name not in known]
        new = {name: content for name, content in new.items() if name in known}
        logging.info(
            f"Those tables are from release {release}. The check skips what was added or reworded "
            "since then, and the claims that audit/corrections.yaml lists."
        )
        if added:
            logging.info(closing.wrapped([f"New tables: {closing.some(added)}."]))
        for line in corrected_verdicts(old["claims.csv"], new["claims.csv"], release):
            logging.info(line)
    if found := list(differences(old, new, release)):
        raise job.JobError("\n".join(["Drift check FAILED:", *found]))
    logging.info(f"Drift check passed, on {len(new)} tables.")


def _record(stored: dict[str, bytes]) -> dict:
    """If the record is unreadable, we compare as strictly as within one release."""
    try:
        return dict(json.loads(stored.get("provenance.json", "{}")))
    except (ValueError, TypeError):
        return {}


def check(inputs: list[Path], target: str, outdir: str, general: dict, left_out: list[str]) -> None:
    """`left_out` names the tables of the default cases that this config leaves out."""
    try:
        stored, origin = baseline.find(Path(outdir), general["check"]["reference"])
    except GitError as error:
        raise job.JobError(f"Drift check FAILED. {error}") from None
    provenance.record_run(Path(outdir), inputs, general, target)
    logging.info(f"Comparing the recomputed tables with {origin}.")
    logging.info(f"Tolerance: relative {RELATIVE:g} or absolute {ABSOLUTE:g}; see docs/audit.md.")
    compare(stored, {path.name: path.read_bytes() for path in inputs}, left_out)


if __name__ == "__main__":
    job.run(check)

"""The drift check: compare recomputed tables with the committed ones, number by number."""

import csv
import io
import logging
import math
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from scripts import baseline
from scripts.provenance import record_run

RELATIVE = 1e-6
ABSOLUTE = 1e-12  # rounding, for values near 50
BY_COLUMN = {
    "error_nodal": (RELATIVE, 1e-14),  # already divided by a norm near 50
    "error_formula": (RELATIVE, 1e-9),  # the gap between two searches, each ended at its own pace
    "measured": (1e-3, ABSOLUTE),  # printed with four digits, so the last may round either way
}
MAX_SHOWN = 8
Rows = list[dict[str, str]]


def agree(old: str, new: str, column: str) -> bool:
    """Numbers within the tolerances, and text exactly. `measured` holds a list of numbers."""
    if old == new:
        return True
    relative, absolute = BY_COLUMN.get(column, (RELATIVE, ABSOLUTE))
    try:
        pairs = zip(old.split("; "), new.split("; "), strict=True)
        return all(
            a == b or math.isclose(float(a), float(b), rel_tol=relative, abs_tol=absolute)
            for a, b in pairs
        )
    except ValueError:
        return False


def _parse(content: bytes) -> tuple[list[str], Rows]:
    text = content.decode("utf-8-sig", errors="replace")
    reader = csv.DictReader(io.StringIO(text, newline=""), restval="")
    return list(reader.fieldnames or []), list(reader)


def _normal(cell: str) -> str:
    try:
        return f"{float(cell) + 0.0:.9g}"
    except ValueError:
        return cell


def _index(rows: Rows, key: list[str]) -> dict[str, tuple[int, dict]]:
    """Rows and their line numbers, under a name made of their key columns."""
    index, seen = {}, Counter[str]()
    for line, row in enumerate(rows, 2):
        name = ", ".join(f"{column}={_normal(row[column])}" for column in key)
        seen[name] += 1
        index[name if seen[name] == 1 else f"{name} (repeat {seen[name]})"] = line, row
    return index


def compare(old: bytes, new: bytes) -> Iterator[str]:
    """Rows are matched on the fewest leading columns that tell the recomputed ones apart."""
    (old_columns, old_rows), (columns, rows) = _parse(old), _parse(new)
    if different := sorted(set(old_columns) ^ set(columns)):
        yield f"column {', '.join(different)} is on one side only"
        return
    key = columns
    for n in range(1, len(columns)):
        if len({tuple(row[c] for c in columns[:n]) for row in rows}) == len(rows):
            key = columns[:n]
            break
    before, after = _index(old_rows, key), _index(rows, key)
    for name, (line, row) in before.items():
        if name not in after:
            yield f"row {name} (line {line}) is committed, but missing from the recomputed table"
            continue
        for column in columns[len(key) :]:
            was, now = row[column], after[name][1][column]
            if not agree(was, now, column):
                place = f"row {name} (line {line}), column {column}"
                yield f"{place}: committed {was}, recomputed {now}"
    for name in after:
        if name not in before:
            yield f"row {name} is recomputed, but missing from the committed table"


def differences(old: dict[str, bytes], new: dict[str, bytes]) -> Iterator[str]:
    for name in sorted(old.keys() | new.keys()):
        if name not in old or name not in new:
            side = "committed" if name not in old else "recomputed"
            found = [f"the table is missing from the {side} ones"]
        else:
            found = list(compare(old[name], new[name]))
        yield from (f"{name}: {line}" for line in found[:MAX_SHOWN])
        if len(found) > MAX_SHOWN:
            yield f"{name}: ... and {len(found) - MAX_SHOWN} more"


def check(inputs: list[Path], config: dict) -> None:
    record_run(config, "check")
    old, origin = baseline.find(Path(config["outdir"]), config["check"]["reference"])
    new = {path.name: path.read_bytes() for path in inputs}
    logging.info(f"Compared {len(new)} recomputed tables with {origin}.")
    logging.info(f"Tolerance: relative {RELATIVE:g} or absolute {ABSOLUTE:g}; see docs/audit.md.")
    if found := list(differences(old, new)):
        logging.error("\n".join(["Drift check FAILED:", *found]))
        sys.exit(1)
    logging.info("Drift check passed.")

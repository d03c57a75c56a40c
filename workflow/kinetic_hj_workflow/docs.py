"""Write what is generated from the results and the schema: ./run python -m kinetic_hj_workflow.docs

A test fails when one of these files is not what this would write.
"""

import argparse
import csv
import json
import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit.judge import VERDICTS
from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.config.checking import SCHEMA
from kinetic_hj_workflow.config.reading import read_file
from kinetic_hj_workflow.config.resolving import PINNED, load


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(
        "| " + " | ".join(c.replace("|", "\\|") for c in line) + " |\n" for line in lines
    )


def verdict_summary() -> str:
    with (ROOT / "results/claims.csv").open(encoding="utf-8", newline="") as file:
        every = list(csv.DictReader(file))
    claims = [claim for claim in every if claim["statement"] == "paper"]
    groups = {v: [claim for claim in claims if claim["verdict"] == v] for v in VERDICTS}
    counts = ", ".join(f"**{len(group)} {v}**" for v, group in reversed(groups.items()) if group)
    rows = [
        [
            claim["verdict"],
            f"{claim['source']}: {claim['claim']}",
            "<br>".join(
                f"{expected}: **{measured}**"
                for expected, measured in zip(
                    claim["expected"].split("; "), claim["measured"].split("; "), strict=True
                )
            ),
            claim["other_readings"],
        ]
        for verdict in VERDICTS[:-1]
        for claim in groups[verdict]
    ]
    header = ["Verdict", "Claim", "Expected, and **measured**", "Other readings"]
    return (
        f"Of {len(claims)} claims of the paper: {counts}. Another {len(every) - len(claims)} rows "
        f"judge statements of our own. These claims do not hold in full:\n\n{table(header, rows)}"
    )


def keys(schema: dict, prefix: str = "") -> Iterator[list[str]]:
    for name, inner in schema.get("properties", {}).items():
        if prefix and name in ("datum", "grid"):
            continue
        if "description" in inner:
            key = f"`{prefix}{name}`"
            yield [f"**{key}**" if inner["type"] == "object" else key, inner["description"]]
        yield from keys(inner, f"{prefix}{name}.")
        if inner.get("additionalProperties"):
            yield from keys(inner["additionalProperties"], f"{prefix}{name}.NAME.")


def codecheck() -> str:
    manifest = [
        {"file": f"figures/{name}.pdf", "comment": entry["title"]}
        for name, entry in catalogue.figures(load()).items()
    ]
    manifest += [
        {"file": f"results/{path.name}", "comment": "Table; see docs/tables.md"}
        for path in sorted((ROOT / "results").glob("*.csv"))
        if not path.name.startswith("case_")
    ]
    return yaml.safe_dump({"manifest": manifest}, sort_keys=False, allow_unicode=True)


def generated() -> dict[Path, str]:
    """Each file, with the part between its two `generated` marks renewed."""
    parts = {
        "README.md": verdict_summary(),
        "config/README.md": table(["Key", "Meaning"], list(keys(SCHEMA))),
        "codecheck.yml": codecheck(),
    }
    files = {}
    for name, part in parts.items():
        text = (ROOT / name).read_text(encoding="utf-8")
        start, end = re.finditer(r"^(<!--|#) (begin|end) generated.*\n", text, re.MULTILINE)
        files[ROOT / name] = text[: start.end()] + part + text[end.start() :]
    return files


def pinned() -> str:
    """config/config.yaml without its cases, with a line for each section."""
    config = read_file(ROOT / "config/config.yaml")
    lines = [json.dumps({key: value})[1:-1] for key, value in config.items() if key != "cases"]
    return "{\n" + ",\n".join(lines) + "\n}\n"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--pin",
        action="store_true",
        help="only record config/config.yaml as the paper's parameters",
    )
    if parser.parse_args().pin:
        PINNED.write_text(pinned(), encoding="utf-8")
        raise SystemExit
    for path, content in generated().items():
        path.write_text(content, encoding="utf-8")

"""Copy finished files from build/ to results/ and figures/, and say how the run came out."""

import csv
import logging
from collections import Counter
from pathlib import Path

from scripts import baseline, storage
from scripts.provenance import record_run


def publish(inputs: list[Path], config: dict, target: str) -> None:
    outdir = Path(config["outdir"])
    baseline.keep_shipped(outdir)
    copies = {outdir / path.parent.name / path.name: path.read_bytes() for path in inputs}
    changed = [p for p, content in copies.items() if not p.is_file() or p.read_bytes() != content]
    for path in changed:
        storage.write(path, copies[path])
    record_run(config, target)
    lines = [f"{len(copies)} files are up to date, {len(changed)} of them newly written."]
    if target == "all":
        lines += verdicts(outdir / "results/claims.csv")
        lines += [f"Report:  {outdir / 'results/report.html'}"]
        lines += [f"Tables:  {outdir / 'results'}", f"Figures: {outdir / 'figures'}"]
        present = [p for folder in ("results", "figures") for p in (outdir / folder).glob("[!.]*")]
        if left := sorted(str(path) for path in present if path not in copies):
            lines.append(f"Not from this config, and left alone: {', '.join(left)}")
    else:
        lines += [f"  {path}" for path in copies]
        if changed:
            lines.append("The verdicts, report and other figures follow at the next full run.")
    logging.info("\n".join(["", *lines, ""]))


def verdicts(path: Path) -> list[str]:
    with path.open(encoding="utf-8", newline="") as file:
        claims = list(csv.DictReader(file))
    counts = Counter(claim["verdict"] for claim in claims)
    lines = [f"{len(claims)} claims: " + ", ".join(f"{n} {v}" for v, n in counts.most_common())]
    lines += [
        f"  {claim['verdict']}: {claim['id']} ({claim['source']})"
        for claim in claims
        if claim["verdict"] != "reproduced"
    ]
    if changed := sum(claim["parameters"] != "paper" for claim in claims):
        lines.append(f"{changed} of them ran with parameters that are not the paper's.")
    return lines

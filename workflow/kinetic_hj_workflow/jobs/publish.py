"""Copy built files to results/ and figures/, and say what changed and how the claims came out."""

import fcntl
import logging
import sys
from pathlib import Path

from kinetic_hj_workflow.audit import baseline, provenance, summary
from kinetic_hj_workflow.jobs import job, storage
from kinetic_hj_workflow.jobs.build import published
from kinetic_hj_workflow.jobs.fingerprint import digest


def publish(target: str, general: dict, inputs: list[Path] | None = None) -> None:
    if not inputs:
        logging.info(f"This config has nothing for {target}.")
        return
    outdir = inputs[0].parents[3]
    with (outdir / "build/publish.lock").open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # two targets of one run share provenance.json
        baseline.keep_shipped(outdir)
        before = provenance.read(outdir)
        ours = {entry["sha256"] for entry in before["files"].values()}
        news = [line for path in inputs for line in copy(path, ours)]
        record = provenance.update(outdir, before, inputs, general, target)
    provenance.record_run(outdir, inputs, general, target)
    lines = [f"{len(inputs)} files are up to date.", *news]
    if stale := record["out_of_step"]:
        lines.append(f"Made from other code or tables, and due for a run: {', '.join(stale)}")
    if target == "all":
        lines += summary.verdicts(outdir / "results/claims.csv")
        lines += [f"Report:  {outdir / 'results/report.html'}"]
        lines += [f"Tables:  {outdir / 'results'}", f"Figures: {outdir / 'figures'}"]
        known = {path.name for path in inputs} | {"provenance.json", "controls.csv"}
        present = [p for folder in ("results", "figures") for p in (outdir / folder).glob("[!.]*")]
        if left := sorted(str(path) for path in present if path.name not in known):
            lines.append(f"Not from this config, and left alone: {', '.join(left)}")
    else:
        lines += [f"  {published(path)}" for path in inputs]
    more, passed = summary.controls(inputs[0]) if inputs[0].name == "controls.csv" else ([], True)
    logging.info("\n".join(["", *lines, *more, ""]))
    sys.exit(not passed)


def copy(built: Path, ours: set[str]) -> list[str]:
    """Publish one file. What stood in its place is kept, unless the workflow put it there."""
    path, new = published(built), built.read_bytes()
    old = path.read_bytes() if path.is_file() else None
    if old == new:
        return []
    note = f"Replaced {path}"
    if old is not None and digest(old) not in ours:
        kept = built.parents[2] / "replaced" / digest(old)[:8] / path.name
        storage.write(kept, old)
        note += f"; what was there is now {kept}"
    storage.write(path, new)
    return [] if old is None else [note]


if __name__ == "__main__":
    job.run(publish)

"""A job's files lie in a folder named by a hash of the job, each beside a record of its origin."""

import json
import os
from collections.abc import Iterable
from pathlib import Path

from kinetic_hj_workflow.jobs.fingerprint import digest, fingerprint
from kinetic_hj_workflow.shared import layout

FIGURE_SUFFIXES = (".pdf", ".png", ".md")


def scripts_run(script: str, parameters: dict) -> list[str]:
    """A job runs its own script, and may run those of experiments, named in `scripts`."""
    return [script, *map(layout.module_of, parameters.get("scripts", []))]


def key(script: str, parameters: dict, inputs: Iterable[Path]) -> str:
    """A hash of the job's current code, its parameters, and the keys of its inputs."""
    code = [fingerprint(name).code for name in scripts_run(script, parameters)]
    keyed_inputs = sorted(f"{path.parent.name}/{path.name}" for path in inputs)
    return digest([script, code, parameters, keyed_inputs])[:12]


def published(built: Path) -> Path:
    """Where a built file goes, within the outdir."""
    return Path("figures" if built.suffix in FIGURE_SUFFIXES else "results", built.name)


def write(path: Path, content: bytes) -> None:
    """The file appears whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def set_aside(outdir: Path, name: str, content: bytes) -> Path:
    """Keep a user's file that we are about to replace, outside build/, which may be deleted."""
    kept = outdir / "replaced" / digest(content)[:8] / name
    write(kept, content)
    return kept


def store(path: Path, content: bytes, record: dict) -> None:
    """The record goes first, so that a finished file is never seen without it."""
    write(Path(f"{path}.json"), json.dumps({"sha256": digest(content)} | record).encode())
    write(path, content)


def record_of(path: Path) -> dict:
    return json.loads(Path(f"{path}.json").read_bytes())


def digest_of_times(paths: Iterable[Path]) -> str:
    """A hash that changes when one of these files is written, whatever the clock shows."""
    times = {path.name: path.stat().st_mtime_ns for path in paths if os.path.exists(path)}
    return digest(times)[:12]


def is_verified(path: Path) -> bool:
    """Whether the current code wrote this file into this folder, and nobody has edited it."""
    try:
        record = record_of(path)
        return (
            record["sha256"] == digest(path.read_bytes())
            and record["code_sha256"] == fingerprint(record["script"]).code
            and path.parent.name.startswith(record["key"])
        )
    except (OSError, ValueError, KeyError, TypeError):
        return False

"""A built file lies in a folder named by the key of its job, beside a record of what made it."""

import json
import os
from collections.abc import Iterable
from pathlib import Path

from kinetic_hj_workflow.jobs.fingerprint import digest, fingerprint


def key(script: str, parameters: dict, inputs: Iterable[Path]) -> str:
    """A hash of today's code of the script, its parameters, and the keys of its inputs."""
    sources = sorted("/".join(path.parts[-2:]) for path in map(Path, inputs))
    return digest([script, fingerprint(script)[0], parameters, sources])[:12]


def write(path: Path, content: bytes) -> None:
    """The file appears whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def store(path: Path, content: bytes, record: dict) -> None:
    """The record goes first, so that a finished file is never seen without it."""
    write(Path(f"{path}.json"), json.dumps({"sha256": digest(content)} | record).encode())
    write(path, content)


def verified(path: Path) -> dict | None:
    """The file's record, if today's code made these very bytes for the job of its folder."""
    try:
        record = json.loads(Path(f"{path}.json").read_bytes())
        true = digest(path.read_bytes()), fingerprint(record["script"])[0]
        same = (record["sha256"], record["code_sha256"]) == true
        return record if same and path.parent.name.startswith(record["key"]) else None
    except (OSError, ValueError, KeyError, TypeError):
        return None

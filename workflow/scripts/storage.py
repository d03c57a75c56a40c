"""Write files whole or not at all, and know a job's output from anything else in its place."""

import hashlib
import os
from pathlib import Path

# Beside Snakemake's own record of params: an output is never trusted without that record.
SEALS = Path(".snakemake/seals")


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_sealed(path: Path, content: bytes) -> None:
    """The seal goes first, so that a finished file is never seen without it."""
    write(_seal(path), hashlib.sha256(content).digest())
    write(path, content)


def discard_unsealed(build: Path) -> None:
    """Remove the intermediates that no job of this folder wrote as they are, to be made again."""
    for folder in ("parts", "results", "figures"):
        for path in (build / folder).glob("[!.]*.*"):
            if path.suffix in (".csv", ".json", ".html", ".pdf", ".png"):
                seal, digest = _seal(path), hashlib.sha256(path.read_bytes()).digest()
                if not seal.exists() or seal.read_bytes() != digest:
                    path.unlink()


def _seal(path: Path) -> Path:
    return SEALS / hashlib.sha256(os.fsencode(os.path.normpath(path))).hexdigest()

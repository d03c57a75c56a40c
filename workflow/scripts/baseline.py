"""Find the tables that the drift check compares with, and keep a run from destroying them."""

import os
import shutil
from pathlib import Path

from scripts import ROOT
from scripts.provenance import git

SHIPPED = ROOT / ".shipped"


def committed(folder: Path) -> dict[str, bytes]:
    """The CSV files of a folder in git's HEAD, by name. The folder itself may be gone."""
    base = next(parent for parent in folder.absolute().parents if parent.is_dir())
    inside = folder.absolute().relative_to(base).as_posix()
    listing = git(base, "ls-tree", "-z", "--name-only", "HEAD", f"./{inside}/") or b""
    paths = [os.fsdecode(path) for path in listing.split(b"\0") if path.endswith(b".csv")]
    return {Path(path).name: git(base, "show", f"HEAD:./{path}") or b"" for path in paths}


def find(outdir: Path, reference: str) -> tuple[dict[str, bytes], str]:
    """The tables by name, and words that say which they are."""
    for folder in (outdir / "results", ROOT / reference):
        if tables := committed(folder):
            return tables, f"the tables committed in git's HEAD, in {folder}"
    folder = ROOT / reference
    tables = _on_disk(folder)
    if folder == ROOT / "results" and SHIPPED.is_dir():  # looked at last: `all` may be running
        folder, tables = SHIPPED, _on_disk(SHIPPED)
    return tables, f"the tables as shipped, in {folder} (git tracks none here)"


def keep_shipped(outdir: Path) -> None:
    """Outside git, copy the shipped tables aside before a run first overwrites them."""
    results = ROOT / "results"
    if outdir.resolve() != ROOT or SHIPPED.exists() or not _on_disk(results) or committed(results):
        return
    partial = ROOT / f".shipped.{os.getpid()}"
    shutil.copytree(results, partial, dirs_exist_ok=True)
    try:
        partial.rename(SHIPPED)
    except OSError:
        shutil.rmtree(partial)
        if not SHIPPED.is_dir():  # otherwise another target of this run got there first
            raise


def _on_disk(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(folder.glob("*.csv"))}

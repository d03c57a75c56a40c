"""Where the results come from: lasting facts in results/, volatile ones in build/."""

import json
import platform
import subprocess
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path

from scripts import ROOT, storage
from scripts.fingerprint import LIBRARIES, SOLVER, digest

FORMAT = 1  # of the config and of the tables


def git(folder: Path, *arguments: str) -> bytes | None:
    """What git prints, or None where there is no git or no such thing in it."""
    try:
        done = subprocess.run(["git", "-C", folder, *arguments], capture_output=True)
    except OSError:
        return None
    return None if done.returncode else done.stdout


def facts(config: dict) -> dict:
    workflow = sorted(
        path
        for path in (ROOT / "workflow").rglob("[!.]*")
        if path.suffix in (".py", ".smk", ".yaml", ".html", ".rst")
    )
    return {
        "format": FORMAT,
        "source_sha256": digest([ROOT / "Snakefile", *workflow, *sorted(SOLVER.glob("*.py"))]),
        "python": platform.python_version(),
        "packages": {name: version(name) for name in [*LIBRARIES.values(), "snakemake"]},
        "platform": f"{platform.system()} {platform.machine()}",
        "config": {k: v for k, v in config.items() if k not in ("outdir", "limits", "check")},
    }


def _text(record: dict) -> str:
    return json.dumps(record, indent=1, ensure_ascii=False) + "\n"


def write(record: dict) -> dict[str, str]:
    return {"provenance": _text(record)}


def record_run(config: dict, target: str) -> None:
    """Write build/run.json: the lasting facts, with the commit, the time and the whole config."""
    tracked = git(ROOT, "ls-files", "Snakefile")
    commit = git(ROOT, "rev-parse", "HEAD") if tracked else None
    volatile = {
        "target": target,
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "commit": commit.decode().strip() if commit else None,
        "uncommitted_changes": bool(git(ROOT, "status", "--porcelain", ".")) if commit else None,
        "system": platform.platform(),
    }
    record = volatile | facts(config) | {"config": config}
    storage.write(Path(config["outdir"], "build/run.json"), _text(record).encode())

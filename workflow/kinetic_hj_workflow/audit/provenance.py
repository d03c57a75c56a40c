"""Where each published file comes from: lasting facts in results/, volatile ones in build/."""

import json
import logging
import platform
import re
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from kinetic_hj_workflow import ROOT, SOLVER
from kinetic_hj_workflow.audit.git import GitError, git
from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.build import published
from kinetic_hj_workflow.jobs.fingerprint import digest, digest_files, fingerprint

FORMAT = 1  # of the config and of the tables
RELEASE = re.findall(r'__version__ = "(.*)"', (SOLVER / "__init__.py").read_text("utf-8"))[0]
SOURCES = ".py", ".smk", ".yaml", ".html", ".md", ".rst", ".json"


def read(outdir: Path) -> dict:
    """The record in results/. One that lists no files, as in release 0.1, is kept as `earlier`."""
    path = outdir / "results/provenance.json"
    content = path.read_bytes() if path.is_file() else b"{}"
    try:
        record = dict(json.loads(content))
    except (ValueError, TypeError):
        record = {}
    if "files" in record:
        return record
    if path.is_file():
        storage.write(outdir / "build/replaced" / digest(content)[:8] / path.name, content)
    return {"files": {}, "config": {}} | ({"earlier": record} if record else {})


def entries(built: list[Path]) -> dict[str, dict]:
    records = {"/".join(published(p).parts[-2:]): storage.verified(p) or {} for p in built}
    return {name: {k: v for k, v in r.items() if k != "key"} for name, r in records.items()}


def agreed(values: list) -> Any:
    """The value that all share, or None."""
    return values[0] if values and all(value == values[0] for value in values) else None


def sections(files: dict[str, dict]) -> dict:
    """The config's sections, as the tables among these files were made with them."""
    seen: dict[tuple, list] = {}
    for entry in files.values():
        if "section" in (parameters := entry["parameters"]):
            place = entry["script"].split(".")[1], parameters.get("name")
            seen.setdefault(place, []).append(parameters["section"])
    config: dict = {"cases": {}}
    for (experiment, case), values in seen.items():
        (config["cases"] if case else config)[case or experiment] = agreed(values)
    return config


def summarise(files: dict[str, dict], shared: dict) -> dict:
    """What is true of all the files. Where they differ it is null, and each has its own entry."""
    packages: dict[str, list] = {"snakemake": [version("snakemake")]}
    for entry in files.values():
        for package, used in entry["packages"].items():
            packages.setdefault(package, []).append(used)
    stale = out_of_step(files)
    code = [path for path in (ROOT / "workflow").rglob("[!.]*") if path.suffix in SOURCES]
    code += [ROOT / "workflow/Snakefile", *SOLVER.glob("*.py")]
    return {
        "format": FORMAT,
        "release": RELEASE,
        "source_sha256": None if "code" in stale.values() else digest_files(code),
        "python": agreed([entry["python"] for entry in files.values()]),
        "packages": {name: agreed(values) for name, values in sorted(packages.items())},
        "platform": agreed([entry["platform"] for entry in files.values()]),
        "config": shared | sections(files),
        "out_of_step": stale,
    }


def out_of_step(files: dict[str, dict]) -> dict[str, str]:
    """The files made by other `code` than today's, or from `inputs` that are no longer there."""
    now = {Path(name).name: entry["sha256"] for name, entry in files.items()}
    stale = {
        name: "code"
        for name, entry in files.items()
        if entry["code_sha256"] != fingerprint(entry["script"])[0]
    }
    for _ in ("figures and verdicts", "the report"):
        now |= {Path(name).name: "" for name in stale}
        for name, entry in files.items():
            if any(now.get(source, sha) != sha for source, sha in entry["inputs"].items()):
                stale.setdefault(name, "inputs")
    return dict(sorted(stale.items()))


def update(outdir: Path, before: dict, built: list[Path], general: dict, target: str) -> dict:
    """Renew the entries of the files just published, and keep those that still hold."""
    files = {
        name: entry
        for name, entry in sorted((before["files"] | entries(built)).items())
        if (outdir / name).is_file() and digest((outdir / name).read_bytes()) == entry["sha256"]
    }
    shared = {key: general[key] for key in ("datum", "grid")}
    if target != "all":
        shared = {k: agreed([v, before["config"].get(k, v)]) for k, v in shared.items()}
    record = summarise(files, shared)
    if "earlier" in before and target != "all":
        record["earlier"] = before["earlier"]
    storage.write(outdir / "results/provenance.json", _text(record | {"files": files}))
    return record


def record_run(outdir: Path, built: list[Path], general: dict, target: str) -> None:
    """Write build/run.json: the facts of this target, with the commit and the time."""
    try:
        commit = git(ROOT, "ls-files", "Snakefile") and git(ROOT, "rev-parse", "HEAD")
    except GitError as error:
        logging.warning(f"The commit is not recorded. {error}")
        commit = None
    volatile = {
        "target": target,
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "commit": commit.decode().strip() if commit else None,
        "uncommitted_changes": bool(git(ROOT, "status", "--porcelain", ".")) if commit else None,
        "system": platform.platform(),
    }
    storage.write(outdir / "build/run.json", _text(volatile | summarise(entries(built), general)))


def _text(record: dict) -> bytes:
    """JSON with a line for each section and each file."""

    def dump(value: object, depth: int) -> str:
        if not isinstance(value, dict) or not value or depth == 2:
            return json.dumps(value, ensure_ascii=False)
        lines = [f"{' ' * depth} {dump(k, 2)}: {dump(v, depth + 1)}" for k, v in value.items()]
        return "{\n" + ",\n".join(lines) + "\n" + " " * depth + "}"

    return (dump(record, 0) + "\n").encode()

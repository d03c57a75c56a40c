"""Where each published file comes from: lasting facts in results/, volatile ones in build/."""

import json
import logging
import platform
import re
from collections.abc import Iterable
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from kinetic_hj_workflow import ROOT, SOLVER
from kinetic_hj_workflow.audit.git import GitError, git
from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.build import published
from kinetic_hj_workflow.jobs.fingerprint import digest, digest_files, fingerprint, sources

FORMAT = 1  # of the config and of the tables
RELEASE = re.findall(r'__version__ = "(.*)"', (SOLVER / "__init__.py").read_text("utf-8"))[0]
TOP = {"format", "release", "source_sha256", "python", "packages", "platform", "config"}
TOP |= {"out_of_step", "files"}
ENTRY = {
    "sha256",
    "script",
    "code_sha256",
    "parameters",
    "inputs",
    "python",
    "packages",
    "platform",
}


def read(outdir: Path) -> dict:
    """The record in results/. A copy is kept of one that holds anything that we would not write.

    One of release 0.1, which lists no files, is handed on as `earlier`.
    """
    path = outdir / "results/provenance.json"
    content = path.read_bytes() if path.is_file() else b"{}"
    try:
        record = dict(json.loads(content))
        shapes = [set(entry) for entry in record["files"].values()] if "files" in record else []
    except (ValueError, TypeError, AttributeError):
        record, shapes = {}, []
    usable = record.keys() >= TOP and all(shape >= ENTRY for shape in shapes)
    plain = usable and record.keys() <= {*TOP, "earlier"} and all(s == ENTRY for s in shapes)
    if path.is_file() and not plain:
        storage.write(outdir / "build/replaced" / digest(content)[:8] / path.name, content)
    earlier = {"earlier": record} if "source_sha256" in record else {}
    return record if usable else {"files": {}, "config": {}, "out_of_step": {}} | earlier


def entries(built: list[Path]) -> dict[str, dict]:
    records = {"/".join(published(p).parts[-2:]): storage.verified(p) or {} for p in built}
    return {name: {k: v for k, v in r.items() if k != "key"} for name, r in records.items()}


def agreed(values: list) -> Any:
    """The value that all share, or None."""
    return values[0] if values and all(value == values[0] for value in values) else None


def place(entry: dict) -> tuple | None:
    """The experiment and the case whose section made a table."""
    if "section" not in entry["parameters"]:
        return None
    return entry["script"].split(".")[1], entry["parameters"].get("name")


def sections(files: dict[str, dict]) -> dict:
    """The config's sections, as the tables among these files were made with them."""
    seen: dict[tuple, list] = {}
    for entry in files.values():
        if where := place(entry):
            seen.setdefault(where, []).append(entry["parameters"]["section"])
    config: dict = {"cases": {}}
    for (experiment, case), values in seen.items():
        (config["cases"] if case else config)[case or experiment] = agreed(values)
    return config


def summarise(files: dict[str, dict], shared: dict, outdated: Iterable[str] = ()) -> dict:
    """What is true of all the files. Where they differ it is null, and each has its own entry."""
    packages: dict[str, list] = {"snakemake": [version("snakemake")]}
    for entry in files.values():
        for package, used in entry["packages"].items():
            packages.setdefault(package, []).append(used)
    stale = out_of_step(files, outdated)
    code = [path for name, path in sources().items() if not name.startswith("config/")]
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


def out_of_step(files: dict[str, dict], outdated: Iterable[str] = ()) -> dict[str, str]:
    """The files made by other `code` than today's, or by a `config` or `inputs` since replaced."""
    now = {Path(name).name: entry["sha256"] for name, entry in files.items()}
    stale = dict.fromkeys(outdated, "config") | {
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
    new = entries(built)
    files = {
        name: entry
        for name, entry in sorted((before["files"] | new).items())
        if (outdir / name).is_file() and digest((outdir / name).read_bytes()) == entry["sha256"]
    }
    shared = {key: general[key] for key in ("datum", "grid")}
    if target != "all":
        shared = {k: agreed([v, before["config"].get(k, v)]) for k, v in shared.items()}
    latest = {place(entry): entry["parameters"] for entry in new.values() if place(entry)}
    outdated = [
        name
        for name, entry in files.items()
        if latest.get(place(entry), entry["parameters"]) != entry["parameters"]
        or (place(entry) not in latest and before["out_of_step"].get(name) == "config")
    ]
    record = summarise(files, shared, outdated)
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

"""The experiments, found by their folders: their schemas, and the words on their outputs."""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from kinetic_hj_workflow import PACKAGE
from kinetic_hj_workflow.shared.names import slug

FOLDERS = {
    path.parent.name: path.parent for path in sorted(PACKAGE.glob("experiments/*/schema.yaml"))
}
EXPERIMENTS = [name for name in FOLDERS if name != "cases"]
# config/config.yaml as it was when the verdicts were written. `docs --pin` generates it.
PINNED = PACKAGE / "config/pinned.json"
CATEGORIES = {
    "paper": "The paper's figures",
    "proof": "Its theorems and lemmas",
    "departure": "Misprints and choices",
    "ours": "Beyond the paper",
    "case": "Own cases",
}


def read(path: Path) -> dict:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_bytes(), loader) if path.is_file() else {}


def declared(file: str, part: str = "") -> dict[str, dict]:
    """The entries of this file in every experiment's folder, each with its `experiment`."""
    found = {name: read(FOLDERS[name] / file) for name in FOLDERS}
    return {
        key: entry | {"experiment": name}
        for name, content in found.items()
        for key, entry in (content.get(part, {}) if part else content).items()
    }


def _expand(node: Any, shapes: dict) -> Any:
    """Replace each `shape: NAME` by what it stands for."""
    if not isinstance(node, dict):
        return node
    base = _expand(shapes[node["shape"]], shapes) if "shape" in node else {}
    return base | {key: _expand(value, shapes) for key, value in node.items() if key != "shape"}


def _schema() -> dict:
    schema = read(PACKAGE / "config/schema.yaml")
    schema["properties"] |= {name: read(FOLDERS[name] / "schema.yaml") for name in FOLDERS}
    shapes = schema.pop("shapes")
    return _expand(schema, shapes)


SCHEMA = _schema()


def figures(config: dict) -> dict[str, dict]:
    """Every figure, with the `files` that it reads and the `arguments` of the job that draws it.

    The tables under `exact` are those of `continuum`, and left out if it has another datum.
    """
    found = {}
    for name, entry in declared("captions.yaml", "figures").items():
        function, section = re.sub(r"^fig\d+_|_NAME$", "", name), config[entry["experiment"]]
        arguments = {"function": function, "ours": entry["kind"] in ("proof", "ours")}
        tables = entry["tables"]
        if "exact" in entry and _problem(section) == _problem(config["continuum"]):
            tables = tables + entry["exact"]
        if entry.get("names_datum"):
            ours = section["datum"] == json.loads(PINNED.read_bytes())["datum"]
            arguments["datum"] = "datum (6.1)" if ours else "your datum"
        files = [f"{table}.{'npz' if table == 'field_NAME' else 'csv'}" for table in tables]
        if entry["kind"] != "case":
            found[name] = entry | {"files": files, "arguments": arguments, "section": section}
        for case in section if entry["kind"] == "case" else []:
            if function == "case" or section[case].get("field"):
                found[name.replace("NAME", slug(case))] = entry | {
                    "title": entry["title"].replace("NAME", case),
                    "files": [file.replace("NAME", slug(case)) for file in files],
                    "arguments": arguments | {"name": case},
                    "targets": [f"case_{slug(case)}"],
                    "section": section[case],
                }
    return found


def _problem(section: dict) -> tuple:
    return section["datum"], section["grid"]["x_max"], section["grid"]["v_max"]

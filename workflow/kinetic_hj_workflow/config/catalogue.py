"""The experiments, found by their folders: their schemas, tables, figures and claims."""

import ast
import json
import re
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from kinetic_hj_workflow import PACKAGE, ProjectError
from kinetic_hj_workflow.config.reading import ConfigError, refuse_repeated_keys
from kinetic_hj_workflow.shared import formula, layout
from kinetic_hj_workflow.shared.names import slug

READS = ["pinned.json"]
# config/config.yaml as it was when the verdicts were written. `docs --pin` generates it.
PINNED = PACKAGE / "config/pinned.json"


def _folders_in_order() -> dict[str, Path]:
    """By group, and within a group as in the config. One that pinned.json lacks comes last."""
    groups, sections = list(layout.GROUPS), list(json.loads(PINNED.read_bytes()))

    def place(name: str) -> tuple[int, int]:
        in_config = sections.index(name) if name in sections else len(sections)
        return groups.index(layout.group_of(name)), in_config

    return {name: layout.FOLDERS[name] for name in sorted(layout.FOLDERS, key=place)}


FOLDERS = _folders_in_order()
EXPERIMENTS = [name for name in FOLDERS if name != "cases"]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def read(path: Path) -> dict:
    if not path.is_file():
        return {}
    try:
        loader = _LOADER(path.read_bytes())
        node = loader.get_single_node()
        refuse_repeated_keys(node, str(path))
        content = None if node is None else loader.construct_document(node)
    except ConfigError as error:
        raise ProjectError(str(error)) from None
    except yaml.YAMLError as error:
        raise ProjectError(f"{path}: not valid YAML: {' '.join(str(error).split())}") from None
    if not isinstance(content, dict | None):
        raise ProjectError(f"{path} must hold `key: value` lines.")
    return content or {}


def file_of(experiment: str, what: str) -> Path:
    """The file in which an experiment declares its `claims`, `tables` or `figures`."""
    folder = FOLDERS[experiment]
    if what == "claims":
        return folder / "claims.yaml"
    earlier_name = folder / "captions.yaml"  # an older name, which still works
    return earlier_name if earlier_name.is_file() else folder / "outputs.yaml"


def declared(what: str) -> dict[str, dict]:
    """All `claims`, `tables` or `figures` by name, each with its `experiment`."""
    found: dict[str, dict] = {}
    for experiment in FOLDERS:
        file = file_of(experiment, what)
        entries = read(file) if what == "claims" else read(file).get(what) or {}
        for name, entry in entries.items():
            if name in found:
                other = found[name]["experiment"]
                raise ProjectError(f"{file}: the name {name} is taken by {other}; rename it.")
            if not isinstance(entry, dict):
                raise ProjectError(f"{file}: {name} needs a block of keys.")
            found[name] = entry | {"experiment": experiment}
    return found


def covers(claim: dict, paper: Collection[str]) -> list[str]:
    """Those of the paper's results and figures that a declared claim judges."""
    named = [part for part in claim["source"].split(", ") if part in paper]
    return claim.get("covers", named)


def sources(entry: dict, entries: dict[str, dict]) -> list[str]:
    """The tables that a claim and its preconditions are measured on."""
    preconditions = [entries[name] for name in entry.get("requires", [])]
    tables = [
        t for each in (entry, *preconditions) for t in (each["evidence"], *each.get("also", []))
    ]
    return list(dict.fromkeys(tables))


def scripts() -> dict[str, list[str]]:
    """The tables of each script, such as `minimum.tables`. Cases have their own."""
    found: dict[str, list[str]] = {}
    for table, entry in declared("tables").items():
        if entry["experiment"] != "cases":
            script = f"{entry['experiment']}.{entry.get('script', 'tables')}"
            found.setdefault(script, []).append(table)
    return found


def summary_of(script: str) -> str:
    """The first line of the script's docstring."""
    experiment, _, name = script.partition(".")
    docstring = ast.get_docstring(ast.parse((FOLDERS[experiment] / f"{name}.py").read_bytes()))
    return (docstring or script).partition("\n")[0]


def _expand(node: Any, shapes: dict) -> Any:
    """Replace each `shape: NAME` by what it stands for."""
    if not isinstance(node, dict):
        return node
    own = {key: _expand(value, shapes) for key, value in node.items() if key != "shape"}
    if "shape" not in node:
        return own
    if node["shape"] not in shapes:
        known = ", ".join(shapes)
        raise ProjectError(f"A schema.yaml has shape: {node['shape']}; use one of {known}.")
    return _expand(shapes[node["shape"]], shapes) | own


def _schema() -> dict:
    general = dict(read(PACKAGE / "config/schema.yaml"))
    shapes = general.pop("shapes")
    sections = {name: read(folder / "schema.yaml") for name, folder in FOLDERS.items()}
    return _expand(general | {"properties": general["properties"] | sections}, shapes)


SCHEMA = _schema()


def figures(config: dict) -> dict[str, dict]:
    """Every figure, with the `files` that it reads and the `arguments` of the job that draws it."""
    found: dict[str, dict] = {}
    for name, entry in declared("figures").items():
        if entry["experiment"] == "cases":
            found |= _figures_of_cases(name, entry, config["cases"])
        else:
            found[name] = _figure(name, entry, config)
    return found


def caption(figure: dict, changed: dict[str, list[str]]) -> str:
    """A caption describes the default run, so it is left out if a setting behind it has changed.

    `changed` lists the changed keys of each experiment.
    """
    tables = declared("tables")
    behind = [table for table in [*figure["tables"], *figure.get("exact", [])] if table in tables]
    if any(changed.get(tables[table]["experiment"]) for table in behind):
        return (
            "This figure was drawn with changed settings. We leave out its caption, which "
            "describes the run with the default settings."
        )
    return figure["caption"]


def is_the_papers(figure: str) -> bool:
    """Whether it is one of Figs. 5 to 13, and not a figure of ours beside them."""
    return target_of(figure) != figure


def function_of(figure: str) -> str:
    """The function of figures.py that draws it."""
    return re.sub(r"^fig\d+_|_NAME$", "", figure)


def target_of(figure: str) -> str:
    """The short target of a figure: `fig08` for `fig08_convergence`."""
    numbered = re.match(r"(fig\d+)_", figure)
    return numbered[1] if numbered else figure


def _figure(name: str, entry: dict, config: dict) -> dict:
    section = config[entry["experiment"]]
    is_ours = layout.group_of(entry["experiment"]) in ("theorems", "beyond")
    arguments = {"function": function_of(name), "ours": is_ours}
    tables = entry["tables"]
    # The tables under `exact` come from `continuum`. We leave them out if its problem differs.
    if "exact" in entry and same_problem(section, config["continuum"]):
        tables = tables + entry["exact"]
    if entry.get("names_datum"):
        has_papers_datum = section["datum"] == json.loads(PINNED.read_bytes())["datum"]
        arguments["datum"] = "datum (6.1)" if has_papers_datum else "your datum"
    files = [f"{table}.csv" for table in tables]
    return entry | {
        "group": layout.group_of(entry["experiment"]),
        "files": files,
        "arguments": arguments,
        "section": section,
        "target": target_of(name),
    }


def _figures_of_cases(pattern: str, entry: dict, cases: dict) -> dict[str, dict]:
    """NAME stands for each case. Only those that keep their field are drawn in phase space."""
    needs_field = "field_NAME" in entry["tables"]
    files = [table + (".npz" if table == "field_NAME" else ".csv") for table in entry["tables"]]
    found = {}
    for name, case in cases.items():
        if needs_field and not case.get("field"):
            continue
        found[pattern.replace("NAME", slug(name))] = entry | {
            "group": "cases",
            "title": entry["title"].replace("NAME", name),
            "files": [file.replace("NAME", slug(name)) for file in files],
            "arguments": {"function": function_of(pattern), "ours": False, "name": name},
            "section": case,
            "target": f"case_{slug(name)}",
        }
    return found


def same_problem(one: dict, other: dict) -> bool:
    """Whether two sections of the config agree on the datum and the box, as far as both set one."""
    if "datum" in one and "datum" in other and not formula.same(one["datum"], other["datum"]):
        return False
    if "grid" in one and "grid" in other:
        return all(one["grid"][end] == other["grid"][end] for end in ("x_max", "v_max"))
    return True

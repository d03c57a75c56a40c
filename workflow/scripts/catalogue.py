"""The declared figures and claims, and how a config differs from the claims' parameters."""

import ast
from collections.abc import Iterator
from typing import Any

import yaml

from scripts import ROOT, formula
from scripts.names import slug
from scripts.settings.checking import SCHEMA, convert
from scripts.settings.reading import read_file
from scripts.settings.resolving import EXPERIMENTS, inherit

CLAIMS = yaml.safe_load((ROOT / "workflow/claims/claims.yaml").read_bytes())["claims"]
FIGURES = yaml.safe_load((ROOT / "workflow/figures.yaml").read_bytes())
CATEGORIES = {
    "paper": "The paper's figures",
    "ours": "Our experiments, beyond the paper",
    "case": "Own cases",
    "departure": "Departures from the printed text",
}


def case_tables(stem: str) -> list[str]:
    return [f"case_{kind}_{stem}" for kind in ("x", "v", "summary")]


def case_figures(config: dict) -> dict[str, dict]:
    """Entries like those of figures.yaml."""
    return {
        f"case_{slug(name)}": {
            "case": name,
            "kind": "case",
            "tables": case_tables(slug(name)),
            "title": f"Case {name}",
            "caption": "Profiles in x at v = 0 and in v at x = 0, for each scheme and ε.",
        }
        for name in config["cases"]
    }


def changed_parameters(config: dict, tables: dict[str, list[str]]) -> dict[str, list[str]]:
    """For each table of each experiment, the keys that are not as in claims/parameters.yaml."""
    paper = inherit(convert(read_file(ROOT / "workflow/claims/parameters.yaml")))
    return {
        table: list(_differences(paper[name], config[name], SCHEMA["properties"][name], name))
        for name in EXPERIMENTS
        for table in tables[name]
    }


def _differences(paper: Any, used: Any, schema: dict, key: str) -> Iterator[str]:
    if isinstance(paper, dict):
        for name in paper:
            inner = schema["properties"][name]
            yield from _differences(paper[name], used[name], inner, f"{key}.{name}")
    elif schema.get("format") == "formula":
        if ast.dump(formula.parse(paper)) != ast.dump(formula.parse(used)):
            yield key
    elif paper != used:
        yield key

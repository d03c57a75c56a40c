"""Merge the layers of config, and refuse before any job what a job could not do."""

import math
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from scripts import ROOT
from scripts.formula import compile_formula
from scripts.names import slug
from scripts.runs import Run, Work
from scripts.settings.checking import SCHEMA, convert, problems
from scripts.settings.reading import ConfigError, read_file

GENERAL = ("outdir", "datum", "grid", "limits", "check", "cases")
EXPERIMENTS = [name for name in SCHEMA["properties"] if name not in GENERAL]
MAX_SHOWN = 6


def load(files: Sequence[Path] = (), overrides: Mapping | None = None) -> dict:
    """config/config.yaml, then the files, then the overrides; blocks merge and lists replace."""
    config: dict = {}
    for layer in (*map(read_file, (ROOT / "config/config.yaml", *files)), dict(overrides or {})):
        config = merge(config, layer)
    config = convert(config)
    found = list(problems(config)) or list(_missing(config, SCHEMA))
    if not found:
        config = inherit(config)
        found = list(_conflicts(config))
    if found:
        more = [f"... and {len(found) - MAX_SHOWN} more."] if len(found) > MAX_SHOWN else []
        raise ConfigError("\n  ".join([*found[:MAX_SHOWN], *more]))
    return config


def merge(base: Any, layer: Any) -> Any:
    if isinstance(base, dict) and isinstance(layer, dict):
        return base | {key: merge(base.get(key), value) for key, value in layer.items()}
    return layer


def inherit(config: dict) -> dict:
    """Give each experiment and case the shared datum and grid, where it sets none of its own."""
    shared = {"datum": config["datum"], "grid": config["grid"]}
    resolved = config | {"cases": {k: merge(shared, v) for k, v in config.get("cases", {}).items()}}
    for name in EXPERIMENTS:
        used = SCHEMA["properties"][name]["properties"]
        resolved[name] = merge({k: v for k, v in shared.items() if k in used}, config[name])
    return resolved


def plan(experiment: str, section: dict) -> list[Run | Work]:
    return import_module(f"scripts.experiments.{experiment}").plan(section)


def resources(work: Sequence[Run | Work]) -> dict[str, int]:
    """Memory and minutes to ask of a cluster: five copies of the state, 20 ns for each update."""
    return {
        "mem_mb": 500 + math.ceil(max(item.cells for item in work) * 40 / 1e6),
        "runtime": 5 + math.ceil(sum(item.updates for item in work) * 20e-9 / 60),
    }


def _missing(config: dict, schema: dict, prefix: str = "") -> Iterator[str]:
    """Every key has its default in config/config.yaml, so one can only go missing there."""
    for key, inner in schema.get("properties", {}).items():
        if key not in config:
            if key != "cases" and not (
                prefix and {key, *prefix.split(".")[1:]} & {"datum", "grid"}
            ):
                yield f"{prefix}{key}: missing; put it back in config/config.yaml."
        elif inner["type"] == "object":
            yield from _missing(config[key], inner, f"{prefix}{key}.")


def _conflicts(config: dict) -> Iterator[str]:
    if set("{}") & set(config["outdir"]):
        yield "outdir: Snakemake reads braces as wildcards; choose a name without them."
    if Path(config["outdir"]).is_file():
        yield f"outdir: {config['outdir']} is a file; name a folder."
    seen: dict[str, str] = {}
    for name in config["cases"]:
        if not name.strip() or not name.isprintable():
            yield f"cases: {name!r} is blank or has a control character; rename it."
        if seen.setdefault(slug(name).lower(), name) != name:
            yield f"cases: {name!r} and {seen[slug(name).lower()]!r} share a file name; rename one."
    sections = [(name, name, config[name]) for name in EXPERIMENTS]
    sections += [(f"cases.{name}", "cases", case) for name, case in config["cases"].items()]
    for key, experiment, section in sections:
        try:
            work = plan(experiment, section)
            _check_size(work, config["limits"])
            _check_data(work)
        except ValueError as error:
            yield f"{key}: {error}."
        except (OverflowError, ZeroDivisionError):
            yield f"{key}: its grid or time step is far past the limits; coarsen it."


def _check_size(work: Sequence[Run | Work], limits: dict) -> None:
    for key, what, size in (
        ("max_cells", "cells at once", max(item.cells for item in work)),
        ("max_updates", "cell updates", sum(item.updates for item in work)),
    ):
        if size > limits[key]:
            raise ValueError(
                f"needs about {size:.2g} {what}, past the limit of {limits[key]:.2g}; "
                f"make it smaller, or raise limits.{key}"
            )


def _check_data(work: Sequence[Run | Work]) -> None:
    """Evaluate each formula on its grids, thinned if large. The solver checks every cell."""
    for run in work:
        if isinstance(run, Run) and isinstance(run.datum, str):
            x, v = (_thin(axis) for axis in (run.grid.x, run.grid.v))
            values = compile_formula(run.datum, run.grid)(x[:, None], v)
            if not np.isfinite(values).all():
                i, j = np.argwhere(~np.isfinite(values))[0]
                raise ValueError(
                    f"the datum {run.datum!r} is not finite at x = {x[i]:.4g}, v = {v[j]:.4g}; "
                    "change the formula"
                )
            if run.scheme == "explicit" and values.min() < -700 * run.eps:
                raise ValueError(
                    f"exp(-datum/eps) overflows in the explicit scheme at eps = {run.eps:g}; "
                    f"add {-values.min():.3g} to the datum, or raise eps"
                )


def _thin(axis: np.ndarray) -> np.ndarray:
    return axis if axis.size <= 257 else axis[np.linspace(0, axis.size - 1, 129).astype(int)]

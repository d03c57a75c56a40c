"""Refuse an impossible config before any job starts, and estimate each job's memory and time."""

import math
import os
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import numpy as np

from kinetic_hj_workflow.config.catalogue import EXPERIMENTS
from kinetic_hj_workflow.jobs.build import Needs
from kinetic_hj_workflow.shared import layout
from kinetic_hj_workflow.shared.names import slug
from kinetic_hj_workflow.shared.runs import Run, Work, lowest_value

BASE_MB = 1000  # Python, its libraries, and the exact solutions
BYTES_PER_CELL = 40  # five copies of the state
SECONDS_PER_UPDATE = 20e-9


def plan(experiment: str, section: dict) -> list[Run | Work]:
    module = layout.module_of(f"{experiment}.tables")
    return import_module(f"kinetic_hj_workflow.{module}").plan(section)


def needs(work: Sequence[Run | Work]) -> Needs:
    """The longest jobs start first, so that none of them is left to run alone at the end."""
    cells = max((item.cells for item in work), default=0)
    seconds = sum(item.updates for item in work) * SECONDS_PER_UPDATE
    return Needs(
        mem_mb=BASE_MB + math.ceil(cells * BYTES_PER_CELL / 1e6),
        runtime=5 + math.ceil(seconds / 60),
        priority=1 + round(seconds),
    )


def problems(config: dict, limits: dict[str, dict]) -> Iterator[str]:
    """`limits` holds the limits on size for each experiment."""
    yield from (f"outdir: {problem}" for problem in _outdir_problems(config["outdir"]))
    yield from (f"cases: {problem}" for problem in _name_problems(config["cases"]))
    yield from (f"solvers: {problem}" for problem in _name_problems(config["solvers"]))
    yield from (f"solvers: {problem}" for problem in _solver_problems(config["solvers"]))
    sections = {name: (name, config[name]) for name in EXPERIMENTS}
    sections |= {f"cases.{name}": ("cases", case) for name, case in config["cases"].items()}
    for key, (experiment, section) in sections.items():
        try:
            work = plan(experiment, section)
            _check_size(work, limits[experiment])
            _check_runs([item for item in work if isinstance(item, Run)])
        except ValueError as error:
            yield f"{key}: {error}."
        except (OverflowError, ZeroDivisionError):
            yield f"{key}: its grid or time step is far too fine to run; coarsen it."


def _outdir_problems(outdir: str) -> Iterator[str]:
    if found := re.search(r"[{}\n\0]|<[a-z]\w*>", outdir):
        yield f"Snakemake gives {found[0]!r} a meaning in paths; choose a name without it."
        return
    if outdir == "~" or outdir.startswith("~/"):
        yield "the home folder is not known; write the path out."
    build = Path(outdir, "build")
    if any(len(os.fsencode(part)) > 255 for part in build.parts):
        yield "a folder's name is longer than 255 bytes; shorten it."
        return
    nearest = next(path for path in (build, *build.parents) if os.path.lexists(path))
    if os.path.isfile(nearest):
        yield f"{nearest} is a file; name a folder."
    elif not os.path.isdir(nearest):
        yield f"{nearest} is not a folder, or is a broken link; name a folder."
    elif not os.access(nearest, os.W_OK | os.X_OK):
        yield f"no permission to write in {nearest.absolute()}; name another folder."


def _name_problems(names: Collection[str]) -> Iterator[str]:
    by_file_name: dict[str, str] = {}
    for name in names:
        if not name.strip() or not name.isprintable():
            yield f"{name!r} is blank or has a control character; rename it."
        other = by_file_name.setdefault(slug(name).lower(), name)
        if other != name:
            yield f"{name!r} and {other!r} share a file name; rename one."


def _solver_problems(solvers: dict[str, str]) -> Iterator[str]:
    error_tables = {f"error_{slug(name).lower()}": name for name in solvers}
    for name, path in solvers.items():
        if other := error_tables.get(slug(name).lower()):
            yield f"{name!r} and {other!r} share the file compare_{slug(name)}.csv; rename one."
        if not os.path.isfile(path):
            yield f"{name}: there is no file {path}; give its path from {Path.cwd()}."
        elif not os.access(path, os.R_OK):
            yield f"{name}: no permission to read {path}."


def _check_size(work: Sequence[Run | Work], limits: dict) -> None:
    sizes = {
        "max_cells": (max((item.cells for item in work), default=0), "cells at once"),
        "max_updates": (sum(item.updates for item in work), "cell updates"),
    }
    for key, (size, what) in sizes.items():
        if size > limits[key]:
            raise ValueError(
                f"needs about {size:.2g} {what}, past the limit of {limits[key]:.2g}; "
                f"make it smaller, or raise limits.{key}"
            )


def _check_runs(runs: list[Run]) -> None:
    """Evaluate each formula on a sample of its grid. The solver later checks every cell."""
    for run in runs:
        if isinstance(run.datum, str):
            lowest_value(run.datum, run.grid)
    for run in {(run.scheme, run.eps, run.growth): run for run in runs}.values():
        _ask_the_solver(run)


def _ask_the_solver(run: Run) -> None:
    """The solver checks its arguments before its first step, so we call it on a single cell."""
    cell = replace(run.grid, nx=1, nv=1, x_max=run.grid.dx / 2, dim=1)
    replace(run, datum=np.zeros((1, 1)), grid=cell, allow_unstable=True).true_states()

"""The errors of both solvers against the exact solutions, gathered from the experiments' tables."""

import math
from typing import Any

import numpy as np
import pandas as pd

from kinetic_hj_workflow.compare.sides import Side
from kinetic_hj_workflow.compare.solvers import Entry
from kinetic_hj_workflow.shared.measures import with_order

CURVE = ["study", "datum", "transport", "eps"]  # the runs of one curve differ only in their grid
RUN = [*CURVE, "nx", "dt"]
MEASURES = ["error", "order", "seconds_per_step"]
SOURCES = {
    "kinetic": "kinetic",
    "limit": "viscosity",
    "every_eps": "uniform_periodic",
    "own_limit": "ap_error",
}
SMALLEST_EPS = 1e-6  # of the study own_limit; below it, rounding is a visible part of the distance


def table(theirs: Side, shipped: Side) -> pd.DataFrame:
    ours = _errors(shipped).rename(columns={name: f"shipped_{name}" for name in MEASURES})
    both = ours.merge(_errors(theirs)[[*RUN, *MEASURES]], "left", RUN)
    pairs = [column for name in MEASURES for column in (name, f"shipped_{name}")]
    both = both.sort_values("study", key=lambda study: study == "own_limit", kind="stable")
    return both[[*CURVE, "nx", "nv", "dt", *pairs, "error_formula"]]


def _errors(side: Side) -> pd.DataFrame:
    columns = [*RUN, "nv", "error", "error_formula", "seconds_per_step"]
    parts = []
    for study, source in SOURCES.items():
        if source in side.tables:
            log = side.logs[side.scripts[source]]
            runs = _runs(study, side.tables[source], log).assign(study=study)
            entries = [_entry_of(run, log) for run in runs.itertuples()]
            runs["nv"] = [entry.nv for entry in entries]
            runs["seconds_per_step"] = [
                entry.seconds / entry.steps if entry.steps else np.nan for entry in entries
            ]
            parts.append(runs[columns])
    errors = pd.concat(parts, ignore_index=True) if parts else pd.DataFrame(columns=columns)
    errors = errors.sort_values(CURVE, ascending=[False, True, True, False], kind="stable")
    return with_order(errors, CURVE, "dt", "error")


def _runs(study: str, source: pd.DataFrame, log: list[Entry]) -> pd.DataFrame:
    if study == "own_limit":  # in φ and μ, against the same solver at ε = 0, on the grid of Fig. 7
        larger = source[["error", "error_mu"]].max(axis=1, skipna=False)
        runs = larger.groupby(source.eps).max(skipna=False).reset_index(name="error")
        grid = {"nx": log[0].nx, "dt": log[0].dt, "transport": "interpolated"}
        return runs[runs.eps >= SMALLEST_EPS].assign(datum="general", error_formula=np.nan, **grid)
    if study == "kinetic":  # in φ, against the Fourier solution
        return source[source.scheme == "ap"].assign(datum="smooth", transport="interpolated")
    if study == "limit":  # in φ against the Hopf-Lax formula, or in μ against (6.4)
        runs = source[source.study.isin(["exact", "interpolated"])]
        error = runs.error_mu.where(_is_point_source(runs), runs.error_phi)
        return runs.assign(transport=runs.study, eps=0.0, error=error)
    return source[source.scheme != "explicit"]  # in μ, against Duhamel's formula


def _entry_of(run: Any, log: list[Entry]) -> Entry:
    """The first run in the log with the grid, step and ε of this row. The datum may differ."""
    return next(
        entry
        for entry in log
        if entry.nx == run.nx
        and math.isclose(entry.dt, run.dt)
        and math.isclose(entry.eps, run.eps)
    )


def _is_point_source(runs: pd.DataFrame) -> pd.Series:
    return runs.datum.str.startswith("point")


def without_point_sources(runs: pd.DataFrame) -> pd.DataFrame:
    return runs[~_is_point_source(runs)]


def worst(runs: pd.DataFrame) -> pd.DataFrame:
    """Each solver's largest error over all the runs that have one Δt. NaN is the largest."""
    return runs.groupby("dt", as_index=False)[["error", "shipped_error"]].max(skipna=False)

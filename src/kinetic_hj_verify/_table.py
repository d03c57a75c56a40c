"""Every error and order, as rows."""

from typing import NamedTuple

import numpy as np

from . import _fixed_grid
from ._extrapolation import order
from ._running import Run
from ._studies import DECLINED, FAILED, PASSED, Studies, Study


class Row(NamedTuple):
    """One run. A scaled problem has its errors in units of ε."""

    problem: str
    eps: float
    nx: int | None = None
    nv: int | None = None
    dt: float = np.nan
    error_phi: float = np.nan
    error_mu: float = np.nan
    error: float = np.nan  # the larger of the two
    order: float = np.nan  # of `error`, since the row before
    outcome: str = ""  # of the problem at this ε, and so the same in all its rows
    note: str = ""


def rows(studies: Studies, fixed: _fixed_grid.FixedGrid, limit_of: dict[float, float]) -> list[Row]:
    found = []
    for study in sorted(studies.made.values(), key=lambda study: -study.eps):
        found += _rows_of(study)
    for eps, breakdown in fixed.breakdowns.items():
        if eps in limit_of or breakdown:
            limit = limit_of.get(eps, eps)
            outcome = PASSED if fixed.is_near(eps, limit) else FAILED
            row = _row(_fixed_grid.NAME, eps, fixed.against(eps, limit), outcome)
            found.append(
                row._replace(note=row.note or f"the distance from the run at ε = {limit:g}")
            )
    for eps in [*fixed.declined, *fixed.refused]:
        found.append(Row(_fixed_grid.NAME, eps, outcome=DECLINED))
    return found


def _rows_of(study: Study) -> list[Row]:
    if not study.runs:
        return [Row(study.problem.name, study.eps, outcome=study.outcome)]
    found = []
    previous_error = np.nan
    for run in study.runs:
        row = _row(study.problem.name, study.eps, run, study.outcome)
        row = row._replace(order=order(previous_error, run.size))
        if study.same_as:
            row = row._replace(note=f"the finer grids were run at ε = {study.same_as.eps:g}")
        found.append(row)
        previous_error = run.size
    return found


def _row(problem: str, eps: float, run: Run, outcome: str) -> Row:
    return Row(
        problem,
        eps,
        run.grid.nx,
        run.grid.nv,
        run.dt,
        error_phi=run.largest_error["φ"],
        error_mu=run.largest_error["μ"],
        error=run.size,
        outcome=outcome,
        note=str(run.breakdown or ""),
    )

"""The AP scheme with growth against a spectral solver, the logistic law and the limit scheme."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from kinetic_hj_workflow.experiments.beyond.fronts import exact, spectral
from kinetic_hj_workflow.shared.formula import compile_formula
from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run, Work, shift_grid

STEPS = {1: "nt_line", 2: "nt_plane"}  # for each dimension, the config key that lists Nt


def smooth(part: dict, dim: int, nt: int, eps: float = 0) -> Run:
    """A run with exact transport. In two dimensions the datum is the sum over both axes."""
    box, dt = {"x_max": part["x_max"], "v_max": part["v_max"], "dim": dim}, part["t"] / nt
    grid = shift_grid(box, part["nv"], dt)
    line = compile_formula(part["formula"], grid)

    def datum(*axes: np.ndarray) -> np.ndarray:
        return sum(map(line, axes[:dim], axes[dim:]), np.zeros(()))

    return Run(part["formula"] if dim == 1 else datum, grid, [part["t"]], dt, eps, growth=part["r"])


def runs_in_dt(part: dict) -> list[list[Run]]:
    pairs = product(STEPS, part["eps"])
    return [[smooth(part, dim, nt, eps) for nt in part[STEPS[dim]]] for dim, eps in pairs]


def runs_in_eps(part: dict) -> list[list[Run]]:
    """For each dimension, the limit scheme and then decreasing ε, on the coarsest grid."""
    eps = [0, *sorted(part["limit_eps"], reverse=True)]
    return [smooth(part, dim, part[key][0]).family(eps) for dim, key in STEPS.items()]


def plan(part: dict) -> list[Run | Work]:
    runs = [run for family in runs_in_dt(part) + 2 * runs_in_eps(part) for run in family]
    cells = (2.0 * part["modes"] * part["nv"]) ** 2
    return [*runs, Work(4 * cells, 40 * cells * part["steps"] * len(part["eps"]))]


def against_spectral(part: dict) -> pd.DataFrame:
    records = []
    for runs in runs_in_dt(part):
        both = [
            spectral.modes_at_end(runs[0], k * part["modes"], k * part["steps"]) for k in (1, 2)
        ]
        for run in runs:
            rough, reference = (spectral.phi(coefficients, run) for coefficients in both)
            errors = {
                "error": np.abs(run.solve().phi[0] - reference).max(),
                "error_formula": np.abs(rough - reference).max(),
            }
            records.append({"dim": run.grid.dim, "eps": run.eps, "dt": run.dt} | errors)
    return with_order(pd.DataFrame(records), ["dim", "eps"], "dt", "error")


def logistic_defect(run: Run) -> float:
    """The largest error in μ against the logistic law, for a datum that does not depend on x.

    The datum has μ = r t/2, so that ρ saturates halfway through the run.
    """
    grid = replace(run.grid, nx=1)
    t, start = run.times[-1], run.growth * run.times[-1] / 2
    shape = replace(run, grid=grid).initial()
    shape = shape - shape.min()
    mass = run.eps and run.eps * np.log(np.exp(-shape / run.eps).sum() * grid.dv**grid.dim)
    states = replace(run, datum=shape + mass + start, grid=grid, times=[t]).states(every_step=True)
    return np.abs([s.mu - exact.logistic(start, run.growth, s.t, run.eps) for s in states]).max()


def against_limit(part: dict) -> pd.DataFrame:
    records = []
    for runs in runs_in_eps(part):
        limit = runs[0].solve().phi[0]
        for run in runs:
            phi = run.solve().phi[0]
            errors = {"error": np.abs(phi - limit).max(), "defect": logistic_defect(run)}
            errors["moved"] = np.abs(phi - run.initial()).max()
            records.append({"dim": run.grid.dim} | run.label | errors)
    return pd.DataFrame(records)

"""A user's own case: profiles in x and in v, and a summary of each state."""

import io
import logging

import numpy as np
import pandas as pd

from kinetic_hj import Grid, State
from kinetic_hj_workflow.experiments.cases.seam import defect_at_seam
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import amplitude, profile_in_v, profile_in_x
from kinetic_hj_workflow.shared.names import cell, slug
from kinetic_hj_workflow.shared.runs import Run, Work

SLACK = 1e-9  # so that rounding decides neither whether μ has reached 0, nor whether (2.19) holds


def runs(section: dict) -> list[Run]:
    grid, growth = Grid(**section["grid"]), section.get("growth", 0.0)
    if growth and section.get("explicit_eps"):
        raise ValueError(
            "the explicit scheme does not support growth; remove explicit_eps or growth"
        )
    dt = section.get("dt", 0.9 * grid.dv**2 / 2 / (1 + growth))
    limit = Run(section["datum"], grid, section["times"], dt, growth=growth)
    return limit.family(section["eps"], section.get("explicit_eps", []))


def plan(section: dict) -> list[Run | Work]:
    every = runs(section)
    kept = len(every) * len(section["times"]) if section.get("field") else 0
    return [*every, Work(kept * every[0].cells, 0)]


def field(every: list[Run], states: list[State]) -> bytes:
    """The file that numpy.load opens: `phi` is (run, t, x, v), and `mu` (run, t, x)."""
    grid, times = every[0].grid, every[0].times
    shape = len(every), len(times), grid.nx
    np.savez(
        buffer := io.BytesIO(),
        scheme=[run.label["scheme"] for run in every],
        eps=[run.eps for run in every],
        t=times,
        x=grid.x,
        v=grid.v,
        phi=np.reshape([state.phi for state in states], (*shape, grid.nv)),
        mu=np.reshape([state.mu for state in states], shape),
    )
    return buffer.getvalue()


@np.errstate(over="ignore")
def density(run: Run, state: State) -> np.ndarray:
    """ρ. In the limit it is 1 where the population is saturated, and 0 elsewhere."""
    if not run.eps:
        return (state.phi.min(axis=1) <= SLACK).astype(float)
    if not state.step:  # μ is then (2.16), and not -ε ln ρ
        return np.exp(-state.phi / run.eps).sum(axis=1) * run.grid.dv
    return np.exp(-state.mu / run.eps)


def warn_of_condition(every: list[Run], name: str) -> None:
    run = next((run for run in every if run.scheme != "explicit"), None)
    if run and run.condition > 1 + SLACK:
        logging.warning(
            f"Warning: case {slug(name)} has condition = {run.condition:.3g}, which is above 1. "
            f"Its time step breaks (2.19), which needs a dt below {run.dt / run.condition:.6g}."
        )


def warn_of_seam(run: Run, name: str) -> None:
    if defect := defect_at_seam(run.phi_in, run.grid):
        x_max = run.grid.x_max
        logging.warning(
            f"Warning: the datum of case {slug(name)} {defect} where x = {x_max:g} meets "
            f"x = {-x_max:g}; see docs/cases.md."
        )


def tables(section: dict, name: str) -> dict[str, pd.DataFrame | bytes]:
    in_x, in_v, summary, kept = [], [], [], []
    every = runs(section)
    warn_of_condition(every, name)
    warn_of_seam(every[0], name)
    for run in every:
        for state in run.states():
            if section.get("field"):
                kept.append(state)
            profile = profile_in_x(run.label, run.grid, state).assign(mu=state.mu)
            in_x.append(profile.assign(rho=density(run, state)) if run.growth else profile)
            in_v.append(profile_in_v(run.label, run.grid, state))
            summary.append(
                run.label
                | {
                    "t": state.t,
                    "steps": state.step,
                    "minimum": state.phi.min(),
                    "amplitude": amplitude(state.phi),
                    "underflow": np.isposinf(state.phi).mean(),
                    "condition": run.condition,
                    "case": cell(name),
                    "datum": cell(section["datum"]),
                    "r": float(run.growth),
                }
            )
    return {
        f"case_x_{slug(name)}": pd.concat(in_x),
        f"case_v_{slug(name)}": pd.concat(in_v),
        f"case_summary_{slug(name)}": pd.DataFrame(summary),
    } | ({".npz": field(every, kept)} if kept else {})


if __name__ == "__main__":
    job.run(tables)

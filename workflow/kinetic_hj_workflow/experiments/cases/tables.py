"""A reviewer's own case: profiles in x and in v, and a summary of each state."""

import io

import numpy as np
import pandas as pd

from kinetic_hj import Grid, State
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import amplitude, profile_in_v, profile_in_x
from kinetic_hj_workflow.shared.names import cell, slug
from kinetic_hj_workflow.shared.runs import Run, Work


def runs(section: dict) -> list[Run]:
    grid, growth = Grid(**section["grid"]), section.get("growth", 0.0)
    if growth and "explicit_eps" in section:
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


def tables(section: dict, name: str) -> dict[str, pd.DataFrame | bytes]:
    in_x, in_v, summary, kept = [], [], [], []
    for run in runs(section):
        for state in run.states():
            if section.get("field"):
                kept.append(state)
            in_x.append(profile_in_x(run.label, run.grid, state).assign(mu=state.mu))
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
                }
            )
    return {
        f"case_x_{slug(name)}": pd.concat(in_x),
        f"case_v_{slug(name)}": pd.concat(in_v),
        f"case_summary_{slug(name)}": pd.DataFrame(summary),
    } | ({".npz": field(runs(section), kept)} if kept else {})


if __name__ == "__main__":
    job.run(tables)

"""A reviewer's own case: profiles in x and in v, and a summary of each state."""

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from scripts.measures import amplitude, profile_in_v, profile_in_x
from scripts.names import cell, slug
from scripts.runs import Run


def plan(section: dict) -> list[Run]:
    grid = Grid(**section["grid"])
    limit = Run(section["datum"], grid, section["times"], section.get("dt", 0.9 * grid.dv**2 / 2))
    return limit.family(section["eps"], section.get("explicit_eps", []))


def tables(section: dict, name: str) -> dict[str, pd.DataFrame]:
    in_x, in_v, summary = [], [], []
    for run in plan(section):
        for state in run.states():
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
    }

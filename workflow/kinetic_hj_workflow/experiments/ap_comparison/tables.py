"""Section 6.1: the three schemes side by side (Figs. 5, 6), and the error against ε (Fig. 7)."""

from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import profile_in_v, profile_in_x
from kinetic_hj_workflow.shared.runs import Run


def compared(section: dict) -> list[Run]:
    times = sorted({*section["times_in_x"], *section["times_in_v"]})
    limit = Run(section["datum"], Grid(**section["grid"]), times, section["dt"])
    return limit.family([0.0, *section["eps"]], section["explicit_eps"])


def plan(section: dict) -> list[Run]:
    runs = compared(section)
    return runs + runs[0].family(section["error_eps"])


def errors_in_eps(limit: Run, values: list[float]) -> pd.DataFrame:
    """How far the AP scheme is from the limit scheme, and from the bounds of Corollary 3.3."""
    grid, reference = limit.grid, limit.solve()
    first = limit.phi_in(grid.x[:, None], grid.v) - grid.v**2 / 2
    records = []
    for eps in values:
        for k, state in enumerate(replace(limit, eps=eps).states()):
            excess = state.phi - grid.v**2 / 2
            records.append(
                {
                    "t": state.t,
                    "eps": eps,
                    "error": np.abs(state.phi - reference.phi[k]).max(),
                    "error_mu": np.abs(state.mu - reference.mu[k]).max(),
                    "steps": state.step,
                    "overshoot": max(excess.max() - first.max(), first.min() - excess.min(), 0.0),
                }
            )
    return pd.DataFrame(records).sort_values(["t", "eps"], ascending=[True, False])


def tables(section: dict) -> dict[str, pd.DataFrame]:
    runs = compared(section)
    in_x, in_v, underflow = [], [], []
    for run in runs:
        for state in run.states():
            if state.t in section["times_in_x"]:
                in_x.append(profile_in_x(run.label, run.grid, state))
            if state.t in section["times_in_v"]:
                in_v.append(profile_in_v(run.label, run.grid, state))
            underflow.append(run.label | {"t": state.t, "underflow": np.isposinf(state.phi).mean()})
    return {
        "ap_in_x": pd.concat(in_x),
        "ap_in_v": pd.concat(in_v),
        "ap_underflow": pd.DataFrame(underflow),
        "ap_error": errors_in_eps(runs[0], section["error_eps"]),
    }


if __name__ == "__main__":
    job.run(tables)

"""Section 6.4, Figs. 10, 11 and 13: mixing erases the datum at ε > 0, and not in the limit."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.paper.persistence import plateau
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import amplitude, profile_in_x
from kinetic_hj_workflow.shared.runs import Run, Work, evenly, whole_steps


def long_runs(section: dict) -> list[Run]:
    fixed = {*section["profile_times"], *section["phase_times"], section["t_long"]}
    if max(fixed) > section["t_long"]:
        raise ValueError("profile_times and phase_times must end by t_long; shorten them")
    samples = whole_steps(section["t_long"], section["samples"], section["dt"])[:-1]
    times = sorted(fixed | {t for t in samples if not any(math.isclose(t, s) for s in fixed)})
    limit = Run(section["datum"], Grid(**section["grid"]), times, section["dt"])
    eps = sorted({*section["eps"], *section["profile_eps"]}, reverse=True)
    return limit.family([0.0, *eps], section["explicit_eps"])


def short_runs(section: dict) -> list[Run]:
    """The runs of Fig. 10 (c) first, then their variations. Each takes whole steps of its Δt."""
    runs = []
    for weights in ("corrected", "printed"):
        for dt in dict.fromkeys([section["dt"], *section["readings"]["dt"]]):
            times = [0.0, dt * math.ceil(section["t_short"] / dt)]
            limit = Run(section["datum"], Grid(**section["grid"]), times, dt, weights=weights)
            runs += limit.family([0.0, *section["eps"]])
    return runs


def doubled_eps(section: dict) -> Run:
    """The run of Fig. 10 (c) at twice its largest ε. It is not drawn."""
    return replace(short_runs(section)[0], eps=2 * max(section["eps"]))


def explicit_readings(section: dict) -> list[Run]:
    limit = long_runs(section)[0]
    return [
        replace(limit, times=evenly(reading["t"], section["samples"])).explicit(reading["eps"])
        for reading in section["readings"]["explicit"]
    ]


def plan(section: dict) -> list[Run | Work]:
    runs = long_runs(section) + short_runs(section) + explicit_readings(section)
    return [*runs, doubled_eps(section), *plateau.plan(section["plateau"])]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    long, profiles, phases = [], [], []
    for run in long_runs(section):
        x, v = np.meshgrid(run.grid.x, run.grid.v, indexing="ij")
        profiled = run.scheme == "ap" and run.eps in (0, *section["profile_eps"])
        for state in run.states():
            finite = np.isfinite(state.phi).all()
            spread = np.ptp(state.phi - v**2 / 2) if finite else np.nan
            measured = {"t": state.t, "amplitude": amplitude(state.phi), "spread": spread}
            long.append(run.label | measured)
            if profiled and state.t in section["profile_times"]:
                profiles.append(profile_in_x(run.label, run.grid, state))
            if not run.eps and state.t in section["phase_times"]:
                field = {"x": x.ravel(), "v": v.ravel(), "phi": state.phi.ravel()}
                phases.append(pd.DataFrame({"t": state.t} | field))
    short = [at_each_step(run) for run in short_runs(section)]
    short.append(at_each_step(doubled_eps(section)).assign(scheme="ap_doubled_eps"))
    return {
        "amplitude_long": pd.DataFrame(long),
        "amplitude_short": pd.concat(short),
        "amplitude_explicit": other_explicit_runs(section),
        "persistence_profile": pd.concat(profiles),
        "persistence_phase": pd.concat(phases),
    }


def at_each_step(run: Run) -> pd.DataFrame:
    label = {"weights": run.weights, "dt": run.dt} | run.label
    states = run.states(every_step=True)
    return pd.DataFrame(label | {"t": s.t, "amplitude": amplitude(s.phi)} for s in states)


def other_explicit_runs(section: dict) -> pd.DataFrame:
    records = [
        {"eps": run.eps, "t_end": run.times[-1], "t": state.t, "amplitude": amplitude(state.phi)}
        for run in explicit_readings(section)
        for state in run.states()
    ]
    return pd.DataFrame(records)


if __name__ == "__main__":
    job.run(tables)

"""The exact solution of the limit equation, its stationary state, and the errors of the schemes.

The limit equation and its Hopf-Lax formula are due to Bouin, Calvez, Grenier and Nadin.
"""

from dataclasses import replace
from operator import itemgetter

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.beyond.continuum import mixing
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import amplitude, at_rest
from kinetic_hj_workflow.shared.printed import viscosity_solution
from kinetic_hj_workflow.shared.runs import Run, Work


def runs(section: dict) -> list[Run]:
    """The limit scheme on each grid of `levels`, and then the AP scheme on the second grid."""
    limits = [
        Run(section["datum"], Grid(**section["grid"] | {"nx": nx, "nv": nv}), section["times"], dt)
        for nx, nv, dt in map(itemgetter("nx", "nv", "dt"), section["levels"])
    ]
    for nx in (section["points"], *(run.grid.nx for run in limits)):
        if nx / limits[0].grid.nx % 2 != 1:
            raise ValueError(
                f"points and each nx in levels must be odd multiples of the first nx; {nx} is not"
            )
    return limits + limits[:2][-1].family(section["eps"])


def plan(section: dict) -> list[Run | Work]:
    scan, points = section["resolution"] ** 3, section["points"]
    search = Work(max(scan, points**2), scan * points * len(section["times"]))
    return [*runs(section), search, *mixing.plan(section)]


def at_nodes(values: np.ndarray, nx: int) -> np.ndarray:
    """The values at the centres of nx coarse cells. Each holds an odd number of fine cells."""
    ratio = len(values) // nx
    return values[ratio // 2 :: ratio]


def stationary(mu: np.ndarray, grid: Grid) -> np.ndarray:
    """φ - v²/2 as t → ∞, from the stationary μ.

    The optimal path jumps to the velocity v somewhere upstream, and then moves freely to x.
    """
    cells = np.arange(grid.nx)
    columns = [
        (mu[(cells[:, None] - int(np.sign(v)) * cells) % grid.nx] + cells * grid.dx / abs(v)).min(1)
        if v
        else mu
        for v in grid.v
    ]
    return np.transpose(columns)


def tables(section: dict) -> dict[str, pd.DataFrame]:
    every = runs(section)
    coarse, phi_in = every[0].grid, every[0].phi_in
    dense = replace(coarse, nx=section["points"])
    exact = {
        t: viscosity_solution(phi_in, dense, t, dense.x, 0.0, section["resolution"])
        for t in section["times"]
    }
    records, profiles = [], []
    for run in every:
        label = run.label | {"nx": run.grid.nx, "nv": run.grid.nv}
        for state in run.states():
            phi, mu = at_nodes(at_rest(state.phi), coarse.nx), exact[state.t].mu
            records.append(
                label
                | {"t": state.t, "dt": run.dt, "condition": run.condition}
                | {"error": np.abs(phi - at_nodes(mu, coarse.nx)).max()}
                | {"amplitude": amplitude(state.phi), "amplitude_exact": np.ptp(mu)}
                | {"error_formula": exact[state.t].error}
            )
        if not run.eps:
            profiles.append(pd.DataFrame(label | {"t": state.t, "x": coarse.x, "phi": phi}))
    # Moving for a time s costs s. So no optimal path moves for longer than the range in x of the
    # datum's minimum over v, and after that time μ is stationary.
    longest = np.ptp(replace(every[-1], grid=replace(every[-1].grid, nx=dense.nx)).initial().min(1))
    excess = stationary(mu, dense)
    x, v = np.meshgrid(coarse.x, coarse.v, indexing="ij")
    phase = {
        "x": x.ravel(),
        "v": v.ravel(),
        "phi": (at_nodes(excess, coarse.nx) + v**2 / 2).ravel(),
    }
    state_at_last = {
        "t": section["times"][-1],
        "longest_flight": longest,
        "amplitude": np.ptp(mu),
        "gap": (mu[:, None] - excess).max(),
    }
    return {
        "continuum_limit": pd.concat(
            pd.DataFrame({"t": t, "x": dense.x, "phi": found.mu}) for t, found in exact.items()
        ),
        "continuum_error": pd.DataFrame(records),
        "continuum_profile": pd.concat(profiles),
        "continuum_phase": pd.DataFrame(phase),
        "continuum_stationary": pd.DataFrame([state_at_last]),
    }


if __name__ == "__main__":
    job.run(tables)

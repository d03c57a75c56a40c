"""Ours. Proposition 4.14: the limit scheme against the least action over all discrete paths."""

import numpy as np
import pandas as pd

from kinetic_hj import Grid, solve
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.runs import Work


def jump_cost(w: np.ndarray, v: np.ndarray, dt: float) -> np.ndarray:
    """A_w^v of (4.6)."""
    return np.where(v == w, dt * (v != 0), v**2 / 2)


def action(velocities: np.ndarray, dt: float) -> np.ndarray:
    """Definition 4.12, for w^0 ... w^Nt along the last axis."""
    return jump_cost(velocities[..., :-1], velocities[..., 1:], dt).sum(axis=-1)


def least_action(phi_in: np.ndarray, v: np.ndarray, dt: float, nt: int) -> np.ndarray:
    """(4.8) when Δx = Δt Δv, by listing every sequence of velocities."""
    nx, nv = phi_in.shape
    paths = np.indices((nv,) * (nt + 1)).reshape(nt + 1, -1).T  # the last index varies fastest
    travelled = (paths[:, :-1] - nv // 2).sum(axis=1)
    cost = phi_in[(np.arange(nx)[:, None] - travelled) % nx, paths[:, 0]] + action(v[paths], dt)
    return cost.reshape(nx, -1, nv).min(axis=1)


def plan(section: dict) -> list[Work]:
    size = (section["nx"] + section["nt"]) * float(section["nv"]) ** (section["nt"] + 1)
    return [Work(size, size * section["samples"] * len(section["ratios"]))]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    nx, nv, nt, dv = (section[key] for key in ("nx", "nv", "nt", "dv"))
    shape = section["samples"], nx, nv
    noise = np.random.default_rng(section["seed"]).uniform(0, section["amplitude"], shape)
    records = []
    for ratio in section["ratios"]:
        dt = ratio * dv**2 / 2
        grid = Grid(nx, nv, nx * dt * dv / 2, nv * dv / 2)
        for sample, phi_in in enumerate(noise + grid.v**2 / 2):
            scheme = solve(phi_in, grid, [nt * dt], dt, 0).phi[0]
            gap = np.abs(scheme - least_action(phi_in, grid.v, dt, nt)).max()
            records.append(
                {"condition": ratio, "sample": sample, "paths": nx * nv ** (nt + 1), "gap": gap}
            )
    return {"action": pd.DataFrame(records)}


if __name__ == "__main__":
    job.run(tables)

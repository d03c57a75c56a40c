"""Tests of Proposition 4.14, by listing all discrete paths, and of Lemma 4.13."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.printed import action, jump_cost
from kinetic_hj_workflow.shared.runs import Run, Work

RANDOM_PATHS = 2000


def with_jumps_in_place(velocities: np.ndarray, dt: float) -> np.ndarray:
    """The action if a path may also jump to its own velocity, which is cheaper when v²/2 < Δt."""
    w, v = velocities[..., :-1], velocities[..., 1:]
    return np.minimum(jump_cost(w, v, dt), v**2 / 2).sum(axis=-1)


def least_action(
    phi_in: np.ndarray, v: np.ndarray, dt: float, nt: int, action: Callable = action
) -> np.ndarray:
    """The least cost (4.8) when Δx = Δt Δv, found by listing every sequence of velocities."""
    nx, nv = phi_in.shape
    paths = np.indices((nv,) * (nt + 1)).reshape(nt + 1, -1).T  # the last index varies fastest
    travelled = (paths[:, :-1] - nv // 2).sum(axis=1)
    cost = phi_in[(np.arange(nx)[:, None] - travelled) % nx, paths[:, 0]] + action(v[paths], dt)
    return cost.reshape(nx, -1, nv).min(axis=1)


def plan(section: dict) -> list[Work]:
    size = (section["nx"] + section["nt"]) * float(section["nv"]) ** (section["nt"] + 1)
    return [Work(size, size * section["samples"] * len(section["ratios"]))]


def closed_forms(w: np.ndarray, dt: float) -> dict[str, float]:
    """Three actions of a path that jumps: (4.7) as printed, (4.7) corrected, and (4.4)."""
    starts = np.append(0, np.flatnonzero(np.diff(w)) + 1)
    moving, jumps = w[starts] != 0, (w[starts[1:]] ** 2).sum() / 2
    *durations, last = np.diff([*starts, len(w) - 1]) * dt
    charged = np.subtract(durations, dt)
    return {
        "printed": jumps + charged[:-1] @ moving[1:-1] + max(last - dt, 0) * moving[-1],
        "repaired": jumps + charged @ moving[:-1] + last * moving[-1],
        "continuous": jumps + np.dot([*durations, last], moving),
    }


def formula_table(section: dict) -> pd.DataFrame:
    """Compare these three with Definition 4.12 on random paths, grouped by number of jumps.

    The differences are in units of Δt.
    """
    rng, dt = np.random.default_rng(section["seed"]), section["dv"] ** 2 / 2
    steps = rng.integers(section["nv"], size=(RANDOM_PATHS, section["nt"] + 1))
    paths = [w for w in (steps - section["nv"] // 2) * section["dv"] if np.diff(w).any()]
    gaps = pd.DataFrame([closed_forms(w, dt) for w in paths]).sub(
        action(np.array(paths), dt), axis=0
    )
    gaps = (gaps.abs() / dt).round(9).assign(jumps=np.count_nonzero(np.diff(paths), axis=1))
    return gaps.groupby("jumps", as_index=False).agg(
        paths=("printed", "size"),
        printed_wrong=("printed", np.count_nonzero),
        repaired_wrong=("repaired", np.count_nonzero),
        discrepancy=("continuous", "max"),
    )


def tables(section: dict) -> dict[str, pd.DataFrame]:
    nx, nv, nt, dv = (section[key] for key in ("nx", "nv", "nt", "dv"))
    shape = section["samples"], nx, nv
    noise = np.random.default_rng(section["seed"]).uniform(0, section["amplitude"], shape)
    records = []
    for ratio in section["ratios"]:
        dt = ratio * dv**2 / 2
        grid = Grid(nx, nv, nx * dt * dv / 2, nv * dv / 2)
        for sample, phi_in in enumerate(noise + grid.v**2 / 2):
            scheme = Run(phi_in, grid, [nt * dt], dt).solve().phi[0]
            gaps = {
                name: np.abs(scheme - least_action(phi_in, grid.v, dt, nt, cost)).max()
                for name, cost in (("gap", action), ("gap_in_place", with_jumps_in_place))
            }
            records.append(
                {"condition": ratio, "sample": sample, "paths": nx * nv ** (nt + 1)} | gaps
            )
    return {"action": pd.DataFrame(records), "action_formula": formula_table(section)}


if __name__ == "__main__":
    job.run(tables)

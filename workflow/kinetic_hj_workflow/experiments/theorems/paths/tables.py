"""Tests of Lemma 5.2 and Remark 2, on optimal paths traced back through the limit scheme."""

from itertools import groupby

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.theorems.paths.real import counterexamples
from kinetic_hj_workflow.experiments.theorems.viscosity.tables import data
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import nearest
from kinetic_hj_workflow.shared.printed import action, jump_cost
from kinetic_hj_workflow.shared.runs import Run, Work, evenly, shift_grid

TIE = 1e-9  # costs that differ by less than this count as equal


def runs(section: dict) -> dict[str, Run]:
    dt = section["t"] / section["nt"]
    grid = shift_grid(section["grid"], section["nv"], dt)
    if dt > grid.dv**2 / 2:
        raise ValueError(
            "the time step t / nt violates (2.19), which tracing a path needs; raise nt"
        )
    times = evenly(section["t"], section["nt"])
    return {name: Run(datum, grid, times, dt) for name, datum in data(section).items()}


def plan(section: dict) -> list[Run | Work]:
    every = list(runs(section).values())
    return [*every, Work(every[0].cells * section["nt"], 0)]


def trace(phi: np.ndarray, grid: Grid, dt: float, i: int, j: int) -> tuple[np.ndarray, int]:
    """The velocities of a cheapest path to the cell (i, j), and the cell in x where it starts.

    Going back in time, we find the velocity that attains the minimum in (4.9). If several do, the
    path keeps its velocity if it can, and otherwise takes the lowest.
    """
    every, path = np.arange(grid.nv), [j]
    for before in phi[-2::-1]:
        feet = (i - (every - grid.nv // 2)) % grid.nx
        cost = before[feet, every] + jump_cost(grid.v, grid.v[j], dt)
        cheapest = cost <= cost.min() + TIE
        j = j if cheapest[j] else int(cheapest.argmax())
        i = feet[j]
        path.append(j)
    return np.array(path[::-1]), i


def segments(w: np.ndarray) -> list[list[float]]:
    """Split a sequence of velocities into its runs of equal velocities."""
    return [list(leg) for _, leg in groupby(w)]


def reduced(w: np.ndarray) -> np.ndarray:
    """Merge the intermediate moving segments at their mean velocity, as the lemma's proof does."""
    parts = segments(w)
    middle = np.array([velocity for leg in parts[1:-1] for velocity in leg])
    if not middle.any():
        return w
    moving = middle[middle != 0]
    return np.concatenate(
        [parts[0], np.full(moving.size, moving.mean()), middle[middle == 0], parts[-1]]
    )


def shifted(w: np.ndarray) -> np.ndarray:
    """The path with its rests and intermediate segments in reverse order (Remark 2, point 4)."""
    parts = segments(w)
    first, last = (len(leg) if leg[0] else 1 for leg in (parts[0], parts[-1]))
    if len(parts) < 2:
        return w
    return np.concatenate([w[:first], w[first:-last][::-1], w[-last:]])


def through_last_jump(phi: np.ndarray, grid: Grid, dt: float, i: int, j: int) -> float:
    """The cheaper of free transport and a path whose last jump costs v²/2 (Remark 2, point 3)."""
    steps_since_jump = np.arange(len(phi))[::-1]
    feet = (i - steps_since_jump * (j - grid.nv // 2)) % grid.nx
    costs = phi[np.arange(len(phi)), feet].min(axis=1) + grid.v[j] ** 2 / 2
    costs[0] = phi[0, feet[0], j]
    return (costs + steps_since_jump * dt).min()


def tables(section: dict) -> dict[str, pd.DataFrame]:
    records, curves = [], []
    for name, run in runs(section).items():
        grid, dt, phi = run.grid, run.dt, run.solve().phi
        spread = np.ptp(phi[0] - grid.v**2 / 2)
        ends = np.linspace(-section["window"], section["window"], section["probes"])
        for j in nearest(grid.v, section["velocities"]):
            for i in nearest(grid.x, ends):
                path, start = trace(phi, grid, dt, i, j)
                w, label = grid.v[path], {"datum": name, "v": grid.v[j], "x": grid.x[i]}
                cost = phi[0, start, path[0]] + action(w, dt)
                records.append(
                    label
                    | {
                        "jumps": len(segments(w)) - 1,
                        "flights": sum(leg[0] != 0 for leg in segments(w)[1:-1]),
                        "speed": np.abs(w).max(),
                        "dv": grid.dv,
                        "speed_bound": np.sqrt(grid.v[j] ** 2 + 2 * spread),
                        "cost": cost,
                        "residual": abs(cost - phi[-1, i, j]),
                        "cost_reduced": phi[0, start, path[0]] + action(reduced(w), dt),
                        "cost_at_rest": phi[0, i, j] if grid.v[j] == 0 else np.nan,
                        "speed_repair": max(abs(grid.v[j]), np.sqrt(2 * spread)),
                        "cost_shifted": phi[0, start, path[0]] + action(shifted(w), dt),
                        "shifts": int((shifted(w) != w).any()),
                        "residual_jump": abs(
                            through_last_jump(phi, grid, dt, i, j) - phi[-1, i, j]
                        ),
                    }
                )
                cells_to_go = np.append(np.cumsum(path[-2::-1] - grid.nv // 2)[::-1], 0)
                corners = np.unique([0, *np.flatnonzero(np.diff(w)) + 1, len(w) - 1])
                curve = {"t": np.array(run.times), "position": grid.x[i] - cells_to_go * grid.dx}
                curves.append(pd.DataFrame(label | curve).iloc[corners])
    return {
        "paths": pd.DataFrame(records),
        "paths_curves": pd.concat(curves),
        "paths_real": counterexamples(section),
    }


if __name__ == "__main__":
    job.run(tables)

"""Lemma 5.2 with real velocities, for paths that end at v = 0 and a datum u₀(x) + v²/2.

A flight is a segment of a path with a nonzero velocity w. Each flight costs w²/2: the first pays it
through the datum, and the others through their jump. No solver runs here.
"""

from collections.abc import Callable

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.shared.formula import compile_formula
from kinetic_hj_workflow.shared.printed import action

# Velocities lie alternately this fraction above and below their mean, so that each step is a jump.
ALTERNATION = 1e-3
DISTANCES = np.arange(-(2**15), 2**15) / 2**12  # the displacements over which we minimise


def at_rest(formula: str, grid: Grid) -> Callable:
    """u₀, which is the datum at v = 0, extended periodically in x."""
    phi_in = compile_formula(formula, grid)
    return lambda x: phi_in(
        np.asarray((x + grid.x_max) % (2 * grid.x_max) - grid.x_max), np.zeros(())
    )


def one_flight(u0: Callable, x: float, dt: float, nt: int) -> float:
    """The least cost with a first flight of a time steps and an intermediate one of b.

    To cover a distance d, the two velocities cost at least d² / (2 Δt² (a² + b²)). Every time step
    of a flight but its first costs Δt. For a given a + b, the total is least when b is 0 or 1.
    """
    start = u0(x - DISTANCES)
    return min(
        (start + DISTANCES**2 / (2 * dt**2 * (a**2 + b))).min() + (a - 1) * dt
        for b in (0, 1)
        for a in range(1, nt + 1 - b)
    )


def many_flights(u0: Callable, x: float, dt: float, nt: int) -> tuple[float, float]:
    """The cost and mean velocity of a path that changes its velocity slightly in every step."""
    mean = DISTANCES / (nt * dt)
    speed = mean[(u0(x - DISTANCES) + nt * mean**2 / 2).argmin()]
    w = np.append(speed * (1 + ALTERNATION * (-1) ** np.arange(nt)), 0)
    return float(u0(x - dt * w.sum()) + w[0] ** 2 / 2 + action(w, dt)), speed


def counterexamples(section: dict) -> pd.DataFrame:
    real, records = section["real"], []
    cases = [("ramp", "max(-2, min(x, 2))", 0.0, 1.0, nt) for nt in real["nt"]]
    cases.append(("prepared", section["prepared"], real["x"], section["t"], section["nt"]))
    for name, formula, x, t, nt in cases:
        u0 = at_rest(formula, Grid(**section["grid"]))
        many, speed = many_flights(u0, x, t / nt, nt)
        costs = {
            "at_rest": float(u0(x)),
            "one_flight": one_flight(u0, x, t / nt, nt),
            "many_flights": many,
        }
        records.append({"datum": name, "nt": nt, "dt": t / nt, "x": x, "speed": speed} | costs)
    return pd.DataFrame(records)

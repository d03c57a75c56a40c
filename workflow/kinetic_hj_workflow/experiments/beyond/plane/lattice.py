"""The least cost of reaching x from a point source, with velocities in the lattice Δv Z².

A flight is a segment of a path with a constant nonzero velocity. The path may take any time. If all
real velocities were allowed, the least cost would be the cusp 1.5 |x|^(2/3), attained by one flight
at the speed |x|^(1/3). No code is shared with the schemes.
"""

from itertools import product

import numpy as np

from kinetic_hj import Grid

FIRST_TRIED = 4  # how many promising velocities are tried first, to get an upper bound


def in_steps(grid: Grid, dt: float) -> np.ndarray:
    """The least cost of each cell, from the middle cell of a grid with Δx = Δt Δv.

    A flight of n time steps at the velocity w costs |w|²/2 + (n - 1) Δt. The order of the flights
    does not matter, and under (2.19) it never pays to use a velocity twice. So we add each velocity
    once, in turn.
    """
    cost = np.full((grid.nx, grid.nx), np.inf)
    cost[grid.nx // 2, grid.nx // 2] = 0
    for j in map(np.array, product(range(-(grid.nv // 2), grid.nv // 2 + 1), repeat=2)):
        flown = np.roll(cost, j, (0, 1)) + j @ j * grid.dv**2 / 2
        for n in 2 ** np.arange(grid.nx.bit_length()):
            flown = np.minimum(flown, np.roll(flown, n * j, (0, 1)) + n * dt)
        cost = np.minimum(cost, flown)
    return cost


def reach(radius: float, dv: float) -> int:
    """The number of steps Δv along each axis within which every useful velocity lies."""
    return int(2 * radius ** (1 / 3) / dv) + 2


def in_continuous_time(x: complex, dv: float) -> float:
    """The least cost of x, if a flight of duration s at the velocity w costs |w|²/2 + s.

    Points and velocities are complex numbers. The cost is linear in the durations, and reaching x
    puts two linear constraints on them, so two flights suffice.
    """
    axis = dv * np.arange(-reach(abs(x), dv), reach(abs(x), dv) + 1)
    w = (axis[:, None] + 1j * axis).ravel()
    w = w[w != 0]
    ahead = w[(w.conj() * x).real > 0]
    direct, miss = abs(ahead) ** 2 / 2 + abs(x / ahead), abs(_cross(ahead, x) / ahead)
    likely = ahead[np.argsort(direct + 1.5 * miss ** (2 / 3))[:FIRST_TRIED]]
    best = _two_flights(x, likely, w)
    # In any cheaper path, the slower flight has a speed below `slow`. It must cover the distance by
    # which the faster flight misses x, and that gives a lower bound on the cost.
    slow = np.sqrt(2 * max(best - direct.min(), 0))
    bound = direct + 1.5 * (miss * np.maximum(1 - slow / abs(ahead), 0)) ** (2 / 3)
    return min(best, _two_flights(x, ahead[bound < best], w[abs(w) <= slow]))


def _cross(a: np.ndarray | complex, b: np.ndarray | complex) -> np.ndarray:
    return np.imag(np.conj(a) * b)


@np.errstate(divide="ignore", invalid="ignore")  # parallel flights reach no point off their line
def _two_flights(x: complex, first: np.ndarray, second: np.ndarray) -> float:
    """The least cost with one velocity of `first`, alone or with one of `second`."""
    on_ray = first[abs(_cross(first, x)) < 1e-12]
    alone = np.min(abs(on_ray) ** 2 / 2 + abs(x / on_ray), initial=np.inf)
    a, b = first[:, None], second
    area = _cross(a, b)
    s_a, s_b = _cross(x, b) / area, _cross(a, x) / area
    cost = (abs(a) ** 2 + abs(b) ** 2) / 2 + s_a + s_b
    possible = (abs(area) > 1e-12) & (s_a >= 0) & (s_b >= 0)
    return float(np.min(cost, where=possible, initial=alone))

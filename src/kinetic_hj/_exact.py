"""The viscosity solution of the limit problem, from its representation formula.

Nothing here is shared with the schemes, so that each can test the other.

By Proposition 5.1, a cheapest path to (x, v) has four legs at most: free flight at its first
velocity w0, flight at a velocity w1 that it jumps to, rest, and flight at v after a last jump.
Once its start and velocities are fixed, the action (4.4) is linear in the four durations, under two
linear constraints (their sum, and the distance). So two legs suffice, and `hopf_lax` searches each
pair of legs over w0, w1 and the share of the time that the first leg takes.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Array, Function, count, datum, evaluate, finite, number

FIRST, MIDDLE, REST, LAST = range(4)
STARTS = 3  # local minima of the scan that are refined
SCAN_POINTS = 30_000  # evaluated at once
ROUNDS = 45
DIGITS = 11  # costs that agree this far are ties, so that rounding does not steer the search


def kernel(t: ArrayLike, x: ArrayLike) -> Array:
    """K(t, x) of (6.4): μ for a point source at x = 0 with a Gaussian in v."""
    t, distance = finite("t", t), np.abs(finite("x", x))
    if (t < 0).any():
        raise ValueError(f"t must not be negative, got {t.min():g}")
    with np.errstate(all="ignore"):  # K(0, x) is infinite away from the source
        return np.where(distance <= t**1.5, 1.5 * distance ** (2 / 3), (distance / t) ** 2 / 2 + t)


@dataclass(frozen=True, eq=False)
class Exact:
    """`phi` (nx, nv) and `mu` (nx,), and an estimate of the largest error in either."""

    phi: Array
    mu: Array
    error: float


def hopf_lax(
    phi_in: Function,
    t: float,
    x: ArrayLike,
    v: ArrayLike = 0.0,
    *,
    v_max: float = 10.0,
    resolution: int = 48,
) -> Exact:
    """φ(t, x, v) and μ(t, x) by the kinetic Hopf-Lax formula, Theorem 4.9.

    phi_in: a continuous function of x and v, on the whole line (wrap x yourself).
    x, v: the points, each a number or a list.
    v_max: paths start with, and jump to, velocities in [-v_max, v_max].
    resolution: scan points in w0. The scan must see each well of phi_in.

    Every value is the cost of a real path, so it errs upwards. The search runs twice, the second
    time on a scan two thirds as fine, and `error` is the largest difference.
    """
    if not callable(phi_in):
        raise ValueError("phi_in must be a function of x and v")
    t, v_max = number("t", t, allow_zero=True), number("v_max", v_max)
    x, v = np.atleast_1d(finite("x", x)), np.atleast_1d(finite("v", v))
    if x.ndim > 1 or v.ndim > 1 or not x.size or not v.size:
        raise ValueError(f"x and v must be non-empty lists, got shapes {x.shape} and {v.shape}")
    if count("resolution", resolution) < 12:
        raise ValueError(f"resolution must be at least 12, got {resolution}")
    datum(phi_in, x[0] + t * np.linspace(-v_max, v_max, 7), np.linspace(-v_max, v_max, 6))  # checks

    def cheapest(legs: tuple[int, int], final: float, n: int) -> Array:
        def action(end: Array, w0: Array, w1: Array, share: Array) -> Array:
            velocity: dict[int, Array | float] = {FIRST: w0, MIDDLE: w1, REST: 0.0, LAST: final}
            start, cost = end, w1**2 / 2
            for leg, duration in zip(legs, (share * t, (1 - share) * t), strict=True):
                if leg != REST:
                    start, cost = start - duration * velocity[leg], cost + duration
            return evaluate(phi_in, start, w0) + cost

        w1_axis = np.linspace(-v_max, v_max, n | 1) if MIDDLE in legs else np.zeros(1)
        axes = [np.linspace(-v_max, v_max, n), w1_axis, np.linspace(0, 1, n // 4)]
        return _minimise(action, x, axes)

    def search(n: int) -> Array:
        mu = np.min([cheapest(legs, 0.0, n) for legs in combinations(range(LAST), 2)], axis=0)
        columns = [mu]
        for final in v.tolist():
            best = mu
            if final:
                flights = [cheapest((leg, LAST), final, n) for leg in range(LAST)]
                free = evaluate(phi_in, x - t * final, np.full_like(x, final)) + t
                best = np.minimum(free, np.min([mu, *flights], axis=0) + final**2 / 2)
            columns.append(best)
        return np.stack(columns, axis=1)

    fine, coarse = search(resolution), search(2 * resolution // 3)
    values = np.minimum(fine, coarse)
    return Exact(values[:, 1:], values[:, 0], float(np.abs(fine - coarse).max()))


def _minimise(cost: Callable[..., Array], x: Array, axes: list[Array]) -> Array:
    """For each x, the minimum of cost(x, *point) over the box that the axes span.

    A scan of the whole box finds the lowest local minima. A pattern search then refines them.
    """
    shape = tuple(axis.size for axis in axes)
    groups = np.array_split(x, min(x.size, 1 + x.size * math.prod(shape) // SCAN_POINTS))
    points = np.concatenate([_scan(cost, group, axes) for group in groups])
    low, high = np.transpose([(axis[0], axis[-1]) for axis in axes])
    moves = np.array(list(product(*[(0, -1, 1) if n > 1 else (0,) for n in shape])))
    moves = moves * (high - low) / shape
    points, ends = points.reshape(-1, 1, len(axes)), np.repeat(x, STARTS)[:, None]
    size, each = np.ones((len(points), 1, 1)), np.arange(len(points))
    for _ in range(ROUNDS):
        trials = np.clip(points + size * moves, low, high)
        values = cost(ends, *np.moveaxis(trials, -1, 0))
        best = values.round(DIGITS).argmin(axis=1)
        points = trials[each, best][:, None]
        size[best == 0] /= 2
    return values.min(axis=1).reshape(x.size, STARTS).min(axis=1)


def _scan(cost: Callable[..., Array], x: Array, axes: list[Array]) -> Array:
    """For each x, the points of the lowest few local minima on the grid of the axes."""
    shape = tuple(axis.size for axis in axes)
    values = np.broadcast_to(cost(*np.ix_(x, *axes)).round(DIGITS), (x.size, *shape))
    lowest = values.copy()
    for k in range(len(axes)):
        along = np.moveaxis(lowest, k + 1, 0)
        along[1:] = np.minimum(along[1:], along[:-1])
        along[:-1] = np.minimum(along[:-1], along[1:])
    local, starts = np.where(values == lowest, values, np.inf).reshape(x.size, -1), []
    for _ in range(STARTS):
        index = np.unravel_index(local.argmin(axis=1), shape)
        starts.append([axis[k] for axis, k in zip(axes, index, strict=True)])
        local[local == local.min(axis=1, keepdims=True)] = np.inf  # a plateau counts once
    return np.transpose(starts, (2, 0, 1))

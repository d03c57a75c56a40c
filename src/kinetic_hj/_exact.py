"""The viscosity solution of the limit equation, from its representation formula.

This module shares no numerical code with the schemes, so each can serve as a test of the other.

By Proposition 5.1, a cheapest path to (x, v) has at most four legs. It moves at its initial
velocity w0 (FIRST), jumps to a velocity w1 and moves at that (MIDDLE), rests (REST), and jumps to
v and moves at that (LAST). Once the starting point and the velocities are fixed, the action (4.4)
is linear in the four durations. These obey two linear constraints, on the total time and on the
distance. So some cheapest path has only two legs of positive duration. For each pair of legs,
`hopf_lax` minimises over w0, w1 and the share of the time that is spent on the first of the two.

Each unit of time in motion costs 1. So at a late time a cheapest path moves briefly and then rests,
which even shares of the time would miss. We scan the paths with a rest on a logarithmic scale.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Array, Function, count, datum, evaluate, finite, number

FIRST, MIDDLE, REST, LAST = range(4)
STARTS = 3  # how many of the scan's local minima are refined
SCAN_POINTS = 30_000  # about how many points of the scan are evaluated at once
GROUP = 300  # about how many end points (x, v) are refined at once
ROUNDS = 45  # iterations of the pattern search
LATE = 2.25  # up to this time, even shares of the time are fine enough for the leg FIRST
TINY = 1e-100  # stands for 0 in a division
DIGITS = 11  # costs are compared to this many decimals, so that rounding does not steer the search


def kernel(t: ArrayLike, x: ArrayLike) -> Array:
    """K(t, x) of (6.4), which is μ for a point source at x = 0 that is Gaussian in v."""
    t, distance = finite("t", t), np.abs(finite("x", x))
    if (t < 0).any():
        raise ValueError(f"t must not be negative, got {t.min():g}")
    with np.errstate(all="ignore"):  # K(0, x) is infinite away from the source
        return np.where(distance <= t**1.5, 1.5 * distance ** (2 / 3), (distance / t) ** 2 / 2 + t)


@dataclass(frozen=True, eq=False)
class Exact:
    """`phi` has shape (nx, nv) and `mu` (nx,). `error` estimates the largest error in either."""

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

    phi_in: a continuous function of x and v on the whole line. It is not made periodic in x.
    x, v: where to evaluate the solution; each is a number or a list.
    v_max: the search tries initial and intermediate velocities in [-v_max, v_max].
    resolution: how many initial velocities are scanned before the search refines the best ones.
        The scan must be fine enough to find each local minimum of phi_in.

    Every value is the cost of an actual path, so it can only be too high. The search runs a second
    time at two thirds of the resolution, and `error` is the largest difference between the two.
    """
    if not callable(phi_in):
        raise ValueError("phi_in must be a function of x and v")
    t, v_max = number("t", t, allow_zero=True), number("v_max", v_max)
    x, v = np.atleast_1d(finite("x", x)), np.atleast_1d(finite("v", v))
    if x.ndim > 1 or v.ndim > 1 or not x.size or not v.size:
        raise ValueError(f"x and v must be non-empty lists, got shapes {x.shape} and {v.shape}")
    if count("resolution", resolution) < 12:
        raise ValueError(f"resolution must be at least 12, got {resolution}")
    # Refuse a faulty phi_in now, by evaluating it on a small grid.
    datum(phi_in, x[0] + t * np.linspace(-v_max, v_max, 7), np.linspace(-v_max, v_max, 6))

    def cheapest(legs: tuple[int, int], ends: Array, n: int) -> Array:
        def action(end: Array, final: Array, w0: Array, w1: Array, share: Array) -> Array:
            velocity = {FIRST: w0, MIDDLE: w1, LAST: final}
            start, cost = end, w1**2 / 2
            for leg, duration in zip(legs, (share * t, (1 - share) * t), strict=True):
                if leg != REST:
                    start, cost = start - duration * velocity[leg], cost + duration
            return evaluate(phi_in, start, w0) + cost

        odd_n = n if n % 2 else n + 1  # so that the scan includes w1 = 0
        w1_axis = np.linspace(-v_max, v_max, odd_n) if MIDDLE in legs else np.zeros(1)
        axes = [np.linspace(-v_max, v_max, n), w1_axis, np.linspace(0, 1, n // 4)]
        return _minimise_in_groups(action, ends, axes)

    def with_rest(leg: int, ends: Array, n: int) -> Array:
        """The cheapest path that rests, and else moves on this leg alone.

        `extent` is asinh of the leg's duration. For MIDDLE it is asinh of the distance, from which
        the best duration follows as in (6.4).
        """

        def action(end: Array, final: Array, w0: Array, _: Array, extent: Array) -> Array:
            if leg != MIDDLE:
                duration = np.sinh(extent)
                start = end - duration * (w0 if leg == FIRST else final)
                return evaluate(phi_in, start, w0) + duration
            distance = np.abs(np.sinh(extent))
            speed = np.maximum(np.cbrt(distance), distance / max(t, TINY)).clip(TINY, v_max)
            return evaluate(phi_in, end - np.sinh(extent), w0) + speed**2 / 2 + distance / speed

        longest = math.asinh(t * v_max if leg == MIDDLE else t)
        points = 2 * n * max(1, math.ceil(longest))
        extents = np.linspace(-longest, longest, 2 * points + 1)
        axes = [
            np.linspace(-v_max, v_max, n),
            np.zeros(1),
            extents[0 if leg == MIDDLE else points :],
        ]
        return _minimise_in_groups(action, ends, axes)

    def search(n: int) -> Array:
        """A row for each x, which holds μ and then φ at each v. `n` is the resolution."""
        at_rest, moving = np.stack([x, 0 * x]), np.flatnonzero(v)
        paths = [cheapest((FIRST, leg), at_rest, n) for leg in (MIDDLE, REST)]
        paths.append(with_rest(MIDDLE, at_rest, n))
        if t > LATE:
            paths.append(with_rest(FIRST, at_rest, n))
        mu = np.min(paths, axis=0)
        values = np.repeat(mu[:, None], 1 + v.size, axis=1)
        if moving.size:
            end, final = ends = np.reshape(np.meshgrid(x, v[moving], indexing="ij"), (2, -1))
            flights = [cheapest((leg, LAST), ends, n) for leg in (FIRST, MIDDLE)]
            flights.append(with_rest(LAST, ends, n))
            jump = np.min([mu.repeat(moving.size), *flights], axis=0) + final**2 / 2
            free = evaluate(phi_in, end - t * final, final) + t
            values[:, 1 + moving] = np.minimum(free, jump).reshape(x.size, -1)
        return values

    fine, coarse = search(resolution), search(2 * resolution // 3)
    values = np.minimum(fine, coarse)
    return Exact(values[:, 1:], values[:, 0], float(np.abs(fine - coarse).max()))


def _minimise_in_groups(cost: Callable[..., Array], ends: Array, axes: list[Array]) -> Array:
    groups = np.array_split(ends, 1 + ends.shape[1] // GROUP, axis=1)
    return np.concatenate([_minimise(cost, group, axes) for group in groups])


def _minimise(cost: Callable[..., Array], ends: Array, axes: list[Array]) -> Array:
    """For each column (x, v) of `ends`, minimise cost(x, v, *point) over the box of the axes.

    A scan of the whole box finds the lowest local minima, and a pattern search refines them. The
    trial points of that search form a tensor grid, so one broadcast call of `cost` evaluates all.
    """
    shape, n = tuple(axis.size for axis in axes), ends.shape[1]
    groups = np.array_split(ends, min(n, 1 + n * math.prod(shape) // SCAN_POINTS), axis=1)
    points = np.concatenate([_scan(cost, group, axes) for group in groups]).reshape(-1, 3).T
    moves = np.ix_(*([0, -1, 1] if a.size > 1 else [0] for a in axes), [0])[:3]
    moves = tuple(move * (a[-1] - a[0]) / a.size for move, a in zip(moves, axes, strict=True))
    x, v = ends.repeat(STARTS, axis=1)[:, None, None, None]
    size, each = np.ones(x.size), np.arange(x.size)
    for _ in range(ROUNDS):
        trials = [(points[k] + size * moves[k]).clip(a[0], a[-1]) for k, a in enumerate(axes)]
        values = cost(x, v, *trials)
        best = values.round(DIGITS).reshape(-1, x.size).argmin(axis=0)
        for k, index in enumerate(np.unravel_index(best, values.shape[:3])):
            points[k] = trials[k].reshape(-1, x.size)[index, each]
        size[best == 0] /= 2
    return values.reshape(-1, n, STARTS).min(axis=(0, 2))


def _scan(cost: Callable[..., Array], ends: Array, axes: list[Array]) -> Array:
    """For each end point, locate the lowest few local minima on the grid that the axes span."""
    shape = tuple(axis.size for axis in axes)
    values = cost(*ends[..., None, None, None], *np.ix_(ends[0], *axes)[1:]).round(DIGITS)
    values = np.broadcast_to(values, (ends.shape[1], *shape))
    lowest = values.copy()
    for k in range(len(axes)):
        along = np.moveaxis(lowest, k + 1, 0)
        along[1:] = np.minimum(along[1:], along[:-1])
        along[:-1] = np.minimum(along[:-1], along[1:])
    local, starts = np.where(values == lowest, values, np.inf).reshape(len(values), -1), []
    for _ in range(STARTS):
        index = np.unravel_index(local.argmin(axis=1), shape)
        starts.append([axis[k] for axis, k in zip(axes, index, strict=True)])
        local[local == local.min(axis=1, keepdims=True)] = np.inf  # equal minima count as one
    return np.transpose(starts, (2, 0, 1))

"""Time stepping: `solve` keeps the states at the output times, `evolve` hands them out."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments
from ._arguments import Array
from ._grid import Grid
from ._schemes import explicit_limit
from ._steppers import Explicit, HopfCole

Datum = Callable[[Array, Array], ArrayLike] | ArrayLike
Progress = Callable[[int, int], object]

BATCH = 256  # steps between two calls of `progress`
ROUNDING = 1e-9  # relative slack when a step is compared with a bound


@dataclass(frozen=True, eq=False)
class State:
    """One time `t`, reached after `step` steps: `phi` has shape (nx, nv) and `mu` (nx,)."""

    step: int
    t: float
    phi: Array
    mu: Array


@dataclass(frozen=True, eq=False)
class Solution:
    """k output times: `t` has shape (k,), `phi` (k, nx, nv) and `mu` (k, nx)."""

    t: Array
    phi: Array
    mu: Array

    @property
    def underflow(self) -> NDArray[np.bool_]:
        """Where the explicit scheme's f fell below the smallest normal float; `phi` is +inf."""
        return np.isposinf(self.phi)


def solve(
    phi_in: Datum,
    grid: Grid,
    times: ArrayLike,
    dt: float,
    eps: float,
    scheme: str = "ap",
    *,
    weights: str = "corrected",
    allow_unstable: bool = False,
    progress: Progress | None = None,
) -> Solution:
    """Run a scheme from t = 0 and return φ and μ at `times`.

    phi_in: a function of broadcastable x and v, or an (nx, nv) array, which is not modified.
    times: increasing output times; 0 is allowed.
    dt: the longest step. Each gap between times is cut into the fewest equal steps that fit.
    eps: ε > 0, or 0 for the limit scheme.
    scheme: "ap", or "explicit" for (6.2), which returns ψ = -ε ln f and -ε ln ρ.
    weights: "corrected", or "printed" for the interpolation (2.13) as the paper prints it.
    allow_unstable: run the explicit scheme past its stability limit; ψ is NaN where f < 0.
    progress: called now and then with (steps done, steps in all).
    """
    t = _arguments.output_times(times)
    run = _start(phi_in, grid, t, dt, eps, scheme, weights, allow_unstable, progress, False)
    phi, mu = np.empty((t.size, grid.nv, grid.nx)).transpose(0, 2, 1), np.empty((t.size, grid.nx))
    for k, state in enumerate(run):
        phi[k], mu[k] = state.phi, state.mu
    return Solution(t, phi, mu)


def evolve(
    phi_in: Datum,
    grid: Grid,
    times: ArrayLike,
    dt: float,
    eps: float,
    scheme: str = "ap",
    *,
    every_step: bool = False,
    weights: str = "corrected",
    allow_unstable: bool = False,
    progress: Progress | None = None,
) -> Iterator[State]:
    """Like `solve`, but yield each state and keep none: at `times`, or after `every_step`."""
    t = _arguments.output_times(times)
    run = _start(phi_in, grid, t, dt, eps, scheme, weights, allow_unstable, progress, every_step)
    return (State(s.step, s.t, s.phi.copy(order="K"), s.mu.copy()) for s in run)


def count_steps(gap: float, dt: float) -> int:
    """The fewest equal steps no longer than dt, allowing for rounding."""
    if gap > 1e15 * dt:
        raise ValueError(f"dt = {dt:g} is too small to cross a gap of {gap:g} between times")
    return math.ceil(gap / dt * (1 - ROUNDING))


def _start(
    phi_in: Datum,
    grid: Grid,
    times: Array,
    dt: float,
    eps: float,
    scheme: str,
    weights: str,
    allow_unstable: bool,
    progress: Progress | None,
    every_step: bool,
) -> Iterator[State]:
    """Check the arguments now, and return the run. Its states are views of the working arrays."""
    if not isinstance(grid, Grid):
        raise ValueError(f"grid must be a Grid, got {grid!r}")
    if progress is not None and not callable(progress):
        raise ValueError(f"progress must be a function of (done, total), got {progress!r}")
    dt, eps = _arguments.number("dt", dt), _arguments.number("eps", eps, allow_zero=True)
    _arguments.choice("scheme", scheme, "ap", "explicit")
    _arguments.choice("weights", weights, "corrected", "printed")
    gaps = [(a, b, count_steps(b - a, dt)) for a, b in pairwise([0.0, *times.tolist()])]
    lengths = [(b - a) / n for a, b, n in gaps if n]
    if scheme == "explicit":
        if eps == 0:
            raise ValueError("eps must be positive in the explicit scheme, which has no limit")
        limit = explicit_limit(grid, eps)
        if max(lengths, default=0) > limit * (1 + ROUNDING) and not allow_unstable:
            raise ValueError(
                f"dt gives a step of {max(lengths):.10g}, beyond the explicit scheme's stability "
                f"limit 1/(1/eps + max|v|/dx) = {limit:.10g}; shorten it or pass "
                "allow_unstable=True"
            )
    values = _arguments.datum(phi_in, grid.x, grid.v)
    stepper = (
        Explicit(values, grid, eps)
        if scheme == "explicit"
        else HopfCole(values, grid, eps, weights)
    )

    def states() -> Iterator[State]:
        done, total = 0, sum(n for _, _, n in gaps)
        batch = 1 if every_step else BATCH
        for a, b, n in gaps:
            if n == 0:
                phi, mu = stepper.start(lengths[0] if lengths else dt)
                yield State(0, b, phi.T, mu)
            for first in range(0, n, batch):
                last = min(first + batch, n)
                stepper.advance((b - a) / n, last - first)
                done += last - first
                if progress:
                    progress(done, total)
                if every_step or last == n:
                    phi, mu = stepper.read()
                    yield State(done, b if last == n else a + last * (b - a) / n, phi.T, mu)

    return states()

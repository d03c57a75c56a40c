"""Describe a solver run, so that its size is known before any job starts and a job can run it."""

import logging
import math
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from kinetic_hj import Grid, Solution, State, evolve, explicit_limit, solve
from kinetic_hj_workflow.shared.formula import compile_formula

EXPLICIT_SAFETY = 0.9  # the explicit scheme's time step is at most this share of its stable one
STEP_OVERHEAD = 4096  # one step on a tiny grid takes as long as this many cell updates
PROGRESS_SECONDS = 10
LARGEST_EXPONENT = 700  # of a float, in base e
THINNED = 129  # points of a long axis at which a formula is tried
# Experiments call the solver only through Run. If SWAP holds another solver, Run calls that one.
# The target `controls` puts a faulty solver here, and `compare` puts the user's solver.
SWAP: ContextVar[Callable | None] = ContextVar("swap", default=None)


@dataclass(frozen=True)
class Work:
    """The size of a computation that is not a solver run, such as an exact solution."""

    cells: float
    updates: float


@dataclass(frozen=True)
class Sources:
    """The datum v²/2 on the cells nearest to some positions, and barrier + v²/2 elsewhere."""

    positions: tuple[float, ...]
    barrier: float

    @staticmethod
    def nearest(x: np.ndarray, position: float) -> np.ndarray:
        """The mask of one cell, or of two when the position lies midway between them."""
        distance = np.abs(x - position)
        return distance <= distance.min() + 1e-9

    def __call__(self, x: np.ndarray, v: np.ndarray) -> np.ndarray:
        inside = np.any([self.nearest(x, position) for position in self.positions], axis=0)
        return np.where(inside, 0.0, self.barrier) + v**2 / 2


@dataclass(frozen=True)
class Run:
    datum: str | Callable | np.ndarray
    grid: Grid
    times: Sequence[float]
    dt: float
    eps: float = 0.0
    scheme: str = "ap"
    weights: str = "corrected"
    allow_unstable: bool = False
    growth: float = 0.0

    @property
    def label(self) -> dict:
        """The columns that name this run in a table."""
        return {"scheme": self.scheme if self.eps else "limit", "eps": self.eps}

    @property
    def condition(self) -> float:
        """(1 + r) Δt / (Δv²/2), where r is the growth rate. (2.19) holds if this is at most 1."""
        return (1 + self.growth) * self.dt / (self.grid.dv**2 / 2)

    @property
    def overflows(self) -> bool:
        """Whether this is an explicit run from a formula whose f = exp(-φ/ε) exceeds any float."""
        if self.scheme != "explicit" or not isinstance(self.datum, str):
            return False
        return -lowest_value(self.datum, self.grid) > LARGEST_EXPONENT * self.eps

    @property
    def cells(self) -> float:
        return (float(self.grid.nx) * self.grid.nv) ** self.grid.dim

    @property
    def updates(self) -> float:
        return max(self.cells, STEP_OVERHEAD) * (self.times[-1] / self.dt + len(self.times))

    @property
    def phi_in(self) -> Any:
        return compile_formula(self.datum, self.grid) if isinstance(self.datum, str) else self.datum

    def initial(self) -> np.ndarray:
        """The datum on the grid."""
        axes = [self.grid.x] * self.grid.dim + [self.grid.v] * self.grid.dim
        values = self.phi_in(*np.ix_(*axes)) if callable(self.phi_in) else self.phi_in
        return np.broadcast_to(values, [axis.size for axis in axes])

    def explicit(self, eps: float) -> "Run":
        """The same run by the explicit scheme, with a shorter time step if stability needs it."""
        dt = min(self.dt, EXPLICIT_SAFETY * explicit_limit(self.grid, eps))
        return replace(self, scheme="explicit", eps=eps, dt=dt)

    def family(self, eps: Iterable[float], explicit_eps: Iterable[float] = ()) -> list["Run"]:
        """This run at each of `eps`, and then by the explicit scheme at each of `explicit_eps`."""
        return [replace(self, eps=e) for e in eps] + [self.explicit(e) for e in explicit_eps]

    def states(self, every_step: bool = False) -> Iterator[State]:
        return (SWAP.get() or Run.true_states)(self, every_step)

    def true_states(self, every_step: bool = False) -> Iterator[State]:
        """The states from our own solver, even if SWAP holds another."""
        if not self.overflows:
            return evolve(**self._arguments(), every_step=every_step)
        # The explicit scheme is linear in f, so we may divide f by its largest value.
        phi = self.initial()
        low = phi.min()
        scaled = replace(self, datum=phi - low).true_states(every_step)
        return (replace(state, phi=state.phi + low, mu=state.mu + low) for state in scaled)

    def clock(self, every_step: bool = False) -> Iterator[State]:
        """States with only this run's step numbers and times, computed cheaply on one cell."""
        cell = replace(self.grid, nx=1, nv=1, dim=1)
        return Run(np.zeros((1, 1)), cell, self.times, self.dt).true_states(every_step)

    def solve(self) -> Solution:
        if not SWAP.get() and not self.overflows:
            return solve(**self._arguments())
        t, phi, mu = zip(*((s.t, s.phi, s.mu) for s in self.states()), strict=True)
        return Solution(np.array(t), np.array(phi), np.array(mu), self.grid)

    def _arguments(self) -> dict:
        arguments = {name: value for name, value in vars(self).items() if name != "datum"}
        return arguments | {"phi_in": self.phi_in, "progress": self.progress()}

    def progress(self) -> Callable[[int, int], None]:
        """The solver's `progress` function, which logs at most once in PROGRESS_SECONDS."""
        last = time.monotonic()

        def report(done: int, total: int) -> None:
            nonlocal last
            if time.monotonic() - last > PROGRESS_SECONDS:
                last = time.monotonic()
                name = f"{self.label['scheme']} scheme on {self.grid.nx} x {self.grid.nv} cells"
                logging.info(f"{name}: step {done} of {total} ({done / total:.0%})")

        return report


@cache
def lowest_value(datum: str, grid: Grid) -> float:
    """The minimum of a formula on a sample of the grid. It must be finite there."""
    x, v = _thin(grid.x), _thin(grid.v)
    values = compile_formula(datum, grid)(x[:, None], v)
    if not np.isfinite(values).all():
        i, j = np.argwhere(~np.isfinite(values))[0]
        raise ValueError(
            f"the datum {datum[:80]!r} is not finite at x = {x[i]:.4g}, v = {v[j]:.4g}; "
            "change the formula"
        )
    return values.min()


def _thin(axis: np.ndarray) -> np.ndarray:
    if axis.size < 2 * THINNED:
        return axis
    return axis[np.linspace(0, axis.size - 1, THINNED).astype(int)]


def shift_grid(box: dict, nv: int, dt: float, cells: float = 1, exact: bool = True) -> Grid:
    """The grid with Δx = Δt Δv / cells, and Nx rounded down as in Section 6.2."""
    nx = cells * box["x_max"] * nv / (box["v_max"] * dt)
    if exact and abs(nx - round(nx)) > 1e-12 * nx:
        raise ValueError(
            f"transport is not exact with nv = {nv} and dt = {dt:g}, because 2 x_max / (dt dv) = "
            f"{nx:g} is not whole; change t, the number of time steps or grid.x_max"
        )
    return Grid(**box | {"nx": max(1, math.floor(nx * (1 + 1e-12))), "nv": nv})


def evenly(t: float, samples: int) -> list[float]:
    """0, then `samples` evenly spaced times up to t."""
    return [t * k / samples for k in range(samples + 1)]


def whole_steps(t: float, samples: int, dt: float) -> list[float]:
    """The times of `evenly`, rounded to multiples of dt so that no time step is shortened."""
    return [n * dt for n in sorted({round(s / dt) for s in evenly(max(t, dt), samples)})]

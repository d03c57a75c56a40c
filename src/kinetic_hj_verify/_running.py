"""Run a step on one grid of a problem, and measure its error."""

import sys
import time
from dataclasses import dataclass

import numpy as np

from kinetic_hj import Grid

from ._extrapolation import largest
from ._problems import Problem
from ._refusals import first_time_step
from ._step import BLOW_UP, CheckedStep, blow_up

QUIET_SECONDS = 5.0  # before the first line of progress, and between lines


@dataclass(frozen=True)
class Breakdown:
    """A NaN or a blow-up, which ends a run."""

    what: str  # follows "the step"
    time_step: int
    is_nan: bool = False

    def __str__(self) -> str:
        return f"{self.what} at time step {self.time_step}"


@dataclass(frozen=True, eq=False)
class Run:
    """`error` has a row for each x at which we extrapolate, with φ at some velocities and then μ.

    `largest_error` holds the largest error in "φ" and in "μ" on the whole grid.
    """

    grid: Grid
    dt: float
    error: np.ndarray
    largest_error: dict[str, float]
    breakdown: Breakdown | None = None

    @property
    def errors(self) -> dict[str, np.ndarray]:
        return _by_unknown(self.error)

    @property
    def size(self) -> float:
        return float(np.maximum(self.largest_error["φ"], self.largest_error["μ"]))


def _by_unknown(error: np.ndarray) -> dict[str, np.ndarray]:
    return {"φ": error[:, :-1], "μ": error[:, -1]}


def largest_errors(error: np.ndarray) -> dict[str, float]:
    return {unknown: largest(part) for unknown, part in _by_unknown(error).items()}


def unit_of_phi(problem: Problem, eps: float) -> float:
    """It is also the unit of t."""
    return eps if problem.scaled else 1.0


def set_up(problem: Problem, eps: float, level: int) -> tuple[np.ndarray, Grid, float]:
    """The datum, the grid and Δt. The velocities of a level include those of the level before."""
    unit = unit_of_phi(problem, eps)
    finer = 2**level
    odd = problem.nx % 2
    nx = (problem.nx - odd) * finer + odd if problem.refines_x else problem.nx
    v = problem.velocities(level)
    v_max = v.size * problem.dv / finer / 2
    grid = Grid(nx, v.size, x_max=problem.length / 2 * unit**1.5, v_max=v_max * unit**0.5)
    datum = problem.solution(0, nx, v)[:, :-1]
    return datum * unit, grid, problem.duration / (problem.steps * finer) * unit


def _at_points(error: np.ndarray, points: int) -> np.ndarray:
    """The error at equally spaced values of x. On an odd grid they lie between the cells."""
    nx = len(error)
    x = np.arange(points) * nx / points
    return np.column_stack([np.interp(x, np.arange(nx), column, period=nx) for column in error.T])


class Runner:
    """If the step raises NotImplementedError, so does each method. TooLong is one kind of it."""

    def __init__(self, step: CheckedStep) -> None:
        self.step = step
        self.start = self.last_report = time.monotonic()

    def run(self, problem: Problem, eps: float, level: int) -> Run:
        datum, grid, dt = set_up(problem, eps, level)
        steps = problem.steps * 2**level
        phi, mu, breakdown = self.march(problem.name, datum, grid, dt, eps, steps)
        if problem.scaled:
            phi = phi / eps
            mu = mu / eps + np.log(eps) / 2  # dv, in the integral for ρ, has the unit √ε
        exact = problem.solution(problem.duration, grid.nx, problem.velocities(level))
        error = np.column_stack([phi, mu]) - exact
        if problem.rough:
            error = error.std(axis=0, keepdims=True)
        columns = [*range(0, grid.nv, 2**level), grid.nv]  # the velocities of level 0, and μ
        sample = _at_points(error[:, columns], problem.points)
        known = error if problem.exact_everywhere else sample
        return Run(grid, dt, sample, largest_errors(known), breakdown)

    def march(
        self, name: str, datum: np.ndarray, grid: Grid, dt: float, eps: float, steps: int
    ) -> tuple[np.ndarray, np.ndarray, Breakdown | None]:
        """φ and μ after so many time steps, or at a breakdown."""
        bound = BLOW_UP * (1 + largest(datum))
        phi, mu = first_time_step(self.step, datum, grid, dt, eps)
        for number in range(1, steps + 1):
            if number > 1:
                phi, mu = self.step(phi, grid, dt, eps)
            self._report(f"{name} at ε = {eps:g}, nx = {grid.nx}, time step {number} of {steps}")
            if what := blow_up(phi, mu, bound):
                is_nan = bool(np.isnan(phi).any() or np.isnan(mu).any())
                return phi, mu, Breakdown(what, number, is_nan)
        if phi.max() > bound:
            return phi, mu, Breakdown(f"returned φ = {phi.max():.3g}", steps)
        return phi, mu, None

    def _report(self, where: str) -> None:
        now = time.monotonic()
        if now - self.last_report >= QUIET_SECONDS:
            self.last_report = now
            line = f"Verifying, {now - self.start:.0f} s so far: {where}"
            print(line, file=sys.stderr, flush=True)

"""The same run at every ε, on one grid that does not resolve a small ε."""

from dataclasses import dataclass, field
from functools import partial
from time import perf_counter

import numpy as np

from kinetic_hj import Grid

from ._problems import POSITIVE_EPS
from ._refusals import DIVISORS, TooLong, on_shorter_steps
from ._running import Breakdown, Run, Runner, largest_errors

NAME = "fixed grid"
GRID = Grid(nx=16, nv=13, x_max=np.pi, v_max=3.25)
DT = 0.1  # a Courant number of 0.76
STEPS = 10


@dataclass
class FixedGrid:
    dt: float
    results: dict[float, np.ndarray] = field(default_factory=dict)  # φ, with μ as its last column
    breakdowns: dict[float, Breakdown | None] = field(default_factory=dict)
    declined: list[float] = field(default_factory=list)
    refused: list[float] = field(default_factory=list)  # even on our shortest time steps
    too_slow: list[float] = field(default_factory=list)

    def against(self, eps: float, limit: float) -> Run:
        """The run at `eps`, whose error is its distance from the run at ε = `limit`."""
        distance = self.results[eps] - self.results[limit]
        return Run(GRID, self.dt, distance, largest_errors(distance), self.breakdowns[eps])

    def is_near(self, eps: float, limit: float) -> bool:
        run = self.against(eps, limit)
        return not run.breakdown and run.size <= allowed_distance(eps)


def allowed_distance(eps: float) -> float:
    """The distance is usually of order ε ln ε. The constant leaves room for single precision."""
    return 10 * max(eps, eps**0.5) + 1e-4


def run_fixed_grid(runner: Runner) -> FixedGrid:
    """If the step refuses the time step at one ε, we shorten it at every ε."""
    return on_shorter_steps(partial(_at_every_eps, runner))


def _at_every_eps(runner: Runner, divisor: int) -> FixedGrid:
    datum = np.cos(GRID.x[:, None] + 1) + (GRID.v - 0.5) ** 2 / 4
    fixed = FixedGrid(DT / divisor)
    seconds: list[float] = []
    for eps in [*POSITIVE_EPS, 0.0]:
        if eps > 0 and _cost_explodes(seconds):
            fixed.too_slow.append(eps)
            continue
        start = perf_counter()
        try:
            phi, mu, breakdown = runner.march(NAME, datum, GRID, fixed.dt, eps, STEPS * divisor)
        except TooLong:
            if divisor < DIVISORS[-1]:
                raise
            fixed.refused.append(eps)
            continue
        except NotImplementedError:
            fixed.declined.append(eps)
            continue
        seconds.append(perf_counter() - start)
        fixed.results[eps] = np.column_stack([phi, mu])
        fixed.breakdowns[eps] = breakdown
    return fixed


def _cost_explodes(seconds: list[float]) -> bool:
    """A step that takes sub-steps shorter than ε would never finish at ε = 1e-12."""
    if len(seconds) < 3:
        return False
    first, second, third = seconds[-3:]
    return third > 1 and third > 4 * second and second > 4 * first

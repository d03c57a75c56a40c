"""Find out whether a step's results depend on the calls before it."""

from dataclasses import replace
from functools import partial

import numpy as np

from kinetic_hj import Grid

from ._problems import LIMIT_WAVE, POSITIVE_EPS, WAVE
from ._refusals import on_shorter_steps
from ._running import Runner, set_up, unit_of_phi

NOISE = 1e-5  # allows for threads that add in any order, and for an iteration's first guess


class StateProbe:
    """Each public method describes the evidence of state, or returns "" if there is none."""

    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.first_results: dict[float, np.ndarray] = {}
        self.divisors: dict[float, int] = {}  # by ε, of the wave's time step

    def before_the_tests(self) -> str:
        """We change the shape of φ last, since an array that the step kept may not fit another."""
        for eps in sorted([*POSITIVE_EPS, 0.0], key=lambda eps: eps != 1):
            try:
                if on_shorter_steps(partial(self._remembers_phi, eps)):
                    return _same_call_differs(eps)
            except NotImplementedError:
                continue
        try:
            if self._has_stale_cache():
                return "its results depended on the order of the calls"
        except NotImplementedError:
            pass
        return ""

    def after_the_tests(self) -> str:
        """State may build up slowly, as in a count of the calls."""
        for eps, first in self.first_results.items():
            try:
                if not _agree(first, self._call(eps)):
                    return _same_call_differs(eps)
            except NotImplementedError:
                return _same_call_differs(eps)
        return ""

    def _remembers_phi(self, eps: float, divisor: int) -> bool:
        self.divisors[eps] = divisor
        first = self.first_results[eps] = self._call(eps)
        if not np.isfinite(first).all():
            return not _agree(first, self._call(eps))
        after_one_step = first[:, :-1]
        second = self._call(eps, after_one_step)
        self._call(eps, np.roll(after_one_step, 5, axis=0) - 1)
        if not _agree(second, self._call(eps, after_one_step)):
            return True
        return not all(_agree(first, self._call(eps)) for _ in range(2))

    def _has_stale_cache(self) -> bool:
        """A cache that ignores an argument gives repeatable results, fixed by the first call.

        So we make three calls in different orders, each time on a grid that the step has not seen.
        These grids hold several periods of one datum, so their results should agree. We check that
        first, with the calls in the same order.

        We miss a cached array that the step wrongly reuses for another nx. Such a step gets "No" in
        place of "Not tested", and the answer does not name the cache.
        """
        accepted = list(self.first_results)
        if not accepted:
            return False
        eps, other_eps = accepted[0], accepted[:2][-1]
        problem = WAVE if eps > 0 else LIMIT_WAVE
        datum, grid, dt = set_up(problem, eps, level=0)
        dt /= max(self.divisors[eps], self.divisors[other_eps])
        wider = replace(grid, x_max=2 * grid.x_max)
        calls = [(grid, dt, eps), (grid, dt / 2, other_eps), (wider, dt, eps)]
        results = []
        for copies, first in (3, 0), (5, 0), (7, 1), (9, 2):
            in_order = calls[first:] + calls[:first]
            found = {call: self._repeated(datum, copies, *call) for call in in_order}
            results.append(np.array([found[call] for call in calls]) / unit_of_phi(problem, eps))
        usual, on_a_longer_grid, *reordered = results
        depends_on_order = not all(_agree(usual, other) for other in reordered)
        return _agree(usual, on_a_longer_grid) and depends_on_order

    def _repeated(
        self, datum: np.ndarray, copies: int, grid: Grid, dt: float, eps: float
    ) -> np.ndarray:
        longer = replace(grid, nx=copies * grid.nx, x_max=copies * grid.x_max)
        datum = np.tile(datum, (copies, 1))
        phi, mu, _ = self.runner.march("state", datum, longer, dt, eps, steps=1)
        return np.column_stack([phi, mu])[: grid.nx]

    def _call(self, eps: float, start: np.ndarray | None = None) -> np.ndarray:
        """φ and μ after one time step from the wave or from `start`, all in the wave's units."""
        problem = WAVE if eps > 0 else LIMIT_WAVE
        unit = unit_of_phi(problem, eps)
        datum, grid, dt = set_up(problem, eps, level=0)
        dt /= self.divisors[eps]
        if start is not None:
            datum = start * unit
        phi, mu, _ = self.runner.march("state", datum, grid, dt, eps, steps=1)
        return np.column_stack([phi, mu]) / unit


def _agree(first: np.ndarray, second: np.ndarray) -> bool:
    return bool(np.allclose(first, second, rtol=NOISE / 100, atol=NOISE, equal_nan=True))


def _same_call_differs(eps: float) -> str:
    return f"the same call at ε = {eps:g} gave two different results"

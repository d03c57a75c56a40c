"""Tell a step that refuses a time step from one that declines a case, or that has a bug."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

import numpy as np

from kinetic_hj import Grid

from ._problems import POSITIVE_EPS
from ._step import CheckedStep, StepError, explain, is_deliberate

DIVISORS = 1, 2, 4, 8, 16  # of a time step, in the order in which we try them
VANISHING = 1e-40  # times Δt; this meets even a limit such as ε Δx or Δx² at the smallest ε

Result = TypeVar("Result")


class TooLong(NotImplementedError):
    """The step refuses this time step, and not a shorter one. The message shows the user's line."""


def on_shorter_steps(attempt: Callable[[int], Result]) -> Result:
    """The result of `attempt(divisor)`, for the first divisor of Δt that the step accepts."""
    for divisor in DIVISORS[:-1]:
        with suppress(TooLong):
            return attempt(divisor)
    return attempt(DIVISORS[-1])


def first_time_step(
    step: CheckedStep, datum: np.ndarray, grid: Grid, dt: float, eps: float
) -> tuple[np.ndarray, np.ndarray]:
    """Call the step, and raise TooLong if it refuses because of Δt.

    Only the first call of a run can refuse its time step. A later one has the same Δt, so its
    exception is about φ, and to take that for a refusal could hide a blow-up.
    """

    def refuses(dt: float, eps: float) -> bool:
        try:
            step(datum.copy(), grid, dt, eps)
        except (NotImplementedError, StepError) as error:
            return bool(refusal(error, step.file))
        return False

    def accepts_a_shorter_one(eps: float) -> bool:
        return not refuses(dt / DIVISORS[-1], eps) or not refuses(dt * VANISHING, eps)

    try:
        return step(datum.copy(), grid, dt, eps)
    except (NotImplementedError, StepError) as error:
        words = refusal(error, step.file)
        if not words:
            raise
        if accepts_a_shorter_one(eps):
            raise TooLong(words) from None
        # A limit such as Δt ≤ ε allows no time step at ε = 0, so we look for it just above 0.
        tiny = min(POSITIVE_EPS)
        may_be_such_a_limit = eps == 0 and isinstance(error, StepError)
        if may_be_such_a_limit and refuses(dt, tiny) and accepts_a_shorter_one(tiny):
            raise TooLong(words) from None
        raise


def refusal(error: NotImplementedError | StepError, file: str) -> str:
    """The exception with the user's line, if the step raised it on purpose, and otherwise ""."""
    if isinstance(error, NotImplementedError):
        return explain(error, file)
    cause = error.__cause__
    return explain(cause, file) if cause and is_deliberate(cause, file) else ""

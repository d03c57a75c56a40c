"""Tell a step that refuses a time step from one that declines a case, or that has a bug."""

import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

import numpy as np

from kinetic_hj import Grid

from ._problems import POSITIVE_EPS
from ._step import CheckedStep, StepError, explain, is_deliberate

DIVISORS = 1, 2, 4, 8, 16  # of a time step, in the order in which we try them
VANISHING = 1e-40  # times Δt; this meets even a limit such as ε Δx or Δx² at the smallest ε

Result = TypeVar("Result")
Place = tuple[str, int] | None  # the file and the line that raised an exception, if any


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

    try:
        return step(datum.copy(), grid, dt, eps)
    except (NotImplementedError, StepError) as error:
        words = refusal(error, step.file)
        if words and _is_about_dt(error, partial(_place_of_failure, step, datum, grid), dt, eps):
            raise TooLong(words) from None
        raise


def _is_about_dt(
    error: Exception, place_of_failure: Callable[[float, float], Place], dt: float, eps: float
) -> bool:
    """Whether a shorter time step gets past the line that raised the error."""
    place = _place(error)

    def gets_past(eps: float) -> bool:
        shorter = dt / DIVISORS[-1], dt * VANISHING
        return any(place_of_failure(short, eps) != place for short in shorter)

    if gets_past(eps):
        return True
    # A limit such as Δt ≤ ε allows no time step at ε = 0, so we look for it just above 0.
    if eps == 0 and isinstance(error, StepError):
        tiny = min(POSITIVE_EPS)
        return place_of_failure(dt, tiny) == place and gets_past(tiny)
    return False


def _place_of_failure(
    step: CheckedStep, datum: np.ndarray, grid: Grid, dt: float, eps: float
) -> Place:
    try:
        step(datum.copy(), grid, dt, eps)
    except (NotImplementedError, StepError) as error:
        return _place(error)
    return None


def _place(error: Exception) -> Place:
    original = error.__cause__ if isinstance(error, StepError) else error
    if original is None:  # the step returned a wrong shape
        return None
    *_, (frame, line) = traceback.walk_tb(original.__traceback__)
    return frame.f_code.co_filename, line


def refusal(error: NotImplementedError | StepError, file: str) -> str:
    """The exception with the user's line, if the step raised it on purpose, and otherwise ""."""
    if isinstance(error, NotImplementedError):
        return explain(error, file)
    cause = error.__cause__
    return explain(cause, file) if cause and is_deliberate(cause, file) else ""

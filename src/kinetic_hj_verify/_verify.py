"""Answer the two questions about a step, which is the function that a user gives us."""

import random
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from . import _preserving, _solves, _table
from ._answer import Answer
from ._fixed_grid import run_fixed_grid
from ._result import Verification
from ._running import Runner
from ._state import StateProbe
from ._step import CheckedStep, StepError
from ._studies import Studies


def verify(step: Callable[..., Any]) -> Verification:
    """Does `step` solve the equation, and is it asymptotic-preserving? It takes a few seconds.

    `step(phi, grid, dt, eps)` gets φ of shape (nx, nv), and returns the new φ and μ of shape (nx,).
    We try each power of ten from ε = 100 down to 1e-12, and ε = 0. The step may decline an ε by
    raising NotImplementedError. If it raises anything else, other than to refuse a time step, or
    if it returns a wrong shape, then this function raises StepError.
    """
    checked = step if isinstance(step, CheckedStep) else CheckedStep(step)
    with _own_settings():
        return _verify(Runner(checked))


def _verify(runner: Runner) -> Verification:
    probe = StateProbe(runner)
    if evidence := probe.before_the_tests():
        return _keeps_state(evidence)

    studies = Studies(runner)
    positive = _solves.at_positive_eps(studies)
    zero = _solves.on_limit_problems(studies, 0.0)
    fixed = run_fixed_grid(runner)
    has_run = fixed.results or any(study.runs for study in studies.made.values())
    if not has_run and not fixed.refused:
        file = runner.step.file
        raise StepError(f"{file}: step raises NotImplementedError at every ε that we tried.")
    tiny = _preserving.near_zero(studies, fixed)
    limit_of = _preserving.limits(studies, fixed, zero, tiny)
    solves = _solves.answer(positive, zero, tiny)
    preserving = _preserving.answer(fixed, limit_of, positive, zero, tiny)

    if evidence := probe.after_the_tests():
        return _keeps_state(evidence)
    return Verification(solves, preserving, _table.rows(studies, fixed, limit_of))


def _keeps_state(evidence: str) -> Verification:
    advice = (
        "The result must depend only on phi, grid, dt and eps. Look for a global variable or an "
        "attribute that a call changes, a cache that ignores one of the four, or random numbers."
    )
    solves = Answer(
        None, ": the step keeps state between calls.", (f"We saw that {evidence}. {advice}",)
    )
    return Verification(solves, Answer(None, ", for the same reason."), [])


@contextmanager
def _own_settings() -> Iterator[None]:
    """Silence warnings: a right step underflows harmlessly, and we report a NaN ourselves.

    The caller's settings and random state are restored afterwards, even if the step changes them.
    """
    python_state = random.getstate()
    numpy_state = np.random.get_state(legacy=False)  # noqa: NPY002
    try:
        with np.errstate(all="ignore"), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        random.setstate(python_state)
        np.random.set_state(numpy_state)  # noqa: NPY002

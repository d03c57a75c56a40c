"""Refine the grid of a problem until it is clear whether the errors in φ and in μ vanish."""

from dataclasses import dataclass, field, replace

import numpy as np

from ._extrapolation import LEVELS, bias, largest, order, still_falls, vanishes
from ._problems import Problem, courant_words
from ._refusals import DIVISORS, TooLong, refusal
from ._running import Breakdown, Run, Runner
from ._step import StepError

PASSED, FAILED, DECLINED = "passed", "failed", "declined"

LEVELS_TO_MATCH = 2
IRREGULAR = 10  # times the tolerance, for errors that are too irregular to extrapolate well


@dataclass(eq=False)
class Study:
    """One problem at one ε."""

    problem: Problem
    eps: float
    runs: list[Run] = field(default_factory=list)
    outcome: str = DECLINED
    refusal: str = ""  # the exception by which the step declined, with the user's line
    same_as: "Study | None" = None  # an earlier study whose errors this one repeats
    divisor: int = 1  # of the problem's time steps, if the step refused longer ones
    guard: str = ""  # the exception by which the step last refused a time step, with its line
    is_too_long: bool = False  # whether it declined by refusing even these time steps

    def refuse(self, guard: str) -> None:
        self.refusal = self.guard = guard
        self.is_too_long = True

    @property
    def shortened(self) -> Problem:
        """The problem with the time steps that we ran."""
        return replace(self.problem, steps=self.divisor * self.problem.steps)

    @property
    def courant(self) -> float:
        return self.problem.courant / self.divisor

    @property
    def evidence(self) -> list[Run]:
        """The runs that decided the outcome."""
        return (self.same_as or self).runs

    @property
    def breakdown(self) -> Breakdown | None:
        return self.evidence[-1].breakdown

    def errors(self, unknown: str) -> list[np.ndarray]:
        """The signed errors in "φ" or in "μ" at the points where we extrapolate, on each grid."""
        return [run.errors[unknown] for run in self.evidence]

    def sizes(self, unknown: str) -> list[float]:
        """The largest error in "φ" or in "μ", on each grid."""
        return [run.largest_error[unknown] for run in self.evidence]

    def final_error(self, unknown: str) -> np.ndarray:
        """The error that no refinement removes, or else the error on the finest grid."""
        errors = self.errors(unknown)
        remainder = None if self.breakdown else bias(errors)
        return errors[-1] if remainder is None else remainder

    def outcome_of(self, unknown: str) -> str | None:
        """The outcome for "φ" or for "μ" alone, or None if it takes a finer grid to tell."""
        errors, sizes, tolerance = self.errors(unknown), self.sizes(unknown), self.problem.tolerance
        if self.problem.most_levels == 1:
            return PASSED if sizes[0] <= tolerance else FAILED
        if len(errors) < LEVELS:
            return None
        # We extrapolate at some points only, so the largest error on the grid must fall as well.
        falls = sizes[-1] <= tolerance or still_falls(sizes)
        if vanishes(errors, tolerance):
            if falls:
                return PASSED
        elif bias(errors) is not None:
            return FAILED
        has_grown = sizes[-1] > 2 * sizes[0]
        if not falls and (has_grown or len(errors) > LEVELS):
            return FAILED
        if len(errors) == self.problem.most_levels:
            return PASSED if vanishes(errors, IRREGULAR * tolerance) else FAILED
        return None

    @property
    def is_unstable(self) -> bool:
        """Whether the error grew faster than the number of time steps. An instant NaN did not."""
        if self.breakdown:
            return not (self.breakdown.is_nan and self.breakdown.time_step == 1)
        sizes = [run.size for run in self.evidence]
        if self.problem.rough:
            return sizes[0] > self.problem.tolerance
        return len(sizes) > 1 and order(sizes[-2], sizes[-1]) < -2

    @property
    def is_beyond_the_limit(self) -> bool:
        """Whether the step refused long time steps, or was unstable on them. Both are allowed."""
        blew_up = self.outcome == FAILED and self.is_unstable
        return self.problem.long_steps and (self.is_too_long or blew_up)


class Studies:
    """All studies of one step. Each is made once, when it is first asked for."""

    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.made: dict[tuple[Problem, float], Study] = {}

    def of(self, problem: Problem, eps: float) -> Study:
        if (problem, eps) not in self.made:
            self.made[problem, eps] = self._on_accepted_steps(problem, eps)
        return self.made[problem, eps]

    def _on_accepted_steps(self, problem: Problem, eps: float) -> Study:
        """After a refusal we start again, since the extrapolation needs one Δt/Δx on all grids."""
        guard = ""
        for divisor in [1] if problem.long_steps else DIVISORS:
            study = Study(problem, eps, divisor=divisor, guard=guard)
            self._complete(study)
            if not study.is_too_long:
                break
            guard = study.guard
        return study

    def _complete(self, study: Study) -> None:
        """A step declines by NotImplementedError, or on long time steps by any raise of its own."""
        try:
            study.outcome = self._outcome(study)
        except TooLong as error:
            study.refuse(str(error))
        except NotImplementedError as error:
            study.refusal = refusal(error, self.runner.step.file)
        except StepError as error:
            if not (study.problem.long_steps and error.__cause__):
                raise
            if not (guard := refusal(error, self.runner.step.file)):
                advice = (
                    "In this call, particles cross many cells: the Courant number is "
                    f"{courant_words(study.courant)}. To refuse it, raise NotImplementedError."
                )
                raise StepError(f"{error}\n{advice}", study.eps) from error.__cause__
            study.refuse(guard)

    def _outcome(self, study: Study) -> str:
        while True:
            study.runs.append(self.runner.run(study.shortened, study.eps, level=len(study.runs)))
            if study.breakdown:
                return FAILED
            if len(study.runs) == LEVELS_TO_MATCH and (twin := self._twin(study)):
                study.same_as = twin
                return twin.outcome
            outcomes = study.outcome_of("φ"), study.outcome_of("μ")
            if FAILED in outcomes:
                return FAILED
            if outcomes == (PASSED, PASSED):
                return PASSED

    def _twin(self, study: Study) -> Study | None:
        """An earlier study with the same scaled errors on the coarse grids, at another ε.

        Most steps have one, and then we need not run the fine grids again. So we miss a fault that
        needs both a fine grid and an ε other than the twin's.
        """
        for other in self.made.values():
            is_complete = other.outcome != DECLINED and len(other.runs) > LEVELS_TO_MATCH
            if other.shortened != study.shortened or not is_complete:
                continue
            pairs = zip(study.runs, other.runs, strict=False)
            gaps = [_gap(run, its_twin) for run, its_twin in pairs]
            if all(gap <= study.problem.tolerance / 10 for gap in gaps):
                return other
        return None


def _gap(first: Run, second: Run) -> float:
    in_size = [first.largest_error[unknown] - second.largest_error[unknown] for unknown in "φμ"]
    return largest(np.append(first.error - second.error, in_size))

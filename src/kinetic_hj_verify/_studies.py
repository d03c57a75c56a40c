"""Refine the grid of a problem until it is clear whether the errors in φ and in μ vanish."""

from dataclasses import dataclass, field

import numpy as np

from ._extrapolation import LEVELS, bias, largest, order, still_falls, vanishes
from ._problems import Problem
from ._running import Breakdown, Run, Runner
from ._step import StepError, explain, is_deliberate

PASSED, FAILED, DECLINED = "passed", "failed", "declined"

ON_A_LONG_STEP = (
    "In this call, particles cross many cells. To refuse such a call, raise NotImplementedError."
)
LEVELS_TO_MATCH = 2
ROUGH = 10  # times the tolerance, for errors that are too irregular to extrapolate well


@dataclass(eq=False)
class Study:
    """One problem at one ε."""

    problem: Problem
    eps: float
    runs: list[Run] = field(default_factory=list)
    outcome: str = DECLINED
    refusal: str = ""  # the exception by which the step declined, with the user's line
    same_as: "Study | None" = None  # an earlier study whose errors this one repeats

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
            return PASSED if vanishes(errors, ROUGH * tolerance) else FAILED
        return None

    @property
    def is_unstable(self) -> bool:
        """Whether the error grew faster than the number of time steps. An instant NaN did not."""
        if self.breakdown:
            return not (self.breakdown.is_nan and self.breakdown.time_step == 1)
        sizes = [run.size for run in self.evidence]
        return len(sizes) > 1 and order(sizes[-2], sizes[-1]) < -2


class Studies:
    """All studies of one step. Each is made once, when it is first asked for."""

    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.made: dict[tuple[Problem, float], Study] = {}

    def of(self, problem: Problem, eps: float) -> Study:
        """A step declines by NotImplementedError, or a long time step by any raise of its own."""
        if (problem, eps) not in self.made:
            study, file = Study(problem, eps), self.runner.step.file
            try:
                study.outcome = self._outcome(study)
            except NotImplementedError as error:
                study.refusal = explain(error, file)
            except StepError as error:
                cause = error.__cause__
                if not (problem.long_steps and cause):
                    raise
                if not is_deliberate(cause, file):
                    raise StepError(f"{error}\n{ON_A_LONG_STEP}", eps) from cause
                study.refusal = explain(cause, file)
            self.made[problem, eps] = study
        return self.made[problem, eps]

    def _outcome(self, study: Study) -> str:
        while True:
            study.runs.append(self.runner.run(study.problem, study.eps, level=len(study.runs)))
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

        Most steps have one, and then we need not run the fine grids again.
        """
        for other in self.made.values():
            is_complete = other.outcome != DECLINED and len(other.runs) > LEVELS_TO_MATCH
            if other.problem != study.problem or not is_complete:
                continue
            pairs = zip(study.runs, other.runs, strict=False)
            gaps = [_gap(run, its_twin) for run, its_twin in pairs]
            if all(gap <= study.problem.tolerance / 10 for gap in gaps):
                return other
        return None


def _gap(first: Run, second: Run) -> float:
    in_size = [first.largest_error[unknown] - second.largest_error[unknown] for unknown in "φμ"]
    return largest(np.append(first.error - second.error, in_size))

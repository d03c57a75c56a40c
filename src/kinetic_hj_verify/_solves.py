"""Does the step solve the equation? At each ε, it must converge on grids that resolve ε."""

from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from . import _hints, _stability
from ._answer import Answer, Failure, declined_words, failure_of, paragraphs, refused_words, span
from ._problems import LIMIT, POSITIVE_EPS, RELAXATION, SCALED, STEEP, WAVE, Problem
from ._running import set_up
from ._studies import FAILED, PASSED, Studies, Study

STEEP_FROM = 0.1  # from this ε down, f underflows on the paper's own datum (6.1)
NEGLIGIBLE = 1e-6  # to treat such an ε as 0 changes φ by a negligible amount


class Ignored(Enum):
    """What a step may treat as 0. The value is its name in an answer."""

    EPS = "ε"
    TIME_STEP = "a time step as short as ε"


@dataclass
class Findings:
    """The values of ε at which the step passed, declined, refused or failed."""

    passed: list[float] = field(default_factory=list)
    declined: list[float] = field(default_factory=list)
    refused: list[float] = field(default_factory=list)  # even on our shortest time steps
    failures: list[Failure] = field(default_factory=list)
    limits: dict[float, _stability.Limit] = field(default_factory=dict)  # by ε
    notes: dict[str, str] = field(default_factory=dict)  # by topic, so that each is said once

    @property
    def tried(self) -> list[float]:
        return [*self.passed, *(failure.eps for failure in self.failures)]

    def examine(self, studies: Studies, problems: list[Problem], eps: float) -> None:
        """Try the problems in turn, until one fails."""
        made: list[Study] = []
        missing: list[Study] = []  # those that the step must not decline, and did
        for problem in problems:
            if missing and problem.optional:
                break
            if any(done.is_beyond_the_limit and done.courant <= problem.courant for done in made):
                continue
            study = studies.of(problem, eps)
            made.append(study)
            if study.outcome == PASSED or study.is_beyond_the_limit:
                continue
            if study.outcome == FAILED:
                is_first = all(failure.problem != problem.name for failure in self.failures)
                hint = _hints.hint(study, studies) if is_first else None
                self.failures.append(failure_of(study, hint))
                return
            if problem.optional:
                words = f'The step declines the problem "{problem.name}", so that was not tested.'
                topic = problem.name if study.is_too_long else study.refusal
                self.notes.setdefault(topic, f"{words}\n{study.refusal}")
            else:
                missing.append(study)
        if missing:
            (self.refused if missing[0].is_too_long else self.declined).append(eps)
            return
        self.passed.append(eps)
        if limit := _stability.limit_of(made):
            self.limits[eps] = limit


def at_positive_eps(studies: Studies) -> Findings:
    findings = Findings()
    treated_as_zero: dict[Ignored, list[float]] = {}
    has_threshold = not _ignored(studies, 1.0)  # to ignore ε = 1 is simply a fault
    for eps in sorted(POSITIVE_EPS, key=lambda eps: eps != 1):  # errors are easiest to read at 1
        ignored = _ignored(studies, eps) if has_threshold else None
        if ignored and eps <= NEGLIGIBLE:
            treated_as_zero.setdefault(ignored, []).append(eps)
            findings.examine(studies, LIMIT, eps)
            continue
        problems = [problem for problem in SCALED if problem != STEEP or eps <= STEEP_FROM]
        findings.examine(studies, problems, eps)
        has_failed = any(failure.eps == eps for failure in findings.failures)
        if has_failed and ignored is Ignored.EPS and 1 in findings.passed:
            findings.failures[-1] = replace(findings.failures[-1], hint=_hints.SWITCH)
    for ignored, values in treated_as_zero.items():
        findings.notes[ignored.name] = (
            f"At {span(values)} the step treats {ignored.value} as 0, which changes φ by a "
            "negligible amount. There we tested it on the problems of the limit equation."
        )
    return findings


def on_limit_problems(studies: Studies, eps: float) -> Findings:
    findings = Findings()
    findings.examine(studies, LIMIT, eps)
    return findings


def answer(positive: Findings, zero: Findings, tiny: Findings) -> Answer:
    """`zero` and `tiny` come from the limit problems, at ε = 0 and at the smallest ε > 0.

    A step that fails in both has the wrong limit, which belongs to the other question. If it fails
    at ε = 0 alone, then its code for that case solves another equation, and we answer "No".
    """
    declined = declined_words([*positive.declined, *zero.declined])
    declined += refused_words([*positive.refused, *zero.refused])
    if not positive.tried and not zero.tried:
        if positive.refused or zero.refused:
            return Answer(None, ": the step refuses our time steps.", declined)
        return Answer(None, ": at every ε, the step raises NotImplementedError on some grid.")
    judged = positive if positive.tried else zero
    if zero.failures and tiny.passed and not positive.failures:
        judged = Findings(positive.passed, failures=zero.failures)
    if judged.failures:
        reason = f". We tried {span(judged.tried)}."
        reason += f" The step passes at {span(judged.passed)}." if judged.passed else ""
        details = (*paragraphs(judged.failures), *declined)
        return Answer(False, reason, details, judged.failures[0])
    passed = [*positive.passed, *zero.passed]
    limits = tiny.limits | zero.limits | positive.limits
    notes = [
        *_stability.remark(limits, passed),
        *(tiny.notes | zero.notes | positive.notes).values(),
    ]
    if zero.failures:
        notes.append("The step is wrong at ε = 0, which counts against it in the next answer.")
    return Answer(True, f", at {span(passed)}.", (*notes, *declined))


def _ignored(studies: Studies, eps: float) -> Ignored | None:
    """What the step treats as 0 at this ε, if anything. We halve it, and see whether φ changes.

    A loop over sub-steps often stops at a remainder such as 1e-14, and so skips a short time step.
    """

    def after_one_step(problem: Problem, eps_factor: float = 1, dx_factor: float = 1) -> np.ndarray:
        datum, grid, dt = set_up(problem, eps, level=0)
        grid = replace(grid, x_max=dx_factor * grid.x_max)
        short = dt / 256  # shorter than any time step of the problem, or its remainder
        phi, *_ = studies.runner.march(problem.name, datum, grid, short, eps_factor * eps, steps=1)
        return np.where(np.isfinite(phi), phi, np.nan)  # NaN equals nothing

    try:
        # With half the Δx, only the transport changes.
        if np.array_equal(after_one_step(WAVE), after_one_step(WAVE, dx_factor=0.5)):
            return Ignored.TIME_STEP
        if np.array_equal(after_one_step(RELAXATION), after_one_step(RELAXATION, eps_factor=0.5)):
            return Ignored.EPS
    except NotImplementedError:
        pass
    return None

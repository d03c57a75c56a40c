"""What we say about a stability limit: a remark if the step passes, and a hint if it blows up."""

from dataclasses import dataclass, field

from ._answer import SUBCYCLE, Hint, span
from ._problems import LIMIT_ROUGH, ROUGH, WAVES, courant_words
from ._refusals import DIVISORS
from ._studies import PASSED, Studies, Study


@dataclass(frozen=True)
class Limit:
    """The Courant numbers on either side of a stability limit."""

    passed: float
    failed: float
    is_refused: bool  # or else the step is unstable
    guard: str = field(compare=False)


def limit_of(studies: list[Study]) -> Limit | None:
    """The limit, if any, that these studies show. They are those of one ε at which the step passed.

    Only a wave can pass a Courant number, since the other problems do not test its accuracy.
    """
    failed = [(study.courant, study) for study in studies if study.is_beyond_the_limit]
    shortened = [study for study in studies if study.problem in WAVES and study.divisor > 1]
    failed += [(2 * study.courant, study) for study in shortened]
    if not failed:
        return None
    smallest, witness = min(failed, key=lambda pair: pair[0])
    waves = [study for study in studies if study.problem.refines_x and study.outcome == PASSED]
    counted = [study for study in waves if study.problem in WAVES or study.problem.long_steps]
    largest = max(study.courant for study in counted if study.courant < smallest)
    return Limit(largest, smallest, bool(witness.guard), witness.guard)


def remark(limits: dict[float, Limit], passed: list[float]) -> tuple[str, ...]:
    """`limits` is by ε. We name the ε only if the limit is not the same at all that passed."""
    if not limits:
        return ()
    text = "The step has a stability limit."
    for limit in dict.fromkeys(limits.values()):
        values = [eps for eps in limits if limits[eps] == limit]
        subject = "It" if set(values) >= set(passed) else f"At {span(values)}, it"
        fails = "refuses" if limit.is_refused else "is unstable at"
        text += f" {subject} passes at the Courant number {courant_words(limit.passed)}, and "
        text += f"{fails} {courant_words(limit.failed)}."
    text += " For `compare` it must accept any dt, for example by taking shorter time steps itself."
    if guards := [limit.guard for limit in limits.values() if limit.is_refused]:
        text += f" It refuses a time step here:\n{guards[0]}"
    return (text,)


def hint(study: Study, studies: Studies) -> Hint | None:
    """If the rough datum blows up on this study's time steps, see whether shorter ones help."""
    rough = ROUGH if study.problem.scaled else LIMIT_ROUGH

    def trial(divisor: int) -> Study:
        found = Study(rough, study.eps, divisor=divisor)
        found.runs.append(studies.runner.run(found.shortened, study.eps, level=0))
        return found

    same = trial(study.divisor)
    if not same.is_unstable:
        return None
    shorter = (trial(divisor) for divisor in DIVISORS if divisor > study.divisor)
    stable = next((found for found in shorter if found.outcome_of("φ") == PASSED), None)
    advice = f"It blows up at the Courant number {courant_words(same.courant)}"
    if stable:
        advice += f", but not at {courant_words(stable.courant)}. The step"
    else:
        advice += ", and we found no smaller one that is stable. If there is one, the step"
    advice += f" may refuse such a time step by raising NotImplementedError, or {SUBCYCLE}."
    return Hint("the transport", advice)

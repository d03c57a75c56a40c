"""Is the step asymptotic-preserving?

On a fixed grid it must tend to a limit as ε → 0, and that limit must be a convergent scheme for
the limit equation.
"""

from ._answer import Answer, Failure, declined_words, paragraphs, refused_words, span
from ._fixed_grid import NAME, FixedGrid, allowed_distance
from ._hints import LONGER_THAN_EPS, SHRINKING_LIMIT
from ._solves import NEGLIGIBLE, Findings, on_limit_problems
from ._studies import Studies

TINY = 1e-8  # from here down, ε is far below the tolerances of the limit problems


def near_zero(studies: Studies, fixed: FixedGrid) -> Findings:
    """The limit problems at the smallest ε > 0, since a step may have separate code for ε = 0."""
    tiny = [eps for eps in fixed.results if 0 < eps <= TINY]
    return on_limit_problems(studies, min(tiny)) if tiny else Findings()


def limits(
    studies: Studies, fixed: FixedGrid, zero: Findings, tiny: Findings
) -> dict[float, float]:
    """For each ε, the ε of the run that it must be near. Usually that is 0.

    A step may change to another scheme at a negligible ε. If the scheme above that ε solves the
    limit problems too, then it serves as the limit for every larger ε.
    """
    convergent = [eps for eps in [*zero.passed, *tiny.passed] if eps in fixed.results]
    if not convergent:
        return {}
    limit = min(convergent)
    found = {}
    for eps in sorted(eps for eps in fixed.results if eps > limit):
        may_be_another_scheme = eps <= NEGLIGIBLE and not fixed.is_near(eps, limit)
        if may_be_another_scheme and on_limit_problems(studies, eps).passed:
            limit = eps
        found[eps] = limit
    return found


def answer(
    fixed: FixedGrid,
    limit_of: dict[float, float],
    positive: Findings,
    zero: Findings,
    tiny: Findings,
) -> Answer:
    above_zero = [eps for eps in fixed.results if eps > 0]
    if not above_zero and not (positive.tried and zero.failures):
        if fixed.refused:
            return Answer(
                None, ": on our fixed grid, the step refuses even our shortest time step."
            )
        return Answer(
            None, ": on our fixed grid, the step raises NotImplementedError at every ε > 0."
        )
    shrinking = _where_the_limit_shrinks(fixed)
    tried = span([*above_zero, *zero.tried, *shrinking])
    refused = [eps for eps in [*fixed.refused, *zero.refused] if eps not in shrinking]
    untried = declined_words([*fixed.declined, *zero.declined])
    untried += refused_words(refused) + _too_slow_words(fixed)

    failures = [*zero.failures, *tiny.failures, *_on_the_fixed_grid(fixed, limit_of, positive)]
    if failures:
        return Answer(False, f". We tried {tried}.", (*paragraphs(failures), *untried), failures[0])
    if not (tiny.passed and zero.passed):
        needed = "ε = 0" if tiny.passed else "some positive ε ≤ 1e-8"
        reason = f": that needs a step which accepts {needed}. We found no fault at {tried}."
        return Answer(None, reason, untried)
    notes = []
    if positive.failures:
        notes.append("This answer is about the limit as ε → 0. The faults above remain.")
    if changes := [eps for eps, limit in limit_of.items() if limit == eps]:
        notes.append(f"Below {span(changes)} the step changes to another convergent scheme.")
    return Answer(True, f", at {tried}.", (*notes, *untried))


def _on_the_fixed_grid(
    fixed: FixedGrid, limit_of: dict[float, float], positive: Findings
) -> list[Failure]:
    failures = []
    for eps, breakdown in fixed.breakdowns.items():
        hint = LONGER_THAN_EPS if eps in positive.passed and eps < fixed.dt else None
        if breakdown:
            failures.append(Failure(NAME, eps, f"the step {breakdown}", hint))
        elif eps in limit_of and not fixed.is_near(eps, limit_of[eps]):
            distance = fixed.against(eps, limit_of[eps]).size
            how = (
                f"the result differs by {distance:.2g} from the step's own result at "
                f"{span([limit_of[eps]])}, and we allow {allowed_distance(eps):.2g}"
            )
            failures.append(Failure(NAME, eps, how, hint))
    for eps in _where_the_limit_shrinks(fixed):
        how = f"the step refuses Δt = {fixed.dt:g}, which it accepts at a larger ε"
        failures.append(Failure(NAME, eps, how, SHRINKING_LIMIT))
    return failures


def _where_the_limit_shrinks(fixed: FixedGrid) -> list[float]:
    """Each ε > 0 at which the step refuses the time step that it takes at a larger ε."""
    largest_accepted = max(fixed.results, default=0)
    return [eps for eps in fixed.refused if 0 < eps < largest_accepted]


def _too_slow_words(fixed: FixedGrid) -> tuple[str, ...]:
    if not fixed.too_slow:
        return ()
    return (f"We did not test {span(fixed.too_slow)}, as the cost of a call grows like 1/ε.",)

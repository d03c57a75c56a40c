"""The answer to one question, and the words that both questions use."""

from dataclasses import dataclass

from ._extrapolation import bias, largest, order
from ._problems import POSITIVE_EPS
from ._refusals import DIVISORS
from ._studies import FAILED, Study

SUBCYCLE = "subcycle, that is, divide the time step into shorter ones"


@dataclass(frozen=True)
class Hint:
    part: str  # follows "Look at"
    advice: str


@dataclass(frozen=True)
class Failure:
    problem: str
    eps: float
    how: str
    hint: Hint | None


@dataclass(frozen=True)
class Answer:
    value: bool | None
    reason: str  # follows "Yes", "No" or "Not tested"
    details: tuple[str, ...] = ()  # a paragraph each
    first_failure: Failure | None = None


def failure_of(study: Study, hint: Hint | None) -> Failure:
    grid = study.evidence[-1].grid
    where = f"with nx = {grid.nx} and nv = {grid.nv}"
    if study.breakdown:
        return Failure(study.problem.name, study.eps, f"the step {study.breakdown}, {where}", hint)
    unknown = "φ" if study.outcome_of("φ") == FAILED else "μ"
    unit = " ε" if study.problem.scaled else ""
    size = _digits(study.sizes(unknown)[-1])
    measure = "the standard deviation in x of" if study.problem.rough else "the error in"
    how = f"{measure} {unknown} is {size}{unit} {where}{_trend(study, unknown, unit)}"
    return Failure(study.problem.name, study.eps, how, hint)


def _trend(study: Study, unknown: str, unit: str) -> str:
    sizes = study.sizes(unknown)
    if len(sizes) == 1:
        return ""
    if abs(order(sizes[-2], sizes[-1])) < 0.1:
        return ", and finer grids do not reduce it"
    if (remainder := bias(study.errors(unknown))) is not None:
        return f", and about {_digits(largest(remainder))}{unit} would remain on ever finer grids"
    return f", and it was {_digits(sizes[-2])}{unit} on the grid before"


def paragraphs(failures: list[Failure]) -> tuple[str, ...]:
    """One paragraph for each problem, with the numbers from the first ε that failed."""
    groups: dict[str, list[Failure]] = {}
    for failure in failures:
        groups.setdefault(failure.problem, []).append(failure)
    found = []
    named = set()
    for problem, group in groups.items():
        first = group[0]
        text = f'The problem "{problem}" fails at {span([failure.eps for failure in group])}'
        text += f": {first.how}." if len(group) == 1 else f". At {span([first.eps])}, {first.how}."
        hint = next((failure.hint for failure in group if failure.hint), None)
        if hint and hint.part not in named:
            text += f" Look at {hint.part}. {hint.advice}"
            named.add(hint.part)
        found.append(text)
    return tuple(found)


def span(values: list[float]) -> str:
    """Such as "ε = 100 down to 0.01, 1e-12 and 0". A range includes every power of ten."""
    ranges: list[list[float]] = []
    for above, eps in zip([None, *POSITIVE_EPS], POSITIVE_EPS, strict=False):
        if eps in values and above in values:
            ranges[-1].append(eps)
        elif eps in values:
            ranges.append([eps])
    parts = []
    for powers in ranges:
        if len(powers) > 2:
            parts.append(f"{_number(powers[0])} down to {_number(powers[-1])}")
        else:
            parts.extend(_number(eps) for eps in powers)
    if 0 in values:
        parts.append("0")
    if len(parts) == 1:
        return f"ε = {parts[0]}"
    comma = "," if len(parts) > 2 or "down" in parts[-2] else ""
    return f"ε = {', '.join(parts[:-1])}{comma} and {parts[-1]}"


def declined_words(values: list[float]) -> tuple[str, ...]:
    if not values:
        return ()
    return (f"We did not test {span(values)}, where the step raises NotImplementedError.",)


def refused_words(values: list[float]) -> tuple[str, ...]:
    if not values:
        return ()
    return (
        f"We did not test {span(values)}, where the step refuses even 1/{DIVISORS[-1]} of our time "
        f"step. To be tested there, it must {SUBCYCLE}.",
    )


def _digits(error: float) -> str:
    """Two significant digits. It writes 310, and not 3.1e+02."""
    return f"{float(f'{error:.2g}'):g}"


def _number(eps: float) -> str:
    return f"{eps:g}".replace("e-0", "e-")

"""Format numbers for use in sentences."""

import math
import string
from typing import Any

RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def spell(value: float, digits: int = 2) -> str:
    """Write a number in a form such as 3.1, 120, 0.0021 or 2.2 × 10⁻¹⁰."""
    if math.isnan(value):
        return "undefined"
    if math.isinf(value):
        return "infinite"
    if value and not 1e-4 <= abs(value) < 1e6:
        mantissa, power = f"{value:.{digits - 1}e}".split("e")
        factor = "" if float(mantissa) == 1 else f"{float(mantissa):g} × "
        text = f"{factor}10{str(int(power)).translate(RAISED)}"
    elif abs(value) >= 10 ** (digits - 1):
        text = f"{value:.0f}"
    elif digits > 2:  # the caller asked for extra digits, so keep trailing zeros
        text = f"{value + 0.0:#.{digits}g}"
    else:
        text = f"{value + 0.0:.{digits}g}"
    return text.replace("-", "−")


def bounds(low: float | None, high: float | None) -> str:
    if low is None:
        return f"≤ {high:g}"
    if high is None:
        return f"≥ {low:g}"
    return f"{low:g}" if low == high else f"{low:g} to {high:g}"


def listed(words: list[str]) -> str:
    """Join words in the form "a, b and c"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


class _Sentence(string.Formatter):
    def get_field(self, field_name: str, args: Any, kwargs: Any) -> tuple[Any, str]:
        return kwargs[field_name], field_name  # "reading.name" is one key, not an attribute

    def format_field(self, value: float, format_spec: str) -> str:
        if format_spec == "%":
            return f"{spell(100 * value)}%"
        return spell(value, int(format_spec or 2))


def fill(sentence: str, values: dict[str, float]) -> str:
    """Put the values into a sentence.

    {name} gives two significant digits, {name:4} gives four, and {name:%} gives a percentage.
    """
    return _Sentence().vformat(sentence, (), values)

"""What `verify` returns."""

import textwrap
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ._answer import Answer, span
from ._table import Row

if TYPE_CHECKING:
    import pandas as pd

WIDTH = 100
SOLVES = "Does it solve the equation?"
PRESERVING = "Is it asymptotic-preserving?"
WORDS = {True: "Yes", False: "No", None: "Not tested"}


class Verification:
    """The two answers, each True, False, or None if not tested. It prints as the answers in words.

    It is true if no answer is False and at least one is True, so `assert verify(step)` is a test.
    """

    def __init__(self, solves: Answer, preserving: Answer, rows: list[Row]) -> None:
        self._solves = solves
        self._preserving = preserving
        self._rows = rows

    @property
    def solves(self) -> bool | None:
        return self._solves.value

    @property
    def asymptotic_preserving(self) -> bool | None:
        return self._preserving.value

    @cached_property
    def table(self) -> "pd.DataFrame":
        """Every error and order, with a row for each problem, ε and grid."""
        import pandas as pd  # slow to import, and the answers do not need it

        table = pd.DataFrame(self._rows, columns=list(Row._fields))
        return table.astype({"nx": "Int64", "nv": "Int64"})

    def __bool__(self) -> bool:
        answers = self.solves, self.asymptotic_preserving
        return True in answers and False not in answers

    def __str__(self) -> str:
        return "\n".join([*_lines(SOLVES, self._solves), *_lines(PRESERVING, self._preserving)])

    def __repr__(self) -> str:
        """A false result takes one short line, since pytest shows only 240 characters of it."""
        if self:
            return str(self)
        is_first = self.solves is False or self.asymptotic_preserving is not False
        question, answer = (SOLVES, self._solves) if is_first else (PRESERVING, self._preserving)
        text = f"{question} {WORDS[answer.value]}"
        if failure := answer.first_failure:
            text += f'. The problem "{failure.problem}" fails at {span([failure.eps])}.'
            text += f" Look at {failure.hint.part}." if failure.hint else ""
        else:
            text += answer.reason
        return f"<{text} Print this result for the details.>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """IPython and Jupyter show the whole answers."""
        printer.text(str(self))


def _lines(question: str, answer: Answer) -> list[str]:
    lines = _wrap(f"{question} {WORDS[answer.value]}{answer.reason}", "", "  ")
    for paragraph in answer.details:
        text, *quoted = paragraph.splitlines()  # an exception, and the line that raised it
        lines += _wrap(text, "  - ", "    ") + [f"      {line}" for line in quoted]
    return lines


def _wrap(text: str, first_indent: str, indent: str) -> list[str]:
    """Wrap the text, but never inside "ε = 0.1", which a reader may search for."""
    no_break = "\N{NO-BREAK SPACE}"
    lines = textwrap.wrap(
        text.replace(" = ", f"{no_break}={no_break}"),
        WIDTH,
        initial_indent=first_indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
    return [line.replace(no_break, " ") for line in lines]

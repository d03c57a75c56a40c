"""Rewrite a formula as it is printed in a paper into Python, where it can mean only one thing."""

import re
from collections.abc import Container

SIGNS = {
    "−–‐‑﹣－": "-",
    "×·⋅∗": "*",
    "÷∕⁄": "/",
    "^": "**",
    "≤⩽": "<=",
    "≥⩾": ">=",
    "{[": "(",
    "}]": ")",
    "π": " pi ",
    "\u200b\u2061\u2062": " ",
}
TABLE = str.maketrans({sign: plain for signs, plain in SIGNS.items() for sign in signs})
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = r"0[xob][\da-fA-F_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][-+]?\d+)?"
POWER = "⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"
TOKEN = re.compile(rf"{NUMBER}|{POWER}|[A-Za-z_][A-Za-z_0-9]*|\*\*|[<>=!]=|//|\S")


def plain(text: str, names: Container[str], functions: Container[str]) -> str:
    """A product without a sign is read, but not after / or **: 1/2x has two readings."""
    spelt = re.sub(r"([xv])_?[⋆★]", r" \1_max ", text.partition("#")[0]).translate(TABLE)
    spelt = re.sub(r"√\s*(?=\()", " sqrt", re.sub(r"\bln\b", "log", spelt))
    words: list[str] = []
    brackets, doubtful = [""], [False]  # at each depth: what opened it, and whether / or ** is open
    after_value = False
    for word in TOKEN.findall(re.sub(r"\b([xv])([xv])\b", r"\1 \2", spelt)):
        if word == "|":
            word = ")" if after_value and brackets[-1] == "abs(" else "abs("
        opens, raised = word in ("(", "abs("), bool(re.fullmatch(POWER, word))
        if after_value and (opens or word in names or word in functions):
            if doubtful[-1]:
                raise ValueError(
                    f"the formula {text!r} has a product without * after / or a power, which has "
                    "two readings; add brackets and *"
                )
            words.append("*")
        elif after_value and not raised and word != ")":
            doubtful[-1] = word in ("/", "**")
        if opens:
            brackets, doubtful = [*brackets, word], [*doubtful, False]
        elif word == ")" and len(brackets) > 1:
            brackets, doubtful = brackets[:-1], doubtful[:-1]
        words.append(f"** ({word.translate(RAISED)})" if raised else word)
        after_value = raised or word == ")" or word in names or bool(re.fullmatch(NUMBER, word))
    return " ".join(words)

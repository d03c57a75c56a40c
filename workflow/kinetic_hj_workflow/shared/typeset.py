"""Translate a formula from the notation of a paper into Python, and refuse an ambiguous one."""

import re
import unicodedata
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
    "∣": "|",
    "½": "(1/2)",
    "π": " pi ",
    "\u200b\u2061\u2062": " ",
}
TABLE = str.maketrans({sign: plain for signs, plain in SIGNS.items() for sign in signs})
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = r"0[xob][\da-fA-F_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][-+]?\d+)?"
POWER = "⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"
ITALIC = "[\U0001d400-\U0001d7ff]"  # letters and digits of mathematical fonts
TOKEN = re.compile(rf"{NUMBER}|{POWER}|[A-Za-z_][A-Za-z_0-9]*|\*\*|[<>=!]=|//|\S")


def plain(text: str, names: Container[str], functions: Container[str]) -> str:
    """The formula in Python's syntax.

    An implied product such as 2x gets its *. It is refused after /, % or **, because 1/2x could
    mean (1/2)*x or 1/(2*x).
    """
    ambiguous = f"the formula {text!r} is ambiguous"
    spelt = re.sub(ITALIC, lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    if re.search(r"[xv]∗\s*[-−+]", spelt):
        raise ValueError(f"{ambiguous}; write x_max for a starred x, or * for a product")
    spelt = re.sub(r"([xv])(_?[⋆★]|_\{max\})", r" \1_max ", re.sub("#.*", "", spelt)).translate(
        TABLE
    )
    spelt = re.sub(r"√\s*(?=\()", " sqrt", re.sub(r"\bln\b", "log", spelt))
    words: list[str] = []
    # For each depth of brackets: what opened it, and whether its last operator was /, % or **.
    brackets, refuses_product = [""], [False]
    after_value = bar_closed = False
    for word in TOKEN.findall(re.sub(r"(?<![A-Za-z_])([xv])([xv])\b", r"\1 \2", spelt)):
        if word == "|":
            word = ")" if after_value and brackets[-1] == "abs(" else "abs("
        opens, raised = word in ("(", "abs("), bool(re.fullmatch(POWER, word))
        if after_value and (opens or word in names or word in functions):
            if refuses_product[-1]:
                raise ValueError(
                    f"{ambiguous}: a product without * follows /, % or a power; add brackets"
                )
            if bar_closed and spelt.count("|") > 2:
                raise ValueError(f"{ambiguous}: its bars pair in two ways; write abs()")
            words.append("*")
        elif after_value and not raised and word != ")":
            refuses_product[-1] = word in ("/", "%", "**")
        bar_closed = word == ")" and brackets[-1] == "abs("
        if opens:
            brackets, refuses_product = [*brackets, word], [*refuses_product, False]
        elif word == ")" and len(brackets) > 1:
            brackets, refuses_product = brackets[:-1], refuses_product[:-1]
        words.append(f"** ({word.translate(RAISED)})" if raised else word)
        after_value = raised or word == ")" or word in names or bool(re.fullmatch(NUMBER, word))
    return " ".join(words)

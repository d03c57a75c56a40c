"""TeX as MathML, which a browser draws with no script and no network.

latex2mathml passes on most of what it does not understand, so we check what it returns. It also
leaves the spacing to the browser, whose rules are not TeX's, so we set the spaces that differ.
"""

import html
import re
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from kinetic_hj_workflow import ProjectError

ENVIRONMENTS = ("array", "cases", "matrix", "pmatrix", "bmatrix")
NUMBER_OF_PARTS = {"mfrac": 2, "msub": 2, "msup": 2, "msubsup": 3, "mover": 2, "munder": 2}
SCRIPTED = ("msub", "msup", "msubsup", "munder", "munderover")
FUNCTIONS = {"exp", "ln", "log", "sin", "cos", "tan", "min", "max", "inf", "sup", "lim"}
WITH_LIMITS = {"∑", "∏", "min", "max", "inf", "sup", "lim"}
OPENING, CLOSING = set("([{⟨⌊⌈"), set(")]}⟩⌋⌉")
MINUS = "\N{MINUS SIGN}"
PRIMES = ("\N{PRIME}", "\N{DOUBLE PRIME}")
THIN_SPACE = "0.167em"
# The commands that GitHub draws wrongly in Chrome, and what works in their place.
BROKEN_ON_GITHUB = {
    r"\tag": r"end the formula with \qquad (1)",
    r"\mathbb": "type the letter itself, such as \N{MATHEMATICAL DOUBLE-STRUCK CAPITAL E}",
    r"\mathcal": "type the letter itself, such as \N{SCRIPT CAPITAL M}",
}


def inline(tex: str) -> str:
    """A formula within a line of text."""
    return _convert(tex, "inline")


def displayed(tex: str) -> str:
    r"""A formula on a line of its own. A final `\qquad (1)` is its number, set at the margin."""
    tag = re.search(r"\\qquad *(\(\d+\))\s*$", tex)
    formula = _convert(tex[: tag.start()] if tag else tex, "block")
    number = f'<span class="tag">{tag[1]}</span>' if tag else ""
    return f'<div class="formula">{formula}{number}</div>\n'


def _convert(tex: str, display: str) -> str:
    try:
        _check_tex(tex)
        math = convert_to_element(tex.strip(), display=display)
        for element in math.iter():
            _check_element(element)
    except Exception as error:  # the errors of latex2mathml share no narrower class
        reason = str(error) or type(error).__name__
        raise ProjectError(f"Cannot typeset the formula {tex.strip()}: {reason}.") from None
    for element in math.iter():
        element.text = html.unescape(element.text or "")  # it holds entities, such as &#x003C6;
    for element in list(math.iter()):
        _set_as_tex_does(element)
    del math.attrib["xmlns"]  # HTML needs none
    return tostring(math, encoding="unicode")


def _check_tex(tex: str) -> None:
    """Refuse the mistakes that leave no trace in the MathML."""
    unescaped = re.sub(r"\\[\\{}%]", "", tex)
    if not tex.strip():
        raise ValueError("it is empty")
    if "%" in unescaped:
        raise ValueError(r"a % hides the rest of its line; write \%")
    if unescaped.count("{") != unescaped.count("}"):
        raise ValueError("its braces do not match")
    for command, remedy in BROKEN_ON_GITHUB.items():
        if command in tex:
            raise ValueError(f"GitHub draws {command} wrongly; {remedy}")
    for name in re.findall(r"\\begin\{(.*?)\}", tex):
        if name not in ENVIRONMENTS:
            raise ValueError(f"in place of {name}, use one of {', '.join(ENVIRONMENTS)}")


def _check_element(element: Element) -> None:
    text = element.text or ""
    if "\\" in text:
        raise ValueError(f"{text} is not a known command")
    if text == "&" or element.get("linebreak"):
        raise ValueError(r"& and \\ work only within an array")
    if len(element) != NUMBER_OF_PARTS.get(element.tag, len(element)):
        raise ValueError("a command lacks an argument")


def _set_as_tex_does(element: Element) -> None:
    text = element.text or ""
    if element.tag == "mi" and re.fullmatch("[Γ-Ω]", text):
        element.set("mathvariant", "normal")  # a Greek capital is upright
    if element.tag == "mo" and (text in ("/", "|", "‖") or text in FUNCTIONS):
        _remove_spaces(element)
    if element.tag == "mover" and element[1].tag == "mo":
        element.set("accent", "true")
    if element.tag in ("msub", "msubsup") and element[0].text in WITH_LIMITS:
        element.tag = "munder" if element.tag == "msub" else "munderover"
        element[0].set("movablelimits", "true")  # within a line, they stand at its side
    if element.tag == "mrow":
        _space_row(element)
    if element.tag in ("msup", "msubsup") and element[-1].text in PRIMES:
        _lower_prime(element)


def _lower_prime(scripted: Element) -> None:
    """The character of a prime is small and raised already. As a superscript it is hard to see."""
    base, *subscript, prime = scripted
    primed = Element("mrow")
    primed.extend([base, prime])
    prime.set("class", "prime")
    scripted.tag = "msub" if subscript else "mrow"
    scripted[:] = [primed, *subscript]


def _space_row(row: Element) -> None:
    """A sign clings to its operand, and a thin space parts a function from a letter beside it."""
    spaced: list[Element] = []
    previous = None
    for child in row:
        if previous is not None:
            if child.text in (MINUS, "+", "±") and not _ends_an_operand(previous):
                _remove_spaces(child)
            before_function = _symbol(child) in FUNCTIONS and _ends_an_operand(previous)
            after_function = _symbol(previous) in FUNCTIONS and _symbol(child) not in OPENING
            if before_function or after_function:
                spaced.append(Element("mspace", width=THIN_SPACE))
        spaced.append(child)
        if child.tag != "mspace":
            previous = child
    row[:] = spaced


def _symbol(element: Element) -> str:
    """The text of an element, without its subscripts and superscripts."""
    return _symbol(element[0]) if element.tag in SCRIPTED else element.text or ""


def _ends_an_operand(element: Element) -> bool:
    if element.tag == "mo":
        return element.text in CLOSING or element.text in ("|", "‖", "…", "⋯", "!")
    return element.text not in OPENING


def _remove_spaces(operator: Element) -> None:
    operator.set("lspace", "0")
    operator.set("rspace", "0")

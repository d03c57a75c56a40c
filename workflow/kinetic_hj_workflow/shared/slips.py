"""Text that has a value as a formula, but probably not the value that its author meant.

Most of it comes from pasting: a PDF gives up 10⁻³ as 10−3, which is 7.
"""

import re

DASH = "[−–‐‑﹣－]"  # the minus signs and dashes of typeset text, without the keyboard's hyphen
ANY_DASH = f"(?:-|{DASH})"
# The number that follows starts here, and is no exponent, as the 10 in 2**10-1 is.
BASE = r"(?<![\d.^])(?<!\*\*)(?<!\^ )(?<!\*\* )"
WHOLE = r"\d+(?![\d.])"
NUMBER = r"[\d.]+(?:[eE][-+−]?\d+)?"

LOST_POWER = "may be a power that lost its raised exponent; write 10**-3, or 10 - 3 with spaces"
IN_ANY_FORMULA = {
    rf"{BASE}10 ?{DASH}{WHOLE}": LOST_POWER,
    rf"(?<=[×·⋅]) ?10-{WHOLE}": LOST_POWER,
    r"(?:[\d.]+|[xv)])\s*½": "may be a sum, a product or a power; write it as in 3.5, 3/2 or x**0.5",
    r"\d\d+⁄\d+": "may be a whole number and a fraction; write it as in 3.5 or 31/2",
    rf"{BASE}\d+·(?!10(?!\d))\d+": "may have a raised decimal point; write a point, or *",
}
# In a formula in x and v these are ordinary, as in x/10-3.
IN_A_CONSTANT = {
    rf"{BASE}10(?! - )\s*{ANY_DASH}\s*{WHOLE}": LOST_POWER,
    rf"^{WHOLE}{DASH}{WHOLE}$": LOST_POWER,
}
IN_A_LIST = {
    rf"^[-+−]?{NUMBER}\s+[-+−]{NUMBER}": "may be two numbers; put a comma between them",
    rf"^{NUMBER}\s*–\s*{NUMBER}$": "may be a range; list each value, with commas between them",
}


class SlipError(ValueError):
    """The message quotes the doubtful part, and says how to write each meaning."""


def refuse(text: str, slips: dict[str, str]) -> None:
    without_comments = re.sub("#.*", "", text).strip()
    for pattern, advice in slips.items():
        if found := re.search(pattern, without_comments):
            raise SlipError(f"{found[0].strip()!r} {advice}")

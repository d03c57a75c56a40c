"""Text that has a value as a formula, but probably not the value that its author meant.

Most of it comes from pasting: 10⁻³ leaves a PDF as 10−3, which is 7.
"""

import re

DASH = "[−–‐‑﹣－]"  # the minus signs and dashes of typeset text, without the keyboard's hyphen
NUMBER = r"[\d.]+(?:[eE][-+−]?\d+)?"
START = r"(?<![\d.])"  # of a number
# The start of a number that is neither an exponent nor a divisor, unlike 10 in 2**10−1 and x/10−3.
BASE = rf"{START}(?<![/^])(?<![/^] )(?<!\*\*)(?<!\*\* )"
LOST_POWER = "may be a power whose exponent has dropped; write it as in 10**-3, or as in 10 - 3"

# Each pattern, with what to say of the text that matches it.
IN_ANY_FORMULA = {
    rf"{BASE}10 ?{DASH}\d+": LOST_POWER,
    r"(?<=[×·⋅]) ?10-\d+": LOST_POWER,
    rf"({START}[\d.]+|pi|[xvπ)])\s*½": "may be a sum, a product or a power; write +, * or **",
    rf"{START}\d\d+⁄\d+": "may be a whole number and a fraction; write it as in 3.5 or 31/2",
    rf"{BASE}\d+·(?!10(?!\d))\d+": "may have a raised decimal point; write a point, or *",
}
# In a longer formula these are ordinary, as in 10-3*x.
IN_A_CONSTANT = {
    rf"^([\d.]+\s*[*×·⋅]\s*)?10(?! - )\s*(-|{DASH})\s*\d+$": LOST_POWER,
    rf"^\d+{DASH}\d+$": LOST_POWER,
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

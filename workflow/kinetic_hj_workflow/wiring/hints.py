"""What to say after Snakemake has found no rule for a target."""

import difflib
import re
from pathlib import Path

LAST_SKETCH = 4


def hint(word: str, rules: list[str], paths: list[str]) -> str:
    """`rules` are the targets, and `paths` the files that they publish."""
    name = Path(word).name.lower().removesuffix("_tables")
    if figure := re.fullmatch(r"fig(?:ure)?[._ ]*(\d+)", name):
        number = int(figure[1])
        if 1 <= number <= LAST_SKETCH:
            return f"Fig. {number} is a sketch. The targets fig05 to fig13 remake Figs. 5 to 13."
        name = f"fig{number:02}"
    if name.startswith("compare_") and not any(rule.startswith("compare_") for rule in rules):
        return "This config names no `solvers:`; see docs/your-own-solver.md."
    meanings = {Path(path).name if "." in name else Path(path).stem: path for path in paths}
    meanings |= {rule.removeprefix("case_"): rule for rule in rules}
    meanings |= {rule: rule for rule in rules}
    nearest = difflib.get_close_matches(name, meanings, n=1)
    guess = f"Did you mean {meanings[nearest[0]]}? " if nearest else ""
    return f"{guess}--list-target-rules lists the targets."

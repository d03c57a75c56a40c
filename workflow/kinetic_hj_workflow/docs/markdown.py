"""Tables and links in Markdown."""

import os
import re
from pathlib import Path

from kinetic_hj_workflow import ROOT


def table(header: list[str], rows: list[list[str]]) -> str:
    text = ""
    for cells in [header, ["---"] * len(header), *rows]:
        escaped = [re.sub(r"(?<!\\)\|", r"\\|", cell) for cell in cells]
        text += f"| {' | '.join(escaped)} |\n"
    return text


def link(words: str, file: Path, line_start: str = "", folder: Path = ROOT / "results") -> str:
    """A link from a page in `folder`. With `line_start`, a forge opens the file at that line."""
    target = Path(os.path.relpath(file, folder)).as_posix()
    if line_start:
        lines = file.read_text("utf-8").splitlines()
        found = [number for number, line in enumerate(lines, 1) if line.startswith(line_start)]
        target += f"#L{found[0]}" if found else ""
    return f"[{words}]({target})"

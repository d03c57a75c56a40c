"""Letter the panels of a figure (a), (b), ... in reading order."""

from string import ascii_lowercase

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import Bbox


def letter_panels(drawing: Figure) -> dict[Axes, Text]:
    """Put each panel's letter at the start of its title, where the two cannot overlap."""
    in_order = _panels_in_reading_order(drawing)
    if len(in_order) < 2:
        return {}
    titles = {}
    for index, axes in enumerate(in_order):
        words = [f"({_letter(index)})", axes.get_title("left"), axes.get_title("center")]
        axes.set_title("", loc="center")
        titles[axes] = axes.set_title(" ".join(filter(None, words)), loc="left")
    return titles


def _letter(index: int) -> str:
    """After z come aa, ab, ..."""
    rounds, place = divmod(index, len(ascii_lowercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_lowercase[place]


def _panels_in_reading_order(drawing: Figure) -> list[Axes]:
    """The panels. Colour bars, hidden axes, twin axes and insets do not count as panels."""
    boxes: dict[Axes, Bbox] = {}  # in pixels, so that boxes in different subfigures compare
    for axes in drawing.axes:
        box = axes.get_position(original=True).transformed(axes.figure.transSubfigure)
        is_shown = axes.get_visible() and axes.axison
        is_colour_bar = "outline" in axes.spines
        middle = box.get_points().mean(axis=0)
        is_within = any(panel.contains(*middle) for panel in boxes.values())
        if is_shown and not is_colour_bar and not is_within:
            boxes[axes] = box
    return sorted(boxes, key=lambda axes: (-round(boxes[axes].y1), boxes[axes].x0))

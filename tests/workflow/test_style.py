"""The letters of the panels, and the fonts, of any figure that `style.drawer` saves."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import matplotlib as mpl
import pytest
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, fontManager

from kinetic_hj_workflow.shared import saving, style
from kinetic_hj_workflow.shared.lettering import letter_panels


@pytest.fixture(autouse=True)
def own_settings(monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    monkeypatch.setattr(fontManager, "ttflist", list(fontManager.ttflist))
    with mpl.rc_context():
        yield


def save(drawing: Figure) -> dict[str, bytes]:
    return style.drawer({"draw": lambda tables: drawing})([], "draw", ours=False)


def titles(*every: Axes) -> list[str]:
    return [axes.get_title("left") + axes.get_title("center") for axes in every]


def test_a_saved_figure_has_its_letters_before_its_titles() -> None:
    drawing, (first, second, third) = style.panels(1, 3, 2)
    first.set_title("centred")
    second.set_title("flush left", loc="left")
    save(drawing)
    assert titles(first, second, third) == ["(a) centred", "(b) flush left", "(c)"]


def test_letters_follow_the_page_and_not_the_order_of_making() -> None:
    drawing = Figure(layout="constrained")
    top, bottom = drawing.subfigures(2, 1, squeeze=False).flat
    wide = bottom.add_subplot()
    right, left = top.add_subplot(1, 2, 2), top.add_subplot(1, 2, 1)
    letter_panels(drawing)
    assert titles(left, right, wide) == ["(a)", "(b)", "(c)"]


def test_one_panel_has_no_letter_whatever_other_axes_it_comes_with() -> None:
    drawing, (panel, bar, key, hidden) = style.panels(1, 4, 2)
    mesh = panel.pcolormesh([[0, 1]])
    drawing.colorbar(mesh, ax=panel)
    drawing.colorbar(mesh, cax=bar)
    panel.twinx()
    inset = panel.inset_axes((0.5, 0.5, 0.4, 0.4))
    drawing.add_axes(panel.get_position().expanded(0.5, 0.5).bounds)
    key.set_axis_off()
    hidden.set_visible(False)
    letter_panels(drawing)
    assert not any(titles(inset, *drawing.axes))


def test_letters_go_on_after_z() -> None:
    drawing, axes = style.panels(7, 4, 9)
    letter_panels(drawing)
    assert titles(*axes[-3:]) == ["(z)", "(aa)", "(ab)"]


def test_a_system_font_of_the_same_name_is_not_used(tmp_path: Path) -> None:
    family = saving.RC["font.family"]
    namesakes = [font for font in fontManager.ttflist if font.name == family]
    installed = tmp_path / "namesake.ttf"
    installed.write_bytes(Path(findfont("DejaVu Sans")).read_bytes())
    fontManager.ttflist[:0] = [replace(font, fname=str(installed)) for font in namesakes]
    save(style.panels(1, 1, 2)[0])
    assert str(installed) not in {font.fname for font in fontManager.ttflist}
    assert Path(findfont(family)).is_relative_to(mpl.get_data_path())

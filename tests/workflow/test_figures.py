"""Under other settings, a figure draws each value or says what it leaves out.

Each test changes the committed tables as another config would, and runs no solver.
"""

import io
from importlib import import_module

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.font_manager import fontManager
from matplotlib.image import imread

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.config import catalogue, resolving
from kinetic_hj_workflow.shared import layout, omissions, style
from kinetic_hj_workflow.shared.tables import read

FIGURES = catalogue.figures(resolving.load({}))
WITH_EXACT = [name for name, figure in FIGURES.items() if "exact" in figure]


@pytest.fixture(autouse=True)
def own_settings(monkeypatch):
    monkeypatch.setattr(fontManager, "ttflist", list(fontManager.ttflist))
    with mpl.rc_context():
        yield


def draw(name, without=(), **changes):
    """`changes` gives for a table the function that changes it."""
    figure = FIGURES[name]
    tables = read(ROOT / "results" / file for file in figure["files"])
    tables = {key: table for key, table in tables.items() if key not in without}
    tables |= {key: change(tables[key]) for key, change in changes.items()}
    script = layout.module_of(f"{figure['experiment']}.figures")
    module = import_module(f"kinetic_hj_workflow.{script}")
    arguments = {"datum": "a datum"} if figure.get("names_datum") else {}
    return getattr(module, catalogue.function_of(name))(tables, **arguments)


def save(drawing):
    png = style.drawer({"draw": lambda tables: drawing})([], "draw", ours=False)[".png"]
    return imread(io.BytesIO(png))


def footnotes(drawing):
    texts = [text.get_text() for text in drawing.texts if text.get_gid() == omissions.FOOTNOTES]
    return " ".join(texts).replace("\n", " ")


def notes(axes):
    return " ".join(text.get_text() for text in axes.texts)


def legend(drawing):
    return [text.get_text() for text in drawing.legends[0].get_texts()]


def marked_x(axes):
    return {x for line in axes.lines if line.get_marker() != "None" for x in line.get_xdata()}


def keep(query):
    return lambda table: table.query(query)


@pytest.mark.parametrize(
    "eps", [[1e-4, 1e-5, 1e-6, 1e-7, 1e-8], [1, 0.3, 0.1], [1e-12], [1, 1e-3, 1e-10]]
)
def test_fig07_draws_a_short_list_of_eps_in_both_panels(eps):
    drawing = draw("fig07_ap_error", ap_error=keep(f"eps in {eps}"))
    for axes in drawing.axes:
        assert sorted(marked_x(axes)) == pytest.approx(sorted(eps), rel=1e-9, abs=0)


def test_fig07_draws_each_eps_in_some_panel_and_gives_the_range_of_each():
    left, right = draw("fig07_ap_error").axes
    asked = FIGURES["fig07_ap_error"]["section"]["error_eps"]
    assert marked_x(left) | marked_x(right) == set(asked)
    assert left.get_title().endswith(rf"\geq {min(marked_x(left)):g}$")
    assert right.get_title().endswith(rf"\leq {max(marked_x(right)):g}$")


def test_fig05_names_the_time_without_an_exact_solution():
    drawing = draw("fig05_ap_in_x", ap_in_x=lambda table: table.replace({"t": {0.075: 0.07}}))
    assert "not drawn at t = 0.07. " in footnotes(drawing)
    has_exact = ["exact limit" in axes.get_legend_handles_labels()[1] for axes in drawing.axes[3:]]
    assert has_exact == [False, True, True]


def test_fig05_names_a_profile_that_underflowed():
    def underflow(table):
        return table.assign(
            phi=table.phi.mask(table.eval("scheme == 'explicit' & eps < 0.1"), np.inf)
        )

    drawing = draw("fig05_ap_in_x", ap_in_x=underflow)
    assert "explicit, ε = 0.01, t = 1.5" in footnotes(drawing)
    assert "$f$ underflows" in legend(drawing)


@pytest.mark.parametrize("name", WITH_EXACT)
def test_a_figure_says_why_it_has_no_exact_solution(name):
    assert "another datum or box" in footnotes(draw(name, without=FIGURES[name]["exact"]))


def test_fig06_holds_an_ap_profile_above_all_explicit_ones():
    def raise_ap(table):
        return table.assign(phi=table.phi + 500 * (table.scheme == "ap")).query("t == 3")

    ap_panel = draw("fig06_ap_in_v", ap_in_v=raise_ap).axes[1]
    top = max(max(line.get_ydata(), default=0) for line in ap_panel.lines)
    assert 500 < top <= ap_panel.get_ylim()[1]


def test_fig08_prints_no_ratio_and_no_order_of_errors_that_are_zero():
    drawing = draw(
        "fig08_convergence",
        convergence=lambda table: table.assign(error=table.error * (table.scheme != "limit")),
        convergence_orders=lambda table: table.assign(order=np.nan),
    )
    assert "limit: no fit" in notes(drawing.axes[1])
    assert "within" not in notes(drawing.axes[1])


def test_times_that_agree_to_four_digits_stay_apart():
    def close_times(table):
        return table.query("t in [0.075, 0.15]").replace({"t": {0.075: 1.5, 0.15: 1.50001}})

    assert len(draw("fig05_ap_in_x", ap_in_x=close_times).axes) == 4
    assert legend(draw("fig07_ap_error", ap_error=close_times))[:2] == [
        "$t = 1.5$",
        "$t = 1.50001$",
    ]


def test_fig10_holds_a_curve_far_below_the_others():
    def shrink(table):
        return table.assign(amplitude=table.amplitude * np.where(table.eps == 0.1, 1e-6, 1))

    assert draw("fig10_amplitude", amplitude_long=shrink).axes[0].get_ylim()[0] < 1e-6


def test_fig10_says_which_exact_values_it_lacks():
    drawing = draw("fig10_amplitude", amplitude_short=keep("eps < 1 and t < 0.06"))
    assert "no exact limit" in footnotes(drawing)
    assert "It needs ε = 1," in footnotes(drawing)


def test_fig11_gives_the_time_of_the_exact_limit_and_says_what_it_lacks():
    drawing = draw(
        "fig11_persistence", persistence_profile=keep("t <= 0.4"), persistence_phase=keep("t > 0")
    )
    exact = "exact at $t = 0.4$ (exact limit at $t = 0.6$)"
    assert legend(drawing) == ["$t = 0.1$", "$t = 0.4$", exact]
    assert "at t = 0.4 is not drawn for ε = 1, 0.1." in footnotes(drawing)
    assert "The datum is not drawn" in footnotes(drawing)


def test_fig11_judges_on_the_scale_of_its_panel_whether_curves_coincide():
    def shrink(table):
        return table.assign(phi=table.phi / 1000)

    drawing = draw(
        "fig11_persistence",
        without=FIGURES["fig11_persistence"]["exact"],
        persistence_profile=shrink,
        persistence_phase=shrink,
    )
    assert notes(drawing.axes[1]) == ""
    assert notes(drawing.axes[2]) == r"the curves coincide for $t \geq 2$"


def test_fig12_draws_the_datum_as_one_curve_and_says_that_a_run_was_too_costly():
    def from_zero(table):
        return table.assign(kernel=table.kernel.mask(table.t == 2, np.inf)).replace({"t": {2: 0}})

    drawing = draw(
        "fig12_dirac",
        dirac=from_zero,
        dirac_early=lambda table: table.assign(phi_exact_transport=np.nan),
    )
    nx = FIGURES["fig12_dirac"]["section"]["grid"]["nx"]
    assert {len(line.get_xdata()) for line in drawing.axes[0].lines} == {0, nx}
    assert "too costly" in footnotes(drawing)


def test_a_label_calls_steps_proportional_only_if_they_are():
    fixed_dt = draw("kinetic", kinetic=lambda table: table.assign(dt=0.01))
    assert fixed_dt.axes[0].get_xlabel() == r"$\Delta x$"
    fixed_dv = draw("viscosity_error", viscosity=lambda table: table.assign(nv=25, dv=0.8))
    assert {axes.get_xlabel() for axes in fixed_dv.axes} == {r"$\Delta t$"}
    assert r"\to 0" not in fixed_dv.axes[1].get_title()


def test_grids_with_the_same_nx_keep_their_own_curves():
    def same_nx(table):
        return table.assign(nx=64)

    drawing = draw("continuum", continuum_profile=same_nx, continuum_error=same_nx)
    levels = FIGURES["continuum"]["section"]["levels"]
    assert legend(drawing)[:3] == [rf"$64 \times {level['nv']}$ cells" for level in levels]


def test_a_saved_figure_counts_what_its_axes_hide():
    drawing, (whole, logarithmic, cut) = style.panels(1, 3, 2)
    (lone,) = whole.plot([1], [1])
    logarithmic.semilogy([1, 2, 3, 4, 5], [1, 2, 0, -1, np.nan])
    cut.plot([1, 2], [[0, 0.5, 5], [1, 7, 6]])  # one curve within, one that leaves, one above
    cut.set_ylim(0, 1)
    save(drawing)
    assert lone.get_marker() == "o"
    assert footnotes(drawing) == (
        "Panel (b) leaves out 1 point with no finite value. "
        "Panel (b) leaves out 2 points at or below 0, which a logarithmic axis cannot show. "
        "Panel (c) leaves out 1 curve beyond the range of its vertical axis."
    )


def test_a_footnote_is_added_below_the_legend():
    save(style.panels(1, 1, 1)[0])  # this sets the style, so that both figures are made under it
    pictures = []
    for sentences in [], ["Something is left out."]:
        drawing, (axes,) = style.panels(1, 1, 2)
        axes.plot([0, 1], label="a curve")
        for sentence in sentences:
            omissions.say(drawing, sentence)
        pictures.append(save(style.legend(drawing)))
    plain, annotated = pictures
    legend_top = round(drawing.legends[0].get_window_extent().y1)
    legend_rows = slice(len(plain) - legend_top, len(plain))
    assert plain[legend_rows].min() < 0.5
    assert np.array_equal(annotated[legend_rows], plain[legend_rows])
    assert annotated[len(plain) :].min() < 0.5  # the strip holds ink


def test_a_legend_of_long_labels_stays_within_the_figure():
    drawing, (axes,) = style.panels(1, 1, 3)
    for k in range(6):
        axes.plot([0, k], label=f"a rather long label of curve {k}")
    (key,) = style.legend(drawing).legends
    assert len(key.get_texts()) == 6
    assert key.get_window_extent().width <= drawing.bbox.width


def test_an_axis_in_eps_has_ticks_even_between_two_powers_of_ten():
    _, (axes,) = style.panels(1, 1, 2)
    style.against_eps(axes, pd.Series([0.5, 0.2, 0]))
    assert [tick.get_text() for tick in axes.get_xticklabels()] == ["0", "$0.2$", "$0.5$"]

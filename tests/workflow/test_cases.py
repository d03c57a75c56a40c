"""A case's tables with growth, and its figures with few and many runs and times."""

import io
import re

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
import seaborn as sns
from matplotlib.backends.backend_agg import FigureCanvasAgg
from numpy.testing import assert_allclose

from kinetic_hj_workflow.experiments.cases import figures
from kinetic_hj_workflow.experiments.cases.tables import tables
from kinetic_hj_workflow.shared import printed, saving, style
from kinetic_hj_workflow.shared.names import slug

PLAIN = {
    "datum": "cos(pi*x/x_max) + v**2/2",
    "grid": {"nx": 16, "nv": 5},
    "eps": [1],
    "times": [0.5],
}


def test_the_summary_records_r_and_one_line_warns_of_the_condition(caplog):
    case = PLAIN | {"grid": {}, "eps": [1, 0], "growth": 3, "dt": 0.04}
    summary = tables(case, "mine")["case_summary_mine"]
    assert summary.columns[-1] == "r"
    assert (summary.r == 3).all()
    assert_allclose(summary.condition, 4 * 0.04 / ((20 / 61) ** 2 / 2))
    (line,) = caplog.messages
    assert "condition = 2.98" in line


@pytest.mark.parametrize("keys", [{}, {"growth": 3}, {"dt": 8}, {"dt": 9, "eps": []}])
def test_no_warning_where_the_condition_holds_or_does_not_apply(keys, caplog):
    tables(PLAIN | ({} if "growth" in keys else {"explicit_eps": [1]}) | keys, "mine")
    assert not caplog.messages


@pytest.mark.parametrize(
    ("datum", "defect"),
    [
        ("x + v**2/2", "jumps"),
        ("sin(x) + v**2/2", "jumps"),
        ("where(x > 0, 0, 100) + v**2/2", "jumps"),
        ("x*max(v, 0) + 1000", "jumps"),
        ("1/(x - x_max)", "jumps"),
        (printed.DATUM, "has a corner"),
        ("x**2 + v**2/2", "has a corner"),
        ("abs(x)/1000 + v**2/2", "has a corner"),
        ("sin(pi*x/x_max)*x", "has a corner"),
        ("where(abs(x) < 1, 0, 100) + abs(x)/10", "has a corner"),
    ],
)
def test_one_line_warns_of_a_jump_or_a_corner_at_the_seam(datum, defect, caplog):
    assert len(tables(PLAIN | {"datum": datum}, "mine")["case_x_mine"]) == 16
    (line,) = caplog.messages
    assert f"case mine {defect} where x = 10 meets x = -10" in line


@pytest.mark.parametrize("x_max", [1e-3, 10, 3e4])
@pytest.mark.parametrize(
    "datum",
    [
        "v**2/2",
        "sin(x)**2 + cos(x)**2 + 1e6",
        "sin(pi*x/x_max)*v + v**2/2",
        "exp(cos(200*pi*x/x_max + v))",
        "sin(16*pi*x/x_max)",  # which is zero at every node
        "exp(-100*(x/x_max)**2)",
        "(x**2 - x_max**2)**2",
        "where(abs(x) < x_max/2, 0, 100) + v**2/2",
        "abs(sin(pi*x/x_max + 1))",
    ],
)
def test_no_warning_for_a_datum_that_is_smooth_across_the_seam(datum, x_max, caplog):
    grid = {"nx": 16, "nv": 5, "x_max": x_max}
    tables(PLAIN | {"datum": datum, "grid": grid}, "mine")
    assert not caplog.messages


def test_a_datum_without_a_value_at_the_seam_still_runs():
    made = tables(PLAIN | {"datum": "sqrt(9.9 - abs(x))"}, "mine")
    assert np.isfinite(made["case_x_mine"].phi).all()


def test_a_level_density_is_logistic_from_time_0():
    case = PLAIN | {"datum": "2", "eps": [0.5, 0], "times": [0, 0.5, 1.5], "growth": 2}
    table = tables(case, "mine")["case_x_mine"]
    ap, limit = table[table.eps > 0], table[table.eps == 0]
    start = 20 * np.exp(-4)
    assert_allclose(ap.rho, 1 / (1 + (1 / start - 1) * np.exp(-4 * ap.t)))
    assert_allclose(limit.rho, limit.t > 1)  # μ = max(0, 2 - r t)


def test_fronts_are_followed_until_they_meet_or_wrap_round():
    pictures = ["..#...#.", ".###.##.", ".######.", "#..#####", "########"]
    rows = [
        (0, t, x, 0.5 if mark == "#" else 0.49)
        for t, picture in enumerate(pictures)
        for x, mark in enumerate(picture)
    ]
    ends = figures.fronts(pd.DataFrame(rows, columns=["eps", "t", "x", "rho"]))
    paths = sorted(path.x.tolist() for _, path in ends.groupby("piece"))
    assert paths == [[0], [1], [2, 1], [2, 3], [3], [6], [6, 5], [6, 6]]


def test_the_runs_shown_span_eps_in_each_scheme():
    schemes = ["ap"] * 19 + ["limit"] + ["explicit"] * 3
    runs = pd.DataFrame({"scheme": schemes, "eps": [*range(19, -1, -1), 3, 1, 2]})
    assert figures.some_runs(runs).eps.tolist() == [19, 13, 6, 0, 3, 1]


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{"growth": 1}, {"explicit_eps": [1, 0.5]}])
def test_a_large_case_fits_its_page_and_says_what_it_leaves_out(keys):
    many = {"eps": np.linspace(0, 1, 20).tolist(), "times": np.linspace(0, 0.001, 200).tolist()}
    name = "a long name " * 40
    made = tables(PLAIN | many | keys | {"field": True}, name)
    made[f"field_{slug(name)}"] = np.load(io.BytesIO(made.pop(".npz")))
    for function in figures.case, figures.phase:
        with mpl.rc_context():
            sns.set_theme("paper", "ticks", rc=saving.RC)
            drawing = function(made, name)
            FigureCanvasAgg(drawing).draw()
            used, height = drawing.get_tightbbox(), drawing.get_figheight()
        assert re.search(r"6 of 2[02] runs and [46] of 200 times", drawing.get_suptitle())
        assert height < 15
        assert 0 <= used.x0 < used.x1 <= style.WIDTH
        assert min(axes.get_position().height for axes in drawing.axes) * height > 1


@pytest.mark.parametrize(
    ("datum", "ends"), [("abs(x) - 3 + v**2/2", {-3.125, 3.125}), ("9", set())]
)
def test_growth_adds_the_density_and_the_front_in_the_limit(datum, ends):
    case = PLAIN | {"datum": datum, "eps": [0], "times": [0.3], "growth": 1}
    drawing = figures.case(tables(case, "mine"), "mine")
    density, front = drawing.axes[2:4]
    assert "Showing" not in drawing.get_suptitle()
    assert density.lines[0].get_ydata().sum() == (6 if ends else 0)
    assert {x for line in front.lines for x in line.get_ydata()} == ends


@pytest.mark.parametrize("ordered", [True, False])
@pytest.mark.parametrize("count", [1, 8, 200])
def test_curves_gives_any_count_of_values_a_colour_each(count, ordered):
    curves = style.curves(pd.DataFrame({"eps": range(count)}), "eps", ordered=ordered)
    assert len(curves["palette"]) == len(curves["dashes"]) == count
    assert len(set(curves["palette"].values())) >= min(count, 100)
    assert list(curves["dashes"].values()).count("") == 1  # the limit scheme's alone

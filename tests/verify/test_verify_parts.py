"""The exact solutions against independent ones, and the rule that judges a sequence of errors."""

from functools import partial

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad

from kinetic_hj import Grid, hopf_lax
from kinetic_hj_verify import _exact
from kinetic_hj_verify._answer import span
from kinetic_hj_verify._extrapolation import bias, still_falls, vanishes
from kinetic_hj_verify._problems import LIMIT_SLOPE
from kinetic_hj_verify._running import Run, largest_errors
from kinetic_hj_verify._studies import FAILED, PASSED, Study

V = np.arange(-6.0, 7)


@pytest.mark.parametrize(
    ("exact", "wavenumber"),
    [
        (_exact.equilibrium, 1),
        (_exact.relaxation, 1),
        (_exact.wave, 1),
        (partial(_exact.wave, wavelength=10), np.pi / 5),
    ],
)
@pytest.mark.parametrize("t", [0.01, 0.5, 1])
def test_a_kinetic_solution_meets_the_equation(exact, wavenumber, t):
    def f(t, x, v):
        return np.exp(-exact(t, np.array([[wavenumber * x]]), np.atleast_1d(v))[0][0])

    x, h = 0.7, 1e-4
    rho, _ = quad(lambda v: f(t, x, v)[0], -9, 9)
    assert exact(t, np.array([[wavenumber * x]]), V)[1] == pytest.approx(-np.log(rho), abs=1e-8)
    along_the_flight = [
        (f(t + h, x + h * v, v)[0] - f(t - h, x - h * v, v)[0]) / (2 * h) for v in V
    ]
    maxwellian = np.exp(-(V**2) / 2) / np.sqrt(2 * np.pi)
    assert_allclose(along_the_flight / maxwellian, rho - f(t, x, V) / maxwellian, atol=1e-5)


def test_the_steep_equilibrium_underflows_in_x_and_in_v():
    phi, _ = _exact.steep_equilibrium(0, np.array([[0], [np.pi]]), np.array([0.0, 45]))
    assert list((np.exp(phi.min() - phi) > 0).flat) == [True, False, False, False]


@pytest.mark.parametrize(
    ("exact", "t", "phases", "datum"),
    [
        (_exact.limit_equilibrium, 1, [0], lambda x, v: 0 * x + v**2 / 2),
        (_exact.limit_relaxation, 1, [0], lambda x, v: 0 * x + (v - 1) ** 2 / 4),
        (_exact.limit_wave, 0.25, [0, 1, 4], lambda x, v: 0.15 * np.cos(x + 1) + 0 * v),
        (_exact.limit_slope, 1, [0, np.pi], lambda x, v: 2000 * np.sin(x / 1000) + v**2 / 2),
    ],
)
def test_a_limit_solution_is_that_of_the_hopf_lax_formula(exact, t, phases, datum):
    theta = np.array(phases, dtype=float)
    x = 1000 * theta if exact is _exact.limit_slope else theta
    start, _ = exact(0, theta[:, None], V)
    assert_allclose(start, datum(x[:, None], V), atol=1e-9)
    searched = hopf_lax(datum, t, x, V, v_max=6, resolution=24)
    phi, mu = exact(t, theta[:, None], V)
    assert_allclose(phi, searched.phi, atol=1e-4)
    assert_allclose(mu, searched.mu, atol=1e-4)


def test_the_limit_solutions_on_the_second_box_are_those_of_the_hopf_lax_formula():
    x, v = np.array([0, 2.0, 7]), 0.8 * np.arange(-12, 13)
    for exact, datum in [
        (partial(_exact.limit_wave, wavelength=10), lambda x, v: 0.15 * np.cos(np.pi * x / 5 + 1)),
        (partial(_exact.limit_relaxation, cheapest=-9.6), lambda x, v: (v + 9.6) ** 2 / 4),
    ]:
        searched = hopf_lax(datum, 0.25, x, v, v_max=9.6, resolution=24)
        phi, mu = exact(0.25, np.pi * x[:, None] / 5, v)
        assert_allclose(phi, searched.phi, atol=1e-4)
        assert_allclose(mu, searched.mu, atol=1e-4)


def errors(formula, levels=4):
    return [np.array([formula(2.0**-level)]) for level in range(levels)]


@pytest.mark.parametrize(
    "formula",
    [
        lambda h: 0.1 * h,
        lambda h: 0.1 * h**0.3,
        lambda h: 0.1 * h**0.5 - 0.2 * h,
        lambda h: 0.1 * h - 0.4 * h**2,  # 0 on the third grid, so the fourth looks worse
        lambda h: 1e-9 / h,  # rounding
    ],
)
def test_an_error_of_the_grid_vanishes(formula):
    assert vanishes(errors(formula), tolerance=3e-4)


@pytest.mark.parametrize(
    "slope", [0, 0.08, -0.08, 0.5], ids=["plain", "hidden", "cancelled", "far"]
)
def test_a_bias_is_found_behind_a_first_order_error(slope):
    found = errors(lambda h: 0.01 + slope * h)
    assert not vanishes(found, tolerance=3e-4)
    assert bias(found) == pytest.approx(0.01)


@pytest.mark.parametrize(
    ("row", "outcomes"),
    [
        (lambda h: [100 * h, 0, 1], (PASSED, FAILED)),
        (lambda h: [1, 0, 100 * h], (FAILED, PASSED)),
        (lambda h: [1, 100 * h * (1 + np.sin(1 / h) / 3), 0], (FAILED, PASSED)),
    ],
    ids=["in μ", "in φ", "at one velocity, behind an irregular error"],
)
def test_an_error_that_falls_hides_none_that_stays(row, outcomes):
    found = {h: np.array([row(h)]) for h in 0.5 ** np.arange(5)}
    runs = [Run(Grid(), h, error, largest_errors(error)) for h, error in found.items()]
    study = Study(LIMIT_SLOPE, 0.0, runs)
    assert (study.outcome_of("φ"), study.outcome_of("μ")) == outcomes


def test_nan_never_passes():
    found = errors(lambda h: np.nan)
    assert not vanishes(found, tolerance=1)
    assert not still_falls([np.nan] * 4)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ([0], "ε = 0"),
        ([1, 10], "ε = 10 and 1"),
        ([100, 10, 1, 1e-5, 0], "ε = 100 down to 1, 1e-5, and 0"),
    ],
)
def test_a_range_holds_only_what_was_tried(values, words):
    assert span(values) == words

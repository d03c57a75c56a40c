"""The kernel and the Hopf-Lax formula against closed forms and a brute-force search."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinetic_hj import hopf_lax, kernel


def test_kernel_is_the_cost_of_the_best_single_flight():
    x, s = np.array([-5, -0.3, 0.01, 1, 2.8, 9]), np.linspace(1e-6, 2, 400_001)[:, None]
    assert_allclose(kernel(2, x), ((x / s) ** 2 / 2 + s).min(axis=0), atol=1e-8)
    assert kernel(0, [0, 1]).tolist() == [0, np.inf]


@pytest.mark.parametrize("slope", [0.5, 3.0])
def test_linear_datum_has_a_closed_form(slope):
    # A flight at w for a time s gains (slope w - 1) s - w²/2, which is best at s = t or s = 0.
    t, x, v = 1.5, np.array([-1.0, 2.0]), np.array([-2.0, 0.0, 4.0])
    gain = max(0, (slope * t) ** 2 / 2 - t)
    exact = hopf_lax(lambda x, v: slope * x + v**2 / 2, t, x, v)
    assert_allclose(exact.mu, slope * x - gain, atol=1e-7)
    phi = slope * x[:, None] + v**2 / 2 - np.maximum(gain, (slope * v - 1) * t)
    assert_allclose(exact.phi, phi, atol=1e-7)
    assert exact.error < 1e-6


def test_datum_without_x_relaxes_in_closed_form():
    v = np.array([-1.0, 0.0, 2.9, 3.0])
    exact = hopf_lax(lambda x, v: 3 * (v - 3) ** 2 + 5, 1, 0, v)
    assert_allclose(exact.phi[0], np.minimum(3 * (v - 3) ** 2 + 6, 5 + v**2 / 2), atol=1e-7)


def test_general_datum_matches_a_brute_force_search_through_the_kernel():
    def phi_in(x, v):
        return (v - 2) ** 2 + 3 * np.cos(x + v / 3)

    s, d, w = np.ix_(np.linspace(0, 1, 61), np.arange(-160, 161) / 40, np.linspace(-2, 6, 161))
    x = np.array([-2.0, 0.1, 1.3, 2.5])
    brute = np.array([(phi_in(end - d - s * w, w) + s + kernel(1 - s, d)).min() for end in x])
    excess = brute - hopf_lax(phi_in, 1, x).mu
    assert excess.min() > -1e-7
    assert excess.max() < 3e-3  # second order in the brute-force steps


def test_error_estimate_shows_a_scan_that_is_too_coarse():
    exact = hopf_lax(lambda x, v: v**2 / 20 + np.cos(23 * v + x), 1, [0, 1, 2], resolution=12)
    assert exact.error > 1e-2


@pytest.mark.parametrize(
    ("change", "message"),
    [({"t": -1}, "t must"), ({"x": []}, "x and v"), ({"phi_in": np.zeros(3)}, "phi_in")],
)
def test_bad_arguments_are_named(change, message):
    with pytest.raises(ValueError, match=message):
        hopf_lax(**{"phi_in": lambda x, v: v**2, "t": 1, "x": 0} | change)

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


PROFILES = {
    "wave": lambda x: 4 * np.cos(np.pi * x / 5),
    "short wave": lambda x: 10 * np.cos(3 * x),
    "two scales": lambda x: 4 * np.cos(x) + 0.5 * np.cos(7 * x + 1),
    "far well": lambda x: -50 * np.exp(-((x - 100) ** 2)),
}


@pytest.mark.parametrize("name", PROFILES)
def test_mu_is_the_dense_minimum_over_the_kernel_at_any_time_and_never_rises(name):
    u, x, y = PROFILES[name], np.linspace(-10, 10, 9), np.arange(-30_000, 220_001) / 2000
    earlier = u(x)
    for t in 1, 2, 5, 37, 500, 1e4:
        dense = [(u(y) + kernel(t, end - y)).min() for end in x]
        exact = hopf_lax(lambda x, v: u(x) + v**2 / 2, t, x)
        assert_allclose(exact.mu, dense, atol=1e-4)
        assert exact.error < 1e-6
        assert (exact.mu <= earlier + 1e-9).all()
        earlier = exact.mu


@pytest.mark.parametrize("name", ["wave", "short wave", "two scales"])
@pytest.mark.parametrize("t", [2, 500])
def test_phi_in_motion_is_the_best_last_flight_from_mu(name, t):
    """φ(t, x, v) = v²/2 + the minimum over s of s + μ(t - s, x - s v), with μ from the kernel."""
    u, x, v = PROFILES[name], 1.7, np.array([-6, 0.4, 3])
    s, d = np.ix_(np.linspace(0, 2, 801), np.arange(-1500, 1501) / 250)
    if t > 2:  # a longer last flight may pay, though none that is longer than the range of u
        s = np.concatenate([s, np.linspace(2, 9, 1401)[:, None]])
    dense = [w**2 / 2 + (s + u(x - s * w - d) + kernel(t - s, d)).min() for w in v]
    phi = hopf_lax(lambda x, v: u(x) + v**2 / 2, t, x, v).phi[0]
    assert (phi <= np.add(dense, 1e-7)).all()
    assert_allclose(phi, dense, atol=5e-3)  # second order in the steps of the dense search


def test_mu_of_the_papers_datum_stays_as_it_is_once_no_flight_can_pay():
    """Its minimum over v ranges over 1.8, and each unit of time in motion costs 1."""

    def datum(x, v):
        valleys = np.minimum(3 * (v - 3) ** 2 + 5, 5 * (v + 7) ** 2 + 2)
        return valleys + 0.9 * np.cos(4 * np.pi * x * v / 100)

    x = np.linspace(-9, 9, 19)
    first, *later = (hopf_lax(datum, t, x).mu for t in (3, 10, 1e4))
    for mu in later:
        assert_allclose(mu, first, atol=1e-4)


def test_at_time_zero_mu_is_the_minimum_of_the_datum_over_v():
    exact = hopf_lax(lambda x, v: (v - 1) ** 2 + np.cos(x), 0, [0.0, 2.0])
    assert_allclose(exact.mu, np.cos([0, 2]), atol=1e-9)

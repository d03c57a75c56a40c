"""The paper's lemmas on random grids of one and two dimensions, steps and data.

ε = 0 gives Section 4, ε > 0 Section 3.
"""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from kinetic_hj import Grid, solve

sizes = st.integers(1, 24), st.sampled_from([1, 3, 7, 15])
grids = st.builds(Grid, *sizes, st.floats(0.5, 10), st.floats(0.5, 10), st.sampled_from([1, 2]))
steps, seeds = st.floats(0.001, 5), st.integers(0, 2**32)
positive_eps = st.floats(-12, 0).map(lambda power: 10**power)
any_eps = st.just(0.0) | positive_eps
ROUNDING = 1e-11


def noise(grid, seed):
    return np.random.default_rng(seed).uniform(-5, 5, (grid.nx,) * grid.dim + (grid.nv,) * grid.dim)


def energy(grid):
    return sum(np.ix_(*[grid.v**2 / 2] * grid.dim))


def run(phi_in, grid, dt, eps):
    return solve(phi_in, grid, dt * np.array([1, 2, 3, 12]), dt, eps)


@given(grids, steps, positive_eps)
def test_lemma_3_1_equilibrium(grid, dt, eps):
    assert (
        np.abs(
            run(lambda *z: sum(v**2 / 2 for v in z[grid.dim :]), grid, dt, eps).phi - energy(grid)
        ).max()
        < ROUNDING
    )


@given(grids, steps)
def test_lemma_4_1_equilibrium_is_exact_in_the_limit(grid, dt):
    assert (
        run(lambda *z: sum(v**2 / 2 for v in z[grid.dim :]), grid, dt, 0).phi == energy(grid)
    ).all()


@given(grids, steps, any_eps, seeds)
def test_lemmas_3_2_and_4_2_monotonicity(grid, dt, eps, seed):
    low = noise(grid, seed)
    a, b = run(low, grid, dt, eps), run(low + noise(grid, seed + 1).clip(0), grid, dt, eps)
    assert (a.phi <= b.phi + ROUNDING).all()
    assert (a.mu <= b.mu + ROUNDING).all()


@given(grids, steps, any_eps, seeds, st.integers(-30, 30), st.floats(-100, 100))
def test_lemmas_3_2_and_4_2_translations_and_constants(grid, dt, eps, seed, cells, constant):
    phi_in = noise(grid, seed)
    a, b = run(phi_in, grid, dt, eps), run(np.roll(phi_in, cells, 0) + constant, grid, dt, eps)
    assert_allclose(b.phi, np.roll(a.phi, cells, 1) + constant, rtol=0, atol=ROUNDING)
    assert_allclose(b.mu, np.roll(a.mu, cells, 1) + constant, rtol=0, atol=ROUNDING)


@given(grids, steps, any_eps, seeds)
def test_corollaries_3_3_and_4_3_bounds_and_lipschitz_bounds(grid, dt, eps, seed):
    excess = noise(grid, seed)
    later = run(excess + energy(grid), grid, dt, eps).phi - energy(grid)
    assert excess.min() - ROUNDING <= later.min() <= later.max() <= excess.max() + ROUNDING
    steepest = np.abs(excess - np.roll(excess, 1, 0)).max()
    assert np.abs(later - np.roll(later, 1, 1)).max() <= steepest + ROUNDING


@given(grids, steps, seeds)
def test_lemma_4_4_mu_is_the_minimum(grid, dt, seed):
    sol = run(noise(grid, seed), grid, dt, 0)
    assert_array_equal(sol.mu, sol.phi.reshape(*sol.mu.shape, -1).min(axis=-1))


@given(grids, st.floats(0.01, 1), seeds)
def test_lemma_4_5_mu_never_rises(grid, fraction, seed):
    dt = fraction * grid.dv**2 / 2
    sol = solve(noise(grid, seed), grid, dt * np.arange(12), dt, 0)
    assert np.diff(sol.mu, axis=0).max() <= ROUNDING

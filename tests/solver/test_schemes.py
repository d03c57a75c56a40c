"""`solve` against the loop transcription, and the fast paths against the plain form."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import transcription
from kinetic_hj import Grid, _schemes, _shift, _sweep, solve

DATUM = np.vectorize(transcription.datum)
X, V = transcription.centres(12, 10), transcription.centres(5, 10)


@pytest.mark.parametrize("weights", ["corrected", "printed"])
@pytest.mark.parametrize("dt", [0.05, 0.7, 9.1])
@pytest.mark.parametrize("eps", [0, 1, 0.03, 1e-12])
def test_hopf_cole_schemes_match_the_loops(eps, dt, weights):
    phi = [[transcription.datum(x, v) for v in V] for x in X]
    for _ in range(6):
        phi, mu = transcription.hopf_cole_step(phi, V, 20 / 12, 4, dt, eps, weights == "printed")
    sol = solve(DATUM, Grid(12, 5), [6 * dt], dt, eps, weights=weights)
    assert_allclose(sol.phi[0], phi, rtol=0, atol=1e-11)
    assert_allclose(sol.mu[0], mu, rtol=0, atol=1e-11)


@pytest.mark.parametrize("eps", [1, 0.4])
def test_explicit_scheme_matches_the_loops(eps):
    f = np.exp(-DATUM(np.array(X)[:, None], V) / eps).tolist()
    for _ in range(6):
        f = transcription.explicit_step(f, V, 20 / 12, 4, 0.1, eps)
    sol = solve(DATUM, Grid(12, 5), [0.6], 0.1, eps, "explicit")
    assert_allclose(sol.phi[0], -eps * np.log(f), atol=1e-11)
    assert_allclose(sol.mu[0], -eps * np.log(np.sum(f, axis=1) * 4), atol=1e-11)


def plain(phi, grid, dt, eps, steps):
    for _ in range(steps):
        bar = _schemes.transport(phi, grid, dt)
        phi, mu = (
            _schemes.ap_step(bar, grid, dt, eps) if eps else _schemes.limit_step(bar, grid, dt)
        )
    return phi, mu


def hard_datum(kind, grid):
    rough = np.random.default_rng(1).uniform(-2, 2, (grid.nx, grid.nv))
    barrier = np.where(np.arange(grid.nx) == 3, 0, 100)[:, None] + grid.v**2 / 2
    beam = rough / 4 + np.where(grid.v == grid.v[1], 0, 3 + 9 * grid.v**2)  # some rows never lead
    return {
        "beam": beam,
        "rough": rough,
        "high": rough + 1e6,
        "low": rough - 1e6,
        "barrier": barrier,
    }[kind]


@pytest.mark.parametrize("kind", ["rough", "beam", "high", "low", "barrier"])
@pytest.mark.parametrize("eps", [0, 1, 0.21, 0.01, 1e-12])
@pytest.mark.parametrize("cells", [1, 2, 0.37, 1400, 901.3], ids="{} cells".format)
def test_fast_paths_match_the_plain_form(cells, eps, kind, monkeypatch):
    monkeypatch.setattr(_sweep, "BLOCK_CELLS", 2100)  # several blocks, the last one short
    monkeypatch.setattr(_shift, "TILE_CELLS", 1)  # several tiles
    grid = Grid(700, 7, 10, 3)
    dt, phi_in = cells * grid.dx / grid.dv, hard_datum(kind, grid)
    phi, mu = plain(phi_in, grid, dt, eps, 70)
    sol = solve(phi_in, grid, [70 * dt], dt, eps)
    assert_allclose(sol.phi[0], phi, rtol=2e-14, atol=1e-10)
    assert_allclose(sol.mu[0], mu, rtol=2e-14, atol=1e-10)


@pytest.mark.parametrize(("eps", "taken"), [(0, 40), (1, 40), (0.01, 0)])
def test_shift_paths_run_only_where_floats_hold_the_data(eps, taken):
    grid = Grid(2000, 7, 10, 3)
    phi = np.array(hard_datum("barrier", grid).T, order="C")
    assert _shift.advance(phi, grid, grid.dx / grid.dv, eps, 40) == taken


@pytest.mark.parametrize("eps", [0, 0.3, 0.01])
@pytest.mark.parametrize("dt", [0.5, 0.47])
def test_long_runs_match_the_plain_form(dt, eps):
    grid = Grid(80, 3, 20, 1.5)
    phi_in = hard_datum("rough", grid)
    sol = solve(phi_in, grid, [2000 * dt], dt, eps)
    assert_allclose(sol.phi[0], plain(phi_in, grid, dt, eps, 2000)[0], rtol=0, atol=1e-9)


def test_fast_explicit_scheme_matches_the_plain_form(monkeypatch):
    monkeypatch.setattr(_sweep, "BLOCK_CELLS", 100)
    grid = Grid(40, 9)
    phi_in = hard_datum("barrier", grid)
    f = np.exp(-phi_in)
    for _ in range(300):
        f = _schemes.explicit_step(f, grid, 0.02, 1)
    assert_allclose(solve(phi_in, grid, [6], 0.02, 1, "explicit").phi[0], -np.log(f), atol=1e-11)


@pytest.mark.parametrize("eps", [*10.0 ** -np.arange(0, 13, 2), 1e-305])
def test_any_eps_gives_finite_values_without_a_floating_point_event(eps):
    with np.errstate(all="raise"):
        sol = solve(DATUM, Grid(), [0, 1.5], 0.0375, eps)
    assert np.isfinite(sol.phi).all()
    assert np.isfinite(sol.mu).all()


def test_a_shift_within_rounding_of_whole_cells_is_exact():
    grid = Grid(202 * 32, 101)
    beta, alpha = _schemes.shifts(grid, 0.5 / 32 * (1 - 4e-16))
    assert_array_equal(beta, np.arange(-50, 51))
    assert not alpha.any()


def test_printed_weights_move_a_source_at_rest_by_one_cell_past_any_barrier():
    phi_in = np.array([[1e30], [0.3], [1e30]])
    sol = solve(phi_in, Grid(3, 1), [1], 1, 0, weights="printed")
    assert sol.mu[0].tolist() == [1e30, 1e30, 0.3]

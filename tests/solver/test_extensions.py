"""Two dimensions and growth, against loops, closed forms and a solver of another kind."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import solve_ivp

import transcription
from kinetic_hj import Grid, _blocks, evolve, explicit_limit, solve


def noise(grid, seed=0):
    shape = (grid.nx,) * grid.dim + (grid.nv,) * grid.dim
    return np.random.default_rng(seed).uniform(-1, 4, shape)


def energy(grid):
    return sum(np.ix_(*[grid.v**2 / 2] * grid.dim))


@pytest.mark.parametrize("weights", ["corrected", "printed"])
@pytest.mark.parametrize("growth", [0, 0.7])
@pytest.mark.parametrize("eps", [0, 1, 0.1])
@pytest.mark.parametrize("dt", [0.07, 0.5, 3.3], ids=["short", "exact", "long"])
@pytest.mark.parametrize("grid", [Grid(4, 3, 1, 1.5, 2), Grid(300, 3, 75, 1.5)], ids=["2d", "wide"])
def test_extensions_match_the_loops(grid, dt, eps, growth, weights, monkeypatch):
    monkeypatch.setattr(_blocks, "BLOCK_CELLS", 64)
    phi_in, dim, printed = noise(grid), grid.dim, weights == "printed"
    phi = {(k[:dim], k[dim:]): value for k, value in np.ndenumerate(phi_in)}
    for _ in range(12):
        phi, mu = transcription.general_step(
            phi, grid.nx, [-1, 0, 1], 0.5, 1, dt, eps, growth, printed
        )
    sol = solve(phi_in, grid, [12 * dt], dt, eps, growth=growth, weights=weights)
    assert_allclose(sol.phi.ravel(), list(phi.values()), rtol=0, atol=1e-11)
    assert_allclose(sol.mu.ravel(), list(mu.values()), rtol=0, atol=1e-11)


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize("eps", [0, 1, 0.01, 1e-12])
def test_a_datum_at_rest_along_one_axis_gives_one_dimension(eps, axis):
    def line(x, v):
        return (v - 1) ** 2 + np.cos(np.pi * x * v / 5)

    def plane(*z):
        return line(z[axis], z[2 + axis]) + z[3 - axis] ** 2 / 2

    one, two = Grid(9, 7, 5, 3), Grid(9, 7, 5, 3, dim=2)
    expected = solve(line, one, [0, 0.9, 6], 0.3, eps)
    sol = solve(plane, two, [0, 0.9, 6], 0.3, eps)
    assert sol.phi.shape == (3, 9, 9, 7, 7)
    phi, mu = (sol.phi.transpose(0, 2, 1, 4, 3), sol.mu.mT) if axis else (sol.phi, sol.mu)
    spread = expected.phi[:, :, None, :, None] + np.zeros((9, 1, 1)) + one.v**2 / 2
    assert_allclose(phi, spread, rtol=0, atol=1e-11)
    log_c = eps and eps * np.log(np.exp(-(one.v**2) / (2 * eps)).sum() * one.dv)
    assert_allclose(mu[:, :, 4], expected.mu - [[0], [log_c], [log_c]], rtol=0, atol=1e-11)


def test_evolve_and_scalar_data_in_two_dimensions():
    grid = Grid(4, 3, dim=2)
    x1, x2, v1, v2 = np.ix_(grid.x, grid.x, grid.v, grid.v)
    sol = solve(np.maximum(x1, 2 * v2) + x2 * v1, grid, [0, 0.5, 1], 0.5, 1, growth=1)
    states = evolve(lambda a, b, c, d: max(a, 2 * d) + b * c, grid, sol.t, 0.5, 1, growth=1)
    for state, phi, mu in zip(states, sol.phi, sol.mu, strict=True):
        assert_array_equal(state.phi, phi)
        assert_array_equal(state.mu, mu)


@pytest.mark.parametrize("dim", [1, 2])
@pytest.mark.parametrize("eps", [1, 0.05, 1e-12])
@pytest.mark.parametrize("level", [-1e200, -3, 0.4, 5, 1e200])
def test_density_without_x_is_logistic(level, eps, dim):
    grid, r, t = Grid(2, 5, 1, 2, dim), 1.5, np.array([0.1, 1, 4])
    log_c = eps * np.log(np.exp(-energy(grid) / eps).sum() * grid.dv**dim)
    phi_in = np.zeros_like(noise(grid)) + energy(grid) + log_c + level  # ρ = exp(-level/ε)
    with np.errstate(all="raise"):
        sol = solve(phi_in, grid, t, 0.25, eps, growth=r)
    # 1/ρ = e^(-rt/ε) / ρ_in + 1 - e^(-rt/ε)
    mu = eps * np.logaddexp((level - r * t) / eps, np.log(-np.expm1(-r * t / eps)))
    assert_allclose(sol.mu.reshape(3, -1)[:, 0], mu, rtol=1e-14, atol=1e-13)
    if abs(level) < 10:  # beyond, floats do not hold the Gaussian beside the level
        assert_allclose(sol.phi[1] - mu[1], phi_in - level, rtol=0, atol=1e-13)


@pytest.mark.parametrize("growth", [0, 2])
@pytest.mark.parametrize("dim", [1, 2])
def test_the_limit_is_reached_at_rate_one_in_eps(dim, growth):
    grid = Grid(6, 5, 2, 2, dim)
    limit = solve(noise(grid), grid, [1], 0.1, 0, growth=growth)
    for eps in (1e-2, 1e-6, 1e-12):
        sol = solve(noise(grid), grid, [1], 0.1, eps, growth=growth)
        assert 0 < np.abs(sol.phi - limit.phi).max() < 10 * eps
        assert np.abs(sol.mu - limit.mu).max() < 10 * eps


@pytest.mark.parametrize("eps", [1, 0.3])
def test_growth_converges_to_a_spectral_method_of_lines(eps):
    def phi_in(x, v):
        return v**2 / 2 + 0.5 * np.cos(x) + 0.2 * np.sin(v) + 0.3

    r, base = 1.5, Grid(27, 9, np.pi, 2)
    maxwellian = np.exp(-(base.v**2) / (2 * eps))
    maxwellian /= maxwellian.sum() * base.dv

    def slope(t, f):
        f = f.reshape(27, 9)
        rho = f.sum(axis=1, keepdims=True) * base.dv
        f_x = np.fft.irfft(1j * np.arange(14)[:, None] * np.fft.rfft(f, axis=0), 27, axis=0)
        return ((rho * maxwellian - f + r * rho * (maxwellian - f)) / eps - base.v * f_x).ravel()

    f_in = np.exp(-phi_in(base.x[:, None], base.v) / eps).ravel()
    f = solve_ivp(slope, (0, 0.5), f_in, rtol=1e-10, atol=1e-14).y[:, -1].reshape(27, 9)
    errors = []
    for k in (9, 27, 81):
        sol = solve(phi_in, Grid(27 * k, 9, np.pi, 2), [0.5], 0.1 / k, eps, growth=r)
        errors.append(np.abs(sol.phi[0, k // 2 :: k] + eps * np.log(f)).max())
    assert_allclose(np.divide(errors[:-1], errors[1:]), 3, rtol=0.05)


def test_front_of_a_point_source_nears_its_closed_form():
    # A flight of length x and duration s costs (x/s)²/2 + (1 + r) s - rt, or at best
    # 1.5 ((1 + r) x)^(2/3) - rt. The front is where that is 0.
    r, t, errors = 1, 2, []
    for nv, nt in (21, 32), (41, 128):
        grid = Grid(nv * nt // 2 + 1, nv, (nv * nt // 2 + 1) * 8 / (nv * nt), 4)
        phi_in = np.where(grid.x == 0, 0, 100)[:, None] + grid.v**2 / 2
        mu = solve(phi_in, grid, [t], t / nt, 0, growth=r).mu[0]
        errors.append(abs(grid.x[mu == 0].max() - (2 * r * t / 3) ** 1.5 / (1 + r)))
    assert errors[1] < errors[0] / 2 < 0.025


@pytest.mark.parametrize(
    "call",
    [
        lambda: Grid(dim=3),
        lambda: explicit_limit(Grid(dim=2), 1),
        lambda: evolve(lambda *z: 0, Grid(2, 3, dim=2), [1], 0.01, 1, "explicit"),
        lambda: evolve(lambda *z: 0, Grid(2, 3), [1], 0.01, 1, "explicit", growth=1),
        lambda: evolve(lambda *z: 0, Grid(2, 3), [1], 0.01, 1, growth=-1),
    ],
)
def test_what_is_not_supported_says_so(call):
    with pytest.raises(ValueError, match=r"(dim|growth).* not supported"):
        call()


@pytest.mark.parametrize("phi_in", [np.zeros((3, 3)), lambda *z: np.ones((3, 3)), lambda x, v: x])
def test_a_datum_of_one_dimension_is_refused_in_two(phi_in):
    with pytest.raises(ValueError, match="phi_in"):
        solve(phi_in, Grid(3, 3, dim=2), [1], 1, 0)

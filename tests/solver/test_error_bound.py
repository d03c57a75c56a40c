"""The theorem of docs/error-bound.md, one term at a time, on data that make the others vanish.

Each term has a property test, and a datum on which the error comes near it. No grid is chosen to
meet (2.19), and each property draws Δt on both sides of it.
"""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.linalg import expm_multiply

from kinetic_hj import Grid, solve

ROUNDING = 1e-9


def sizes(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


POSITIVE_EPS = sizes(1e-3, 3)
EPS = st.just(0) | POSITIVE_EPS
STEPS = st.integers(1, 20)


def time_term(t, dt, eps, height, slope, slope_v, v):
    """E_t + L |v| Δt."""
    return slope * (abs(v) + slope * t + slope_v + eps**0.5 + (2 * height + 2 * t) ** 0.5) * dt


def exact_transport(nx, half, dt, dv):
    """The grid with Δx = Δt Δv and V = half Δv."""
    return Grid(nx, 2 * half + 1, nx * dt * dv / 2, (half + 0.5) * dv)


def run(u, grid, dt, steps, eps):
    """φ - v²/2 and μ after these steps."""
    found = solve(lambda x, v: u(x, v) + v**2 / 2, grid, [steps * dt], dt, eps)
    return found.phi[0] - grid.v**2 / 2, found.mu[0]


def semi_discrete(psi, v, shifts, dt, eps, steps):
    """Exact transport, by whole cells of a finer grid. Nothing is taken from the package."""
    dv, energy = v[1] - v[0], v**2 / 2
    for _ in range(steps):
        bar = np.transpose([np.roll(psi[:, j], shift) for j, shift in enumerate(shifts)])
        if eps:
            nu = -eps * np.logaddexp.reduce(-bar / eps, axis=1) - eps * np.log(dv)
            gain = np.log(-np.expm1(-dt / eps) / dv) - np.logaddexp.reduce(-energy / eps)
            psi = -eps * np.logaddexp(-(bar + dt) / eps, gain - (energy + nu[:, None]) / eps)
        else:
            nu = bar.min(axis=1)
            psi = np.minimum(bar + dt, energy + nu[:, None])
    return psi, nu


# Time


def wave_share(eps, dt, steps, depth, twist):
    """The error over the time term, from exp(-u/ε) = 1 + depth cos(k x + twist v/√ε).

    The equation keeps the one mode, and is solved by a matrix exponential. The wave is so long,
    and Δv so small, that sums over the velocities are their integrals up to rounding.
    """
    t, dv = steps * dt, eps**0.5 / 2
    grid = exact_transport(64 * steps, 24, dt, dv)
    k, b, v = np.pi / grid.x_max, twist / eps**0.5, grid.v
    p = np.exp(-(v**2) / (2 * eps)) * dv / math.sqrt(2 * np.pi * eps)
    generator = np.diag(-1j * k * v - 1 / eps) + p / eps
    mode = expm_multiply(t * generator, np.exp(1j * b * v))
    g = 1 + depth * (np.exp(1j * k * grid.x[:, None]) * mode).real

    def u(x, v):
        return -eps * np.log1p(depth * np.cos(k * x + b * v))

    phi, mu = run(u, grid, dt, steps, eps)
    steepness = eps * depth / math.sqrt(1 - depth**2)
    constants = t, dt, eps, -eps * math.log1p(-depth), steepness * k, steepness * abs(b)
    exact_mu = -eps * np.log(g @ p * math.sqrt(2 * np.pi * eps))
    return max(
        (np.abs(phi + eps * np.log(g)) / time_term(*constants, v)).max(),
        np.abs(mu - exact_mu).max() / time_term(*constants, 0),
    )


@given(POSITIVE_EPS, sizes(0.01, 10), st.integers(1, 6), st.floats(0.01, 0.9), st.floats(-2, 2))
def test_the_time_term_on_a_wave(eps, dt_over_eps, steps, depth, twist):
    assert wave_share(eps, dt_over_eps * eps, steps, depth, twist) <= 1


def test_a_wave_comes_within_a_factor_of_five_of_the_time_term():
    assert 0.2 < wave_share(0.1, 0.2, 1, 0.01, 0) <= 1


@given(sizes(0.01, 1), STEPS, sizes(0.1, 3), st.integers(1, 5))
def test_the_time_term_on_a_slope_in_the_limit(dt, steps, dv, best):
    """On u = L x, a cheapest path makes one flight or none, at v or at the grid's velocity L T."""
    t, half = steps * dt, 2 * best
    slope = best * dv / t
    grid = exact_transport(2 * half * steps + 1, half, dt, dv)  # x = 0 does not feel the seam
    phi, _ = run(lambda x, v: slope * x, grid, dt, steps, 0)
    exact = np.minimum(min(0, t - (slope * t) ** 2 / 2), t - slope * t * grid.v)
    bound = time_term(t, dt, 0, slope * grid.x_max, slope, 0, grid.v)
    assert (np.abs(phi[grid.nx // 2] - exact) <= bound).all()


def test_a_fast_particle_nearly_attains_the_time_term_in_the_limit():
    """It can start at rest in the well and jump at once, at the cost T. The scheme cannot."""
    dt, speed = 0.01, 100
    grid = exact_transport(41, 10, dt, speed / 10)

    def u(x, v):
        return np.minimum(speed * dt, np.abs(x + speed * dt) + dt * np.abs(v))

    error = run(u, grid, dt, 1, 0)[0][grid.nx // 2, -1] - dt
    assert 0.97 < error / time_term(dt, dt, 0, speed * dt, 1, dt, speed) <= 1


# Velocity and mass


def mass_term(grid, eps):
    if not eps:
        return 0
    c = np.exp(-(grid.v**2) / (2 * eps)).sum() * grid.dv
    return eps * abs(math.log(c / math.sqrt(2 * np.pi * eps)))


def well_share(eps, dt, steps, dv, slope_v, centre):
    """The error over E_v, for a well in v at centre Δv. With L = 0, E_t and E_x vanish."""
    t, height = steps * dt, slope_v * dv
    half = 3 + math.ceil(math.sqrt(4 * height + 80 * eps) / dv)  # δ < exp(-40)
    grid = exact_transport(1, half, dt, dv)

    def u(x, v):
        return np.minimum(slope_v * np.abs(v - centre * dv), height)

    w = np.append(np.linspace(-grid.v_max, grid.v_max, 20_000), [0, centre * dv])
    cost = u(0, w) + w**2 / 2
    if eps:
        mu = -eps * (np.logaddexp.reduce(-cost[:-2] / eps) + math.log(w[1] - w[0]))
        gain = math.log(-math.expm1(-t / eps) / math.sqrt(2 * np.pi * eps)) - mu / eps
        phi = -eps * np.logaddexp(-(u(0, grid.v) + t) / eps, gain)
    else:
        mu = cost.min()
        phi = np.minimum(u(0, grid.v) + t, mu)
    found, found_mu = run(u, grid, dt, steps, eps)
    error = max(np.abs(found - phi).max(), abs(found_mu[0] - mu) - mass_term(grid, eps))
    return error / (slope_v * dv)


@given(EPS, sizes(1e-3, 1), STEPS, sizes(0.05, 1), sizes(0.1, 10), st.floats(-2, 2))
def test_the_velocity_term_on_a_well_in_v(eps, dt, steps, dv, slope_v, centre):
    assert well_share(eps, dt, steps, dv, slope_v, centre) <= 1


@pytest.mark.parametrize("eps", [0, 1e-3])
def test_a_well_between_two_velocities_nearly_attains_half_the_velocity_term(eps):
    assert 0.45 < well_share(eps, 0.1, 3, 0.1, 10, 0.5) <= 0.5


def test_a_missing_speed_nearly_attains_a_quarter_of_the_velocity_term():
    """On u = L x the best speed is L T, which here is Δv/2. The scheme gains nothing by moving."""
    dt, steps, slope = 0.01, 100, 10
    grid = exact_transport(4 * steps + 1, 2, dt, 2 * slope)
    error = run(lambda x, v: slope * x, grid, dt, steps, 0)[1][grid.nx // 2] - (1 - slope**2 / 2)
    assert 0.24 < error / (slope * grid.dv) <= 0.25


@given(POSITIVE_EPS, sizes(1e-3, 1), STEPS, sizes(0.05, 3), st.integers(1, 30))
def test_at_equilibrium_the_error_is_the_mass_term(eps, dt, steps, dv, half):
    grid = exact_transport(1, half, dt, dv)
    phi, mu = run(lambda x, v: 0 * v, grid, dt, steps, eps)
    error = abs(mu[0] + eps * math.log(2 * np.pi * eps) / 2)
    assert np.abs(phi).max() <= ROUNDING
    assert error == pytest.approx(mass_term(grid, eps), abs=ROUNDING)
    tail = -eps * math.log(-math.expm1(-((half * dv) ** 2) / (2 * eps)))
    assert error <= max(dv**2 / np.pi**2, tail)


# The largest speed


def speed_errors(u, half, dt, steps, eps):
    """What φ and μ lose with only the middle 2 half + 1 velocities of the array u, at Δv = 0.1.

    Each solution's μ is counted from its value at equilibrium, which leaves out the mass term.
    """
    nx, nv = u.shape
    wide, grid = exact_transport(nx, nv // 2, dt, 0.1), exact_transport(nx, half, dt, 0.1)
    kept = slice(nv // 2 - half, nv // 2 + half + 1)
    psi, nu = semi_discrete(u + wide.v**2 / 2, wide.v, np.arange(nv) - nv // 2, dt, eps, steps)
    found = solve(u[:, kept] + grid.v**2 / 2, grid, [steps * dt], dt, eps)
    if eps:
        weights = np.exp(-(wide.v**2) / (2 * eps))
        nu += eps * math.log(weights.sum() / weights[kept].sum())
    return np.abs(found.phi[0] - psi[:, kept]).max(), np.abs(found.mu[0] - nu).max()


def cheap_beyond(half, height):
    """The worst datum: M at the velocities that the solver has, and -M at the others."""
    return np.where(np.abs(np.arange(-100, 101)) > half, -height, height)[None]


@given(EPS, sizes(1e-3, 1), STEPS, st.integers(1, 30), st.floats(0.01, 0.99), st.integers(0, 9))
def test_the_term_of_the_largest_speed(eps, dt, steps, half, share, seed):
    t, top = steps * dt, half * 0.1
    height = share * top**2 / 4
    u = cheap_beyond(half, height) * np.random.default_rng(seed).uniform(0.8, 1, (5, 201))
    delta = math.exp(-(top**2 - 4 * height) / (2 * eps)) if eps else 0
    phi, mu = speed_errors(u, half, dt, steps, eps)
    assert phi <= t * delta + ROUNDING
    assert mu <= (t + eps) * delta + ROUNDING


def test_a_narrow_grid_nearly_attains_the_term_of_the_largest_speed():
    eps, dt, height = 2, 1e-4, 2
    delta = math.exp(-(0.1**2 - 4 * height) / (2 * eps))
    phi, _ = speed_errors(cheap_beyond(1, height), 1, dt, 1, eps)
    assert 0.75 < phi / (dt * delta) <= 1


def test_in_the_limit_the_largest_speed_matters_just_beyond_the_hypothesis():
    height = 1.1 * 3**2 / 4
    assert min(speed_errors(cheap_beyond(30, height), 30, 1, 1, 0)) > 0.1


# Interpolation


def interpolation_shares(rng, eps, short_steps, weights="corrected"):
    """The error in φ and μ over L κ √n, and over each of its two bounds."""
    nx, nv, steps = rng.integers(4, 24), rng.choice([3, 5, 7]), rng.integers(1, 30)
    parts = rng.integers(5, 12) * (nv // 2) if short_steps else rng.integers(2, 6)
    moved = 1 if short_steps else parts * rng.integers(3) + rng.integers(1, parts)
    dt, dv, slope = 10 ** rng.uniform(-2.5, 0), rng.uniform(0.3, 3), rng.uniform(0.2, 5)
    dx = dt * dv * parts / moved  # the speed Δv moves by moved / parts of a cell
    grid = Grid(int(nx), int(nv), nx * dx / 2, nv * dv / 2)

    # For each velocity a corner, up or down, anywhere on the finer grid, and at any height.
    cells = nx * parts
    offset = (np.arange(cells)[:, None] - rng.integers(cells, size=nv)) % cells
    corners = rng.choice([-1, 1, 1], nv) * np.minimum(offset, cells - offset) * dx / parts
    datum = slope * corners + grid.v**2 / 2 + rng.uniform(-3, 3, nv)

    shifts, t = moved * (np.arange(nv) - nv // 2), steps * dt
    psi, nu = semi_discrete(datum, grid.v, shifts, dt, eps, steps)
    found = solve(datum[::parts], grid, times=[t], dt=dt, eps=eps, weights=weights)
    error = max(np.abs(found.phi[0] - psi[::parts]).max(), np.abs(found.mu[0] - nu[::parts]).max())
    alpha = shifts % parts / parts
    kappa = dx * np.sqrt(np.max(alpha * (1 - alpha)))
    bounds = kappa * np.sqrt(steps), dx / 2 * np.sqrt(t / dt), np.sqrt(grid.v[-1] * t * dx)
    return error / (slope * np.array(bounds))


@given(st.integers(0, 9999), EPS, st.booleans())
def test_the_interpolation_term(seed, eps, short_steps):
    rng = np.random.default_rng(seed)
    assert interpolation_shares(rng, eps, short_steps).max() <= 1 + ROUNDING


@pytest.mark.parametrize("short_steps", [False, True])
@pytest.mark.parametrize("eps", [0, 1e-3, 0.1, 3])
def test_the_interpolation_term_is_approached(eps, short_steps):
    rng = np.random.default_rng(0)
    found = [interpolation_shares(rng, eps, short_steps) for _ in range(60)]
    sharp, first, second = np.max(found, axis=0)
    assert max(sharp, first, second) <= 1 + ROUNDING
    assert (second if short_steps else first) > 0.6


@pytest.mark.parametrize("eps", [0, 0.1])
def test_the_printed_weights_break_the_interpolation_term(eps):
    rng = np.random.default_rng(0)
    found = np.max([interpolation_shares(rng, eps, True, "printed") for _ in range(10)], axis=0)
    assert (found > 1.5).all()


def test_one_step_attains_the_constant_one_half():
    grid = Grid(8, 3, 4, 1.5)  # Δx = Δv = 1, and x = 0 lies midway between two nodes

    def datum(x, v):
        return np.abs(x) + 10 * (v != 1)

    mu = solve(datum, grid, times=[0.5], dt=0.5, eps=0).mu[0]
    assert (mu - np.abs(grid.x - 0.5))[1:].max() == pytest.approx(grid.dx / 2)


# The printed weights


def printed_shifts(datum, grid, dt, steps, eps):
    """The change in φ and in μ when the weights are those that (2.13) prints."""
    corrected, printed = (
        solve(datum, grid, [steps * dt], dt, eps, weights=weights)
        for weights in ("corrected", "printed")
    )
    return printed.phi[0] - corrected.phi[0], printed.mu[0] - corrected.mu[0]


def printed_share(seed, eps, dt, steps, courant):
    """That change over L T Δx/Δt, on a datum with corners in x and no regularity in v."""
    rng = np.random.default_rng(seed)
    nx, nv, dv = int(rng.integers(2, 60)), int(rng.choice([3, 5, 9])), rng.uniform(0.1, 3)
    grid = Grid(nx, nv, nx * dt * dv / courant / 2, nv * dv / 2)
    waves = rng.integers(1, 4, nv) * np.arange(nx)[:, None] / nx + rng.random(nv)
    u = 10 ** rng.uniform(-2, 1) * np.abs(waves % 1 - 0.5) + rng.uniform(-1, 1, nv)
    largest_rise = np.abs(u - np.roll(u, 1, axis=0)).max()  # L Δx
    phi, mu = printed_shifts(u + grid.v**2 / 2, grid, dt, steps, eps)
    return (max(np.abs(phi).max(), np.abs(mu).max()) - ROUNDING) / (steps * largest_rise + ROUNDING)


@given(st.integers(0, 9999), EPS, sizes(1e-3, 3), STEPS, st.just(1) | sizes(0.01, 30))
def test_the_term_of_the_printed_weights(seed, eps, dt, steps, courant):
    assert printed_share(seed, eps, dt, steps, courant) <= 1


@pytest.mark.parametrize("eps", [0, 0.01, 1])
def test_a_slope_attains_the_term_of_the_printed_weights(eps):
    """Where transport should be exact, the printed weights go one cell too far in each step."""
    dt, steps, slope = 0.1, 7, 3
    grid = exact_transport(81, 3, dt, 0.5)  # x = 0 does not feel the seam
    phi, mu = printed_shifts(lambda x, v: slope * x + v**2 / 2, grid, dt, steps, eps)
    assert phi[grid.nx // 2] == pytest.approx(-slope * steps * grid.dx)
    assert mu[grid.nx // 2] == pytest.approx(-slope * steps * grid.dx)


# Growth


def with_growth(u, dt, eps, r):
    """φ and μ, side by side, after one step from f = G exp(-u/ε)."""
    grid = Grid(*u.shape, 2, 2)
    c = np.exp(-(grid.v**2) / (2 * eps)).sum() * grid.dv if eps else 1
    found = solve(u + grid.v**2 / 2 + eps * math.log(c), grid, [dt], dt, eps, growth=r)
    return np.column_stack([found.phi[0], found.mu[0]])


@given(EPS, sizes(0.01, 2), sizes(0.1, 10), sizes(0.01, 3), st.integers(0, 99))
def test_below_the_maxwellian_growth_is_monotone_and_increases_no_distance(eps, dt, r, size, seed):
    u, rise = np.random.default_rng(seed).uniform(-size, size, (2, 6, 7)).clip(0)
    low, high = with_growth(u, dt, eps, r), with_growth(u + rise, dt, eps, r)
    assert (low >= with_growth(0 * u, dt, eps, r) - ROUNDING).all()
    assert -ROUNDING <= (high - low).min() <= (high - low).max() <= rise.max() + ROUNDING


@pytest.mark.parametrize("eps", [0, 0.1])
def test_above_the_maxwellian_growth_is_not_monotone(eps):
    u = np.array([[-1.0, 0, -1]])
    assert (with_growth(u, 0.1, eps, 1) < with_growth(u - np.array([0, 2, 0]), 0.1, eps, 1)).any()

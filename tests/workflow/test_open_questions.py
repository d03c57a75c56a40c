"""The references of `uniform`, `plane` and `fronts`, their settings, and a case with growth."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.linalg import expm
from scipy.sparse.csgraph import dijkstra

from kinetic_hj import Grid, hopf_lax, kernel
from kinetic_hj_workflow.config import resolving
from kinetic_hj_workflow.config.reading import ConfigError
from kinetic_hj_workflow.experiments.beyond.fronts import exact, spectral
from kinetic_hj_workflow.experiments.beyond.fronts import tables as fronts
from kinetic_hj_workflow.experiments.beyond.plane import lattice, radial
from kinetic_hj_workflow.experiments.beyond.uniform import renewal
from kinetic_hj_workflow.experiments.beyond.uniform import tables as uniform
from kinetic_hj_workflow.experiments.cases import tables as cases
from kinetic_hj_workflow.shared.runs import Run

BOX = {"t": 1.5, "v_max": 9.0}


@pytest.mark.parametrize("eps", [1, 0.01, 0.001])
def test_renewal_keeps_the_equilibrium(eps):
    mu, error = renewal.exact(0, 1.5, eps, 8)
    assert mu == pytest.approx(-eps / 2 * np.log(2 * np.pi * eps), abs=1e-10)
    assert error < 1e-9


@pytest.mark.parametrize(("p", "eps"), [(0.5, 1), (2, 1), (1, 0.2), (1.5, 0.3)])
def test_renewal_against_a_matrix_exponential(p, eps):
    grid = Grid(1, 101, v_max=10)
    gaussian = np.exp(-(grid.v**2) / (2 * eps))
    generator = np.diag(p * grid.v - 1) + gaussian[:, None] / gaussian.sum()
    rho = (expm(generator / eps) @ gaussian).sum() * grid.dv
    assert renewal.exact(p, 1, eps, 4)[0] == pytest.approx(-eps * np.log(rho), abs=1e-8)


@pytest.mark.parametrize("p", [1, 2])
def test_renewal_tends_to_hopf_lax(p):
    limit = hopf_lax(lambda x, v: p * x + v**2 / 2, 1.5, 0).mu[0]
    assert renewal.exact(p, 1.5, 0, 2)[0] == pytest.approx(limit, abs=1e-8)
    assert renewal.exact(p, 1.5, 0.001, 2)[0] == pytest.approx(limit, abs=0.01)


@pytest.mark.parametrize("eps", [1, 0.01, 0])
def test_neither_the_seam_nor_the_wide_cells_reach_the_probe(eps):
    wide = replace(uniform.wide(BOX, 2.0, 37, 16), eps=eps)
    narrow = replace(wide, grid=Grid(35, 37, 35 * 9 * wide.dt / 2, 9))
    assert wide.solve().mu[0, 8] == pytest.approx(narrow.solve().mu[0, 17], abs=1e-12)


def test_the_seam_does_not_reach_the_explicit_probe():
    run = uniform.explicit(uniform.wide(BOX, 1.0, 19, 4), 1)
    nx = run.grid.nx
    wider = replace(run, grid=replace(run.grid, nx=3 * nx, x_max=3 * run.grid.x_max))
    assert run.solve().mu[0, nx // 2] == pytest.approx(wider.solve().mu[0, 3 * nx // 2])


@pytest.mark.parametrize(("datum", "order"), [("2*x + v**2/2", 2), ("2*x + (v - 1)**2/2", 1)])
def test_order_2_needs_a_datum_at_equilibrium_in_v(datum, order):
    runs = [replace(uniform.wide(BOX, 2.0, 37, nt), datum=datum, eps=1) for nt in (64, 128, 256)]
    coarse, fine = np.diff([run.solve().mu[0, 8] for run in runs])
    assert np.log2(coarse / fine) == pytest.approx(order, abs=0.1)


def test_radial_solution_of_a_cone():
    r = np.linspace(4.6, 7, 9)
    assert_allclose(radial.exact(lambda y: 2 * y, 1.5, r, 32), 2 * r - 3, atol=1e-12)


def test_radial_solution_against_a_search_of_the_whole_plane():
    def u0(y):
        return 3 * (1 - np.exp(-2 * y**2))

    axis, r = np.linspace(-2, 2, 801), np.array([0, 0.2, 0.5, 1, 1.75])
    y = axis[:, None] + 1j * axis
    least = [(u0(abs(y)) + kernel(1, abs(y - x))).min() for x in r]
    assert_allclose(radial.exact(u0, 1, r, 32), least, atol=1e-4)


def test_lattice_cost_in_steps_against_dijkstra():
    n, dv, dt = 9, 0.5, 0.125
    graph, cells = np.full((n * n, n * n), np.inf), np.arange(n * n).reshape(n, n)
    for a, b, steps in product(range(-2, 3), range(-2, 3), range(1, n)):
        if a or b:
            edges = cells, np.roll(cells, (a * steps, b * steps), (0, 1))
            graph[edges] = np.minimum(graph[edges], (a * a + b * b) * dv**2 / 2 + (steps - 1) * dt)
    grid = Grid(n, 5, n * dt * dv / 2, 5 * dv / 2, dim=2)
    assert_allclose(lattice.in_steps(grid, dt).ravel(), dijkstra(graph, indices=n * n // 2))


@pytest.mark.parametrize("dv", [0.5, 0.2])
def test_lattice_cost_in_continuous_time_against_all_pairs(dv):
    axis = dv * np.arange(-10, 11)
    w = np.array(list(product(axis, axis)))
    pairs = np.stack(np.broadcast_arrays(w[:, None], w), axis=-1).reshape(-1, 2, 2)
    pairs = pairs[abs(np.linalg.det(pairs)) > 1e-9]
    for x in np.random.default_rng(0).uniform(-0.7, 0.7, (4, 2)):
        s = np.linalg.solve(pairs, x)
        cost = (pairs**2).sum(axis=(1, 2)) / 2 + s.sum(axis=1)
        least = cost[(s >= 0).all(axis=1)].min()
        assert lattice.in_continuous_time(complex(*x), dv) == pytest.approx(least)


def test_lattice_cost_is_the_cusp_where_the_best_velocity_is_on_the_lattice():
    w = 0.75 + 0.25j
    assert lattice.in_continuous_time(w * abs(w) ** 2, 0.25) == pytest.approx(1.5 * abs(w) ** 2)


def test_spectral_solver_against_a_plain_method_of_lines():
    grid, eps, r = Grid(33, 5, 1, 2.5), 0.5, 1.5
    run = Run("v**2/2 + 0.3*cos(pi*x) + 0.2*sin(v)", grid, [0.5], 1, eps, growth=r)
    gaussian = np.exp(-(grid.v**2) / (2 * eps))
    maxwellian, k = gaussian / (gaussian.sum() * grid.dv), np.pi * np.arange(-16, 17)
    waves = np.exp(1j * np.outer(grid.x, k))
    derivative = (waves * 1j * k @ np.linalg.inv(waves)).real

    def rate(_, f):
        f = f.reshape(33, 5)
        rho = f.sum(axis=1, keepdims=True) * grid.dv
        reaction = (1 + r) * rho * maxwellian - (1 + r * rho) * f
        return (reaction / eps - grid.v * (derivative @ f)).ravel()

    start = np.exp(-run.initial() / eps).ravel()
    f = solve_ivp(rate, (0, 0.5), start, "DOP853", rtol=1e-11, atol=1e-13).y[:, -1]
    phi = spectral.phi(spectral.modes_at_end(run, 32, 64), run)
    assert_allclose(phi.ravel(), -eps * np.log(f), atol=1e-7)


def test_spectral_solver_keeps_the_logistic_law_in_the_plane():
    grid = Grid(3, 5, 1, 2.5, dim=2)
    run = Run(lambda x1, x2, v1, v2: 1 + v1**2 + (v2 - 1) ** 2, grid, [1], 1, 0.5, growth=2)
    end = spectral.phi(spectral.modes_at_end(run, 4, 128), run)
    before, after = (-0.5 * np.log(np.exp(-2 * phi[0, 0]).sum()) for phi in (run.initial(), end))
    assert after == pytest.approx(exact.logistic(before, 2, 1, 0.5), abs=1e-8)


@pytest.mark.parametrize("r", [0.5, 1, 3])
def test_the_front_is_the_farthest_flight_that_growth_pays_for(r):
    w = np.linspace(0, 3, 30001)
    reached = w * np.minimum((r * 2 - w**2 / 2) / (1 + r), 2)
    assert exact.front(r, 2) == pytest.approx(reached.max())
    assert exact.speed(r, 2) == pytest.approx(w[reached.argmax()], abs=1e-4)


@pytest.mark.parametrize("eps", [0.1, 0.003])
def test_the_seed_has_the_same_mass_on_any_grid(eps):
    run = fronts.seeded({"t": 2, "margin": 2, "barrier": 100}, 1, 32, eps)
    mass = np.exp(-run.initial() / eps).sum() * run.grid.dx * run.grid.dv
    assert mass == pytest.approx(2 * eps**1.5)


def case(**keys):
    plain = {"datum": "v**2/2 + 1", "grid": {"nx": 4, "nv": 11}, "eps": [0], "times": [0.25, 2]}
    return resolving.load({"cases": {"mine": plain | keys}})["cases"]["mine"]


def test_a_case_grows_with_a_step_that_respects_the_condition():
    (run,) = cases.runs(case(growth=2))
    assert 3 * run.dt == pytest.approx(0.9 * run.grid.dv**2 / 2)
    assert_allclose(cases.tables(case(growth=2), "mine")["case_summary_mine"].minimum, [0.5, 0])


def test_a_growth_of_0_changes_no_table():
    plain, zero = (cases.tables(case(explicit_eps=[1], **k), "mine") for k in ({}, {"growth": 0}))
    assert all(plain[name].equals(zero[name]) for name in plain)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"growth": 1, "explicit_eps": [1]}, "cases.mine: the explicit scheme does not support"),
        ({"growth": -1}, "cases.mine.growth: got -1"),
    ],
)
def test_a_case_with_unsupported_growth_is_refused(keys, words):
    with pytest.raises(ConfigError, match=words):
        case(**keys)


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ({"uniform": {"slopes": [7]}}, "raise v_max"),
        ({"uniform": {"levels": [{"nv": 37, "nt": 4}, {"nv": 19, "nt": 8}]}}, "coarse to fine"),
        ({"uniform": {"eps": [1e-12]}}, "limits.max_cells"),
        ({"plane": {"radial": {"well": "cos(x)"}}}, "nondecreasing"),
        ({"plane": {"radial": {"radius": 3}}}, "exceeds radial.x_max"),
        ({"plane": {"radial": {"t": 0.7}}}, "transport is not exact"),
        ({"plane": {"source": {"dv": [0.1]}}}, "limits.max_cells"),
        ({"plane": {"source": {"t": 0.1}}}, "too short"),
        ({"plane": {"random": {"box": {"nx": 400, "nv": 101}}}}, "limits.max_cells"),
        ({"fronts": {"smooth": {"t": 0.7}}}, "transport is not exact"),
        ({"fronts": {"front": {"barrier": 1}}}, "must exceed 2 r t"),
        ({"fronts": {"front": {"nt": [2]}}}, "4 steps"),
    ],
)
def test_settings_that_do_not_fit_are_refused(layer, words):
    with pytest.raises(ConfigError, match=words):
        resolving.load(layer)

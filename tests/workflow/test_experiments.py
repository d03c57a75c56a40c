"""The experiments' own mathematics, against closed forms and independent computations."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

import transcription
from kinetic_hj import Grid, hopf_lax
from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.config.reading import read_file
from kinetic_hj_workflow.experiments.beyond.continuum import mixing
from kinetic_hj_workflow.experiments.beyond.continuum import tables as continuum
from kinetic_hj_workflow.experiments.beyond.plane import asymmetric
from kinetic_hj_workflow.experiments.paper.convergence.comparison import distances
from kinetic_hj_workflow.experiments.paper.persistence import plateau
from kinetic_hj_workflow.experiments.theorems.action import tables as action
from kinetic_hj_workflow.experiments.theorems.kinetic import tables as kinetic
from kinetic_hj_workflow.experiments.theorems.paths import real
from kinetic_hj_workflow.experiments.theorems.paths import tables as paths
from kinetic_hj_workflow.shared import against_formulas, printed
from kinetic_hj_workflow.shared.measures import amplitude, at_origin, with_order
from kinetic_hj_workflow.shared.runs import Run, Sources, shift_grid


@pytest.mark.parametrize("ratio", [2, 3, 16])
def test_error_measures_on_a_straight_line(ratio):
    coarse, fine = Grid(8, 1), Grid(8 * ratio, 1)
    cellwise, nodal, sampling = distances(coarse.x[None] + 0.01, fine.x[None]).max()
    assert cellwise == pytest.approx((coarse.dx - fine.dx) / 2 + 0.01)
    assert nodal == pytest.approx(0.01)
    assert sampling == pytest.approx((coarse.dx - fine.dx) / 2)


def test_error_measures_on_grids_that_do_not_nest():
    rng, fine_x = np.random.default_rng(0), Grid(47, 1).x
    coarse, fine = rng.normal(size=(1, 5)), rng.normal(size=(1, 47))
    holder = ((fine_x + 10) // 4).astype(int)
    nodal = np.abs(np.interp(Grid(5, 1).x, fine_x, fine[0]) - coarse).max()
    assert_allclose(
        distances(coarse, fine).max()[:2], (np.abs(fine - coarse[:, holder]).max(), nodal)
    )


def test_observed_order_of_a_power_law():
    table = pd.DataFrame({"k": [1, 1, 2, 2], "h": [0.3, 0.1, 0.3, 0.1]})
    orders = with_order(table.assign(e=table.h**table.k), ["k"], "h", "e").order
    assert_allclose(orders, [np.nan, 1, np.nan, 2])


def test_the_time_study_has_202_cells_for_each_step():
    box = {"x_max": 10.0, "v_max": 10.0}
    assert all(shift_grid(box, 101, 0.5 / nt).nx == 202 * nt for nt in range(1, 2049))


@pytest.mark.parametrize(("nx", "cells"), [(64, 2), (65, 1)])
def test_the_origin_on_even_and_odd_grids(nx, cells):
    x = Grid(nx).x[:, None]
    assert at_origin(3 + x) == pytest.approx(3)
    assert np.sum(Sources((0.0,), 100)(x, np.zeros(1)) == 0) == cells


def test_fourier_solution_matches_a_runge_kutta_integration():
    # f = M (2 + Re(a e^(ikx))), and each a_j solves an ordinary differential equation.
    grid, eps, k = Grid(7, 9, 10, 2), 0.5, np.pi / 5
    run = Run("v**2/2 - 0.5*log(2 + cos(pi*x/5))", grid, [1.3], 1, eps)
    weights = np.exp(-(grid.v**2)) / np.exp(-(grid.v**2)).sum()

    def slope(t, a):
        return (weights @ a - a) / eps - 1j * k * grid.v * a

    a = solve_ivp(slope, (0, 1.3), np.ones(9, complex), rtol=1e-11, atol=1e-12).y[:, -1]
    expected = grid.v**2 / 2 - eps * np.log(2 + (np.exp(1j * k * grid.x[:, None]) * a).real)
    assert_allclose(kinetic.fourier(run, 16)(grid.x), expected, atol=1e-9)


def test_discrete_action_of_a_path():
    # Fly on at 2, jump to 0, rest, jump to -3, fly on.
    assert printed.action(np.array([2, 2, 0, 0, -3, -3]), 0.1) == pytest.approx(0.1 + 4.5 + 0.1)


def test_traced_path_from_a_point_source_flies_at_the_cube_root():
    # To x = 8 the kernel's best flight is at speed 2 for a time 4, and the grid holds it.
    grid, dt = Grid(161, 7, 161 / 16, 3.5), 1 / 8
    phi = Run(Sources((0.0,), 100), grid, dt * np.arange(49), dt).solve().phi
    path, start = paths.trace(phi, grid, dt, 80 + 64, 3)
    assert start == 80
    assert grid.v[path][grid.v[path] != 0].tolist() == [2] * 32


def test_reduction_keeps_the_ends_and_the_distance():
    reduced = paths.reduced(np.array([5.0, 1, 0, 4, 4, 2, 2]))
    assert reduced.tolist() == [5, 3, 3, 3, 0, 2, 2]


@pytest.mark.parametrize("eps", [0, 0.3])
def test_the_printed_step_matches_the_loops(eps):
    grid = Grid(6, 5, 3, 2.5)
    phi = np.random.default_rng(0).uniform(-1, 1, (6, 5))
    loops = transcription.hopf_cole_step(phi.tolist(), grid.v.tolist(), 1, 1, 0.7, eps)
    for ours, theirs in zip(printed.step(phi, grid, 0.7, eps), loops, strict=True):
        assert_allclose(ours, theirs, atol=1e-13)


def test_the_counterexamples_of_the_erratum_by_hand():
    def ramp(x):
        return np.clip(x, -2, 2)

    assert real.one_flight(ramp, 0.0, 0.25, 4) == pytest.approx(-1 / 16)
    assert real.many_flights(ramp, 0.0, 0.25, 4) == pytest.approx((-1 / 8, 1 / 4), abs=1e-6)
    forms = action.closed_forms(np.array([1.0, 1, 1, 0]), 0.1)
    assert forms == pytest.approx({"printed": 0, "repaired": 0.2, "continuous": 0.3})


def test_no_path_with_one_flight_beats_the_closed_form():
    w0, w1 = np.meshgrid(*[np.linspace(-1, 3, 161)] * 2)
    costs = []
    for a, b in [(m, n) for m in range(1, 5) for n in range(5 - m)]:
        w = np.stack([w0] * a + [w1] * b + [0 * w0] * (5 - a - b), axis=-1)
        costs.append((2 * (-w.sum(axis=-1) / 4) + w0**2 / 2 + printed.action(w, 0.25)).min())
    assert min(costs) == pytest.approx(real.one_flight(lambda x: 2 * x, 0.0, 0.25, 4))


def test_the_stationary_state_matches_the_hopf_lax_formula():
    def phi_in(x, v):
        return v**2 / 2 + np.cos(np.pi * x)

    grid, some = Grid(201, 3, 1, 3), [10, 60, 100]
    excess = continuum.stationary(hopf_lax(phi_in, 3, grid.x, v_max=3).mu, grid)
    exact = hopf_lax(phi_in, 6, grid.x[some], grid.v, v_max=3).phi
    assert_allclose(excess[some] + grid.v**2 / 2, exact, atol=0.02)


def test_the_fourier_modes_decay_as_the_renewal_equation_says():
    # From f = M (2 + cos kx), with continuous velocities, the mode of ρ solves m = g + g * m / ε.
    eps, k, s = 0.5, np.pi / 5, np.linspace(0, 2, 2001)
    g, m = np.exp(-s / eps - eps * (k * s) ** 2 / 2), np.ones(s.size)
    for n in range(1, s.size):
        m[n] = (g[n] + (g[1:n] @ m[n - 1 : 0 : -1] + g[n] / 2) * s[1] / eps) / (1 - s[1] / eps / 2)
    mode = np.exp(-2 / eps) + np.trapezoid(np.exp(-s / eps) * m[::-1], s) / eps
    run, x = Run("v**2/2 - 0.5*log(2 + cos(pi*x/5))", Grid(nv=81), [2], 1, eps), np.array([0, 1.0])
    phi, limit = mixing.fourier(run, 4, 1, x)
    assert_allclose(phi[0], -eps * np.log(2 + mode * np.cos(k * x)), atol=1e-6)
    assert limit == pytest.approx(-eps * np.log(2))


def test_the_printed_datum_is_that_of_the_config():
    assert read_file(ROOT / "config/config.yaml")["datum"] == printed.DATUM


def test_powers_of_the_explicit_matrix_match_a_long_run():
    box = {"nx": 16, "nv": 61, "x_max": 10, "v_max": 10}
    (run,) = plateau.runs({"box": box, "eps": [0.01]})
    last = plateau.amplitudes(run, 13).iloc[-1]
    (state,) = replace(run, times=[last.t]).states()
    assert last.amplitude == pytest.approx(amplitude(state.phi), rel=1e-9)


def test_bilinear_interpolation_is_exact_on_a_product():
    grid, dt = Grid(9, 3, 4.5, 3, dim=2), 0.7
    x1, x2, v1, v2 = np.ix_(grid.x, grid.x, grid.v, grid.v)
    bar = printed.bilinear((x1 + 2) * (x2 - 1) + 0 * v1 * v2, grid, dt)
    expected = (x1 - dt * v1 + 2) * (x2 - dt * v2 - 1)
    assert_allclose(bar[2:-2, 2:-2], expected[2:-2, 2:-2], atol=1e-13)


def test_the_step_with_growth_solves_the_reaction_and_has_its_limit():
    grid, eps, r, dt = Grid(1, 7, 1, 2.8), 0.4, 1.5, 0.3
    phi = np.random.default_rng(0).uniform(0.6, 2, (1, 7))
    maxwellian = np.exp(-(grid.v**2) / 2 / eps)
    maxwellian /= maxwellian.sum() * grid.dv

    def slope(t, f):
        rho = f.sum() * grid.dv
        return (rho * maxwellian - f + r * rho * (maxwellian - f)) / eps

    def step(eps):
        return against_formulas.growth_step(phi, Run(phi, grid, [dt], dt, eps, growth=r), dt)

    f = solve_ivp(slope, (0, dt), np.exp(-phi[0] / eps), rtol=1e-11, atol=1e-14).y[:, -1]
    assert_allclose(step(eps)[0][0], -eps * np.log(f), atol=1e-9)
    assert_allclose(step(eps)[1], -eps * np.log(f.sum() * grid.dv), atol=1e-9)
    for near, limit in zip(step(1e-8), step(0), strict=True):
        assert_allclose(near, limit, atol=1e-7)


def test_the_tilted_plane_has_its_limit_as_eps_falls():
    # The two formulas share nothing. The matrix exponential holds down to about this ε.
    grid = Grid(3, 5, 1, 2, dim=2)
    exact = [asymmetric.exact_at_origin(grid, 1, eps) for eps in (0.02, 0)]
    for near, limit in zip(*exact, strict=True):
        assert_allclose(near, limit, atol=0.1)

"""The experiments' own mathematics, against closed forms and independent computations."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.action import tables as action
from kinetic_hj_workflow.experiments.convergence import tables as convergence
from kinetic_hj_workflow.experiments.kinetic import tables as kinetic
from kinetic_hj_workflow.experiments.paths import tables as paths
from kinetic_hj_workflow.shared.measures import at_origin, with_order
from kinetic_hj_workflow.shared.runs import Run, Sources, shift_grid


@pytest.mark.parametrize("ratio", [2, 3, 16])
def test_error_measures_on_a_straight_line(ratio):
    coarse, fine = Grid(8, 1), Grid(8 * ratio, 1)
    cellwise, nodal = convergence.distances(coarse.x[None] + 0.01, fine.x[None])
    assert cellwise == pytest.approx((coarse.dx - fine.dx) / 2 + 0.01)
    assert nodal == pytest.approx(0.01)


def test_error_measures_on_grids_that_do_not_nest():
    rng, fine_x = np.random.default_rng(0), Grid(47, 1).x
    coarse, fine = rng.normal(size=(1, 5)), rng.normal(size=(1, 47))
    holder = ((fine_x + 10) // 4).astype(int)
    nodal = np.abs(np.interp(Grid(5, 1).x, fine_x, fine[0]) - coarse).max()
    assert_allclose(
        convergence.distances(coarse, fine), (np.abs(fine - coarse[:, holder]).max(), nodal)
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
    assert action.action(np.array([2, 2, 0, 0, -3, -3]), 0.1) == pytest.approx(0.1 + 4.5 + 0.1)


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

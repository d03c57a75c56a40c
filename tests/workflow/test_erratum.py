"""Statements of the erratum that rest on no table."""

import numpy as np
import pytest

from kinetic_hj import Grid, solve


@pytest.mark.parametrize(("is_gaussian", "gives_cusp"), [(True, True), (False, False)])
def test_the_dirac_datum_on_three_cells_gives_the_cusp_only_with_its_gaussian(
    is_gaussian, gives_cusp
):
    grid = Grid(65, 61)
    is_source = np.abs(grid.x) < 1.5 * grid.dx
    datum = np.where(is_source, 0.0, 100.0)[:, None] + is_gaussian * grid.v**2 / 2
    at_rest = solve(datum, grid, [100], 0.048, 0).phi[0][:, grid.nv // 2]
    cusp = 1.5 * np.maximum(np.abs(grid.x) - grid.dx, 0) ** (2 / 3)
    assert (np.abs(at_rest - cusp).max() < 0.05 * cusp.max()) == gives_cusp


@pytest.mark.parametrize("eps", [1, 0.1])
def test_nu_of_lemma_3_2_is_mu_only_with_the_index_of_the_step_before(eps):
    grid = Grid(32, 9, x_max=4, v_max=4.5)
    dt = grid.dx / grid.dv  # the transport shifts each velocity by a whole number of cells
    datum = np.random.default_rng(0).uniform(size=(32, 9)) + grid.v**2 / 2
    solution = solve(datum, grid, [dt, 2 * dt], dt, eps)

    def nu(psi):
        shifted = np.transpose([np.roll(psi[:, j], round(v)) for j, v in enumerate(grid.v)])
        return -eps * np.log(grid.dv * np.exp(-shifted / eps).sum(axis=1))

    np.testing.assert_allclose(nu(solution.phi[0]), solution.mu[1], atol=1e-12)
    assert np.abs(nu(solution.phi[1]) - solution.mu[1]).max() > 0.01

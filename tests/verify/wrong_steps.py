"""Steps, and transports, that do not solve the equation."""

from dataclasses import replace

import numpy as np
from example_steps import PAPER, Scheme, density, linear, shifted
from right_steps import ContinuousMass


def printed_weights(phi, cells):
    """(2.13) as printed."""
    whole = np.floor(cells)
    near, share = shifted(phi, whole), cells - whole
    return share * near + (1 - share) * np.roll(near, 1, axis=0)


def walls(phi, cells):
    rows = np.arange(len(phi))
    columns = [np.interp(rows - move, rows, phi[:, j]) for j, move in enumerate(cells)]
    return np.transpose(columns)


def underflows(phi, grid, dt, eps):
    """Shifts its exponentials by the minimum over all cells, and puts a floor under ρ."""
    if eps < 1e-8:
        return PAPER(phi, grid, dt, 0.0)
    moved = PAPER.move(phi, grid, dt, eps)
    rho = np.exp((moved.min() - moved) / eps).sum(axis=1) * grid.dv
    mu = moved.min() - eps * np.log(np.maximum(rho, 1e-300))
    return PAPER.jump(moved, grid, dt, eps, mu), mu


def forms_f(phi, grid, dt, eps):
    """Shifts by each cell's own minimum, so that only the fast particles underflow, to f = 0."""
    if eps == 0:
        return PAPER(phi, grid, dt, eps)
    new, mu = PAPER(phi, grid, dt, eps)
    return mu[:, None] - eps * np.log(np.exp((mu[:, None] - new) / eps)), mu


def forgets_dv(phi, grid, dt, eps):
    """In the density that it both returns and uses."""
    scheme = ContinuousMass()
    moved = scheme.move(phi, grid, dt, eps)
    mu = density(moved, 1, eps)
    return scheme.jump(moved, grid, dt, eps, mu), mu


def least_over_all_cells(phi, grid, dt, eps):
    moved = PAPER.move(phi, grid, dt, eps)
    mu = np.full(grid.nx, density(moved, grid.dv, eps).min())
    return PAPER.jump(moved, grid, dt, eps, mu), mu


def frozen(phi, grid, dt, eps):
    return phi, density(phi, grid.dv, eps)


def spoiled(phi=lambda phi: phi, mu=lambda mu: mu):
    """The paper's step, with these functions applied to its results."""

    def step(*arguments):
        new, density = PAPER(*arguments)
        return phi(new), mu(density)

    return step


def on_grid(**changes):
    """The paper's step, which takes its own value, a function of the grid, for some field of it."""

    def step(phi, grid, dt, eps):
        fields = {name: value(grid) for name, value in changes.items()}
        return PAPER(phi, replace(grid, **fields), dt, eps)

    return step


def irfft_without_n(phi, cells):
    turn = np.exp(-2j * np.pi * np.fft.rfftfreq(len(phi))[:, None] * cells)
    return np.fft.irfft(np.fft.rfft(phi, axis=0) * turn, axis=0)


def even_wavenumbers(phi, cells):
    """Its list of wavenumbers is right only for an even nx."""
    nx = len(phi)
    wavenumbers = np.fft.fftshift(np.arange(nx) - nx // 2)[:, None]
    turn = np.exp(-2j * np.pi * wavenumbers * cells / nx)
    return np.fft.ifft(np.fft.fft(phi, axis=0) * turn, axis=0).real


def no_modulo(phi, cells):
    whole = np.floor(cells).astype(int)
    rows = np.arange(len(phi))[:, None] - whole
    near = np.take_along_axis(phi, rows % len(phi), axis=0)
    far = np.take_along_axis(phi, rows - 1, axis=0)
    return near + (cells - whole) * (far - near)


def wraps_once(phi, cells):
    """It adds or subtracts one period, in place of the modulo."""
    nx, whole = len(phi), np.floor(cells).astype(int)
    rows = np.arange(nx)[:, None] - whole
    near = np.take_along_axis(phi, np.where(rows >= nx, rows - nx, rows), axis=0)
    return near + (cells - whole) * (np.roll(near, 1, axis=0) - near)


def needs_two_cells(phi, cells):
    return linear(phi, cells) + 0 * phi[1]


def finds_its_axis_by_length(phi, grid, dt, eps):
    new, _ = PAPER(phi, grid, dt, eps)
    return new, density(np.moveaxis(new, new.shape.index(grid.nv), -1), grid.dv, eps)


def on_long_steps(transport):
    """The paper's scheme, with this transport wherever a particle crosses more than one cell."""

    def either(phi, cells):
        return (transport if np.abs(cells).max() > 1 else linear)(phi, cells)

    return Scheme(transport=either)


def skips_the_second_velocity(phi, grid, dt, eps):
    new, mu = PAPER(phi, grid, dt, eps)
    new[:, 1] = phi[:, 1]
    return new, mu


def wrong_mu_in_one_cell(phi, grid, dt, eps):
    """On the finer grids that cell lies between the points at which we extrapolate."""
    new, mu = PAPER(phi, grid, dt, eps)
    if grid.nx > 20:
        mu[grid.nx // 3] += 0.1
    return new, mu


def checks_its_index(phi, cells):
    if np.abs(cells).max() > 1:
        raise IndexError("beyond the halo")
    return linear(phi, cells)


def shortens_its_time_step(phi, grid, dt, eps):
    return PAPER(phi, grid, min(dt, 0.05), eps)


def bounds_an_exponent(phi, grid, dt, eps):
    """It gains exp(-5) of the larger term, which shows only on the wave's short time steps."""
    moved = PAPER.move(phi, grid, dt, eps)
    mu = density(moved, grid.dv, eps)
    stay = moved + dt
    land = PAPER.maxwellian(grid, eps) + mu[:, None] - eps * np.log(-np.expm1(-dt / eps))
    gap = np.minimum(np.abs(stay - land) / eps, 5)
    return np.minimum(stay, land) - eps * np.log1p(np.exp(-gap)), mu


class CappedMaxwellian(Scheme):
    def maxwellian(self, grid, eps):
        return np.minimum(super().maxwellian(grid, eps), 40)

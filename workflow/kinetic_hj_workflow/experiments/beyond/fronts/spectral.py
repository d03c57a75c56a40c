"""A reference solver of (1.3) for ε of order 1. It shares only its velocities with the scheme.

It advances f itself. Transport is solved exactly in Fourier space, and serves as the integrating
factor for the classical Runge-Kutta method on the other terms.
"""

from dataclasses import replace

import numpy as np

from kinetic_hj_workflow.shared.runs import Run


def modes_at_end(run: Run, modes: int, steps: int) -> np.ndarray:
    """The Fourier coefficients of f at the final time, from `modes` points along each axis."""
    grid, eps, r, dt = replace(run.grid, nx=modes), run.eps, run.growth, run.times[-1] / steps
    space, velocity = tuple(range(grid.dim)), tuple(range(grid.dim, 2 * grid.dim))
    k = np.fft.fftfreq(modes, grid.dx / (2 * np.pi))
    axes = np.ix_(*[k] * (grid.dim - 1), k[: modes // 2 + 1], *[grid.v] * grid.dim)
    half = np.exp(-0.5j * dt * sum(axes[n] * axes[n + grid.dim] for n in space))
    maxwellian = np.exp(-sum(axes[n] ** 2 for n in velocity) / (2 * eps))
    maxwellian /= maxwellian.sum() * grid.dv**grid.dim

    def values(g: np.ndarray) -> np.ndarray:
        return np.fft.irfftn(g, [modes] * grid.dim, space)

    def change(g: np.ndarray) -> np.ndarray:
        f = values(g)
        rho = f.sum(axis=velocity, keepdims=True) * grid.dv**grid.dim
        rate = rho * maxwellian - f + r * rho * (maxwellian - f)
        return np.fft.rfftn(rate * (dt / eps), axes=space)

    g = np.fft.rfftn(np.exp(-replace(run, grid=grid).initial() / eps), axes=space)
    for _ in range(steps):
        a = half * change(g)
        g = half * g
        b = change(g + a / 2)
        c = change(g + b / 2)
        g = half * (g + (a + 2 * b + 2 * c) / 6) + change(half * (g + c)) / 6
    return np.fft.fftn(values(g), axes=space, norm="forward")


def phi(coefficients: np.ndarray, run: Run) -> np.ndarray:
    """φ on the run's grid. It is NaN where too few modes leave f at or below 0."""
    coarse, f = replace(run.grid, nx=len(coefficients)), coefficients
    k = np.fft.fftfreq(coarse.nx, coarse.dx / (2 * np.pi))
    waves = np.exp(1j * np.outer(run.grid.x - coarse.x[0], k))
    for axis in range(run.grid.dim):
        f = np.moveaxis(np.tensordot(waves, f, (1, axis)), 0, axis)
    return -run.eps * np.log(np.where(f.real > 0, f.real, np.nan))

"""The paper's formulas as they read, to check the schemes with. They share no code with them.

Arrays have shape (nx, nv).
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from kinetic_hj import Grid, hopf_lax


def transport(phi: np.ndarray, grid: Grid, dt: float, printed: bool = False) -> np.ndarray:
    """φ̄ of (2.13), with its two weights exchanged unless `printed`."""
    cells = grid.v * dt / grid.dx
    beta, alpha = np.floor(cells).astype(int), cells % 1
    i, j = np.arange(grid.nx)[:, None] - beta, np.arange(grid.nv)
    near = alpha if printed else 1 - alpha
    return near * phi[i % grid.nx, j] + (1 - near) * phi[(i - 1) % grid.nx, j]


def step(phi: np.ndarray, grid: Grid, dt: float, eps: float = 0) -> tuple[np.ndarray, np.ndarray]:
    """φ and μ after one step of (S⁰), or of (2.4) and (2.5) in logarithms."""
    bar, gaussian = transport(phi, grid, dt), grid.v**2 / 2
    if not eps:
        mu = bar.min(axis=1)
        return np.minimum(bar + dt, gaussian + mu[:, None]), mu
    mu = -eps * (np.logaddexp.reduce(-bar / eps, axis=1) + np.log(grid.dv))
    gain = np.log(-np.expm1(-dt / eps) / (np.exp(-gaussian / eps).sum() * grid.dv))
    return -eps * np.logaddexp(-(bar + dt) / eps, gain - (gaussian + mu[:, None]) / eps), mu


def jump_cost(w: np.ndarray, v: np.ndarray, dt: float) -> np.ndarray:
    """A_w^v of (4.6)."""
    return np.where(v == w, dt * (v != 0), v**2 / 2)


def action(velocities: np.ndarray, dt: float) -> np.ndarray:
    """Definition 4.12, for w^0 ... w^Nt along the last axis."""
    return jump_cost(velocities[..., :-1], velocities[..., 1:], dt).sum(axis=-1)


def viscosity_solution(
    phi_in: Callable, grid: Grid, t: float, x: np.ndarray, v: np.ndarray | float, resolution: int
) -> Any:
    """Theorem 4.9 for a datum that is given on the grid's period."""

    def periodic(y: np.ndarray, w: np.ndarray) -> np.ndarray:
        return phi_in(y - 2 * grid.x_max * np.rint(y / (2 * grid.x_max)), w)

    return hopf_lax(periodic, t, x, v, v_max=grid.v_max, resolution=resolution)

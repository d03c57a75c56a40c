"""The implementations that the benchmark compares ours with: whole-array numpy, and Numba loops.

Each takes the state as an (nx, nv) array, and returns a function `advance(steps)`. That function
takes the time steps and returns the new state. Whatever is the same at every step is set up first.
"""

from collections.abc import Callable

import numba
import numpy as np

from kinetic_hj import Grid
from kinetic_hj._schemes import ap_step, explicit_step, limit_step, maxwellian, shifts

Advance = Callable[[int], np.ndarray]


def whole_array(scheme: str, state: np.ndarray, grid: Grid, dt: float, eps: float) -> Advance:
    """The plain steps of `_schemes.py`, with the indices of (2.13) computed only once."""
    beta, alpha = shifts(grid, dt)
    i, j = np.arange(grid.nx)[:, None], np.arange(grid.nv)
    near, far = (i - beta) % grid.nx * grid.nv + j, (i - beta - 1) % grid.nx * grid.nv + j

    def advance(steps: int) -> np.ndarray:
        nonlocal state
        for _ in range(steps):
            if scheme == "explicit":
                state = explicit_step(state, grid, dt, eps)
            else:
                bar = (1 - alpha) * state.take(near) + alpha * state.take(far)
                state, _ = ap_step(bar, grid, dt, eps) if eps else limit_step(bar, grid, dt)
        return state

    return advance


def compiled(scheme: str, state: np.ndarray, grid: Grid, dt: float, eps: float) -> Advance:
    """Compiled loops with unit stride. The inner loops compute no index and allocate nothing."""
    u = np.array(state.T, order="C")
    beta, alpha = shifts(grid, dt)

    def advance(steps: int) -> np.ndarray:
        if scheme == "explicit":
            gain = maxwellian(grid, eps) * grid.dv
            explicit_loop(u, grid.v * dt / grid.dx, gain, dt / eps, steps)
        else:
            hopf_cole_loop(u, beta % grid.nx, alpha, grid.v**2 / 2, grid.dv, dt, eps, steps)
        return u.T

    advance(0)  # compile
    return advance


@numba.njit(fastmath=True)
def hopf_cole_loop(
    u: np.ndarray,
    beta: np.ndarray,
    alpha: np.ndarray,
    gaussian: np.ndarray,
    dv: float,
    dt: float,
    eps: float,
    steps: int,
) -> None:
    nv, nx = u.shape
    old, mu, total = np.empty(nx + 1), np.empty(nx), np.empty(nx)
    offset = eps * np.log(np.exp(-gaussian / eps).sum() * dv / -np.expm1(-dt / eps)) if eps else 0.0
    for _ in range(steps):
        mu[:] = 1e300
        for j in range(nv):
            row, b, a = u[j], beta[j], alpha[j]
            head, tail, first, last = old[1 : b + 1], old[b + 1 :], row[: nx - b], row[nx - b :]
            for i in range(b):
                head[i] = last[i]
            for i in range(nx - b):
                tail[i] = first[i]
            old[0] = old[nx]
            for i in range(nx):
                row[i] = (1 - a) * old[i + 1] + a * old[i]
                mu[i] = min(mu[i], row[i])
        if eps:
            total[:] = 0.0
            for j in range(nv):
                for i in range(nx):
                    total[i] += np.exp((mu[i] - u[j, i]) / eps)
            for i in range(nx):
                mu[i] -= eps * np.log(total[i] * dv)
        for j in range(nv):
            row, g = u[j], gaussian[j] + offset
            if eps:
                for i in range(nx):
                    free, jump = row[i] + dt, g + mu[i]
                    row[i] = min(free, jump) - eps * np.log(1 + np.exp(-abs(free - jump) / eps))
            else:
                for i in range(nx):
                    row[i] = min(row[i] + dt, g + mu[i])


@numba.njit(fastmath=True)
def explicit_loop(
    f: np.ndarray, courant: np.ndarray, gain: np.ndarray, rate: float, steps: int
) -> None:
    nv, nx = f.shape
    old, density, total = np.empty(nx + 2), np.empty(nx), f.sum(axis=0)
    for _ in range(steps):
        density[:] = total
        total[:] = 0.0
        for j in range(nv):
            row, c, g = f[j], abs(courant[j]), rate * gain[j]
            for i in range(nx):
                old[i + 1] = row[i]
            old[0], old[nx + 1] = row[nx - 1], row[0]
            upwind = old[2:] if courant[j] < 0 else old[:nx]
            for i in range(nx):
                row[i] = (1 - rate - c) * row[i] + c * upwind[i] + g * density[i]
                total[i] += row[i]

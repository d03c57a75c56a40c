"""One step of each scheme, written as in the paper. Arrays have shape (nx, nv).

Read this module to check the schemes against the paper. `solve` runs faster forms of these steps,
and the tests compare those with the plain forms here.
"""

from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ._arguments import Array, number
from ._grid import Grid, check_grid

LONG_SHIFT = 1e6  # in cells; a float holds a longer shift to fewer than ten decimals


def shifts(grid: Grid, dt: float, weights: str = "corrected") -> tuple[NDArray[np.int64], Array]:
    """β_j and α_j of (2.13). A shift within rounding of a whole number of cells is exact.

    The paper prints the two weights the other way round. With `weights="printed"` we therefore
    replace α_j by 1 - α_j. Where that would give α_j = 1, we return α_j = 0 and add 1 to β_j.
    """
    if max(grid.v_max, 1) * (dt / grid.dx) <= LONG_SHIFT:
        cells = grid.v * (dt / grid.dx)
        length = np.abs(np.rint(cells))
    else:  # subtract whole periods from the shift, in exact arithmetic
        exact = [Fraction(v) * Fraction(dt) / Fraction(grid.dx) for v in grid.v]
        cells = np.array([float(c - int(c / grid.nx) * grid.nx) for c in exact])
        length = np.array([min(abs(round(c)), LONG_SHIFT) for c in exact])
    whole = np.rint(cells)
    cells = np.where(np.abs(cells - whole) <= 1e-12 * length, whole, cells)
    beta = np.floor(cells)
    alpha = cells - beta
    if weights == "printed":
        beta, alpha = beta + (alpha == 0), np.where(alpha == 0, 0, 1 - alpha)
    return np.fmod(beta, grid.nx).astype(np.int64), alpha


def transport(phi: Array, grid: Grid, dt: float, weights: str = "corrected") -> Array:
    """φ̄ of (2.13): φ at the foot x_i - Δt v_j of the characteristic, by linear interpolation."""
    beta, alpha = shifts(grid, dt, weights)
    i, j = np.arange(grid.nx)[:, None], np.arange(grid.nv)
    return (1 - alpha) * phi[(i - beta) % grid.nx, j] + alpha * phi[(i - beta - 1) % grid.nx, j]


def limit_step(phi_bar: Array, grid: Grid, dt: float) -> tuple[Array, Array]:
    """(S^0) of Theorem 2.1: φ and μ at step n + 1, from φ̄ at step n."""
    mu = phi_bar.min(axis=1)
    phi = np.minimum(phi_bar + dt, grid.v**2 / 2 + mu[:, None])
    return phi, mu


@np.errstate(over="ignore", under="ignore")  # an exponent may overflow to -inf; exp then gives 0
def ap_step(phi_bar: Array, grid: Grid, dt: float, eps: float) -> tuple[Array, Array]:
    """(S^ε) of Section 2.1: φ and μ at step n + 1, from φ̄ at step n."""
    c = np.exp(-(grid.v**2) / (2 * eps)).sum() * grid.dv
    m = phi_bar.min(axis=1)  # (2.14)
    mu = m - eps * np.log(np.exp(-(phi_bar - m[:, None]) / eps).sum(axis=1) * grid.dv)
    free, jump = phi_bar + dt, grid.v**2 / 2 + mu[:, None]
    M = np.minimum(free, jump)  # (2.15)
    total = c * np.exp(-(free - M) / eps) - np.expm1(-dt / eps) * np.exp(-(jump - M) / eps)
    return M - eps * np.log(total) + eps * np.log(c), mu


def explicit_step(f: Array, grid: Grid, dt: float, eps: float) -> Array:
    """(6.2): f at step n + 1, by upwind transport and explicit relaxation."""
    v_plus, v_minus = np.maximum(grid.v, 0), np.minimum(grid.v, 0)
    left, right = np.roll(f, 1, axis=0), np.roll(f, -1, axis=0)
    upwind = v_plus * (f - left) / grid.dx + v_minus * (right - f) / grid.dx
    rho = f.sum(axis=1, keepdims=True) * grid.dv
    return f + dt * ((rho * maxwellian(grid, eps) - f) / eps - upwind)


@np.errstate(over="ignore", under="ignore")
def maxwellian(grid: Grid, eps: float) -> Array:
    """M^ε_j of (6.2), with discrete mass 1."""
    gaussian = np.exp(-(grid.v**2) / (2 * eps))
    return gaussian / (gaussian.sum() * grid.dv)


def explicit_limit(grid: Grid, eps: float) -> float:
    """The longest time step at which (6.2) has no negative coefficient, and so keeps f positive."""
    check_grid(grid)
    if grid.dim > 1:
        raise ValueError("grid has dim = 2, which is not supported by the explicit scheme")
    return 1 / (1 / number("eps", eps) + grid.nv // 2 * grid.dv / grid.dx)

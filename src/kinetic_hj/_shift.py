"""Fast paths for exact transport, when Δt Δv is a whole number of cells (Section 5.3).

Arrays have shape (nv, nx). Each row stays where it is in memory, and a strided view follows its
characteristic. Work goes tile by tile, many steps at a time, so that it stays in cache.
"""

from collections.abc import Iterator
from functools import reduce

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ._arguments import Array
from ._grid import Grid
from ._schemes import maxwellian, shifts
from ._sweep import can_lead, runs

TILE_CELLS = 400_000
MIN_STEPS = 8  # fewer do not pay for the copy
MAX_RANGE = 500.0  # ln of the spread of f/M that the linear form accepts ...
MAX_GROWTH = 150.0  # ... and of its growth; together well under ln(max float) = 709


def advance(phi: Array, grid: Grid, dt: float, eps: float, steps: int) -> int:
    """Take as many of `steps` steps as these paths can, in place, and return how many."""
    beta, alpha = shifts(grid, dt)
    reach = round(grid.v[-1] * dt / grid.dx)
    if alpha.any() or reach == 0:
        return 0
    batch = grid.nx // (8 * reach)  # the margins then add at most a quarter to the width
    if eps:
        batch = int(min(batch, MAX_GROWTH * eps / dt))
    done = 0
    while (n := min(batch, steps - done)) >= MIN_STEPS:
        if not eps:
            limit(phi, grid, dt, beta, n)
        elif not linear(phi, grid, dt, eps, beta, n):
            break
        done += n
    return done


def tiles(u: Array, beta: np.ndarray, steps: int) -> Iterator[tuple[int, Array]]:
    """Yield (n, a tile of the transported state at step n), to be relaxed in place.

    The rows get periodic margins, which the steps use up. A tile moves left at the top speed, so
    all that it reads has had its previous step. On exhaustion, u holds the result.
    """
    (nv, nx), reach = u.shape, int(beta[-1])
    margin, width = reach * steps, max(TILE_CELLS // nv, 512)
    wide = np.concatenate([u[:, -margin:], u, u[:, :margin]], axis=1)
    row, cell = wide.strides
    views = [
        as_strided(
            wide[0, 2 * reach * n :],
            (nv, nx + 2 * (margin - reach * n)),
            (row - n * int(beta[1] - beta[0]) * cell, cell),
        )
        for n in range(1, steps + 1)
    ]
    for start in range(0, wide.shape[1], width):
        for n, view in enumerate(views, 1):
            left = start - 2 * reach * n
            if left + width > 0:
                yield n, view[:, max(left, 0) : left + width]
    u[:] = views[-1]


def limit(phi: Array, grid: Grid, dt: float, beta: np.ndarray, steps: int) -> None:
    """(S^0) on φ - v²/2 - n Δt, where a jump costs the same in every row."""
    gaussian, leads = grid.v[:, None] ** 2 / 2, can_lead(phi, grid)
    searched = [run for run in runs(leads) if leads[run.start]]
    phi -= gaussian
    for n, tile in tiles(phi, beta, steps):
        level = reduce(np.minimum, ((tile[run] + gaussian[run]).min(axis=0) for run in searched))
        level += (n - 1) * dt  # μ itself; going through it keeps the equilibrium exact
        level -= n * dt
        np.minimum(tile, level, out=tile)
    phi += steps * dt
    phi += gaussian


def linear(phi: Array, grid: Grid, dt: float, eps: float, beta: np.ndarray, steps: int) -> bool:
    """(S^ε) in its linear form (2.4), on h = e^(nΔt/ε) f/M: h <- h + (e^(Δt/ε) - 1) <h M>.

    By the maximum principle f/M stays within its first bounds, so one look at them tells whether
    floats can hold it. If not, return False and leave φ alone.
    """
    gaussian = grid.v**2 / 2
    top = (phi.max(axis=1) - gaussian).max()
    if top - (phi.min(axis=1) - gaussian).min() > MAX_RANGE * eps:
        return False
    base = (gaussian + top)[:, None]
    gain = maxwellian(grid, eps) * (grid.dv * np.expm1(dt / eps))
    gain[gain < np.finfo(float).tiny] = 0
    phi -= base
    phi *= -1 / eps
    for _, tile in tiles(np.exp(phi, out=phi), beta, steps):
        tile += gain @ tile
    np.log(phi, out=phi)
    phi *= -eps
    phi += base + steps * dt
    return True

"""The state of a run, and the choice of the path that advances it.

Arrays have a row for each velocity and a column for each position, in any dimension.
"""

from functools import lru_cache

import numpy as np

from ._arguments import Array
from ._blocks import BLOCK_CELLS, BUFFER_SIZE
from ._grid import Grid
from ._growth import growth_step
from ._sweep import Sweep


class HopfCole:
    """The AP and limit schemes, which advance φ."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float, growth: float, weights: str) -> None:
        self.grid, self.eps, self.growth, self.weights = grid, eps, growth, weights
        self.phi = phi = np.array(phi_in.T, order="C").reshape(grid.nv**grid.dim, -1)
        self.sweep = lru_cache(1)(lambda dt: Sweep(phi, grid, dt, eps, weights))
        self.size = max(float(phi.max()), -float(phi.min())) + grid.v_max**2

    def transport(self, sweep: Sweep) -> Array:
        """φ̄, in place. It takes differences, which the very largest floats would overflow."""
        if huge := self.size > 1e307:
            sweep.phi /= 4
        for block in sweep.blocks:
            block.transport()
        return np.multiply(sweep.phi, 4, sweep.phi) if huge else sweep.phi

    @np.errstate(under="ignore")
    def start(self, dt: float) -> tuple[Array, Array]:
        """φ and μ at t = 0, (2.16) and (2.18)."""
        sweep = Sweep(self.phi.copy(), self.grid, dt, self.eps, self.weights)
        return self.phi, self.transport(sweep).min(axis=0)

    @np.errstate(under="ignore")  # also restores the buffer size
    def advance(self, dt: float, steps: int) -> None:
        grid, eps, sweep = self.grid, self.eps, self.sweep(dt)
        np.setbufsize(BUFFER_SIZE)
        if not self.growth and self.size + steps * dt < 1e300 * min(eps or 1, 1):
            self.mu = sweep.advance(steps)  # the fast paths know no growth, and hold φ/ε
            return
        self.mu, width = np.empty(grid.nx**grid.dim), max(BLOCK_CELLS // 2 // len(self.phi), 256)
        for _ in range(steps):
            phi = self.transport(sweep)
            for x in (slice(i, i + width) for i in range(0, self.mu.size, width)):
                phi[:, x], self.mu[x] = growth_step(phi[:, x], grid, dt, eps, self.growth)

    def read(self) -> tuple[Array, Array]:
        return self.phi, self.mu

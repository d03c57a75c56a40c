"""Hold the state of a run of the AP or limit scheme, and choose the code that advances it.

Arrays have a row for each velocity and a column for each position, in one or two dimensions.
"""

from functools import lru_cache

import numpy as np

from ._arguments import Array
from ._blocks import BLOCK_CELLS, BUFFER_SIZE
from ._extreme import extreme_step
from ._grid import Grid
from ._growth import growth_step
from ._sweep import Sweep

# The fast forms add terms of the size of ε, v²/2 and n Δt to φ, and subtract them again. If those
# terms are at most this large, the rounding error in φ is about 1e-12.
MODERATE_SIZE = 1e4
LARGEST_SPEED = 1e154  # v² must not overflow


def size_of(phi: Array, grid: Grid) -> float:
    """Estimate the largest |φ| that a run from this datum reaches."""
    return max(float(phi.max()), -float(phi.min())) + grid.v_max * grid.v_max


class HopfCole:
    """The AP and limit schemes. The array `phi` holds φ minus the constant `offset`."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float, growth: float, weights: str) -> None:
        if grid.v_max > LARGEST_SPEED:
            raise ValueError(
                f"v_max must be at most {LARGEST_SPEED:g}, or v**2 overflows; got {grid.v_max:g}"
            )
        self.grid, self.eps, self.growth, self.weights = grid, eps, growth, weights
        self.phi = phi = np.array(phi_in.T, order="C").reshape(grid.nv**grid.dim, -1)
        self.sweep = lru_cache(1)(lambda dt: Sweep(phi, grid, dt, eps, weights))
        self.size = size_of(phi, grid)
        # In floats, φ + Δt loses digits of Δt when φ is large. Without growth, a constant added to
        # the datum only shifts the solution, so we subtract one here and add it back in `read`.
        nearest_zero = float(np.clip(0, phi.min(), phi.max())) if self.size > MODERATE_SIZE else 0.0
        self.offset = nearest_zero if abs(nearest_zero) > MODERATE_SIZE and not growth else 0.0
        if self.offset:
            phi -= self.offset

    def transport(self, sweep: Sweep) -> Array:
        """Replace φ by φ̄. A huge φ is scaled down first, or its differences would overflow."""
        if huge := self.size > 1e307:
            sweep.phi /= 4
        for block in sweep.blocks:
            block.transport()
        return np.multiply(sweep.phi, 4, sweep.phi) if huge else sweep.phi

    @np.errstate(under="ignore")
    def start(self, dt: float) -> tuple[Array, Array]:
        """φ and μ at t = 0, as (2.16) and (2.18) define them."""
        sweep = Sweep(self.phi.copy(), self.grid, dt, self.eps, self.weights)
        self.mu = self.transport(sweep).min(axis=0)
        return self.read()

    def has_moderate_sizes(self, dt: float, steps: int) -> bool:
        """Whether the fast forms keep the digits of φ, with no overflow or underflow."""
        added = max(self.eps, self.grid.v_max**2, steps * dt)
        largest = (self.size + steps * dt) / min(self.eps or 1, 1)
        smallest = min(self.grid.dv, dt, self.growth or 1)
        return added <= MODERATE_SIZE * min(self.size, 1) and largest < 1e300 and smallest > 1e-100

    @np.errstate(under="ignore")  # on exit, errstate also undoes np.setbufsize
    def advance(self, dt: float, steps: int) -> None:
        grid, eps, sweep = self.grid, self.eps, self.sweep(dt)
        np.setbufsize(BUFFER_SIZE)
        moderate = self.has_moderate_sizes(dt, steps)
        if moderate and not self.growth:
            self.mu = sweep.advance(steps)
            return
        relax = growth_step if moderate or not eps else extreme_step
        self.mu, width = np.empty(grid.nx**grid.dim), max(BLOCK_CELLS // 2 // len(self.phi), 256)
        for _ in range(steps):
            phi = self.transport(sweep)
            for x in (slice(i, i + width) for i in range(0, self.mu.size, width)):
                phi[:, x], self.mu[x] = relax(phi[:, x], grid, dt, eps, self.growth)

    def read(self) -> tuple[Array, Array]:
        if self.offset:
            return self.phi + self.offset, self.mu + self.offset
        return self.phi, self.mu

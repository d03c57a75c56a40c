"""The state of a run, and the choice of the path that advances it.

Arrays have a row for each velocity and a column for each position, in any dimension.
"""

from functools import lru_cache

import numpy as np

from . import _shift, _sweep
from ._arguments import Array
from ._grid import Grid
from ._growth import growth_step

# numpy copies broadcast operands through a buffer when rows are shorter than it.
BUFFER_SIZE = 128


class HopfCole:
    """The AP and limit schemes, which advance φ."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float, growth: float, weights: str) -> None:
        self.grid, self.eps, self.growth, self.weights = grid, eps, growth, weights
        self.phi = np.array(phi_in.T, order="C").reshape(grid.nv**grid.dim, -1)
        self.sweep = lru_cache(1)(lambda dt: _sweep.Sweep(grid, dt, eps, weights))
        self.size = max(float(self.phi.max()), -float(self.phi.min())) + grid.v_max**2

    def transported(self, phi: Array, dt: float) -> Array:
        """φ̄, in place. The fast form takes differences, which the very largest floats overflow."""
        sweep, scale = self.sweep(dt), 4 if self.size > 1e307 else 1
        for rows, a, b in sweep.blocks:
            sweep.transport(rows, np.multiply(phi[rows], 1 / scale, out=a), b, out=phi[rows])
        return phi if scale == 1 else np.multiply(phi, scale, out=phi)

    @np.errstate(under="ignore")
    def start(self, dt: float) -> tuple[Array, Array]:
        """φ and μ at t = 0, (2.16) and (2.18)."""
        return self.phi, self.transported(self.phi.copy(), dt).min(axis=0)

    @np.errstate(under="ignore")  # also restores the buffer size
    def advance(self, dt: float, steps: int) -> None:
        grid, eps, phi = self.grid, self.eps, self.phi
        np.setbufsize(BUFFER_SIZE)
        # The fast paths know no growth, and hold φ/ε.
        if self.growth or self.size + steps * dt > 1e300 * (eps or 1):
            self.mu, width = np.empty(phi.shape[1]), max(_sweep.BLOCK_CELLS // len(phi), 256)
            for _ in range(steps):
                self.transported(phi, dt)
                for x in (slice(i, i + width) for i in range(0, self.mu.size, width)):
                    phi[:, x], self.mu[x] = growth_step(phi[:, x], grid, dt, eps, self.growth)
            return
        if grid.dim == 1 and self.weights == "corrected" and steps > _shift.MIN_STEPS:
            steps -= _shift.advance(phi, grid, dt, eps, steps - 1)  # the last step gives μ
        self.mu = self.sweep(dt).advance(phi, steps)

    def read(self) -> tuple[Array, Array]:
        return self.phi, self.mu


class Explicit:
    """Scheme (6.2), which advances f = exp(-φ/ε) as printed, with no rescaling."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float) -> None:
        self.grid, self.eps = grid, eps
        with np.errstate(over="ignore", under="ignore"):
            self.f = np.divide(phi_in.T, -eps, order="C")
            if not np.isfinite(np.exp(self.f, out=self.f).sum()):
                raise ValueError(
                    f"phi_in reaches {phi_in.min():g}, so exp(-phi_in/eps) overflows in the "
                    f"explicit scheme at eps = {eps:g}; add a constant to phi_in"
                )

    def start(self, dt: float) -> tuple[Array, Array]:
        return self.read()

    @np.errstate(all="ignore")  # an unstable run that the caller asked for may overflow
    def advance(self, dt: float, steps: int) -> None:
        np.setbufsize(BUFFER_SIZE)
        _sweep.explicit(self.f, self.grid, dt, self.eps, steps)

    @np.errstate(all="ignore")
    def read(self) -> tuple[Array, Array]:
        return self.transform(self.f), self.transform(self.f.sum(axis=0) * self.grid.dv)

    def transform(self, f: Array) -> Array:
        """-ε ln f: +inf where f has underflowed, NaN where it is negative or has overflowed."""
        psi = -self.eps * np.log(f)
        psi[np.abs(f) < np.finfo(float).tiny] = np.inf  # subnormals have lost their digits
        psi[np.isinf(f)] = np.nan
        return psi

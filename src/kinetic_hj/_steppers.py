"""The state of a run, and the choice of the path that advances it. Arrays have shape (nv, nx)."""

import numpy as np

from . import _schemes, _shift, _sweep
from ._arguments import Array
from ._grid import Grid

# numpy copies broadcast operands through a buffer when rows are shorter than it.
BUFFER_SIZE = 128


class HopfCole:
    """The AP and limit schemes, which advance φ."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float, weights: str) -> None:
        self.grid, self.eps, self.weights = grid, eps, weights
        self.phi = np.array(phi_in.T, order="C")
        self.sweep: _sweep.Sweep | None = None
        self.size = max(float(self.phi.max()), -float(self.phi.min())) + grid.v_max**2

    def start(self, dt: float) -> tuple[Array, Array]:
        """φ and μ at t = 0, (2.16) and (2.18)."""
        return self.phi, _schemes.transport(self.phi.T, self.grid, dt, self.weights).min(axis=1)

    @np.errstate(under="ignore")  # also restores the buffer size
    def advance(self, dt: float, steps: int) -> None:
        grid, eps = self.grid, self.eps
        np.setbufsize(BUFFER_SIZE)
        if eps and self.size + steps * dt > 1e300 * eps:  # the fast paths hold φ/ε
            for _ in range(steps):
                phi_bar = _schemes.transport(self.phi.T, grid, dt, self.weights)
                self.phi.T[:], self.mu = _schemes.ap_step(phi_bar, grid, dt, eps)
            return
        if self.weights == "corrected" and steps > _shift.MIN_STEPS:
            steps -= _shift.advance(self.phi, grid, dt, eps, steps - 1)  # the last step gives μ
        if self.sweep is None or self.sweep.dt != dt:
            self.sweep = _sweep.Sweep(grid, dt, eps, self.weights)
        self.mu = self.sweep.advance(self.phi, steps)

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

"""Fast paths for any grid: the steps of `_schemes`, one cache-sized block of rows at a time.

Arrays have shape (nv, nx) here, so that each velocity is one contiguous row, and are updated
in place. A sweep relaxes a block, transports it and adds it to the next μ while it is in cache.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ._arguments import Array
from ._grid import Grid
from ._schemes import maxwellian, shifts

Moves = list[tuple[slice, int]]  # rows of a block, and their β

BLOCK_CELLS = 32_768
NEGLIGIBLE = 60.0  # exp(-60) is lost in any sum; clamping there keeps slow subnormals out of exp


def runs(label: np.ndarray) -> list[slice]:
    """The runs of consecutive rows that share a label."""
    edges = [0, *(np.flatnonzero(np.diff(label)) + 1).tolist(), label.size]
    return [slice(a, b) for a, b in pairwise(edges)]


def blocks(grid: Grid) -> Iterator[tuple[slice, Array, Array]]:
    """Yield the rows of each block, and two scratch arrays of its shape that all blocks share."""
    height = min(grid.nv, max(1, BLOCK_CELLS // grid.nx))
    a, b = np.empty((2, height, grid.nx))
    for j in range(0, grid.nv, height):
        yield slice(j, j + height), a[: grid.nv - j], b[: grid.nv - j]


def fold(operation: np.ufunc, block: Array, total: Array) -> None:
    """Gather a block into `total`, of a block's shape: on short rows this beats reducing each."""
    part = total[: len(block)]
    operation(part, block, out=part)


class Sweep:
    """(S^ε), or (S^0) when ε = 0, for one grid and time step.

    Between the first and last step of `advance`, the state is u = (φ - n Δt) / unit, where the
    unit is ε, or 1 in the limit. Free flight then costs nothing and exp needs no division.
    """

    def __init__(self, grid: Grid, dt: float, eps: float, weights: str) -> None:
        self.grid, self.eps, self.unit = grid, eps, eps or 1.0
        self.dt = dt / self.unit
        gaussian = grid.v**2 / 2 / self.unit
        if eps:  # the factor (1 - exp(-Δt/ε)) / c of the jump term, moved into its exponent
            gaussian += np.log(np.exp(-gaussian).sum() * grid.dv) - np.log(-np.expm1(-self.dt))
        beta, alpha = shifts(grid, dt, weights)
        self.interpolates = bool(alpha.any())
        self.blocks = []
        for rows, a, b in blocks(grid):
            moves = [(run, int(beta[rows][run.start]) % grid.nx) for run in runs(beta[rows])]
            self.blocks.append((rows, gaussian[rows, None], alpha[rows, None], moves, a, b))
        self.total = np.empty_like(self.blocks[0][-1])

    def advance(self, u: Array, steps: int) -> Array:
        """Take `steps` steps from φ = u, leave the new φ in u and return its μ."""
        if self.eps:
            u /= self.eps
        mu = np.empty(0)
        for n in range(steps):
            level = mu - n * self.dt
            self.total.fill(np.inf)
            for rows, gaussian, alpha, moves, a, b in self.blocks:
                block = u[rows]
                if n:
                    self.relax(block, gaussian, level, a, b, out=a)
                else:
                    a[:] = block
                self.transport(a, alpha, moves, b, out=block)
                fold(np.minimum, block, self.total)
            m = self.total.min(axis=0)
            mu = (self.soft_minimum(u, m) if self.eps else m) + n * self.dt
        for rows, gaussian, _, _, a, b in self.blocks:
            block = u[rows]
            block += steps * self.dt
            self.relax(block, gaussian, mu, a, b, out=block)
        if self.eps:
            u *= self.eps
        return mu * self.unit

    def relax(
        self, free: Array, gaussian: Array, mu: Array, a: Array, b: Array, out: Array
    ) -> None:
        """The minimum of `free` and v²/2 + μ, or -ln(e^-free + e^-jump) when ε > 0."""
        jump = np.add(gaussian, mu, out=a)
        if self.eps:  # jump - ln(1 + e^(jump - free)); past the clamp, the minimum picks `free`
            np.subtract(jump, free, out=b)
            b.clip(-NEGLIGIBLE, NEGLIGIBLE, out=b)
            jump -= np.log1p(np.exp(b, out=b), out=b)
        np.minimum(free, jump, out=out)

    def transport(self, u: Array, alpha: Array, moves: Moves, slope: Array, out: Array) -> None:
        """(2.13) as u_i + α (u_(i-1) - u_i), then a shift by β cells."""
        if self.interpolates:
            np.subtract(u.ravel()[:-1], u.ravel()[1:], out=slope.ravel()[1:])
            np.subtract(u[:, -1], u[:, 0], out=slope[:, 0])
            slope *= alpha
            u += slope
        for run, beta in moves:
            cut = self.grid.nx - beta
            out[run, beta:], out[run, :beta] = u[run, :cut], u[run, cut:]

    def soft_minimum(self, u: Array, m: Array) -> Array:
        """The first line of (S^ε), given the minimum m of (2.14)."""
        self.total.fill(0.0)
        for rows, _, _, _, a, _ in self.blocks:
            np.subtract(m, u[rows], out=a)
            a.clip(-NEGLIGIBLE, 0.0, out=a)
            fold(np.add, np.exp(a, out=a), self.total)
        return m - np.log(self.total.sum(axis=0) * self.grid.dv)


def explicit(f: Array, grid: Grid, dt: float, eps: float, steps: int) -> None:
    """(6.2), as f_i <- (1 - Δt/ε - c) f_i + c f_upwind + (Δt/ε) ρ_i M, with c = |v| Δt/Δx."""
    courant = np.abs(grid.v)[:, None] * dt / grid.dx
    keep, gain = 1 - dt / eps - courant, maxwellian(grid, eps)[:, None] * (dt / eps * grid.dv)
    parts, density = list(blocks(grid)), f.sum(axis=0)
    total = np.empty_like(parts[0][-1])
    for _ in range(steps):
        total.fill(0.0)
        for rows, outflow, source in parts:
            block, j = f[rows], max(grid.nv // 2 - rows.start, 0)  # rows before j move left
            np.multiply(block, courant[rows], out=outflow)
            block *= keep[rows]
            np.multiply(gain[rows], density, out=source)
            block += source
            source[:j, :-1], source[:j, -1] = outflow[:j, 1:], outflow[:j, 0]
            source[j:, 1:], source[j:, 0] = outflow[j:, :-1], outflow[j:, -1]
            block += source
            fold(np.add, block, total)
        density = total.sum(axis=0)

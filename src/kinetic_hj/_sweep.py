"""Fast paths for any grid: the steps of `_schemes`, one cache-sized block of rows at a time.

Arrays have shape (nv^dim, nx^dim), so that each velocity is one contiguous row, and are updated
in place. A sweep relaxes a block, transports it and adds it to the next μ while it is in cache.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ._arguments import Array
from ._grid import Grid, energy
from ._growth import NEGLIGIBLE
from ._schemes import maxwellian, shifts

BLOCK_CELLS = 32_768


def runs(label: np.ndarray) -> list[slice]:
    """The runs of consecutive rows that share a label."""
    edges = [0, *(np.flatnonzero(np.diff(label)) + 1).tolist(), label.size]
    return [slice(a, b) for a, b in pairwise(edges)]


def blocks(grid: Grid) -> Iterator[tuple[slice, Array, Array]]:
    """Yield the rows of each block, and two scratch arrays of its shape that all blocks share."""
    nv, nx = grid.nv**grid.dim, grid.nx**grid.dim
    height = min(nv, max(1, BLOCK_CELLS // nx))
    a, b = np.empty((2, height, nx))
    for j in range(0, nv, height):
        yield slice(j, j + height), a[: nv - j], b[: nv - j]


def fold(operation: np.ufunc, block: Array, total: Array) -> None:
    """Gather a block into `total`, of a block's shape: on short rows this beats reducing each."""
    part = total[: len(block)]
    operation(part, block, out=part)


def can_lead(phi: Array, grid: Grid) -> NDArray[np.bool_]:
    """The rows that may hold the minimum over v at some later step of (S^0).

    μ never falls below the lowest φ, nor rises above the highest φ of any one row. A row that lies
    above that range, and that no jump can bring into it, need not be searched.
    """
    lowest = phi.min(axis=1)
    return np.minimum(lowest, lowest.min() + energy(grid)[:, 0]) <= phi.max(axis=1).min()


class Move:
    """(2.13) for a block, along one axis of x: u_i + α (u_(i-1) - u_i), then a shift by β cells."""

    def __init__(self, grid: Grid, axis: int, beta: NDArray[np.int64], alpha: Array) -> None:
        self.cell = grid.nx ** (grid.dim - 1 - axis)  # neighbours lie this far apart in a row
        self.shape = (beta.size, -1, grid.nx * self.cell)
        self.alpha = alpha[:, None] if alpha.any() else None
        self.shifts = [(run, int(beta[run.start]) % grid.nx * self.cell) for run in runs(beta)]

    def __call__(self, u: Array, slope: Array, out: Array) -> None:
        cell, lines, out = self.cell, u.reshape(self.shape), out.reshape(self.shape)
        if self.alpha is not None:
            np.subtract(u.ravel()[:-cell], u.ravel()[cell:], out=slope.ravel()[cell:])
            np.subtract(
                lines[..., -cell:], lines[..., :cell], slope.reshape(self.shape)[..., :cell]
            )
            slope *= self.alpha
            u += slope
        for run, beta in self.shifts:
            cut = self.shape[-1] - beta
            out[run, :, beta:], out[run, :, :beta] = lines[run, :, :cut], lines[run, :, cut:]


class Sweep:
    """(S^ε), or (S^0) when ε = 0, for one grid and time step.

    `advance` takes steps from φ = u, leaves the new φ in u, and returns its μ. In between, n Δt is
    taken out of the state, so that free flight costs nothing.
    """

    def __init__(self, grid: Grid, dt: float, eps: float, weights: str) -> None:
        self.grid, self.dt, self.eps, self.volume = grid, dt, eps, grid.dv**grid.dim
        beta, alpha = shifts(grid, dt, weights)
        self.blocks = list(blocks(grid))
        # Along each axis of x, the index of each row's velocity.
        axes = np.indices((grid.nv,) * grid.dim).reshape(grid.dim, -1)
        self.moves = {
            rows.start: [Move(grid, k, beta[j[rows]], alpha[j[rows]]) for k, j in enumerate(axes)]
            for rows, _, _ in self.blocks
        }
        # One value for each x, repeated over a block: numpy then treats short rows as one long row.
        self.total, self.level = np.empty((2, *self.blocks[0][1].shape))

    def advance(self, u: Array, steps: int) -> Array:
        return self.ap(u, steps) if self.eps else self.limit(u, steps)

    def limit(self, u: Array, steps: int) -> Array:
        """On φ - v²/2 - n Δt, where a jump costs the same in every row."""
        gaussian, leads = energy(self.grid), can_lead(u, self.grid)
        searched = {rows.start for rows, _, _ in self.blocks if leads[rows].any()}
        u -= gaussian
        mu = np.full(u.shape[1], np.inf)
        for n in range(steps):
            self.level[:] = mu - n * self.dt
            self.total.fill(np.inf)
            for rows, a, b in self.blocks:
                np.minimum(u[rows], self.level[: len(a)], out=a)
                self.transport(rows, a, b, out=u[rows])
                if rows.start in searched:
                    fold(np.minimum, np.add(u[rows], gaussian[rows], out=a), self.total)
            mu = self.total.min(axis=0) + n * self.dt
        u += steps * self.dt
        np.minimum(u, mu, out=u)
        u += gaussian
        return mu

    def ap(self, u: Array, steps: int) -> Array:
        """On (φ - n Δt) / ε, so that exp needs no division."""
        gaussian, dt = energy(self.grid) / self.eps, self.dt / self.eps
        # The factor (1 - exp(-Δt/ε)) / c of the jump term, moved into its exponent.
        gaussian += np.log(np.exp(-gaussian).sum() * self.volume) - np.log(-np.expm1(-dt))
        u /= self.eps
        mu = np.empty(0)
        for n in range(steps):
            level = mu - n * dt
            self.total.fill(np.inf)
            for rows, a, b in self.blocks:
                if n:
                    soften(u[rows], np.add(gaussian[rows], level, out=a), b)
                else:
                    a[:] = u[rows]
                self.transport(rows, a, b, out=u[rows])
                fold(np.minimum, u[rows], self.total)
            mu = self.soft_minimum(u, self.total.min(axis=0)) + n * dt
        for rows, a, b in self.blocks:
            soften(u[rows] + steps * dt, np.add(gaussian[rows], mu, out=a), b)
            np.multiply(a, self.eps, out=u[rows])
        return mu * self.eps

    def transport(self, rows: slice, u: Array, slope: Array, out: Array) -> None:
        """(2.13) along each axis in turn. Both u and `slope` are used up."""
        for k, move in enumerate(self.moves[rows.start]):
            if k:
                u[:] = out
            move(u, slope, out)

    def soft_minimum(self, u: Array, m: Array) -> Array:
        """The first line of (S^ε), given the minimum m of (2.14)."""
        self.total.fill(0.0)
        self.level[:] = m
        for rows, a, _ in self.blocks:
            np.subtract(self.level[: len(a)], u[rows], out=a)
            a.clip(-NEGLIGIBLE, 0.0, out=a)
            fold(np.add, np.exp(a, out=a), self.total)
        return m - np.log(self.total.sum(axis=0) * self.volume)


def soften(free: Array, jump: Array, room: Array) -> None:
    """The second line of (S^ε): jump <- -ln(e^-free + e^-jump), or `free` past the clamp."""
    np.subtract(jump, free, out=room)
    room.clip(-NEGLIGIBLE, NEGLIGIBLE, out=room)
    jump -= np.log1p(np.exp(room, out=room), out=room)
    np.minimum(free, jump, out=jump)


def explicit(f: Array, grid: Grid, dt: float, eps: float, steps: int) -> None:
    """(6.2), as f_i <- (1 - Δt/ε - c) f_i + c f_upwind + (Δt/ε) ρ_i M, with c = |v| Δt/Δx."""
    courant = np.abs(grid.v)[:, None] * dt / grid.dx
    keep, gain = 1 - dt / eps - courant, maxwellian(grid, eps)[:, None] * (dt / eps * grid.dv)
    keep[(keep > -1e-8) & (keep < 0)] = 0  # a step at the stability limit, but for rounding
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

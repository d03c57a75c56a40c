"""Fast forms of the AP and limit steps of `_schemes`, which update the state in place.

A sweep goes through the blocks of `_blocks`. While a block is in cache, the sweep relaxes it,
transports it, and adds its contribution to the next μ. Within a batch of time steps the state holds
φ - n Δt, so the term φ̄ + Δt of the schemes needs no addition. A cell "jumps" when the other term,
v²/2 + μ, is the smaller one.
"""

from functools import reduce

import numpy as np
from numpy.typing import NDArray

from ._arguments import Array
from ._blocks import Block, constant_slices, moving_blocks, tiles
from ._grid import Grid, energy
from ._schemes import shifts
from ._serial import REAL_CELLS, weighted_sum

# exp(-60) is lost to rounding when it is added to 1. Clamping exponents at -60 avoids subnormal
# numbers, which are slow.
NEGLIGIBLE = 60.0
# A batch of fewer time steps does not repay the cost of copying the state, or of bounding it.
MIN_STEPS = 8
# The linear form works on h = e^(nΔt/ε) f/M. These two bounds add up to well under 709, which is
# the logarithm of the largest float.
MAX_RANGE = 500.0  # the largest ln(max h / min h) at the start of a batch
MAX_GROWTH = 150.0  # the largest n Δt/ε within a batch


class Sweep:
    """(S^ε), or (S^0) when ε = 0, on the array `phi` with a fixed time step."""

    def __init__(self, phi: Array, grid: Grid, dt: float, eps: float, weights: str) -> None:
        self.phi, self.grid, self.dt, self.eps = phi, grid, dt, eps
        self.gaussian, self.volume = energy(grid), grid.dv**grid.dim
        beta, alpha = shifts(grid, dt, weights)
        self.blocks = moving_blocks(phi, grid, beta, alpha)
        self.is_corrected_1d = grid.dim == 1 and weights == "corrected"
        # Tiles need exact transport. `reach` is the number of cells that the fastest row moves in
        # one time step, or 0 if tiles cannot be used.
        fastest = min(float(grid.v[-1]) * dt / grid.dx, grid.nx)
        self.reach = round(fastest) if self.is_corrected_1d and not alpha.any() else 0
        # `total` accumulates a minimum or a sum over v, and `level` repeats one value for each x.
        # Both have the shape of a block, which lets numpy treat many short rows as one long row.
        self.total, self.level = np.empty((2, *self.blocks[0].u.shape))

    def advance(self, steps: int) -> Array:
        """Take this many time steps, in batches, and return μ after the last one."""
        while steps:
            steps_in_tiles = min(steps, self.most_steps_in_tiles())
            tiled = steps_in_tiles >= MIN_STEPS
            batch = steps_in_tiles if tiled else steps
            if not self.eps:
                mu = self.limit(batch, tiled)
            elif (top := self.top_for_linear_form()) is not None:
                batch = int(min(batch, MAX_GROWTH * self.eps / self.dt))
                mu = self.linear(batch, tiled, top)
            else:
                batch = steps  # the logarithmic form uses no tiles
                mu = self.logarithmic(batch)
            steps -= batch
        return mu

    def most_steps_in_tiles(self) -> int:
        """The longest batch of time steps that tiles may take, or 0 if they cannot be used.

        Each time step needs a margin of `reach` cells at both ends of a row. We let each margin be
        an eighth of the row, so that the two add at most a quarter to its length.
        """
        if self.reach == 0:
            return 0
        return self.grid.nx // (8 * self.reach)

    def active_rows(self, steps: int) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        """Two masks of rows for the next steps of (S^0): those that may attain μ, and may jump.

        μ never falls below the present minimum of φ, so a jump never gives a value below `floor`.
        After the first step μ never rises, so it never exceeds the maximum of any present row.

        In one dimension there is a second test. The steepest slope in x does not grow (Corollary
        4.3). So the gap between a row and μ closes by at most that slope times the distance that
        the row travels, whether or not the row jumps.
        """
        grid, gaussian, mu = self.grid, self.gaussian[:, 0], self.phi.min(axis=0)
        highest, floor = self.phi.max(axis=1), gaussian + mu.min()
        may_be_least = np.minimum(self.phi.min(axis=1), floor) <= highest.min()
        may_jump = highest + steps * self.dt >= floor
        if not self.is_corrected_1d:
            return may_be_least, may_jump
        gap = np.concatenate([np.subtract(b.u, mu, b.a).min(axis=1) for b in self.blocks])
        steepest = np.abs(self.phi[:, 0] - self.phi[:, -1]).max()
        for b in self.blocks:
            slope = np.subtract(b.u[:, 1:], b.u[:, :-1], b.a[:, 1:])
            steepest = np.abs(slope, slope).max(initial=steepest)
        cells = (steps * np.abs(grid.v) + grid.v[-1]) * self.dt / grid.dx
        with np.errstate(over="ignore"):
            return may_be_least & (np.minimum(gap, gaussian) <= cells * steepest), may_jump

    def limit(self, steps: int, tiled: bool) -> Array:
        """(S^0) on u = φ - v²/2 - n Δt, for which a jump gives the same value in every row."""
        u, gaussian, dt = self.phi, self.gaussian, self.dt
        may_be_least = may_jump = np.full(len(u), True)
        if steps >= MIN_STEPS and (tiled or len(self.blocks) > 1):
            may_be_least, may_jump = self.active_rows(steps)
        u -= gaussian
        if tiled:
            searched = [rows for rows in constant_slices(may_be_least) if may_be_least[rows.start]]
            relaxed = [rows for rows in constant_slices(may_jump) if may_jump[rows.start]]
            for n, tile in tiles(u, self.reach, steps):
                level = reduce(np.minimum, ((tile[r] + gaussian[r]).min(axis=0) for r in searched))
                # Form μ first and then subtract, so that rounding leaves the equilibrium exact.
                level += n * dt
                level -= (n + 1) * dt
                for r in relaxed:
                    np.minimum(tile[r], level, out=tile[r])
            mu = u[len(u) // 2] + steps * dt
        else:
            parts = [(b, may_be_least[b.rows].any(), may_jump[b.rows].any()) for b in self.blocks]
            for n in range(steps):
                self.total.fill(np.inf)
                for block, search, relax in parts:
                    if n and relax:
                        np.minimum(block.u, self.level[: len(block.u)], out=block.u)
                    block.transport()
                    if search:
                        self.accumulate(np.minimum, np.add(block.u, gaussian[block.rows], block.a))
                mu = self.total.min(axis=0) + n * dt
                self.level[:] = mu - (n + 1) * dt
        u += steps * dt
        np.minimum(u, mu, out=u)
        u += gaussian
        return mu

    def top_for_linear_form(self) -> float | None:
        """The maximum of φ - v²/2, or None if the linear form could overflow or underflow.

        By the maximum principle f/M stays within its present bounds, so one test covers a batch.
        """
        if self.dt * MIN_STEPS > MAX_GROWTH * self.eps:
            return None
        gaussian = self.gaussian[:, 0]
        top = (self.phi.max(axis=1) - gaussian).max()
        spread = top - (self.phi.min(axis=1) - gaussian).min()
        rounding = 1e-15 * (abs(top) + gaussian[0])
        return top if spread + rounding <= MAX_RANGE * self.eps else None

    def linear(self, steps: int, tiled: bool, top: float) -> Array:
        """(S^ε) in its linear form (2.4), on h = e^(nΔt/ε) f/M: h <- h + (e^(Δt/ε) - 1) <h M>.

        <h M> is the integral of h M over v. The scheme interpolates φ, so we interpolate ln h.
        In tiles transport is exact, and no logarithm is needed between time steps.
        """
        u, base, exponent = self.phi, self.gaussian + top, self.gaussian[:, 0] / self.eps
        weight = np.where(exponent < 700, np.exp(-exponent), 0)  # subnormals would be slow
        gain = np.expm1(self.dt / self.eps) / weight.sum()
        np.subtract(base, u, u)
        u /= self.eps
        if tiled:
            for _, tile in tiles(np.exp(u, u), self.reach, steps, REAL_CELLS):
                tile += gain * weighted_sum(weight, tile)
            total = weighted_sum(weight, u) * np.exp(-self.dt / self.eps)
        else:
            for n in range(steps):
                total = np.zeros(u.shape[1])
                for block in self.blocks:
                    if n:
                        np.log(np.add(block.u, self.level[: len(block.u)], block.u), block.u)
                    block.transport()
                    total += weighted_sum(weight[block.rows], np.exp(block.u, block.u))
                self.level[:] = gain * total
            u += self.level[0]
        np.log(u, u)
        u *= -self.eps
        u += base + steps * self.dt
        return top + (steps - 1) * self.dt - self.eps * np.log(total * self.volume)

    def logarithmic(self, steps: int) -> Array:
        """(S^ε) for any range of φ. It works on (φ - n Δt) / ε, to divide by ε only once."""
        gaussian, dt = self.gaussian / self.eps, self.dt / self.eps
        # The factor (1 - exp(-Δt/ε)) / c of the jump term, moved into its exponent.
        gaussian += np.log(np.exp(-gaussian).sum() * self.volume) - np.log(-np.expm1(-dt))
        self.phi /= self.eps
        mu = np.empty(0)
        for n in range(steps):
            level = mu - n * dt
            self.total.fill(np.inf)
            for block in self.blocks:
                if n:
                    take_soft_minimum(block, np.add(gaussian[block.rows], level, block.a))
                block.transport()
                self.accumulate(np.minimum, block.u)
            self.level[:] = m = self.total.min(axis=0)  # (2.14)
            self.total.fill(0.0)
            for block in self.blocks:
                terms = np.subtract(self.level[: len(block.u)], block.u, block.a)
                self.accumulate(np.add, np.exp(terms.clip(-NEGLIGIBLE, 0.0, terms), terms))
            mu = m - np.log(self.total.sum(axis=0) * self.volume) + n * dt
        for block in self.blocks:
            block.u += steps * dt
            take_soft_minimum(block, np.add(gaussian[block.rows], mu, block.a))
            block.u *= self.eps
        return mu * self.eps

    def accumulate(self, operation: np.ufunc, values: Array) -> None:
        """Combine a block with `total`. On short rows this is faster than reducing the block."""
        part = self.total[: len(values)]
        operation(part, values, out=part)


def take_soft_minimum(block: Block, jump: Array) -> None:
    """The second line of (S^ε): u <- -ln(e^-u + e^-jump). If e^-jump is negligible, u is kept."""
    room = np.subtract(jump, block.u, block.b)
    jump -= np.log1p(np.exp(room.clip(-NEGLIGIBLE, NEGLIGIBLE, room), room), room)
    np.minimum(block.u, jump, out=block.u)

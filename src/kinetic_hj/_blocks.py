"""The transport step (2.13), on pieces of the state that are small enough to stay in cache.

The state has a row for each velocity and a column for each position, in one or two dimensions.
A block is a group of whole rows. A tile is a range of positions in all the rows.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ._arguments import Array
from ._grid import Grid

BLOCK_CELLS = 65_536
TILE_CELLS = 900_000
# numpy copies a broadcast operand into its buffer when the rows are shorter than the buffer. A
# small buffer avoids those copies.
BUFFER_SIZE = 128


def constant_slices(label: np.ndarray) -> list[slice]:
    """Cut the rows into the longest slices on which `label` is constant."""
    edges = [0, *(np.flatnonzero(label[1:] != label[:-1]) + 1).tolist(), label.size]
    return [slice(a, b) for a, b in pairwise(edges)]


class Block:
    """A view `u` of some `rows` of the state, with two scratch arrays `a` and `b` of that shape."""

    def __init__(self, state: Array, rows: slice, scratch: Array) -> None:
        self.rows, self.u = rows, state[rows]
        self.a, self.b = scratch[:, : len(self.u)]
        self.moves: list[Callable[[], object]] = []

    def transport(self) -> None:
        for move in self.moves:
            move()

    def add_axis(self, nx: int, stride: int, beta: np.ndarray, alpha: Array) -> None:
        """Prepare the transport along one axis of x, whose neighbours lie `stride` apart in a row.

        Transport computes u_i + α (u_(i-1) - u_i), and then shifts the row by β cells. If every
        row moves left by less than half a cell, we interpolate towards u_(i+1), and need no shift.
        """
        u, a, near, far = self.u, self.a, slice(stride, None), slice(None, -stride)
        seam, opposite = slice(None, stride), slice(-stride, None)  # the two ends of the period
        if (beta == -1).all() and (alpha > 0.5).all():
            beta, alpha, near, far, seam, opposite = beta + 1, 1 - alpha, far, near, opposite, seam
        lines, spare = u.reshape(len(u), -1, nx * stride), a.reshape(len(u), -1, nx * stride)
        if alpha.any():
            self.moves += [
                partial(np.subtract, u.ravel()[far], u.ravel()[near], a.ravel()[near]),
                partial(np.subtract, lines[..., opposite], lines[..., seam], spare[..., seam]),
                partial(np.multiply, a, alpha[:, None], a),
                partial(np.add, u, a, a if beta.any() else u),
            ]
        elif beta.any():
            self.moves.append(partial(np.copyto, a, u))
        if not beta.any():
            return
        for rows in constant_slices(beta):
            cut = int(beta[rows.start]) % nx * stride
            rest = nx * stride - cut
            self.moves.append(partial(np.copyto, lines[rows, :, cut:], spare[rows, :, :rest]))
            self.moves.append(partial(np.copyto, lines[rows, :, :cut], spare[rows, :, rest:]))


def blocks(state: Array) -> list[Block]:
    nv, nx = state.shape
    height = min(nv, max(1, BLOCK_CELLS // nx))
    scratch = np.empty((2, height, nx))
    return [Block(state, slice(j, j + height), scratch) for j in range(0, nv, height)]


def moving_blocks(state: Array, grid: Grid, beta: np.ndarray, alpha: Array) -> list[Block]:
    """Blocks whose `transport` interpolates along each axis in turn, as Remark 3 suggests."""
    parts = blocks(state)
    for axis, index in enumerate(np.indices((grid.nv,) * grid.dim).reshape(grid.dim, -1)):
        for block in parts:
            j = index[block.rows]
            block.add_axis(grid.nx, grid.nx ** (grid.dim - 1 - axis), beta[j], alpha[j])
    return parts


def tiles(
    u: Array, reach: int, steps: int, most_cells: int = TILE_CELLS
) -> Iterator[tuple[int, Array]]:
    """Exact transport (Section 5.3) in one dimension, for many time steps on one tile at a time.

    The fastest row moves `reach` cells in one time step. Each item is (n, tile), where the tile is
    a part of the transported state at step n. The caller must relax the tile in place.

    No value is moved in memory. We extend each row periodically by a margin at both ends, and a
    strided view for each step reads the row at its shifted position. From one step to the next, a
    tile slides left at the top speed, so every value in it has been through the previous step.
    When the iteration ends, `u` holds the result.
    """
    nv, nx = u.shape
    margin, width = reach * steps, max(min(TILE_CELLS, most_cells) // nv, 512)
    wide = np.concatenate([u[:, -margin:], u, u[:, :margin]], axis=1)
    row, cell = wide.strides
    views = [
        as_strided(
            wide[0, 2 * reach * n :],
            (nv, nx + 2 * (margin - reach * n)),
            (row - n * reach // (nv // 2) * cell, cell),
        )
        for n in range(1, steps + 1)
    ]
    for start in range(0, wide.shape[1], width):
        for n, view in enumerate(views):
            left = start - 2 * reach * (n + 1)
            if left + width > 0:
                yield n, view[:, max(left, 0) : left + width]
    u[:] = views[-1]

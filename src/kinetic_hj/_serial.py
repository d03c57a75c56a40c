"""Cut matrix products into pieces so small that BLAS computes them on the calling thread.

One step of a scheme makes many small products. Waking other threads for each product costs more
than it saves, and far more when the cores are busy. The sizes below are under those at which
OpenBLAS, the BLAS in numpy's wheels, starts to use threads on x86-64. Another processor or another
BLAS may still use threads, which costs only time.
"""

import math

import numpy as np

from ._arguments import Array

# The most entries of a matrix that we multiply by a vector in one call.
REAL_CELLS = 400_000  # OpenBLAS uses threads from 460,800 real entries on
COMPLEX_CELLS = 4_000  # and from 4,096 complex entries on


def weighted_sum(weight: Array, rows: Array) -> Array:
    """Compute weight @ rows on one thread."""
    height, width = rows.shape
    if height == 1 or width == 1:
        # BLAS would treat `rows` as a vector, for which it uses threads from 10,001 entries on.
        return np.einsum("j,jx->x", weight, rows)
    if rows.size <= REAL_CELLS:
        return weight @ rows
    if height > width:
        half = height // 2
        return weighted_sum(weight[:half], rows[:half]) + weighted_sum(weight[half:], rows[half:])
    halves = np.array_split(rows, 2, axis=1)
    return np.concatenate([weighted_sum(weight, part) for part in halves])


def in_groups(values: np.ndarray, longest: int) -> np.ndarray:
    """Cut the last axis into equal groups, padded with zeros, giving (..., group, member)."""
    *others, size = values.shape
    groups = math.ceil(size / longest)
    members = math.ceil(size / groups)
    padded = np.zeros((*others, groups * members), values.dtype)
    padded[..., :size] = values
    return padded.reshape(*others, groups, members)

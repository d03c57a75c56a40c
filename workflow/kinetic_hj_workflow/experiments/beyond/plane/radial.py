"""The exact μ of the limit equation in the plane, for a datum u₀(|x|) + |v|²/2."""

from collections.abc import Callable

import numpy as np

from kinetic_hj import kernel

ZOOMS = 6  # the number of scans, each around the best point of the one before


def exact(u0: Callable, t: float, radius: np.ndarray, resolution: int) -> np.ndarray:
    """The least u₀(y) + K(t, |x - y|) over y, at each of these values of |x|.

    Since u₀ is nondecreasing, the best y lies between the origin and x. We scan that segment, and
    then scan again around the best point. The choice y = x is compared separately, because K has a
    cusp there that a scan could miss.
    """
    radius, scan = radius[:, None], np.linspace(-1, 1, resolution)
    centre = half = radius / 2
    for _ in range(ZOOMS):
        y = np.clip(centre + half * scan, 0, radius)
        cost = np.where(y < radius, u0(y) + kernel(t, radius - y), np.inf)
        centre = np.take_along_axis(y, cost.argmin(axis=1, keepdims=True), axis=1)
        half = half * 2 / (resolution - 1)
    return np.minimum(cost.min(axis=1), u0(radius[:, 0]))

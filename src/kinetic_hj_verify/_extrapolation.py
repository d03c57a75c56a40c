"""Do the errors on a sequence of grids, each twice as fine as the last, tend to 0?

The observed order cannot tell, because a first-order error can hide or cancel a bias, that is, an
error which no refinement removes. So we extrapolate the signed errors to Δt = 0, and judge what
remains. Each extrapolation here keeps a bias, and removes some powers of Δt.
"""

from itertools import pairwise

import numpy as np

LEVELS = 4  # the fewest grids that we judge, so that an instability has time to grow
LOWEST_ORDER = 0.25
SERIES = (1, 2, 3), (0.5, 1, 1.5)  # the powers of Δt of which an error is commonly made


def largest(error: np.ndarray) -> float:
    return float(np.abs(error).max())


def order(coarse: float, fine: float) -> float:
    """NaN if either error is 0 or not finite."""
    if 0 < coarse < np.inf and 0 < fine < np.inf:
        return float(np.log2(coarse / fine))
    return np.nan


def vanishes(errors: list[np.ndarray], tolerance: float) -> bool:
    """One small error is not enough, since a bias may cancel the grid's error there."""
    if len(errors) < LEVELS:
        return False
    if largest(errors[-2]) <= tolerance and largest(errors[-1]) <= tolerance:
        return True
    limits = [_without_powers(errors, powers) for powers in SERIES]
    if len(errors) > LEVELS:  # each further grid lets us remove one more whole power
        limits.append(_without_powers(errors, tuple(range(1, len(errors)))))
    if _order_of_changes(errors) >= LOWEST_ORDER:
        limits.append(_without_leading_power(errors))
    return any(largest(limit) <= tolerance for limit in limits)


def bias(errors: list[np.ndarray]) -> np.ndarray | None:
    """The error that no refinement removes, or None if the last grid still changed its estimate."""
    if len(errors) < LEVELS:
        return None
    before, now = _without_leading_power(errors[:-1]), _without_leading_power(errors)
    if largest(now - before) <= 0.15 * largest(now):
        return now
    if len(errors) == LEVELS:
        return None
    for powers in SERIES:
        before, now = _without_powers(errors[:-1], powers), _without_powers(errors, powers)
        if largest(now - before) <= 0.1 * largest(now):  # at the lowest order, it moves by 0.19
            return now
    return None


def still_falls(sizes: list[float]) -> bool:
    """Whether the error fell at the lowest order or faster, over the last refinement or two."""
    coarse, middle, fine = sizes[-3:]
    return order(middle, fine) >= LOWEST_ORDER or order(coarse, fine) / 2 >= LOWEST_ORDER


def _order_of_changes(errors: list[np.ndarray]) -> float:
    """The order of the differences between grids, which a bias does not affect."""
    coarse, middle, fine = errors[-3:]
    return order(largest(middle - coarse), largest(fine - middle))


def _without_leading_power(errors: list[np.ndarray]) -> np.ndarray:
    power = _order_of_changes(errors)
    return _without_powers(errors, (power,)) if power >= LOWEST_ORDER else errors[-1]


def _without_powers(errors: list[np.ndarray], powers: tuple[float, ...]) -> np.ndarray:
    """Richardson's extrapolation, once for each power."""
    for power in powers:
        errors = [fine + (fine - coarse) / (2**power - 1) for coarse, fine in pairwise(errors)]
    return errors[-1]

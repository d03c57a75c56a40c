"""Whether a datum jumps, or has a corner, where the two ends of the periodic box meet."""

import numpy as np

from kinetic_hj import Grid
from kinetic_hj_workflow.shared.formula import Function

SPACING = 1e-7  # of the points at which the datum is sampled near each end, as a share of x_max
VISIBLE = 1e-3  # a smaller defect, as a share of the datum's range in x, is not reported
ROUNDING = 1e-13  # of the datum's size
INNER_POINTS = 101


def _limits_at_end(datum: Function, grid: Grid, end: float) -> tuple[np.ndarray, np.ndarray]:
    """The datum's value at one end of the box, and its slope towards the middle, for each v.

    They come from the parabola through three points just inside the box. The slope is per x_max.
    """
    x = end * (1 - SPACING * np.arange(1, 4))
    near, middle, far = datum(x[:, None], grid.v)
    return 3 * near - 3 * middle + far, (-5 * near + 8 * middle - 3 * far) / (2 * SPACING)


@np.errstate(all="ignore")  # the datum need only be finite on the grid
def defect_at_seam(datum: Function, grid: Grid) -> str:
    """The words "jumps" or "has a corner", or "" if the datum is smooth across the seam."""
    left, left_slope = _limits_at_end(datum, grid, -grid.x_max)
    right, right_slope = _limits_at_end(datum, grid, grid.x_max)
    inner = datum(Grid(INNER_POINTS, x_max=grid.x_max).x[:, None], grid.v)
    visible = VISIBLE * np.ptp(inner, axis=0).max()
    rounding = ROUNDING * np.abs(inner).max()
    if (np.abs(left - right) > visible + rounding).any():
        return "jumps"
    if (np.abs(left_slope + right_slope) > visible + rounding / SPACING).any():
        return "has a corner"
    return ""

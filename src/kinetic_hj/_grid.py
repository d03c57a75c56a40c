"""The phase-space grid of Section 6."""

from dataclasses import dataclass

import numpy as np

from ._arguments import Array, count, number


@dataclass(frozen=True)
class Grid:
    """Cell centres on [-x_max, x_max] × [-v_max, v_max], periodic in x.

    The defaults are the paper's. `nv` is odd, so that v = 0 is on the grid.
    """

    nx: int = 64
    nv: int = 61
    x_max: float = 10.0
    v_max: float = 10.0

    def __post_init__(self) -> None:
        for name, check in ("nx", count), ("nv", count), ("x_max", number), ("v_max", number):
            object.__setattr__(self, name, check(name, getattr(self, name)))
        if self.nv % 2 == 0:
            raise ValueError(f"nv must be odd, so that v = 0 is on the grid, got {self.nv}")

    @property
    def dx(self) -> float:
        return 2 * self.x_max / self.nx

    @property
    def dv(self) -> float:
        return 2 * self.v_max / self.nv

    @property
    def x(self) -> Array:
        """Shape (nx,). Counted from the middle, so that the grid is exactly symmetric."""
        return (np.arange(self.nx) - (self.nx - 1) / 2) * self.dx

    @property
    def v(self) -> Array:
        """Shape (nv,). The middle entry is exactly 0."""
        return (np.arange(self.nv) - (self.nv - 1) / 2) * self.dv


def check_grid(grid: object) -> None:
    if not isinstance(grid, Grid):
        raise ValueError(f"grid must be a Grid, got {grid!r}")

"""The phase-space grid of Section 6."""

from dataclasses import dataclass

import numpy as np

from ._arguments import Array, count, number


@dataclass(frozen=True)
class Grid:
    """Cell centres on [-x_max, x_max] × [-v_max, v_max], periodic in x.

    The defaults are the paper's. `nv` must be odd, so that v = 0 is on the grid. With `dim=2`,
    both x1 and x2 take the values in `x`, and both v1 and v2 take those in `v`.
    """

    nx: int = 64
    nv: int = 61
    x_max: float = 10.0
    v_max: float = 10.0
    dim: int = 1

    def __post_init__(self) -> None:
        for name in ("nx", "nv", "x_max", "v_max", "dim"):
            check = number if name.endswith("max") else count
            object.__setattr__(self, name, check(name, getattr(self, name)))
        if self.nv % 2 == 0:
            raise ValueError(f"nv must be odd, so that v = 0 is on the grid, got {self.nv}")
        if self.dim > 2:
            raise ValueError(f"dim = {self.dim} is not supported; it must be 1 or 2")
        for name, step in ("x_max", self.dx), ("v_max", self.dv):
            if not 0 < step < np.inf:
                raise ValueError(f"{name} = {getattr(self, name):g} gives cells of width {step:g}")

    @property
    def dx(self) -> float:
        return 2 * self.x_max / self.nx

    @property
    def dv(self) -> float:
        return 2 * self.v_max / self.nv

    @property
    def x(self) -> Array:
        """The nx cell centres in x. They are counted from the middle, to be exactly symmetric."""
        return (np.arange(self.nx) - (self.nx - 1) / 2) * self.dx

    @property
    def v(self) -> Array:
        """The nv cell centres in v. The middle one is exactly 0."""
        return (np.arange(self.nv) - (self.nv - 1) / 2) * self.dv


def energy(grid: Grid) -> Array:
    """|v|²/2 at every velocity, as a column of nv^dim rows."""
    line = grid.v[:, None] ** 2 / 2
    return line if grid.dim == 1 else (line + line.T).reshape(-1, 1)


def check_grid(grid: object) -> None:
    if not isinstance(grid, Grid):
        raise ValueError(f"grid must be a Grid, got {grid!r}")

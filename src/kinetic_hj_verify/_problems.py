"""The test problems, and their grids.

With t, x, v and φ in units of ε, ε^(3/2), √ε and ε, the equation is the one at ε = 1. So a `scaled`
problem tests any ε > 0, on grids that resolve ε. The others are problems of the limit equation.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from . import _exact

POSITIVE_EPS = [float(f"1e{power}") for power in range(2, -13, -1)]
VERY_LONG = 1e10  # the length of a period on which the transport moves nothing


@dataclass(frozen=True)
class Problem:
    """The sizes are those of the coarsest grid, level 0. Each level halves Δt and Δv."""

    name: str
    exact: Callable[[float, np.ndarray, np.ndarray], _exact.Solution]
    scaled: bool = True
    offset: float = 2  # is added to φ and μ, so that a wrong factor in μ shows
    duration: float = 1
    steps: int = 8
    length: float = VERY_LONG
    nx: int = 8
    refines_x: bool = False  # whether each level halves Δx too; an odd nx stays odd
    dv: float = 1
    top_speed: float = 6
    points: int = 8  # we extrapolate at so many values of x, and at the velocities of level 0
    exact_everywhere: bool = True  # or else only at those values of x
    most_levels: int = 7
    tolerance: float = 3e-4  # a coefficient that is wrong by 1% moves φ by five times as much
    optional: bool = False  # whether a step may decline it, and still pass at that ε
    long_steps: bool = False  # whether particles cross more than one cell in a time step
    rough: bool = False  # whether the error is the standard deviation in x, at each velocity

    @property
    def courant(self) -> float:
        """The cells that the fastest particle crosses in a time step, without rounding noise."""
        return float(f"{self.top_speed * self.duration / self.steps * self.nx / self.length:.6g}")

    def velocities(self, level: int = 0) -> np.ndarray:
        half = round(self.top_speed / self.dv) * 2**level
        return self.dv / 2**level * np.arange(-half, half + 1)

    def solution(self, t: float, nx: int, v: np.ndarray) -> np.ndarray:
        """A row for each cell, with φ at each velocity and then μ."""
        phases = 2 * np.pi * np.arange(nx)[:, None] / nx
        return self.offset + np.column_stack(self.exact(t, phases, v))


def courant_words(courant: float) -> str:
    return f"{courant:.1f}" if courant > 1 else f"{courant:.2g}"


# Each of these problems adds one part of the equation to those before it.

EQUILIBRIUM = Problem("equilibrium", _exact.equilibrium)
RELAXATION = Problem("relaxation", _exact.relaxation)
WAVE = Problem(
    "wave",
    _exact.wave,
    duration=0.5,
    steps=20,  # a Courant number of 0.76
    length=2 * np.pi,
    nx=32,
    refines_x=True,
    points=32,
    most_levels=5,
    tolerance=1e-3,
)
LIMIT_EQUILIBRIUM = Problem("limit equilibrium", _exact.limit_equilibrium, scaled=False)
LIMIT_RELAXATION = Problem("limit relaxation", _exact.limit_relaxation, scaled=False)
LIMIT_WAVE = replace(
    WAVE,
    name="limit wave",
    exact=_exact.limit_wave,
    scaled=False,
    duration=0.25,  # so that φ has no kink at the velocities of level 0
    steps=10,
    tolerance=3e-4,
)
LIMIT_SLOPE = Problem(
    "limit slope",
    _exact.limit_slope,
    scaled=False,
    length=_exact.SLOPE_WAVELENGTH,
    nx=32,
    refines_x=True,
    points=2,  # the points of inflection
    exact_everywhere=False,
    most_levels=5,
    tolerance=5e-3,
)

# These problems vary what a step must not assume: the sign and the size of φ, the number of cells,
# the box, and the length of a time step.

ODD_WAVE = replace(
    WAVE,
    name="wave on an odd grid",
    exact=partial(_exact.wave, wavelength=10),
    offset=-20,
    steps=16,  # a Courant number of 0.75
    length=10,
    nx=25,  # equal to nv on every level
    dv=0.8,
    top_speed=9.6,
    optional=True,
)
ONE_CELL = replace(RELAXATION, name="relaxation in one cell", nx=1, optional=True)
STEEP = Problem(
    "steep equilibrium",
    _exact.steep_equilibrium,
    duration=0.01,
    steps=1,
    nx=256,
    top_speed=45,  # so that exp(-v²/2) underflows too
    most_levels=1,
    tolerance=100,  # an underflow moves φ by 250 or more
    optional=True,
)
# On a smooth datum an instability must grow from rounding errors, and short time steps can hide it.
# Here particles cross 195 cells. With central differences and Euler's method at the Courant number
# c, the datum then grows by about exp(195 c / 2), which shows even on our shortest time steps.
# Its standard deviation stays below its amplitude under a maximum principle, and also if no Fourier
# mode grows.
ROUGH = Problem(
    "rough datum",
    _exact.rough,
    duration=0.2,
    steps=256,  # a Courant number of 0.76
    length=np.pi / 32,
    nx=16,
    points=1,
    most_levels=1,
    tolerance=_exact.ROUGHNESS,
    optional=True,
    rough=True,
)
LONG_STEPS = replace(
    WAVE,
    name="wave with long steps",
    duration=0.15 * np.pi,
    steps=2,  # a Courant number of 14.4; at v = 5 a particle crosses exactly 12 cells
    nx=64,
    optional=True,
    long_steps=True,
)
SHORT_PERIOD = replace(
    EQUILIBRIUM,
    name="equilibrium on a short period",
    offset=100,
    duration=0.001,
    steps=1,
    length=0.0017,  # the fastest particles go round it 3.5 times in the one time step
    nx=3,
    most_levels=1,
    tolerance=10,  # enough to see values that come from outside the period
    optional=True,
    long_steps=True,
)
# A step that divides a time step into too few parts is at its worst just below two cells.
MEDIUM_ROUGH = replace(
    ROUGH,
    name="rough datum with medium steps",
    duration=1 / 9,
    steps=64,  # a Courant number of 1.7
    long_steps=True,
)
MEDIUM_STEPS = replace(
    LONG_STEPS,
    name="wave with medium steps",
    duration=1 / 9,
    steps=4,  # a Courant number of 1.7
)
LIMIT_ODD_WAVE = replace(
    ODD_WAVE,
    name="limit wave on an odd grid",
    exact=partial(_exact.limit_wave, wavelength=10),
    scaled=False,
    duration=0.25,
    steps=8,
    tolerance=3e-4,
)
LIMIT_ONE_CELL = replace(
    ONE_CELL,
    name="limit relaxation in one cell",
    exact=partial(_exact.limit_relaxation, cheapest=-9.6),  # at the edge of the box
    scaled=False,
    offset=-20,
    dv=0.8,
    top_speed=9.6,
)
LIMIT_STEEP = replace(STEEP, name="limit steep equilibrium", scaled=False)
LIMIT_LONG_STEPS = replace(
    LONG_STEPS,
    name="limit wave with long steps",
    exact=_exact.limit_wave,
    scaled=False,
    duration=0.075 * np.pi,
    steps=1,
)
LIMIT_SHORT_PERIOD = replace(
    SHORT_PERIOD,
    name="limit equilibrium on a short period",
    exact=_exact.limit_equilibrium,
    scaled=False,
)
LIMIT_ROUGH = replace(ROUGH, name="limit rough datum", scaled=False)
LIMIT_MEDIUM_ROUGH = replace(MEDIUM_ROUGH, name="limit rough datum with medium steps", scaled=False)
LIMIT_MEDIUM_STEPS = replace(
    MEDIUM_STEPS, name="limit wave with medium steps", exact=_exact.limit_wave, scaled=False
)

WAVES = WAVE, LIMIT_WAVE
OTHERS_AT_THE_WAVES_COURANT = ODD_WAVE, ROUGH, LIMIT_ODD_WAVE, LIMIT_ROUGH
CONSTANT_IN_X = EQUILIBRIUM, RELAXATION, LIMIT_EQUILIBRIUM, LIMIT_RELAXATION

# In the order in which they are tried. The optional problems come last.
SCALED = [
    EQUILIBRIUM,
    RELAXATION,
    WAVE,
    ODD_WAVE,
    ONE_CELL,
    STEEP,
    ROUGH,
    LONG_STEPS,
    SHORT_PERIOD,
    MEDIUM_ROUGH,
    MEDIUM_STEPS,
]
LIMIT = [
    LIMIT_EQUILIBRIUM,
    LIMIT_RELAXATION,
    LIMIT_WAVE,
    LIMIT_SLOPE,
    LIMIT_ODD_WAVE,
    LIMIT_ONE_CELL,
    LIMIT_STEEP,
    LIMIT_ROUGH,
    LIMIT_LONG_STEPS,
    LIMIT_SHORT_PERIOD,
    LIMIT_MEDIUM_ROUGH,
    LIMIT_MEDIUM_STEPS,
]

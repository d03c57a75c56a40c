"""The bound of docs/error-bound.md on the error in μ, for a datum u₀(x) + v²/2.

For such a datum the Lipschitz constant in v, which that page calls L_v, is 0.
"""

import math

import numpy as np

from kinetic_hj_workflow.shared.runs import Run


def constants(u0: np.ndarray, spacing: float) -> tuple[float, float]:
    """M and L, from samples of u₀ over one period.

    M is half the range of u₀, because adding a constant to the datum changes no error.
    """
    return float(np.ptp(u0)) / 2, float(np.abs(np.diff(u0)).max()) / spacing


@np.errstate(over="ignore", under="ignore")  # if the largest speed is too low, the bound is inf
def columns(run: Run, height: float, slope: float, interpolates: bool) -> dict[str, float]:
    """The bound for M = `height` and L = `slope`, its term in Δv, and the trivial bound."""
    grid, t, dt, eps = run.grid, run.times[-1], run.dt, run.eps
    time = slope * (slope * t + math.sqrt(eps) + math.sqrt(2 * height + 2 * t)) * dt
    velocity = slope * t * grid.dv
    interpolation = slope / 2 * grid.dx * math.sqrt(t / dt) if interpolates else 0
    margin = grid.v[-1] ** 2 - 4 * height
    if eps:
        c = np.exp(-(grid.v**2) / (2 * eps)).sum() * grid.dv
        mass = eps * abs(math.log(c / math.sqrt(2 * math.pi * eps)))
        speed = (t + eps) * np.exp(-margin / (2 * eps))
    else:
        mass, speed = 0, 0 if margin > 0 else math.inf
    return {
        "bound": time + velocity + interpolation + mass + speed,
        "velocity_term": velocity,
        "trivial_bound": 2 * height + mass,
    }

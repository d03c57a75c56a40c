"""The relaxation step of `_growth`, in a form that is accurate for ε, Δt and φ of any size.

At the growth rate r = 0 it is (S^ε). The faster forms compute exp(-φ/ε), which keeps few digits of
φ when ε is large. Here we take logarithms only of averages, and use log1p and expm1 when the
averaged terms are close to each other.
"""

import math

import numpy as np

from ._arguments import Array
from ._grid import Grid, energy


# An exponent of -inf stands for a weight of 0, and np.where discards any branch that overflows.
@np.errstate(all="ignore")
def extreme_step(
    phi_bar: Array, grid: Grid, dt: float, eps: float, r: float
) -> tuple[Array, Array]:
    """φ and μ at step n + 1, from φ̄ at step n. A row is a velocity, and a column a position."""
    m = phi_bar.min(axis=0)
    excess, gaussian = phi_bar - m, energy(grid)
    mean = soft_mean(excess, eps)
    jump = gaussian + (mean - soft_mean(gaussian, eps))  # -ε ln(ρ̄ M) - m
    phi = blend(excess, jump, 1 + r, dt, eps)
    lift = mean - eps * grid.dim * math.log(2 * grid.v_max)  # μ̄ - m
    if not r:
        return phi + m, m + lift
    # With a = r Δt/ε, growth gives 1/ρ = e^-a / ρ̄ + (1 - e^-a), and multiplies f by ρ/ρ̄.
    return phi - blend(-m, lift, r, dt, eps), -blend(-m - lift, np.zeros(1), r, dt, eps)


def soft_mean(cost: Array, eps: float) -> Array:
    """-ε ln of the mean of exp(-cost/ε) over the rows, for costs whose minimum is 0."""
    exponent = cost / -eps
    mean, shortfall = np.exp(exponent).mean(axis=0), np.expm1(exponent).mean(axis=0)
    return -eps * np.where(mean < 0.5, np.log(mean), np.log1p(shortfall))


def blend(old: Array, new: Array, rate: float, dt: float, eps: float) -> Array:
    """-ε ln((1 - θ) exp(-old/ε) + θ exp(-new/ε)), where θ = 1 - exp(-rate Δt/ε)."""
    decay = rate * (dt / eps)
    theta, gap = -math.expm1(-decay), (old - new) / eps
    if theta < 0.5:
        close = old - eps * np.log1p(theta * np.expm1(gap))
        # If θ underflows, take its logarithm from θ ≈ rate Δt/ε.
        log_theta = math.log(theta) if theta > 1e-300 else np.log([rate, dt]).sum() - math.log(eps)
    else:
        close = new - eps * np.log1p(math.exp(-decay) * np.expm1(-gap))
        log_theta = math.log1p(-math.exp(-decay))
    free, jump = old + rate * dt, new - eps * log_theta
    apart = np.minimum(free, jump) - eps * np.log1p(np.exp(np.abs(free - jump) / -eps))
    return np.where(np.abs(gap) < 1, close, apart)

"""Our scheme for the kinetic Fisher-KPP equation (1.3), for which the paper gives none.

After the transport step we solve ε ∂t f = ρM - f + rρ(M - f) exactly, which is possible because ρ
obeys a logistic equation. A bar marks a value after transport.
With a = r Δt/ε and b = (1 + r) Δt/ε,

    ρ = ρ̄ / (e^-a + (1 - e^-a) ρ̄),        f/ρ = e^-b f̄/ρ̄ + (1 - e^-b) M.

At r = 0 this is (2.4). As the paper does, we compute it on φ = -ε ln f, where it has a limit as
ε → 0. That limit is the scheme for ε = 0.
"""

import numpy as np

from ._arguments import Array
from ._grid import Grid, energy
from ._sweep import NEGLIGIBLE


@np.errstate(over="ignore", under="ignore", divide="ignore")  # -inf stands for a weight of 0
def growth_step(phi_bar: Array, grid: Grid, dt: float, eps: float, r: float) -> tuple[Array, Array]:
    """φ and μ at step n + 1, from φ̄ at step n. A row is a velocity, and a column a position."""
    m = phi_bar.min(axis=0)
    excess, jump = phi_bar - m, energy(grid)
    if eps == 0:
        mu = np.maximum(m - r * dt, 0) if r else m
        return np.minimum(excess + (1 + r) * dt, jump) + mu, mu

    def weight(cost: Array) -> Array:
        exponent = cost / -eps
        return np.exp(exponent.clip(-NEGLIGIBLE, 0, exponent), exponent)

    def log_mass(cost: Array) -> Array:
        return eps * np.log(weight(cost).sum(axis=0) * grid.dv**grid.dim)

    def soft_minimum(p: Array, q: Array) -> Array:
        return np.minimum(p, q) - eps * np.log1p(weight(np.abs(p - q)))

    mass = log_mass(excess)  # μ̄ = m - mass
    mu = -soft_minimum(r * dt + mass - m, -eps * np.log(-np.expm1(-r * dt / eps)))
    jump += log_mass(jump) - eps * np.log(-np.expm1(-(1 + r) * dt / eps))
    return soft_minimum(excess + (mass + (1 + r) * dt), jump) + mu, mu

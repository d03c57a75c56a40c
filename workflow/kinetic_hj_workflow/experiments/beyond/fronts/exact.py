"""Closed forms for the kinetic Fisher-KPP equation (1.3), in the paper's scaling.

The front's law t^(3/2) is due to Bouin, Calvez and Nadin. The scaling and the exact constant are
due to Bouin, Calvez, Grenier and Nadin.
"""

import numpy as np


def logistic(mu: float, r: float, t: float, eps: float) -> float:
    """μ at time t from a constant initial `mu`, by the logistic equation ε ρ' = r ρ (1 - ρ)."""
    if not eps:
        return max(0.0, mu - r * t)
    return eps * np.logaddexp((mu - r * t) / eps, np.log(-np.expm1(-r * t / eps)))


def speed(r: float, t: float) -> float:
    """The speed of the optimal path that reaches the front at time t."""
    return (2 * r * t / 3) ** 0.5


def front(r: float, t: float) -> float:
    """The position beyond which μ is positive, for a point source at ε = 0.

    Moving to x in a time s costs x²/(2s²) + (1 + r) s, whose minimum over s is 1.5 ((1 + r)
    x)^(2/3). Growth lowers the cost by r t, and the front is where the total is 0. The optimal path
    stays ahead of the front, so its growth never saturates.
    """
    return speed(r, t) ** 3 / (1 + r)

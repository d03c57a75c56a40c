"""The exact μ for a periodic datum u₀(x) + v²/2, with continuous velocities, at any ε.

A flight is the motion of a particle between two jumps. The datum is at equilibrium in v, so the
velocity of every flight is Gaussian with variance ε. After flights of durations s₁, s₂, ..., the
displacement is Gaussian with variance ε Σ s². Duhamel's formula gives the law of Σ s², and hence a
kernel. The density ρ is the convolution of that kernel with the initial density. Every term is
positive, so even tiny values of ρ have a small relative error. No code is shared with the schemes.

At ε = 0 this is the Hopf-Lax formula of Bouin, Calvez, Grenier and Nadin, with their kernel (6.4).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import Chebyshev

from kinetic_hj import kernel

NEGLIGIBLE = 30  # we drop a term that is smaller than another by the factor exp(-30)
LARGEST_EXPONENT = 600  # exp(-600) does not yet underflow


@dataclass(frozen=True)
class Exact:
    """The exact μ at the evenly spaced points `x`, in two versions.

    `fine` is the result. `rough` uses every second point and one extrapolation less, so that the
    difference estimates the error.
    """

    x: np.ndarray
    fine: np.ndarray
    rough: np.ndarray

    def at(self, x: np.ndarray) -> tuple[np.ndarray, float]:
        """μ at these points, and its largest distance from the rough μ there."""
        period = -2 * self.x[0]
        fine = np.interp(x, self.x, self.fine, period=period)
        rough = np.interp(x, self.x[::2], self.rough, period=period)
        return fine, float(np.abs(fine - rough).max())


def smallest_eps(t: float, x_max: float) -> float:
    """The ε below which ρ can vary by more than the range of floating-point numbers."""
    return float(kernel(t, x_max)) / LARGEST_EXPONENT


def time_steps(t: float, eps: float, resolution: int) -> int:
    """The number of time steps of the finest quadrature rule. It is a multiple of 4."""
    return 4 * math.ceil(resolution * math.sqrt(max(t / eps, 4))) if eps else 0


def exact(u0: Callable, x_max: float, t: float, eps: float, resolution: int, points: int) -> Exact:
    """μ at time t, for the period [-x_max, x_max]. `points` is even."""
    x = np.linspace(-x_max, x_max, points, endpoint=False)
    if not eps:
        return Exact(x, _hopf_lax(u0(x), x_max, t), _hopf_lax(u0(x[::2]), x_max, t))
    reach = math.sqrt(x_max**2 + 2 * NEGLIGIBLE * eps * t**2)
    steps = time_steps(t, eps, resolution)
    coarse, middle, finest = (_kernel(t, eps, reach, steps // k) for k in (4, 2, 1))
    once = (4 * finest - middle) / 3  # Romberg's extrapolation in the time step
    twice = (16 * once - (4 * middle - coarse) / 3) / 15
    return Exact(x, _convolved(u0(x), x_max, eps, twice), _convolved(u0(x[::2]), x_max, eps, once))


def _hopf_lax(u0: np.ndarray, x_max: float, t: float) -> np.ndarray:
    """The least u₀(y) + K(t, x - y) over the points y, with the periodic distance."""
    n = len(u0)
    cells = np.minimum(np.arange(n), n - np.arange(n))
    twice, mu = np.tile(u0, 2), np.full(n, np.inf)
    for shift, cost in enumerate(kernel(t, cells * 2 * x_max / n)):
        np.minimum(mu, twice[shift : shift + n] + cost, out=mu)
    return mu


@np.errstate(under="ignore")
def _convolved(u0: np.ndarray, x_max: float, eps: float, cost: Chebyshev) -> np.ndarray:
    """-ε ln ∫ exp(-(u₀(y) + cost(|x - y|))/ε) dy, by the trapezoidal rule."""
    n, dy, reach = len(u0), 2 * x_max / len(u0), cost.domain[1]
    cells = np.arange(-int(reach / dy), int(reach / dy) + 1)
    periodic = np.bincount(cells % n, np.exp(-cost(np.abs(cells) * dy) / eps) * dy, n)
    start = np.exp(-(u0 - u0.min()) / eps)
    rho = np.convolve(np.tile(start, 2)[1:], periodic, "valid")
    return u0.min() - eps * np.log(rho)


@cache
def _kernel(t: float, eps: float, reach: float, steps: int) -> Chebyshev:
    """μ at the distances up to `reach` from a point source with the profile exp(-v²/2ε)."""
    law = _law_of_squares(t / eps, steps)
    squares = np.flatnonzero(law)
    width = np.sqrt(squares) * t / steps
    log_weight = np.log(law[squares] / width)

    def cost(distance: float) -> float:
        exponent = log_weight - (distance / width) ** 2 / (2 * eps)
        top = exponent.max()
        return -eps * (top + np.log(np.exp(exponent - top).sum()))

    return Chebyshev.interpolate(np.vectorize(cost), 64 + steps // 2, [0, reach])


@np.errstate(under="ignore")
def _law_of_squares(duration: float, steps: int) -> np.ndarray:
    """The probabilities that Σ s² is 0, 1, 2, ... squared time steps, if jumps come at rate 1.

    By Duhamel's formula, the duration s of the last flight has the density exp(-s), and that flight
    adds s² to the sum at the time when it began. Between two time steps, we interpolate the law of
    that earlier sum linearly in time.
    """
    h = duration / steps
    # The integrals of exp(-s) against the right and left halves of a hat function at s = 0.
    first, last = 1 + math.expm1(-h) / h, math.expm1(h) / h - 1
    laws = [np.ones(1)]
    for n in range(1, steps + 1):
        law = np.zeros(n**2 + 1)
        law[-1] = math.exp(-n * h) * (1 + last)
        for s in range(1, n):
            before = laws[n - s]
            law[s**2 : s**2 + len(before)] += math.exp(-s * h) * (first + last) * before
        laws.append(law / (1 - first))
    return laws[-1]

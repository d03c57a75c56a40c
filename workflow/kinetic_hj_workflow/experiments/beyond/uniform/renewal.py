"""The exact solution for the datum p x + v²/2, with continuous velocities, at any ε.

Duhamel's formula gives ρ = √(2πε) m(t) exp(-p x/ε), where m solves the renewal equation

    m(t) = k(t) + (1/ε) ∫₀ᵗ k(s) m(t - s) ds,        k(s) = exp((p² s²/2 - s)/ε).
"""

import math

import numpy as np

HALVINGS = 3  # how often Romberg's extrapolation halves the quadrature step


def limit(p: float, t: float) -> float:
    """μ(t, 0) at ε = 0, which is the cheaper of staying at rest and moving at the speed p t."""
    return min(0.0, t - (p * t) ** 2 / 2)


def steps(p: float, t: float, eps: float, resolution: int) -> int:
    """The number of steps of the coarsest rule. In each, ln k changes by at most 1/resolution."""
    return math.ceil(resolution * t * (1 + p**2 * t) / min(eps, 1)) if eps else 0


def exact(p: float, t: float, eps: float, resolution: int) -> tuple[float, float]:
    """μ(t, 0), and the size of the last correction that extrapolation made to it."""
    if not eps:
        return limit(p, t), 0.0
    n = steps(p, t, eps, resolution)
    values = np.array([_trapezoidal(p, t, eps, n * 2**k) for k in range(HALVINGS + 1)])
    for k in range(1, HALVINGS + 1):
        correction = np.diff(values) / (4**k - 1)
        values = values[1:] + correction
    return values[0] - eps / 2 * math.log(2 * math.pi * eps), abs(correction[0])


def _trapezoidal(p: float, t: float, eps: float, n: int) -> float:
    """-ε ln m(t), by the trapezoidal rule with n steps.

    The equation keeps its form if k and m are multiplied by the same exponential in s. We choose
    the rate from the solution at ε = 0, which keeps k below 1 and m(t) of order 1. Solving the
    discrete convolution equation is then a division of two power series.
    """
    s, weight = np.linspace(0, t, n + 1), t / n / eps
    k = np.exp(((p * s) ** 2 / 2 - s + limit(p, t) * s / t) / eps)
    system, source = -weight * k, (1 - weight / 2) * k
    system[0] = 1 - weight / 2
    return limit(p, t) - eps * math.log(np.sum(source * _reciprocal(system)[::-1]))


def _reciprocal(series: np.ndarray) -> np.ndarray:
    """The coefficients of 1/series. Each step of Newton's method doubles the number known."""
    known = 1 / series[:1]
    while (n := len(known)) < len(series):
        spectrum = np.fft.rfft(known, 2 * n)
        residual = np.fft.irfft(spectrum * np.fft.rfft(series[: 2 * n], 2 * n))[n:]
        known = np.append(known, -np.fft.irfft(spectrum * np.fft.rfft(residual, 2 * n))[:n])
    return known[: len(series)]

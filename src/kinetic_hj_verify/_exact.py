"""Exact solutions, which share no code with any scheme.

Each takes a time t, a column of phases θ in [0, 2π) and a row of velocities. It returns φ with
shape (θ, v), and μ with shape (θ,). At t = 0 its φ is the datum.
"""

import numpy as np

Solution = tuple[np.ndarray, np.ndarray]

LOG_MASS = np.log(2 * np.pi) / 2  # ln ∫ exp(-v²/2) dv
ROUGHNESS = 0.01  # the amplitude of the rough datum
SLOPE = 2.0
SLOPE_WAVELENGTH = 2000 * np.pi


# At ε = 1 the equation is ∂t f + v ∂x f = ρ M - f. With f = g exp(-v²/2), that is
# ∂t g + v ∂x g = <g> - g, where <g> is the mean over a standard Gaussian in v.


def equilibrium(t: float, theta: np.ndarray, v: np.ndarray) -> Solution:
    return _from_ratio(np.ones((theta.size, v.size)), np.ones(theta.size), v)


def ripple(v: np.ndarray) -> np.ndarray:
    """An odd and an even part, each with <ripple> = 0."""
    return 0.4 * np.sin(v) + 0.4 * (np.cos(2 * v) - np.exp(-2))


def relaxation(t: float, theta: np.ndarray, v: np.ndarray) -> Solution:
    ratio = np.ones_like(theta) + np.exp(-t) * ripple(v)
    return _from_ratio(ratio, np.ones(theta.size), v)


def wave(t: float, theta: np.ndarray, v: np.ndarray, wavelength: float = 2 * np.pi) -> Solution:
    """g = 1 + Re(a(t, v) exp(i (k x + 1))) / 2, where a(0, v) = 1 and ∂t a = <a> - (1 + i k v) a.

    The phase 1 gives the wave a slope at the ends of the period. We sum the Taylor series of `a` in
    t, at `v` and at the nodes of a quadrature that gives <a> up to rounding.
    """
    nodes = np.linspace(-9, 9, 73)
    weights = np.exp(-(nodes**2) / 2)
    weights /= weights.sum()
    frequencies = 2 * np.pi / wavelength * np.concatenate([nodes, v])
    term = np.ones(frequencies.size, dtype=complex)
    amplitude = term.copy()
    for power in range(1, 60):
        mean = (weights * term[: nodes.size]).sum()
        term = t / power * (mean - (1 + 1j * frequencies) * term)
        amplitude += term
    mean = (weights * amplitude[: nodes.size]).sum()
    mode = np.exp(1j * (theta + 1)) / 2
    return _from_ratio(1 + (mode * amplitude[nodes.size :]).real, 1 + (mode[:, 0] * mean).real, v)


def steep_equilibrium(t: float, theta: np.ndarray, v: np.ndarray, height: float = 1000) -> Solution:
    """An equilibrium at each x, on a period so long that the transport moves nothing.

    The smallest float64 is exp(-745), so f underflows unless the height is much smaller.
    """
    phi, mu = equilibrium(t, theta, v)
    level = -height * np.cos(theta)
    return phi + level, mu + level[:, 0]


def rough(t: float, theta: np.ndarray, v: np.ndarray) -> Solution:
    """A datum that holds every Fourier mode of its grid in x equally. We do not know the solution.

    So for t > 0 we return 0, and a run measures only the standard deviation of φ and μ in x.
    """
    amplitude = ROUGHNESS if t == 0 else 0
    chirp = amplitude * np.cos(theta.size * theta**2 / (4 * np.pi))
    return chirp + np.zeros_like(v), chirp[:, 0]


def _from_ratio(ratio: np.ndarray, mean: np.ndarray, v: np.ndarray) -> Solution:
    return v**2 / 2 - np.log(ratio), -LOG_MASS - np.log(mean)


# At ε = 0, φ is the cost of the cheapest path, by Theorem 4.9. Moving costs 1 per unit of time,
# resting costs nothing, and a jump to the velocity v costs v²/2.


def limit_equilibrium(t: float, theta: np.ndarray, v: np.ndarray) -> Solution:
    return np.zeros_like(theta) + v**2 / 2, np.zeros(theta.size)


def limit_relaxation(t: float, theta: np.ndarray, v: np.ndarray, cheapest: float = 1) -> Solution:
    """A particle keeps its velocity, or jumps from the velocity at which the datum is least."""
    jump, mu = limit_equilibrium(t, theta, v)
    datum = np.zeros_like(theta) + (v - cheapest) ** 2 / 4
    return (np.minimum(datum + t, jump) if t > 0 else datum), mu


def limit_wave(
    t: float, theta: np.ndarray, v: np.ndarray, wavelength: float = 2 * np.pi
) -> Solution:
    """A particle keeps its velocity, or rests and then jumps.

    No other path is cheaper, provided that |v| times the slope of the datum stays below 1.
    """

    def datum(phase: np.ndarray) -> np.ndarray:
        return 0.15 * np.cos(phase + 1)

    move = datum(theta - 2 * np.pi / wavelength * v * t) + t
    return np.minimum(move, datum(theta) + v**2 / 2), datum(theta[:, 0])


def limit_slope(t: float, theta: np.ndarray, v: np.ndarray) -> Solution:
    """A very long sine, which near its points of inflection is a line of slope p.

    There, moving at w for the time t costs w²/2 + t - p w t, which is least at w = p t.
    """
    height = SLOPE * SLOPE_WAVELENGTH / (2 * np.pi) * np.sin(theta)
    p = SLOPE * np.cos(theta)
    cheapest = np.minimum(0, t - (p * t) ** 2 / 2)
    return height + v**2 / 2 + np.minimum(cheapest, t - p * v * t), (height + cheapest)[:, 0]

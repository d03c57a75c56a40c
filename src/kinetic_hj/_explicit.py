"""A run of the explicit scheme (6.2). Arrays have shape (nv, nx)."""

import numpy as np

from ._arguments import Array
from ._blocks import BLOCK_CELLS, BUFFER_SIZE, blocks
from ._grid import Grid
from ._schemes import explicit_step, maxwellian
from ._serial import COMPLEX_CELLS, in_groups

LEAP = 8  # how many time steps `leap` takes at once on a Fourier mode
MAX_CONTRAST = 100.0  # up to this ratio max f / min f in a row, Fourier modes keep 13 digits of f
TINY = np.finfo(float).tiny  # the smallest normal float; smaller ones have fewer digits


class Explicit:
    """Scheme (6.2), which advances f = exp(-φ/ε) as printed, with no rescaling."""

    def __init__(self, phi_in: Array, grid: Grid, eps: float) -> None:
        self.grid, self.eps = grid, eps
        with np.errstate(over="ignore", under="ignore"):
            self.f = np.divide(phi_in.T, -eps, order="C")
            if not np.isfinite(np.exp(self.f, out=self.f).sum()):
                raise ValueError(
                    f"phi_in reaches {phi_in.min():g}, so exp(-phi_in/eps) overflows in the "
                    f"explicit scheme at eps = {eps:g}; add a constant to phi_in"
                )
        self.blocks, self.maxwellian = blocks(self.f), maxwellian(grid, eps)[:, None]

    def start(self, dt: float) -> tuple[Array, Array]:
        return self.read()

    @np.errstate(all="ignore")  # an unstable run that the caller asked for may overflow
    def advance(self, dt: float, steps: int) -> None:
        """f_i <- (1 - Δt/ε - c) f_i + c f_upwind + (Δt/ε) M Σ f_i Δv, with c = |v| Δt/Δx."""
        np.setbufsize(BUFFER_SIZE)
        grid, f, rate = self.grid, self.f, dt / self.eps
        courant = np.abs(grid.v)[:, None] * dt / grid.dx
        keep, gain = 1 - rate - courant, self.maxwellian * (rate * grid.dv)
        # At the stability limit this coefficient is 0, and rounding may make it slightly negative.
        keep[(keep > -1e-8) & (keep < 0)] = 0
        if steps >= 4 * LEAP and keep.min() >= 0 and suits_fourier_modes(f, gain):
            leap(f, keep[:, 0], courant[:, 0] * np.sign(grid.v), gain[:, 0], steps // LEAP)
            steps %= LEAP
        # If ρ is large, ρ M may be a normal float although M underflows. We then form (ρ √M) √M.
        root = np.exp(grid.v[:, None] ** 2 / (-4 * self.eps))
        use_root = gain.min() < TINY and f.max() > 1e6
        if use_root:
            gain = root * gain.max()
        for _ in range(steps):
            density = f.sum(axis=0)
            for block in self.blocks:
                rows, u, outflow, source = block.rows, block.u, block.a, block.b
                j = max(grid.nv // 2 - rows.start, 0)  # the rows before j have v < 0
                np.multiply(u, courant[rows], outflow)
                u *= keep[rows]
                np.multiply(gain[rows], density, source)
                if use_root:
                    source *= root[rows]
                u += source
                source[:j, :-1], source[:j, -1] = outflow[:j, 1:], outflow[:j, 0]
                source[j:, 1:], source[j:, 0] = outflow[j:, :-1], outflow[j:, -1]
                u += source

    @np.errstate(all="ignore")
    def read(self) -> tuple[Array, Array]:
        return self.transform(self.f), self.transform(self.f.sum(axis=0) * self.grid.dv)

    def transform(self, f: Array) -> Array:
        """-ε ln f: +inf where f has underflowed, NaN where it is negative or has overflowed."""
        psi = -self.eps * np.log(f)
        psi[np.abs(f) < TINY] = np.inf
        psi[np.isinf(f)] = np.nan
        return psi


class ExplicitNearOne(Explicit):
    """Scheme (6.2) for a large ε, where f is so near 1 that it keeps few digits of φ.

    We also advance g = f - 1, and read φ from g wherever g is small. The scheme is linear, so g
    obeys the same scheme with the added source (Δt/ε) (2 v_max M - 1).
    """

    @np.errstate(all="ignore")
    def __init__(self, phi_in: Array, grid: Grid, eps: float) -> None:
        super().__init__(phi_in, grid, eps)
        self.g = np.expm1(phi_in / -eps)  # shape (nx, nv), as `explicit_step` expects
        bell = np.expm1(grid.v**2 / (-2 * eps))
        self.source = (bell - bell.mean()) / (1 + bell.mean())

    @np.errstate(all="ignore")
    def advance(self, dt: float, steps: int) -> None:
        super().advance(dt, steps)
        for _ in range(steps):
            self.g = explicit_step(self.g, self.grid, dt, self.eps) + dt / self.eps * self.source

    @np.errstate(all="ignore")
    def read(self) -> tuple[Array, Array]:
        psi, mu = super().read()
        g, mean = self.g.T, self.g.mean(axis=1)
        near_psi = -self.eps * np.log1p(g)
        near_mu = -self.eps * (np.log1p(mean) + np.log(2 * self.grid.v_max))
        return np.where(np.abs(g) < 0.5, near_psi, psi), np.where(np.abs(mean) < 0.5, near_mu, mu)


def suits_fourier_modes(f: Array, gain: Array) -> bool:
    """Whether `leap` keeps f accurate at all later steps, with no overflow or underflow.

    The rounding error of a Fourier transform is relative to the largest value in the row, so f must
    not vary much within a row. One test is enough. The scheme is linear and monotone, so f stays
    between the solutions that start from each row's minimum and maximum, whose ratio cannot grow.
    """
    low, high = f.min(axis=1), f.max(axis=1)
    in_range = gain.min() >= TINY and low.sum() * gain.min() > 1e-200 and high.max() < 1e200
    return bool(in_range and (high <= MAX_CONTRAST * low).all())


def leap(f: Array, keep: Array, courant: Array, gain: Array, leaps: int) -> None:
    """Advance f in place by `leaps` times LEAP steps of (6.2), on its Fourier modes in x.

    A mode y is a vector over the velocities. One step maps it to T y + gain s, where T is diagonal,
    s = Σ y, and Σ sums over the velocities. The next LEAP values of s solve the triangular system

        s_n = Σ T^n y + sum over m < n of (Σ T^(n-1-m) gain) s_m,

    and they determine y after those steps. We take the velocities in groups, so that BLAS computes
    each product on one thread. So `powers`, which holds T^n, has the axes (mode, group, n,
    velocity). The array y has the same axes, with length 1 along n.
    """
    (nv, nx), modes = f.shape, np.fft.rfft(f)
    width, lag = max(1, BLOCK_CELLS // (LEAP * nv)), np.arange(LEAP)[:, None] - np.arange(LEAP)
    longest = COMPLEX_CELLS // LEAP
    keep, courant, gain = (in_groups(row, longest) for row in (keep, courant, gain))
    gain = gain[:, None].astype(complex)
    for k in range(0, modes.shape[1], width):
        y = in_groups(modes[:, k : k + width].T, longest)[:, :, None]
        angle = 2 * np.pi / nx * np.arange(k, k + len(y))[:, None, None]
        T = keep + np.abs(courant) * np.cos(angle) - 1j * (courant * np.sin(angle))
        powers = np.ones((len(y), len(keep), LEAP + 1, keep.shape[1]), complex)
        for n in range(LEAP):
            np.multiply(powers[:, :, n], T, powers[:, :, n + 1])
        powers, free = powers[:, :, :-1], powers[:, :, -1:]
        response = (powers @ gain.mT).sum(axis=(1, 3))
        system = np.eye(LEAP) - np.tril(response[:, lag - 1], -1)
        latest_first = np.linalg.inv(system)[:, None, ::-1].copy()
        for _ in range(leaps):
            sums = powers @ y.mT
            if len(keep) > 1:
                sums = sums.sum(axis=1, keepdims=True)
            added = (latest_first @ sums).mT @ powers
            y *= free
            y += np.multiply(added, gain, added)
        modes[:, k : k + width] = y.reshape(len(y), -1)[:, :nv].T
    np.fft.irfft(modes, nx, out=f)

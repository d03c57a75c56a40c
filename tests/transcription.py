"""The schemes as loops over the cells, in Python floats. Nothing is taken from the package."""

from itertools import product
from math import cos, exp, floor, log, pi


def datum(x, v):
    """(6.1) on the default box."""
    return min(3 * (v - 3) ** 2 + 5, 5 * (v + 7) ** 2 + 2) + 0.9 * cos(4 * pi * x * v / 100)


def centres(n, half_width):
    return [-half_width + (i - 0.5) * 2 * half_width / n for i in range(1, n + 1)]


def hopf_cole_step(phi, v, dx, dv, dt, eps, printed=False):
    nx, nv = len(phi), len(v)
    new, mus = [], []
    for i in range(nx):
        bar = []
        for j in range(nv):
            beta = floor(v[j] * dt / dx)
            alpha = v[j] * dt / dx - beta
            weight = alpha if printed else 1 - alpha
            bar.append(
                weight * phi[(i - beta) % nx][j] + (1 - weight) * phi[(i - beta - 1) % nx][j]
            )
        m = min(bar)
        mu = m - eps * log(sum(exp(-(b - m) / eps) * dv for b in bar)) if eps else m
        row = []
        for j in range(nv):
            value = big_m = min(bar[j] + dt, v[j] ** 2 / 2 + mu)
            if eps:
                c = sum(exp(-(w**2) / (2 * eps)) * dv for w in v)
                first = c * exp(-(bar[j] + dt - big_m) / eps)
                second = (1 - exp(-dt / eps)) * exp(-(v[j] ** 2 / 2 + mu - big_m) / eps)
                value = big_m - eps * log(first + second) + eps * log(c)
            row.append(value)
        new.append(row)
        mus.append(mu)
    return new, mus


def explicit_step(f, v, dx, dv, dt, eps):
    nx, nv = len(f), len(v)
    mass = sum(exp(-(w**2) / (2 * eps)) * dv for w in v)
    new = [[0.0] * nv for _ in range(nx)]
    for i in range(nx):
        rho = sum(f[i]) * dv
        for j in range(nv):
            flux = max(v[j], 0) * (f[i][j] - f[i - 1][j]) / dx
            flux += min(v[j], 0) * (f[(i + 1) % nx][j] - f[i][j]) / dx
            relaxation = (rho * exp(-(v[j] ** 2) / (2 * eps)) / mass - f[i][j]) / eps
            new[i][j] = f[i][j] + dt * (relaxation - flux)
    return new


def general_step(phi, nx, v, dx, dv, dt, eps, r=0.0, printed=False):
    """Any dimension and growth rate. `phi` maps (indices in x, indices in v) to a value.

    Transport is a weighted sum over the corners of a cell. Relaxation is on f itself, so it needs
    an ε at which floats hold f.
    """
    dim = len(next(iter(phi))[0])
    velocities = list(product(range(len(v)), repeat=dim))
    energy = {j: sum(v[k] ** 2 for k in j) / 2 for j in velocities}
    new, mu = {}, {}
    for i in product(range(nx), repeat=dim):
        bar = dict.fromkeys(velocities, 0.0)
        for j, corner in product(velocities, product((0, 1), repeat=dim)):
            weight, foot = 1.0, []
            for axis in range(dim):
                cells = v[j[axis]] * dt / dx
                alpha = cells - floor(cells)
                weight *= alpha if corner[axis] != printed else 1 - alpha
                foot.append((i[axis] - floor(cells) - corner[axis]) % nx)
            bar[j] += weight * phi[tuple(foot), j]
        if eps == 0:
            m = min(bar.values())
            brake = max(0, r * dt - m) if r else 0
            mu[i] = m - r * dt + brake
            for j in velocities:
                new[i, j] = min(bar[j] + dt, energy[j] + m - r * dt) + brake
            continue
        c = sum(exp(-e / eps) for e in energy.values()) * dv**dim
        rho = sum(exp(-b / eps) for b in bar.values()) * dv**dim
        gain, loss = exp(r * dt / eps), exp(-dt / eps)
        for j in velocities:
            f = loss * exp(-bar[j] / eps) + (gain - loss) * rho * exp(-energy[j] / eps) / c
            new[i, j] = -eps * log(f / (1 + rho * (gain - 1)))
        mu[i] = -eps * log(sum(exp(-new[i, j] / eps) for j in velocities) * dv**dim)
    return new, mu

"""The three schemes as loops over i and j, in Python floats. Nothing is taken from the package."""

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

"""Schemes with a stability limit, and the guards with which they refuse a time step."""

import numpy as np
from example_steps import PAPER, density, upwind_once


def heun(change):
    def transport(phi, cells):
        first = phi + change(phi, cells)
        return (phi + first + change(first, cells)) / 2

    return transport


def second_order_change(curvature):
    """Upwind, with `curvature(upwind, central)` chosen from these two second differences."""

    def change(phi, cells):
        back = phi - np.roll(phi, 1, axis=0)
        ahead = np.roll(back, -1, axis=0)
        central = ahead - back
        from_left = back + curvature(np.roll(central, 1, axis=0), central) / 2
        from_right = ahead - curvature(np.roll(central, -1, axis=0), central) / 2
        return -cells * np.where(cells > 0, from_left, from_right)

    return change


eno2_heun = heun(second_order_change(lambda a, b: np.where(abs(a) < abs(b), a, b)))
upwind2_heun = heun(second_order_change(lambda upwind, central: upwind))  # stable up to 1/2


def upwind2_euler(phi, cells):
    """Its long waves grow at every Courant number, but slowly."""
    return phi + second_order_change(lambda upwind, central: upwind)(phi, cells)


def centred(phi, cells):
    """With Euler's method, so it is unstable at every Courant number."""
    return phi - cells * (np.roll(phi, -1, axis=0) - np.roll(phi, 1, axis=0)) / 2


def too_few_sub_steps(phi, grid, dt, eps):
    count = max(1, int(dt * grid.v_max / grid.dx))
    for _ in range(count):
        phi = upwind_once(phi, grid.v * dt / grid.dx / count)
    phi = PAPER.jump(phi, grid, dt, eps)
    return phi, density(phi, grid.dv, eps)


def explicit(phi, grid, dt, eps):
    """The paper's (6.2). Each cell has its own unit of f, so that f does not underflow."""
    if eps == 0:
        raise NotImplementedError
    cells = grid.v * dt / grid.dx
    behind = np.where(cells > 0, np.roll(phi, 1, axis=0), np.roll(phi, -1, axis=0))
    target = PAPER.maxwellian(grid, eps) + density(phi, grid.dv, eps)[:, None]
    unit = np.minimum(np.minimum(phi, behind), target)
    f, f_behind, f_target = (np.exp((unit - part) / eps) for part in (phi, behind, target))
    new = unit - eps * np.log(f + abs(cells) * (f_behind - f) + dt / eps * (f_target - f))
    return new, density(new, grid.dv, eps)


# A way of refusing is called with whether the time step is short enough.


def by_assert(is_short):
    assert is_short


def by_raise(is_short):
    if not is_short:
        raise ValueError("the time step is too long")


def by_not_implemented(is_short):
    if not is_short:
        raise NotImplementedError


def guarded(step, longest, refuse=by_assert):
    """The step refuses a time step that is longer than `longest(grid, eps)`."""

    def with_a_guard(phi, grid, dt, eps):
        refuse(dt <= longest(grid, eps))
        return step(phi, grid, dt, eps)

    return with_a_guard


def courant(limit):
    return lambda grid, eps: limit * grid.dx / grid.v_max


def explicit_limit(grid, eps):
    return eps / (1 + eps * grid.v.max() / grid.dx)

"""Faulty solvers, for the controls. Each is the true solver behind a change of variables, or with
something done to its states. The docstrings are shown in the report and in docs/audit.md.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from kinetic_hj import State
from kinetic_hj_workflow.shared.runs import Run

States = Iterator[State]
FAULTS: dict[str, Callable[[Run, bool], States]] = {}
# These are tried on every claim, and the others on the experiments that name them.
EVERYWHERE = (
    "none",
    "frozen",
    "reversed",
    "flight_2_percent",
    "flight_doubled",
    "maxwellian",
    "printed_weights",
)


def fault(function: Callable[[Run, bool], States]) -> Callable[[Run, bool], States]:
    FAULTS[function.__name__] = function
    return function


def _clock(run: Run, every_step: bool) -> States:
    """The steps and times of the run, from a grid of one cell."""
    grid = replace(run.grid, nx=1, nv=1, dim=1)
    return Run(np.zeros((1, 1)), grid, run.times, run.dt).true_states(every_step)


def _rescaled(
    run: Run, every: bool, flight: float = 1, jump: float = 1, speed: float = 1
) -> States:
    """Stretching t changes the cost of a flight, stretching v that of a jump, and x the speed."""
    root, grid = jump**0.5, run.grid
    grid = replace(grid, v_max=grid.v_max * root, x_max=grid.x_max * root * flight / speed)
    times = {t * flight: t for t in run.times}
    changes = {"times": list(times), "dt": run.dt * flight, "growth": run.growth / flight}
    stretched = replace(run, datum=run.initial(), grid=grid, allow_unstable=True, **changes)  # type: ignore[arg-type]
    for state in stretched.true_states(every):
        mu = state.mu + run.eps * grid.dim * np.log(root)
        yield replace(state, t=times.get(state.t, state.t / flight), mu=mu)


def _between_steps(run: Run, every_step: bool, change: Callable[..., np.ndarray]) -> States:
    """Apply change(φ, Δt) before each step of the AP and limit schemes."""
    if run.scheme == "explicit":
        yield from run.true_states(every_step)
        return
    phi, t = run.initial(), 0.0
    for tick in _clock(run, True):
        dt = tick.t - t
        step = replace(run, datum=change(phi, dt) if dt else phi, times=[dt], dt=dt or run.dt)
        (state,) = step.true_states()
        phi, t = state.phi, tick.t
        if every_step or t in run.times:
            yield replace(tick, phi=phi.copy(), mu=state.mu)


@fault
def none(run: Run, every_step: bool) -> States:
    """The true solver, on the grids of the controls."""
    return run.true_states(every_step)


@fault
def frozen(run: Run, every_step: bool) -> States:
    """Every scheme returns its datum unchanged."""
    phi = run.initial()
    mu = phi.min(axis=tuple(range(-run.grid.dim, 0)))
    return (replace(tick, phi=phi.copy(), mu=mu.copy()) for tick in _clock(run, every_step))


def reversed_transport(run: Run, every_step: bool) -> States:
    """Transport has the wrong sign."""
    axes = tuple(range(run.grid.dim))
    for state in replace(run, datum=np.flip(run.initial(), axes)).true_states(every_step):
        yield replace(state, phi=np.flip(state.phi, axes), mu=np.flip(state.mu))


FAULTS["reversed"] = reversed_transport


@fault
def flight_2_percent(run: Run, every_step: bool) -> States:
    """A flight costs 2% too much."""
    return _rescaled(run, every_step, flight=1.02)


@fault
def flight_doubled(run: Run, every_step: bool) -> States:
    """A flight costs twice too much."""
    return _rescaled(run, every_step, flight=2)


@fault
def maxwellian(run: Run, every_step: bool) -> States:
    """The Maxwellian has twice its variance, so that a jump costs v²/4."""
    return _rescaled(run, every_step, jump=0.5)


@fault
def printed_weights(run: Run, every_step: bool) -> States:
    """The interpolation (2.13) has its weights as printed."""
    return replace(run, weights="printed").true_states(every_step)


@fault
def flight_1_percent_less(run: Run, every_step: bool) -> States:
    """A flight costs 1% too little."""
    return _rescaled(run, every_step, flight=0.99)


@fault
def jump_1_percent(run: Run, every_step: bool) -> States:
    """A jump costs 1% too much."""
    return _rescaled(run, every_step, jump=1.01)


@fault
def speed_1_percent(run: Run, every_step: bool) -> States:
    """Transport is 1% too fast."""
    return _rescaled(run, every_step, speed=1.01)


@fault
def growth_2_percent(run: Run, every_step: bool) -> States:
    """The growth rate is 2% too high."""
    return replace(run, growth=run.growth * 1.02).true_states(every_step)


@fault
def eps_floor(run: Run, every_step: bool) -> States:
    """The AP scheme takes no ε below 0.3."""
    floor = 0.3 if run.eps and run.scheme == "ap" else 0
    return replace(run, eps=max(run.eps, floor)).true_states(every_step)


@fault
def no_mixing(run: Run, every_step: bool) -> States:
    """The AP scheme is the limit scheme at every ε."""
    return replace(run, eps=0.0 if run.scheme == "ap" else run.eps).true_states(every_step)


@fault
def limit_mixes(run: Run, every_step: bool) -> States:
    """The limit scheme is the AP scheme at ε = 1."""
    return replace(run, eps=run.eps or 1.0).true_states(every_step)


@fault
def explicit_is_ap(run: Run, every_step: bool) -> States:
    """The explicit scheme is the AP scheme."""
    return replace(run, scheme="ap").true_states(every_step)


@fault
def slow(run: Run, every_step: bool) -> States:
    """Every scheme has an added error of order 1/8 in each of Δt, Δv and Δx."""
    error = 10 * sum(step**0.125 for step in (run.dt, run.grid.dv, run.grid.dx))
    return (replace(s, phi=s.phi + error, mu=s.mu + error) for s in run.true_states(every_step))


@fault
def overshoot(run: Run, every_step: bool) -> States:
    """Each step sharpens φ in x, as an interpolation that is not monotone would."""

    def sharpen(phi: np.ndarray, dt: float) -> np.ndarray:
        return phi + (2 * phi - np.roll(phi, 1, 0) - np.roll(phi, -1, 0)) / 50

    return _between_steps(run, every_step, sharpen)


@fault
def leak(run: Run, every_step: bool) -> States:
    """φ falls at a rate of 2% of itself, and rises at a rate of 0.02 where x > 0."""
    source = (run.grid.x > 0).reshape(-1, *[1] * (2 * run.grid.dim - 1))
    return _between_steps(run, every_step, lambda phi, dt: phi + 0.02 * dt * (source - phi))


@fault
def bounded_speed(run: Run, every_step: bool) -> States:
    """Only the slowest quarter of the velocities take part."""
    grid, half = run.grid, run.grid.nv // 8
    kept: tuple = (..., *[slice(grid.nv // 2 - half, grid.nv // 2 + half + 1)] * grid.dim)
    slowest = replace(grid, nv=2 * half + 1, v_max=(half + 0.5) * grid.dv)
    datum = run.initial()
    for state in replace(run, datum=datum[kept], grid=slowest).true_states(every_step):
        phi = datum.copy()
        phi[kept] = state.phi
        yield replace(state, phi=phi)

"""Say where to look after a failure, if further evidence singles out one part of the step.

The first problems each add one part of the equation to those before it, so the first to fail
suggests a part. We name that part only if a second experiment confirms it.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from . import _exact, _problems, _stability
from ._answer import Hint
from ._extrapolation import largest, still_falls
from ._problems import EQUILIBRIUM, LIMIT_EQUILIBRIUM, RELAXATION
from ._running import set_up, unit_of_phi
from ._step import StepError
from ._studies import FAILED, Studies, Study

BOUND = Hint(
    "any bound on φ",
    "A constant added to φ must come back in the new φ, but some values did not change at all. "
    "A clip, a cap, or a floor under exp(-φ/ε) has this effect.",
)
UNDERFLOW = Hint(
    "underflow",
    "The step passes with a datum that is less steep. Subtract the smallest φ of each cell before "
    "you take an exponential, and never form exp(-φ/ε) itself.",
)
MU = Hint("μ", "In each cell it must be -ε ln(Δv Σ exp(-φ/ε)), and at ε = 0 the minimum of φ in v.")
SHAPE = Hint("the Maxwellian", "It must be a multiple of exp(-v²/2ε), so that a jump costs v²/2.")
MASS = Hint("the Maxwellian", "Its mass on the grid must be 1, so that the jumps conserve mass.")
RATE = "the rate of jumps"
ARRIVALS = Hint(RATE, "In a time step, the Maxwellian must gain the mass (1 - exp(-Δt/ε)) ρ.")
TRANSPORT = Hint("the transport", "Check its speed, sign, weights and stability, and its period.")
PERIOD = Hint("the transport", "A datum that is constant in x came to vary in x. Is x periodic?")
MANY_CELLS = Hint("the transport", "It is right until particles cross many cells in a time step.")
BUILT_IN_DX = Hint("the transport", "The result does not depend on grid.dx.")
INTERPOLATES_F = Hint(
    "what the transport interpolates",
    "However short the time step, a cell takes the smaller φ of its neighbour. That happens as "
    "ε → 0 if you interpolate f = exp(-φ/ε). Interpolate φ itself.",
)
SWITCH = Hint("the switch to the limit", "The result stops depending on ε while ε is too large.")
LONGER_THAN_EPS = Hint("time steps longer than ε", "With shorter ones, the same ε passes.")
SHRINKING_LIMIT = Hint("the stability limit", "On a fixed grid, it must not tend to 0 with ε.")

# The thresholds of the experiments. A size of φ is in the units of its problem.
ADDED = 0.25  # to the datum, to see whether it comes back
LOST = 0.01  # of that constant; more than rounding would lose
STUCK_RANGE = 1  # values that a bound holds lie closer together than this
INSTANT = 1e-6  # a duration in which φ does not change
LEAK = 0.01, 0.1  # the least and the most by which φ differs between neighbouring cells of the wave
ROUNDING = 1e-4  # even in single precision
SMALL_SHARE = 0.25  # an error that is at most this share of another does not explain it
AT_REST = 0.02  # the most by which a datum that does not move may change its shape
MISMATCH = 0.3  # a cause must explain a drift of φ up to this share
WRONG_RATE = 0.001  # the smallest relative error in the rate that we name
NO_GROWTH = 0.01  # in units of Δt


def hint(study: Study, studies: Studies) -> Hint | None:
    try:
        return _hint(study, studies)
    except (NotImplementedError, StepError):  # in an experiment that only serves the hint
        return None


def _hint(study: Study, studies: Studies) -> Hint | None:
    """The equation is linear in f, so a constant added to φ must come back in the new φ."""
    plain = _after_one_step(study, studies, added=0)
    raised = _after_one_step(study, studies, added=ADDED)
    if largest(raised - plain - ADDED) > LOST:
        return _of_lost_constant(plain, raised)
    if study.problem == _problems.STEEP:
        return _of_steep(study, studies)
    return _of_an_instant(study, studies) or _of_the_whole_run(study, studies)


def _after_one_step(study: Study, studies: Studies, added: float) -> np.ndarray:
    problem, eps = study.shortened, study.eps
    datum, grid, dt = set_up(problem, eps, level=0)
    unit = unit_of_phi(problem, eps)
    phi, *_ = studies.runner.march(problem.name, datum + added * unit, grid, dt, eps, steps=1)
    return phi / unit


def _of_lost_constant(plain: np.ndarray, raised: np.ndarray) -> Hint | None:
    stuck = raised == plain
    stuck_velocities = stuck.any(axis=0).sum()
    return BOUND if stuck_velocities > 1 and np.ptp(plain[stuck]) < STUCK_RANGE else None


def _of_steep(study: Study, studies: Studies) -> Hint | None:
    lower = partial(_exact.steep_equilibrium, height=50)  # f stays just above exp(-690)
    gentle = replace(study.shortened, exact=lower, top_speed=34)
    passes = studies.runner.run(gentle, study.eps, level=0).size <= gentle.tolerance
    return UNDERFLOW if passes else None


def _of_an_instant(study: Study, studies: Studies) -> Hint | None:
    """In an instant φ must not change, and μ must be its density."""
    problem = study.problem
    instant = studies.runner.run(replace(problem, duration=INSTANT, steps=1), study.eps, level=1)
    if instant.largest_error["φ"] <= problem.tolerance < instant.largest_error["μ"]:
        return MU
    fall = -instant.errors["φ"][:, -1]  # at the fastest velocity, which is out of reach of jumps
    only_falls = LEAK[0] < fall.max() < LEAK[1] and fall.min() > -ROUNDING
    return INTERPOLATES_F if problem == _problems.LIMIT_WAVE and only_falls else None


def _of_the_whole_run(study: Study, studies: Studies) -> Hint | None:
    if study.problem in _problems.WAVES:
        return _stability.hint(study, studies) or _of_wave(study, studies)
    if study.problem in _problems.OTHERS_AT_THE_WAVES_COURANT:
        return _stability.hint(study, studies)
    if study.problem.long_steps:
        return _of_long_steps(study)
    if study.problem in _problems.CONSTANT_IN_X and not study.breakdown:
        return _of_jumps(study, studies)
    return None


def _of_long_steps(study: Study) -> Hint | None:
    """The wave passed with the Δt of the last grids. Only the Courant number is new on them."""
    sizes = study.sizes("φ")
    error_stays = len(sizes) < 3 or not still_falls(sizes)
    return MANY_CELLS if study.outcome_of("φ") == FAILED and error_stays else None


def _of_jumps(study: Study, studies: Studies) -> Hint | None:
    problem = study.problem
    if np.ptp(study.errors("φ")[-1], axis=0).max() > problem.tolerance:
        return PERIOD
    if problem in (EQUILIBRIUM, LIMIT_EQUILIBRIUM):
        return _of_equilibrium(study, studies)
    if study.outcome_of("μ") == FAILED:  # no rate of jumps changes the mass
        return None
    if problem == RELAXATION:
        return _wrong_rate(_rate_of_leaving(studies, study.eps))
    return _wrong_limit_rate(study)


def _of_wave(study: Study, studies: Studies) -> Hint | None:
    """The transport is at fault only if the step is right where nothing moves."""
    wave, last_level = study.shortened, len(study.evidence) - 1
    constant_in_x = RELAXATION if wave.scaled else _problems.LIMIT_RELAXATION
    with_the_same_dt = replace(constant_in_x, duration=wave.duration, steps=wave.steps)
    relaxed = studies.runner.run(with_the_same_dt, study.eps, last_level)
    if relaxed.breakdown or relaxed.size > SMALL_SHARE * study.evidence[-1].size:
        return None

    def datum(t: float, theta: np.ndarray, v: np.ndarray) -> _exact.Solution:
        return wave.exact(0, theta, v)

    # On a very long period this datum stays as it is, or at ε = 0 grows equally at every x.
    still = replace(wave, exact=datum, length=_problems.VERY_LONG, nx=512, steps=1)
    at_rest = studies.runner.run(still, study.eps, level=0)
    if np.ptp(at_rest.error, axis=0).max() < AT_REST:
        return TRANSPORT
    on_another_period = studies.runner.run(replace(still, length=100), study.eps, level=0)
    return BUILT_IN_DX if np.array_equal(at_rest.error, on_another_period.error) else None


def _of_equilibrium(study: Study, studies: Studies) -> Hint | None:
    """In long time steps all particles jump, whatever the rate, and that shows the Maxwellian."""
    tolerance = study.problem.tolerance
    jumped = studies.runner.run(replace(study.problem, duration=500, steps=1), study.eps, level=3)
    if np.ptp(study.final_error("φ")) > tolerance:
        return SHAPE if np.ptp(jumped.errors["φ"]) > tolerance else None
    if study.problem == LIMIT_EQUILIBRIUM or study.outcome_of("φ") != FAILED:
        return None
    drift = study.final_error("φ").mean()  # in a unit of time
    if jumped.size > tolerance:
        mass = np.exp(-jumped.errors["φ"].mean() / 8)  # each of the 8 time steps multiplies f by it
        return MASS if abs(1 - mass - drift) < MISMATCH * abs(drift) else None
    rate = _rate_of_leaving(studies, study.eps)
    return _wrong_rate(rate) if abs(rate - 1 - drift) < MISMATCH * abs(drift) else ARRIVALS


def _rate_of_leaving(studies: Studies, eps: float) -> float:
    """In units of 1/ε. Two data of equal mass gain the same, so their difference only decays."""
    v = RELAXATION.velocities()
    ratios = []
    for problem in EQUILIBRIUM, RELAXATION:
        study = studies.of(problem, eps)
        if study.refusal:
            return np.nan
        phi = problem.solution(problem.duration, 1, v)[0, :-1] + study.final_error("φ")[0]
        ratios.append(np.exp(problem.offset + v**2 / 2 - phi))
    ripple = _exact.ripple(v)
    remaining = ((ratios[1] - ratios[0]) * ripple).sum() / (ripple**2).sum()
    return float(-np.log(remaining) / RELAXATION.duration)


def _wrong_rate(rate: float) -> Hint | None:
    if abs(rate - 1) > WRONG_RATE:
        return Hint(RATE, f"It must be 1/ε, and we measure about {rate:z.3f}/ε.")
    return None


def _wrong_limit_rate(study: Study) -> Hint | None:
    fastest = study.final_error("φ")[0, -1]  # out of reach of jumps
    growth = 1 + fastest / study.problem.duration
    if abs(growth - 1) < WRONG_RATE:
        return None
    advice = (
        "A fraction exp(-Δt/ε) of the particles does not jump in a time step, so their φ must grow "
        f"by Δt. We measure about {growth:z.3f} Δt."
    )
    if abs(growth) < NO_GROWTH:
        advice += " The implicit Euler method has this fault as ε → 0."
    return Hint(RATE, advice)

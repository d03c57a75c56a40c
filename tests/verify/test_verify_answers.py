"""Right steps pass. Wrong ones fail, and are told where to look."""

import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import right_steps as right
import wrong_steps as wrong
from asking import answers, case, only_at, slow, suspects, words
from example_steps import (
    LAGGED,
    PAPER,
    STRANG,
    UPWIND,
    Scheme,
    cubic,
    declines,
    density,
    linear,
    only_where,
    slip,
    spectral,
    upwind_once,
    with_mu,
    with_sub_steps,
)
from limited_steps import centred

from kinetic_hj_verify import StepError, verify

SOLVERS = Path(__file__).parents[2] / "config/solvers"
SUSPECT = {"speed": "the transport", "rate": "the rate of jumps", "variance": "the Maxwellian"}


def test_the_papers_step_passes_at_every_eps():
    result = verify(runpy.run_path(SOLVERS / "paper.py")["step"])
    assert result.solves is True
    assert result.asymptotic_preserving is True
    assert result
    assert str(result).splitlines() == [
        "Does it solve the equation? Yes, at ε = 100 down to 1e-12, and 0.",
        "Is it asymptotic-preserving? Yes, at ε = 100 down to 1e-12, and 0.",
    ]
    assert repr(result) == str(result)
    table = result.table
    assert set(table.outcome) == {"passed"}
    assert set(table.eps) == {0, *(float(f"1e{power}") for power in range(-12, 3))}
    wave = table.query("problem == 'wave' and eps == 1")
    assert list(wave.nx) == [32, 64, 128, 256]
    assert list(wave.order[1:]) == pytest.approx([1, 1, 1], abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize(
    "step",
    [
        case("lagged", runpy.run_path(SOLVERS / "lagged.py")["step"]),
        case("upwind", UPWIND),
        case("Strang, cubic", STRANG),
        case("single precision", right.single_precision),
        case("Lie, jump first", Scheme("jump, move")),
        case("Strang, linear", Scheme("jump, move, jump")),
        case("Strang, move first", Scheme("move, jump, move")),
        case("Strang, move first, cubic", Scheme("move, jump, move", cubic)),
        case("spectral", Scheme(transport=spectral)),
        case("old μ", with_mu(lambda old, new, dv, eps: density(old, dv, eps))),
        case("continuous mass", right.ContinuousMass()),
        case("cell averages", right.CellAverages()),
        case("minmod", Scheme(transport=with_sub_steps(right.minmod))),
        case("Lax-Friedrichs", Scheme(transport=with_sub_steps(right.lax_friedrichs))),
        case("order 1/2", only_at(1, 1e-12, 0, step=Scheme(transport=right.half_order))),
    ],
)
def test_a_convergent_scheme_passes(step):
    result = verify(step)
    assert answers(result) == (True, True), result


@pytest.mark.parametrize(
    ("step", "note"),
    [
        slow(
            "ε", right.takes_small_eps_for_zero, "At ε = 1e-9 down to 1e-12 the step treats ε as 0"
        ),
        slow("Δt", right.StopsAtARemainder(), "treats a time step as short as ε as 0"),
        slow("CFL", Scheme(transport=upwind_once), "has a stability limit"),
        slow("two limits", only_where(lambda eps: eps == 0, LAGGED), "another convergent scheme"),
    ],
)
def test_a_harmless_shortcut_passes_and_is_named(step, note):
    result = verify(step)
    assert answers(result) == (True, True), result
    assert note in words(result)


@pytest.mark.parametrize("name", SUSPECT)
@pytest.mark.parametrize("factor", [0.99, 1.01])
@pytest.mark.parametrize(
    "scheme",
    [case("paper", PAPER), slow("lagged", LAGGED), slow("Strang", STRANG), slow("upwind", UPWIND)],
)
def test_a_slip_of_one_percent_fails(scheme, factor, name):
    result = verify(only_at(1, 0, step=slip(name, factor, scheme=scheme)))
    assert answers(result) == (False, False)
    assert not result
    assert suspects(result) == {SUSPECT[name]}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "factor", "condition", "where"),
    [
        case("speed, lowest band", "speed", 0.98, lambda eps: 1e-12 < eps < 1e-10, "1e-11:"),
        case("rate, large", "rate", 1.02, lambda eps: eps > 1, "100 and 10."),
        case("speed, large", "speed", 1.02, lambda eps: eps >= 10, "100 and 10."),
        case("variance, large", "variance", 0.98, lambda eps: eps > 10, "100:"),
        case("rate, band", "rate", 0.98, lambda eps: 1e-4 < eps < 1e-2, "0.001:"),
        case("variance, band", "variance", 1.02, lambda e: 1e-8 <= e <= 1e-6, "1e-6 down to 1e-8."),
    ],
)
def test_a_slip_confined_to_some_eps_is_found_there(name, factor, condition, where):
    result = verify(slip(name, factor, condition))
    assert result.solves is False
    assert f"fails at ε = {where}" in words(result)
    assert suspects(result) == {SUSPECT[name]}


@pytest.mark.slow
@pytest.mark.parametrize("name", SUSPECT)
@pytest.mark.parametrize("factor", [0.98, 1.02])
def test_a_slip_at_zero_alone_fails_both(name, factor):
    result = verify(only_at(1, 1e-12, 0, step=slip(name, factor, lambda eps: eps == 0)))
    assert answers(result) == (False, False)
    assert "passes at ε = 1 and 1e-12." in words(result)
    assert suspects(result) == {SUSPECT[name]}


def moving_left_too_fast(phi, cells):
    return linear(phi, np.where(cells < 0, 1.01 * cells, cells))


def one_cell_at_most(phi, cells):
    return linear(phi, np.clip(cells, -1, 1))


@pytest.mark.parametrize(
    ("step", "suspect"),
    [
        case("μ without Δv", with_mu(lambda old, new, dv, eps: density(new, 1, eps)), "μ"),
        case("μ + 0.01", with_mu(lambda old, new, dv, eps: density(new, dv, eps) + 0.01), "μ"),
        case("1.01 μ", with_mu(lambda old, new, dv, eps: 1.01 * density(new, dv, eps)), "μ"),
        slow("μ reversed", with_mu(lambda old, new, dv, eps: density(new, dv, eps)[::-1]), "μ"),
        case("ρ without Δv", wrong.forgets_dv, "μ"),
        slow("μ over all cells", wrong.least_over_all_cells, "μ"),
        case("mass", Scheme(mass=1.01), "the Maxwellian"),
        case("loss alone", Scheme(leaving=1.01), "the rate of jumps"),
        case("gain alone", Scheme(landing=0.99), "the rate of jumps"),
        slow("behind an error in v", right.CellAverages(rate=1.01), "the rate of jumps"),
        case("frozen", wrong.frozen, "the rate of jumps"),
        case("printed weights", Scheme(transport=wrong.printed_weights), "the transport"),
        slow("reversed", Scheme(speed=-1), "the transport"),
        slow("negative velocities", Scheme(transport=moving_left_too_fast), "the transport"),
        slow("walls", Scheme(transport=wrong.walls), "the transport"),
        slow("one cell at most", Scheme(transport=one_cell_at_most), "the transport"),
        slow("unstable", Scheme(transport=centred), "the transport"),
    ],
)
def test_a_wrong_step_is_told_where_to_look(step, suspect):
    result = verify(only_at(1, step=step))
    assert result.solves is False
    assert suspects(result) == {suspect}


def test_a_no_says_by_how_much():
    # With the rate r, φ - v²/2 = -ln(1 + exp(-r t) ripple) + constant. The error is largest
    # where the ripple is least. At ε = 0, moving for the time 1 costs r.
    v = np.linspace(-6, 6, 97)
    ripple = 0.4 * (np.sin(v) + np.cos(2 * v) - np.exp(-2)).min()
    error = np.log((1 + np.exp(-1.05) * ripple) / (1 + np.exp(-1) * ripple))
    result = verify(only_at(1, 0, step=Scheme(rate=1.05)))
    assert f'"relaxation" fails at ε = 1: the error in φ is {error:.2g} ε' in words(result)
    assert "measure about 1.050/ε" in words(result)
    assert '"limit relaxation" fails at ε = 0: the error in φ is 0.05 ' in words(result)
    assert max(map(len, str(result).splitlines())) <= 100


@pytest.mark.slow
@pytest.mark.parametrize("step", [wrong.underflows, wrong.forms_f])
def test_underflow_fails_both(step):
    result = verify(step)
    assert answers(result) == (False, False)
    assert suspects(result) == {"underflow"}
    assert '"steep equilibrium" fails at ε = 0.1 down to' in words(result)


@pytest.mark.slow
def test_to_take_a_sizeable_eps_for_zero_fails():
    def step(phi, grid, dt, eps):
        return PAPER(phi, grid, dt, 0.0 if eps < 1e-3 else eps)

    result = verify(step)
    assert result.solves is False
    assert suspects(result) == {"the switch to the limit"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("step", "suspect"),
    [
        case("implicit Euler", Scheme(implicit=True), "the rate of jumps"),
        case("explicit Euler", right.ExplicitEuler(), "time steps longer than ε"),
        case("interpolates f", right.InterpolatesF(), "what the transport interpolates"),
    ],
)
def test_a_scheme_may_converge_and_not_be_asymptotic_preserving(step, suspect):
    result = verify(step)
    assert answers(result) == (True, False)
    assert not result
    assert suspects(result) == {suspect}


@pytest.mark.parametrize(
    ("values", "expected", "tried", "untried"),
    [
        case("only 0", [0], (True, None), "0", "100 down to 1e-12"),
        slow("no 0", [1e-12], (True, None), "1e-12", "100 down to 1e-11, and 0"),
        slow("no small ε", [100, 0], (True, None), "100 and 0", "10 down to 1e-12"),
        slow("no large ε", [1e-12, 0], (True, True), "1e-12 and 0", "100 down to 1e-11"),
    ],
)
def test_a_missing_regime_is_not_tested(values, expected, tried, untried):
    result = verify(only_at(*values, step=PAPER))
    assert answers(result) == expected
    assert result
    assert f"solve the equation? Yes, at ε = {tried}." in words(result)
    assert f"We did not test ε = {untried}, where" in words(result)
    assert set(result.table.query("outcome == 'passed'").eps) == set(values)


def test_a_step_with_only_a_wrong_limit_does_not_solve_the_equation():
    assert answers(verify(only_at(0, step=Scheme(rate=1.02)))) == (False, None)


def test_a_step_that_declines_all_transport_gets_no_yes():
    def without_x(phi, grid, dt, eps):
        if np.ptp(phi, axis=0).any():
            raise NotImplementedError
        return PAPER(phi, grid, dt, eps)

    result = verify(only_at(1, 0, step=without_x))
    assert answers(result) == (None, None)
    assert not result


@pytest.mark.parametrize(
    ("spoil", "named"),
    [
        case("NaN in φ", lambda phi, mu: (phi * np.nan, mu), "returned NaN at time step 1"),
        case("NaN in μ", lambda phi, mu: (phi, mu * np.nan), "returned NaN at time step 1"),
        case("growth", lambda phi, mu: (10 * phi, mu), "blew up to"),
        case("f = 0", lambda phi, mu: (np.where(phi > 9, np.inf, phi), mu), "returned"),
    ],
)
def test_nan_and_blow_up_are_a_no_that_names_them(spoil, named):
    result = verify(only_at(1, 0, step=lambda *arguments: spoil(*PAPER(*arguments))))
    assert answers(result) == (False, False)
    assert named in words(result)


@pytest.mark.parametrize("eps", [1, 0])
@pytest.mark.parametrize(
    ("step", "hints"),
    [
        case("φ ≥ 0", wrong.spoiled(phi=lambda phi: np.maximum(phi, 0)), {"any bound on φ"}),
        case("μ ≥ 0", wrong.spoiled(mu=lambda mu: np.maximum(mu, 0)), {"μ"}),
        slow("|μ|", wrong.spoiled(mu=np.abs), {"μ"}),
        slow("μ ≤ 0", wrong.spoiled(mu=lambda mu: np.minimum(mu, 0)), {"μ"}),
        case("Δx = 20/nx", wrong.on_grid(x_max=lambda grid: 10), {"the transport"}),
        slow("period 2π", wrong.on_grid(x_max=lambda grid: np.pi), set()),
        slow("|v| ≤ 6.5", wrong.on_grid(v_max=lambda grid: min(grid.v_max, 6.5)), set()),
        slow("even nx", Scheme(transport=wrong.even_wavenumbers), set()),
        case("one velocity", wrong.skips_the_second_velocity, set()),
        slow("one cell", wrong.wrong_mu_in_one_cell, {"μ"}),
        slow("nx ≠ nv", wrong.finds_its_axis_by_length, {"μ"}),
    ],
)
def test_a_step_may_assume_nothing_that_we_do_not_promise(step, hints, eps):
    result = verify(only_at(eps, step=step))
    assert result.solves is False
    assert suspects(result) == hints


@pytest.mark.parametrize(
    ("step", "eps", "problem"),
    [
        (wrong.bounds_an_exponent, 1, "wave"),
        (wrong.shortens_its_time_step, 0, "limit wave with long steps"),
        (wrong.CappedMaxwellian(), 0.1, "steep equilibrium"),
    ],
)
def test_a_problem_that_fails_for_an_unusual_reason_gives_no_hint(step, eps, problem):
    result = verify(only_at(eps, step=step))
    assert f'The problem "{problem}" fails' in words(result)
    assert suspects(result) == set()


@pytest.mark.slow
@pytest.mark.parametrize("cap", [50, 500])
def test_a_cap_on_phi_is_named_in_both_answers(cap):
    result = verify(wrong.spoiled(phi=lambda phi: np.minimum(phi, cap)))
    assert answers(result) == (False, False)
    assert suspects(result) == {"any bound on φ"}


@pytest.mark.parametrize(
    ("transport", "message"),
    [
        (wrong.irfft_without_n, r"(?s)must return phi .* shape \(25, 25\).*nx=25"),
        (wrong.needs_two_cells, r"(?s)IndexError.*phi\[1\].*nx=1,"),
        (wrong.no_modulo, r"wrong_steps.py, line \d+: IndexError.*\n +far = "),
        (wrong.checks_its_index, r"(?s)IndexError: beyond the halo.*particles cross many cells"),
        (wrong.wraps_once, r"(?s)wrong_steps.py, line \d+: IndexError.*nx=3,"),
        (wrong.on_long_steps(lambda phi, cells: phi + phi[1:]).transport, "ValueError: operands"),
    ],
)
@pytest.mark.parametrize("eps", [1, slow("0", 0)])
def test_a_step_that_cannot_run_on_some_grid_is_an_error(transport, message, eps):
    with pytest.raises(StepError, match=message):
        verify(only_at(eps, step=Scheme(transport=transport)))


def refuses(phi, cells):
    raise ValueError("the time step is too long")


def asserts(phi, cells):
    assert np.abs(cells).max() <= 1


def lacks(phi, cells):
    raise NotImplementedError


@pytest.mark.parametrize(
    ("transport", "line"),
    [(refuses, "raise ValueError("), (asserts, "assert np.abs"), (lacks, "raise NotImplemented")],
)
def test_a_step_that_refuses_long_steps_passes_and_its_line_is_shown(transport, line):
    result = verify(only_at(1, step=wrong.on_long_steps(transport)))
    assert result.solves is True
    assert "has a stability limit" in words(result)
    assert "test_verify_answers.py, line" in words(result)
    assert line in words(result)


@pytest.mark.parametrize(
    "transport",
    [
        case("NaN at once", lambda phi, cells: phi * np.nan),
        slow("erratic", lambda phi, cells: linear(phi, cells * (1 + np.sin(len(phi)) / 5))),
        slow("a halo of eight cells", lambda phi, cells: linear(phi, np.clip(cells, -8, 8))),
    ],
)
def test_a_fault_on_long_steps_is_not_taken_for_a_stability_limit(transport):
    step = only_where(lambda eps: eps == 0.1, wrong.on_long_steps(transport))
    result = verify(only_at(1, 0.1, step=step))
    assert result.solves is False
    assert '"wave with long steps" fails at ε = 0.1' in words(result)


def test_a_step_may_decline_odd_grids():
    def step(phi, grid, dt, eps):
        return (declines if grid.nx % 2 else PAPER)(phi, grid, dt, eps)

    result = verify(only_at(1, step=step))
    assert result.solves is True
    assert 'declines the problem "wave on an odd grid"' in words(result)


def test_a_fault_at_zero_counts_though_the_step_declines_the_fixed_grid():
    def step(phi, grid, dt, eps):
        if eps > 0 and grid.nx == 16:
            raise NotImplementedError
        return Scheme(rate=1 if eps else 1.05)(phi, grid, dt, eps)

    assert answers(verify(only_at(1, 0, step=step))) == (True, False)


@pytest.mark.slow
def test_pytest_shows_the_failure_and_its_hint_whole(tmp_path):
    source = (SOLVERS / "paper.py").read_text("utf-8").replace("= grid.v * dt", "= -grid.v * dt")
    page = (SOLVERS.parents[1] / "docs/your-own-solver.md").read_text("utf-8")
    (example,) = re.findall(r"(?s)```python\n(# test_mine.py\n.*?)```", page)
    (tmp_path / "mine.py").write_text(source, "utf-8")
    (tmp_path / "test_mine.py").write_text(example, "utf-8")
    environment = {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)), "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "pytest", "test_mine.py"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, timeout=300)
    printed = done.stdout.decode()
    assert 'equation? No. The problem "wave" fails at ε = 1. Look at the transport. Pr' in printed
    assert "\\n" not in printed

"""A step with a stability limit is judged on shorter time steps, and they hide nothing."""

from pathlib import Path

import limited_steps as limited
import numpy as np
import pytest
import right_steps as right
from asking import answers, case, only_at, slow, suspects, words
from example_steps import PAPER, UPWIND, Scheme, linear, only_where, upwind_once, with_sub_steps
from limited_steps import by_assert, by_not_implemented, by_raise, courant, guarded

from kinetic_hj import Grid, solve
from kinetic_hj_verify import StepError, _problems, verify
from kinetic_hj_verify._running import set_up

PAGE = Path(__file__).parents[2] / "docs/your-own-solver.md"
ENO2 = Scheme(transport=limited.eno2_heun)
CENTRED = Scheme(transport=limited.centred)
BOTH_QUESTIONS = 1, 1e-12, 0  # the fewest ε for two answers


@pytest.mark.slow
@pytest.mark.parametrize("refuse", [by_assert, by_not_implemented])
def test_eno_with_the_limit_one_half_passes_at_every_eps(refuse):
    result = verify(guarded(ENO2, courant(1 / 2), refuse))
    assert words(result).count("Yes, at ε = 100 down to 1e-12, and 0.") == 2
    assert "stability limit. It passes at the Courant number 0.38, and refuses 0.76" in words(
        result
    )
    assert "limited_steps.py, line" in words(result)


@pytest.mark.parametrize(
    ("limit", "refuse", "passed", "refused"),
    [
        slow("1/4", 1 / 4, by_not_implemented, 0.19, 0.38),
        slow("1/3", 1 / 3, by_assert, 0.19, 0.38),
        case("1/2", 1 / 2, by_raise, 0.38, 0.76),
        slow("1", 1, by_assert, 0.76, 1.7),
        slow("2", 2, by_not_implemented, 1.7, 10.6),
        slow("12", 12, by_raise, 1.7, 14.4),
    ],
)
def test_the_remark_gives_the_numbers_around_the_limit(limit, refuse, passed, refused):
    result = verify(only_at(*BOTH_QUESTIONS, step=guarded(PAPER, courant(limit), refuse)))
    assert answers(result) == (True, True)
    assert f"It passes at the Courant number {passed}, and refuses {refused}." in words(result)


@pytest.mark.slow
def test_a_scheme_whose_error_grows_on_shorter_time_steps_passes():
    step = guarded(Scheme(transport=right.lax_friedrichs), courant(1 / 4))
    assert verify(only_at(1, step=step)).solves is True


@pytest.mark.slow
def test_a_limit_may_depend_on_eps():
    step = guarded(PAPER, lambda grid, eps: courant(1 if eps > 1e-3 else 1 / 4)(grid, eps))
    result = verify(step)
    assert answers(result) == (True, True)
    assert "At ε = 100 down to 0.01, it passes at the Courant number 0.76, and" in words(result)
    assert "1e-12, and 0, it passes at the Courant number 0.19, and" in words(result)


@pytest.mark.slow
def test_a_limit_that_only_a_fine_grid_meets_shortens_every_grid():
    step = guarded(PAPER, lambda grid, eps: grid.dv**2 / 2)  # the paper's (2.19)
    result = verify(only_at(0, step=step))
    assert result.solves is True
    relaxation = result.table.query("problem == 'limit relaxation' and eps == 0")
    assert list(relaxation.dt) == [1 / 16, 1 / 32, 1 / 64, 1 / 128]


def test_the_explicit_step_here_is_the_papers():
    grid = Grid(8, 9, x_max=np.pi, v_max=3)
    datum = np.cos(grid.x[:, None]) + grid.v**2 / 3
    expected = solve(datum, grid, [0.05], 0.05, 0.5, scheme="explicit")
    assert limited.explicit(datum, grid, 0.05, 0.5)[0] == pytest.approx(expected.phi[-1])


@pytest.mark.parametrize(
    ("longest", "refuse"),
    [
        case("assert", limited.explicit_limit, by_assert),
        slow("raise", limited.explicit_limit, by_raise),
        slow("not implemented", limited.explicit_limit, by_not_implemented),
        slow("a quarter", lambda grid, eps: limited.explicit_limit(grid, eps) / 4, by_assert),
    ],
)
def test_the_guarded_explicit_scheme_converges_and_is_not_asymptotic_preserving(longest, refuse):
    result = verify(only_at(*BOTH_QUESTIONS, step=guarded(limited.explicit, longest, refuse)))
    assert answers(result) == (True, False)
    assert "Yes, at ε = 1 and 1e-12." in words(result)
    assert suspects(result) == {"the stability limit"}


def test_a_limit_below_our_shortest_time_step_is_not_tested_and_gets_a_remedy():
    result = verify(only_at(*BOTH_QUESTIONS, step=guarded(PAPER, courant(0.01))))
    assert answers(result) == (None, None)
    assert "refuses even 1/16 of our time step. To be tested there, it must sub" in words(result)


@pytest.mark.slow
@pytest.mark.parametrize(
    "step",
    [
        case("speed", Scheme(transport=limited.eno2_heun, speed=1.03)),
        case("speed, 1%", Scheme(speed=0.99)),
        case("central differences", CENTRED),
    ],
)
@pytest.mark.parametrize("limit", [1 / 2, 1 / 4])
def test_a_guard_hides_no_fault(step, limit):
    result = verify(only_at(1, 0, step=guarded(step, courant(limit))))
    assert answers(result) == (False, False)
    assert suspects(result) == {"the transport"}


@pytest.mark.parametrize(
    "step",
    [
        case("central differences", CENTRED),
        slow("in sub-steps", Scheme(transport=with_sub_steps(limited.centred, 0.1))),
        slow("on our shortest time steps", guarded(CENTRED, courant(0.06))),
        slow("weakly", guarded(Scheme(transport=limited.upwind2_euler), courant(1 / 4))),
    ],
)
def test_an_unstable_scheme_fails_both(step):
    result = verify(only_at(1, 0, step=step))
    assert answers(result) == (False, False)
    assert '"limit rough datum" fails at ε = 0' in words(result)


def test_a_step_that_blows_up_is_told_the_courant_number_and_the_remedies():
    result = verify(only_at(1, 0, step=Scheme(transport=limited.upwind2_heun)))
    assert answers(result) == (False, False)
    assert "It blows up at the Courant number 0.76, but not at 0.38." in words(result)
    assert "may refuse such a time step by raising NotImplementedError, or subcy" in words(result)


@pytest.mark.parametrize(
    "step",
    [
        case("too few sub-steps", limited.too_few_sub_steps),
        slow("upwind", Scheme(transport=upwind_once)),
    ],
)
def test_an_instability_between_one_and_two_cells_gets_the_remark(step):
    result = verify(only_at(1, 0, step=step))
    assert result.solves is True
    assert "It passes at the Courant number 0.76, and is unstable at 1.7." in words(result)


@pytest.mark.slow
def test_enough_sub_steps_get_no_remark():
    result = verify(only_at(1, 0, step=UPWIND))
    assert result.solves is True
    assert "stability limit" not in words(result)


@pytest.mark.slow
def test_a_fault_between_one_and_two_cells_is_no_stability_limit():
    def transport(phi, cells):
        return linear(phi, 1.03 * cells if cells.max() > 1 else cells)

    result = verify(only_at(1, step=guarded(Scheme(transport=transport), courant(2))))
    assert result.solves is False
    assert '"wave with medium steps" fails' in words(result)


@pytest.mark.parametrize("is_covered", [lambda eps: eps <= 1, lambda eps: eps > 0])
def test_an_exception_that_is_not_about_the_time_step_is_still_an_error(is_covered):
    def step(phi, grid, dt, eps):
        assert is_covered(eps)
        return PAPER(phi, grid, dt, eps)

    with pytest.raises(StepError, match="assert is_covered"):
        verify(guarded(step, courant(1 / 4)))


def test_a_step_may_decline_an_eps_behind_its_guard():
    result = verify(guarded(only_at(0, step=PAPER), courant(1 / 2)))
    assert answers(result) == (True, None)
    assert "ε = 100 down to 1e-12, where the step raises NotImplementedError" in words(result)


def test_an_exception_about_a_blow_up_is_no_refusal():
    def step(phi, grid, dt, eps):
        new, mu = CENTRED(phi, grid, dt, eps)
        assert new.min() > -1e4
        return new, mu

    with pytest.raises(StepError, match=r"assert new\.min"):
        verify(only_at(0, step=step))


def test_a_guard_hides_no_stale_cache():
    first_dt = {}

    def step(phi, grid, dt, eps):
        return PAPER(phi, grid, first_dt.setdefault(grid, dt), eps)

    assert "keeps state" in words(verify(guarded(step, courant(1 / 4))))


@pytest.mark.parametrize("problem", [*_problems.SCALED, *_problems.LIMIT], ids=lambda p: p.name)
def test_a_courant_number_is_that_of_the_grid_and_is_on_the_page(problem):
    _, grid, dt = set_up(problem, 0.01, level=0)
    assert problem.courant == pytest.approx(grid.v.max() * dt / grid.dx, rel=1e-5)
    if problem.courant > 0.01:
        assert f"| {_problems.courant_words(problem.courant)} |" in PAGE.read_text("utf-8")


@pytest.mark.slow
def test_most_eps_run_on_two_grids_as_the_page_says():
    def nan_on_fine_grids(phi, grid, dt, eps):
        return PAPER(phi * np.nan if grid.nv > 100 else phi, grid, dt, eps)

    result = verify(only_where(lambda eps: 1e-7 < eps < 0.5, nan_on_fine_grids))
    assert answers(result) == (True, True)
    waves = result.table.query("problem == 'wave on an odd grid'")
    assert list(waves.query("eps == 1").nv) == [25, 49, 97, 193]
    others = waves.query("eps != 1")
    assert list(others.nv) == 14 * [25, 49]
    assert set(others.note) == {"the finer grids were run at ε = 1"}
    assert "most ε run on the two coarsest grids only" in " ".join(PAGE.read_text("utf-8").split())

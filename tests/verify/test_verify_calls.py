"""How the user's step is called: its exceptions, its state, and the caller's settings."""

import functools
import itertools
import os
import random
import runpy
import subprocess
import sys
import warnings

import numpy as np
import pytest
from example_steps import PAPER, declines, density, only_where

from kinetic_hj import Grid
from kinetic_hj_verify import StepError, _fixed_grid, _running, verify
from kinetic_hj_verify._step import CheckedStep, blow_up, explain

STEP = "def step(phi, grid, dt, eps):\n"


def limit_only(step):
    """The quickest whole verification."""
    return only_where(lambda eps: eps == 0, step, declines)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def step(phi): pass\n", r"mine.py: TypeError.* must define step\(phi"),
        (STEP + "    pass", "mine.py: step must return two arrays.* not None"),
        (STEP + "    return phi", "two arrays, phi and mu, and not an array"),
        (STEP + "    return phi.T, phi[:, 0]", r"phi as real numbers of shape \(32, 13\), and not"),
        (STEP + "    return phi, phi[0]", r"mu as real numbers of shape \(32,\), and not"),
        (STEP + "    return phi + 0j, phi[:, 0]", "phi as real numbers.* complex128"),
        (STEP + "    return phi, 'mu'", "mu as real numbers.* a str"),
        (STEP + "    raise SystemExit", "mine.py, line 2: SystemExit"),
        (STEP + "    raise NotImplementedError", "mine.py: .*NotImplementedError at every ε that"),
        ("import numpy\n" + STEP + "    numpy.roll(phi, 1, 5)", "mine.py, line 3: AxisError"),
        (
            STEP + "    1 / eps\n    return phi, phi[:, 0]",
            r"line 2: ZeroDivisionError.*\n +1 / eps\n.* Grid\(nx=32.* and eps = 0\.",
        ),
    ],
)
def test_a_step_that_cannot_run_is_named(tmp_path, source, message):
    file = tmp_path / "mine.py"
    file.write_text(source, "utf-8")
    with pytest.raises(StepError, match=message):
        verify(runpy.run_path(str(file))["step"])


def divides(phi, grid, dt, eps, numerator=1):
    return phi + numerator / eps, phi[:, 0]


class Divides:
    def __call__(self, *arguments):
        return divides(*arguments)


@pytest.mark.parametrize(
    "step",
    [
        functools.partial(divides, numerator=2),
        functools.wraps(divides)(lambda *arguments: divides(*arguments)),
        Divides(),
        Divides().__call__,
        CheckedStep(divides),
    ],
)
def test_any_callable_is_traced_to_its_line(step):
    with pytest.raises(StepError, match=r"calls.py, line \d+: Zero.*\n +return phi \+") as caught:
        verify(step)
    assert caught.value.eps == 0
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def test_an_error_in_a_module_of_theirs_is_named_there():
    with pytest.raises(StepError, match=r"example_steps.py, line \d+: AttributeError"):
        verify(lambda phi, grid, dt, eps: density(None, grid.dv, eps))


def test_a_syntax_error_has_its_line():
    with pytest.raises(SyntaxError) as caught:
        compile("\nx = (\n", "mine.py", "exec")
    assert explain(caught.value, "mine.py").startswith("mine.py, line 2: SyntaxError: '('")


def test_what_is_not_callable_is_refused():
    with pytest.raises(TypeError, match=r"a function step\(phi, grid, dt, eps\), and not a str"):
        verify("mine.py")


@pytest.mark.parametrize("error", [NotImplementedError, MemoryError, KeyboardInterrupt])
def test_some_exceptions_pass_through(error):
    def step(phi, grid, dt, eps):
        raise error

    with pytest.raises(error):
        CheckedStep(step)(np.zeros((2, 3)), Grid(2, 3), 0.1, 1.0)


def test_blow_up_allows_f_to_be_zero():
    mu = np.zeros(2)
    assert blow_up(np.array([1, np.inf]), mu, 10) == ""
    assert blow_up(np.array([1, -20.0]), mu, 10) == "blew up to 20"
    assert blow_up(np.array([1, np.nan]), mu, 10) == "returned NaN"


def keeps_mu(key):
    kept = {}

    def step(phi, grid, dt, eps):
        mu = kept.get(key(grid, eps), density(phi, grid.dv, eps))
        new = PAPER.jump(PAPER.move(phi, grid, dt, eps), grid, dt, eps, mu)
        kept[key(grid, eps)] = density(new, grid.dv, eps)
        return new, density(new, grid.dv, eps)

    return step


def counts_calls(is_odd):
    calls = itertools.count()

    def step(phi, grid, dt, eps):
        return PAPER(phi, grid, 1.1 * dt if is_odd(next(calls)) else dt, eps)

    return step


def keeps_first_dt():
    first = {}
    return lambda phi, grid, dt, eps: PAPER(phi, grid, first.setdefault(grid, dt), eps)


@pytest.mark.parametrize(
    "make",
    [
        lambda: keeps_mu(lambda grid, eps: None),
        lambda: keeps_mu(lambda grid, eps: grid.nx),
        lambda: keeps_mu(lambda grid, eps: (grid, eps)),
        lambda: only_where(lambda eps: eps == 0, keeps_mu(lambda grid, eps: grid)),
        lambda: counts_calls(lambda count: count % 2),
        lambda: limit_only(counts_calls(lambda count: count > 200)),
        keeps_first_dt,
    ],
    ids=["global", "by shape", "by grid", "at 0 alone", "alternates", "late", "stale cache"],
)
def test_a_step_that_keeps_state_gets_no_verdict(make):
    result = verify(make())
    assert (result.solves, result.asymptotic_preserving) == (None, None)
    assert not result
    assert str(result).startswith("Does it solve the equation? Not tested: the step keeps state")
    assert result.table.empty


def test_a_cache_whose_key_lacks_dt_is_known_as_state():
    first_dt = {}

    def step(phi, grid, dt, eps):
        return PAPER(phi, grid, first_dt.setdefault(grid, dt), eps)

    assert "keeps state" in str(verify(step))


@pytest.mark.slow
def test_a_step_may_spoil_phi_and_reuse_its_buffers():
    buffers = {}

    def careless(phi, grid, dt, eps):
        out, mu = buffers.setdefault(phi.shape, (np.empty(phi.shape), np.empty(len(phi))))
        out[:], mu[:] = PAPER(phi, grid, dt, eps)
        phi[:] = np.nan
        return out, mu

    assert verify(
        only_where(lambda eps: eps in (1e-12, 0), careless, declines)
    ).asymptotic_preserving


def test_the_callers_settings_neither_matter_nor_change():
    def meddles(phi, grid, dt, eps):
        warnings.warn("from the step", stacklevel=1)
        np.log(phi * 0)
        np.seterr(over="warn")
        random.random()
        np.random.random()  # noqa: NPY002
        return PAPER(phi, grid, dt, eps)

    def settings():
        numpy_state = repr(np.random.get_state())  # noqa: NPY002
        return np.geterr(), list(warnings.filters), random.getstate(), numpy_state

    with np.errstate(all="raise"):
        before = settings()
        assert verify(limit_only(meddles)).solves
        assert settings() == before


def test_progress_goes_to_stderr_after_a_quiet_time(monkeypatch, capsys):
    for quiet_seconds, is_shown in (np.inf, False), (0, True):
        monkeypatch.setattr(_running, "QUIET_SECONDS", quiet_seconds)
        verify(keeps_mu(lambda grid, eps: None))
        printed = capsys.readouterr()
        assert printed.out == ""
        assert printed.err.startswith("Verifying") == is_shown


def test_a_step_whose_cost_grows_like_one_over_eps_is_not_waited_for(monkeypatch):
    clock = [0.0]

    def step(phi, grid, dt, eps):
        clock[0] += 1e-4 * dt / (eps or 1)
        return PAPER(phi, grid, dt, eps)

    monkeypatch.setattr(_fixed_grid, "perf_counter", lambda: clock[0])
    fixed = _fixed_grid.run_fixed_grid(_running.Runner(CheckedStep(step)))
    assert 1e-3 in fixed.results
    assert 1e-6 in fixed.too_slow


def test_the_answers_need_no_file_and_no_heavy_import(tmp_path):
    code = """
import sys
from kinetic_hj_verify import verify
print(verify(lambda phi, grid, dt, eps: (phi, phi[:, 0])))
assert not {"pandas", "scipy", "snakemake", "kinetic_hj_workflow"} & set(sys.modules)
"""
    paths = os.pathsep.join(os.path.abspath(path) for path in sys.path)
    environment = {**os.environ, "PYTHONPATH": paths, "PYTHONUTF8": "1"}
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=environment, check=True)
    assert not list(tmp_path.iterdir())

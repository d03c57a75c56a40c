"""Time stepping, observation, and what `solve` refuses."""

import re
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kinetic_hj
import transcription
from kinetic_hj import Grid, evolve, solve


def wave(x, v):
    return v**2 / 2 + np.cos(np.pi * x / 10)


GOOD = {"phi_in": wave, "grid": Grid(8, 5), "times": [0.2], "dt": 0.1, "eps": 1}


def test_grid_has_the_cell_centres_of_section_6():
    grid = Grid(x_max=3)
    assert_allclose(grid.x, transcription.centres(64, 3), atol=1e-14)
    assert_allclose(grid.v, transcription.centres(61, 10), atol=1e-14)
    assert grid.v[30] == 0


@pytest.mark.parametrize("bad", [{"nv": 60}, {"nx": 0}, {"nx": 2.5}, {"x_max": np.nan}])
def test_bad_grids_are_named(bad):
    with pytest.raises(ValueError, match=next(iter(bad))):
        Grid(**bad)


@pytest.mark.parametrize("function", [solve, evolve])
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"eps": -1}, "eps must be zero or positive"),
        ({"eps": np.nan}, "eps must be a finite"),
        ({"eps": 0, "scheme": "explicit"}, "eps must be positive"),
        ({"dt": 0}, "dt must be positive"),
        ({"dt": 1e-320}, "dt = .* too small"),
        ({"times": [2, 1]}, "times must be sorted"),
        ({"times": []}, "times must be a non-empty"),
        ({"times": [-1]}, "times must not be negative"),
        ({"times": [np.inf]}, "times must be finite"),
        ({"phi_in": np.zeros((5, 8))}, r"phi_in must have shape .*\(8, 5\)"),
        ({"phi_in": lambda x, v: np.zeros(3)}, "phi_in must have shape"),
        ({"phi_in": np.full((8, 5), np.nan)}, "phi_in must be finite"),
        ({"phi_in": lambda x, v: x + 1j}, "phi_in must hold real"),
        ({"phi_in": lambda x, v: -1000, "scheme": "explicit"}, "overflows"),
        ({"scheme": "implicit"}, "scheme must be"),
        ({"weights": "other"}, "weights must be"),
        ({"grid": (8, 5)}, "grid must be"),
    ],
)
def test_bad_arguments_are_named_before_any_step(function, change, message):
    with pytest.raises(ValueError, match=message):
        function(**GOOD | change)


def test_gaps_are_cut_into_the_fewest_equal_steps():
    states = evolve(**GOOD | {"times": [0, 0.1 + 0.2, 0.55]}, every_step=True)
    assert [s.t for s in states] == pytest.approx(
        [0, 0.1, 0.2, 0.3, 0.3 + 1 / 12, 0.3 + 1 / 6, 0.55]
    )


@pytest.mark.parametrize("scheme", ["ap", "explicit"])
def test_observed_states_are_those_of_solve_and_the_callers_own(scheme):
    phi_in = np.asfortranarray(wave(Grid(8, 5).x[:, None], Grid(8, 5).v))
    before, arguments = phi_in.copy(), GOOD | {"phi_in": phi_in, "times": [0, 0.1, 0.2]}
    sol = solve(**arguments, scheme=scheme)
    for k, state in enumerate(evolve(**arguments, scheme=scheme)):
        assert_array_equal(state.phi, sol.phi[k])
        state.phi[:] = np.nan
    assert_array_equal(phi_in, before)
    assert_allclose(sol.phi[0], before, atol=1e-14)


def test_progress_reaches_the_total():
    calls = []
    solve(**GOOD | {"times": [60]}, progress=lambda *call: calls.append(call))
    assert len(calls) > 1
    assert calls[-1] == (600, 600)


def test_memory_does_not_grow_with_the_steps():
    def peak(steps):
        tracemalloc.start()
        for _ in evolve(wave, Grid(), [0.04 * steps], 0.04, 1, every_step=True):
            pass
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(400) < 1.2 * peak(10)


def test_unstable_explicit_step_is_refused_unless_asked_for():
    unstable = GOOD | {"times": [500], "dt": 0.5, "scheme": "explicit"}
    with pytest.raises(ValueError, match=r"stability limit .* 0\.238095"):  # 1 / (1 + 8 / 2.5)
        solve(**unstable)
    assert np.isnan(solve(**unstable, allow_unstable=True).phi).any()


def test_explicit_underflow_is_recorded():
    # v²/2ε is 3200 and 800 at |v| = 8 and 4, and exp underflows from 708.
    sol = solve(lambda x, v: v**2 / 2, Grid(8, 5), [0.01], 0.001, 0.01, "explicit")
    assert (sol.underflow == [True, True, False, True, True]).all()
    assert np.isposinf(sol.phi[sol.underflow]).all()


def test_import_loads_only_numpy():
    code = (
        "import sys; before = set(sys.modules); import kinetic_hj;"
        "print(*sorted({m.split('.')[0] for m in set(sys.modules) - before}"
        " - sys.stdlib_module_names))"
    )
    folder = Path(kinetic_hj.__file__).parents[1]
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=folder, text=True)
    assert loaded.split() == ["kinetic_hj", "numpy"]


@pytest.mark.parametrize("eps", [0.5, 0.3])
def test_the_printed_limit_is_accepted_and_keeps_f_positive(eps):
    phi_in = np.full((64, 61), 100.0)
    phi_in[5, -1] = 0
    with pytest.raises(ValueError, match="limit") as refusal:
        solve(phi_in, Grid(), [1], 1, eps, "explicit")
    limit = float(re.search(r"= ([\d.]+);", str(refusal.value))[1])
    assert np.isfinite(solve(phi_in, Grid(), [limit], limit, eps, "explicit").phi).all()

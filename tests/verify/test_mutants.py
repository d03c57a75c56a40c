"""`verify` refuses a changed solver, unless a separate check shows that the solver converges.

The test takes a seeded sample. To try every change, run this file as a script.
"""

import random
from collections import Counter
from functools import cache, partial

import mutants
import pytest

from kinetic_hj import solve
from kinetic_hj_verify import StepError, verify

SAMPLE = 200
FALSE_YES = "accepted, and not shown to converge"


@cache
def unchanged(solver):
    return cache(partial(mutants.final_state, mutants.step_of(mutants.original(solver))))


def outcome(mutant):
    step = mutants.step_of(mutant.source)
    try:
        if not verify(step):
            return "refused by an answer"
    except StepError:
        return "refused with StepError"
    if mutants.converges(step, unchanged(mutant.solver)):
        return "accepted, and shown to converge"
    return FALSE_YES


@pytest.mark.slow
@pytest.mark.parametrize("part", range(4))
def test_a_changed_solver_is_refused_or_converges(part):
    sample = random.Random(0).sample(mutants.all_mutants(), SAMPLE)[part::4]
    outcomes = {str(mutant): outcome(mutant) for mutant in sample}
    assert [name for name, found in outcomes.items() if found == FALSE_YES] == []
    assert "refused by an answer" in outcomes.values()


@pytest.mark.slow
@pytest.mark.parametrize("solver", ["paper", "lagged"])
def test_the_unchanged_solvers_converge_to_our_own_solver(solver):
    def ours(eps, nx, nv, steps):
        grid = mutants.grid_of(nx, nv)
        found = solve(mutants.datum, grid, [mutants.END], mutants.END / steps, eps)
        return found.phi[-1], found.mu[-1]

    assert mutants.converges(mutants.step_of(mutants.original(solver)), ours)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("cells = grid.v", "cells = 1.01 * grid.v"),
        ("/ eps)), mu", "/ eps)), mu + 0.001"),
        ("/ eps)), mu", "/ eps)), mu * np.nan"),
    ],
)
def test_the_separate_check_refuses_a_wrong_solver(old, new):
    wrong = mutants.step_of(mutants.original("paper").replace(old, new))
    assert not mutants.converges(wrong, unchanged("paper"))


if __name__ == "__main__":
    counts = Counter()
    for mutant in mutants.all_mutants():
        found = outcome(mutant)
        counts[found] += 1
        print(f"{found}: {mutant}", flush=True)
    print(f"{counts.total()} changes: {dict(counts)}")
    raise SystemExit(FALSE_YES in counts)

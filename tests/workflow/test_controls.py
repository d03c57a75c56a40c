"""The faulty solvers do what they say, and the controls fail when a claim misses one."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from kinetic_hj import Grid
from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit import controls, summary
from kinetic_hj_workflow.audit.faults import EVERYWHERE, FAULTS
from kinetic_hj_workflow.audit.judge import CLAIMS
from kinetic_hj_workflow.shared.runs import Run
from kinetic_hj_workflow.shared.tables import read

TABLES = read((ROOT / "results").glob("*.csv"))


@pytest.mark.parametrize(
    ("fault", "flight", "jump", "speed"),
    [
        ("none", 1, 1, 1),
        ("reversed", 1, 1, -1),
        ("flight_2_percent", 1.02, 1, 1),
        ("flight_doubled", 2, 1, 1),
        ("maxwellian", 1, 0.5, 1),
        ("jump_1_percent", 1, 1.01, 1),
        ("speed_1_percent", 1, 1, 1.01),
    ],
)
def test_a_fault_changes_one_cost_of_a_step(fault, flight, jump, speed):
    grid, dt = Grid(41, 7, 10, 3.5), 0.2
    (state,) = FAULTS[fault](Run("x + (v - 1)**2", grid, [dt], dt), False)
    bar = -speed * dt * grid.v + (grid.v - 1) ** 2  # at x = 0, where interpolation is exact
    assert state.t == dt
    assert_allclose(
        state.phi[20], np.minimum(bar + flight * dt, jump * grid.v**2 / 2 + bar.min()), atol=1e-13
    )


def test_the_frozen_solver_keeps_its_datum_and_the_times():
    run = Run("x + v**2", Grid(4, 3), [0, 0.2], 0.1, 1.0)
    states = list(FAULTS["frozen"](run, True))
    assert [state.t for state in states] == [0, 0.1, 0.2]
    assert (states[-1].phi == run.initial()).all()


def test_a_missed_fault_fails_the_controls(tmp_path):
    runs = dict.fromkeys(["none", *CLAIMS["minimum_rises"]["catches"]], TABLES)
    pd.DataFrame(controls.rows("minimum_rises", runs)).to_csv(tmp_path / "c.csv", index=False)
    lines, passed = summary.controls(tmp_path / "c.csv")
    assert not passed
    assert "  minimum_rises, frozen: missed" in lines
    assert "  minimum_rises, none: only its preconditions catch its faults" in lines


def test_the_committed_controls_pass_and_a_frozen_solver_earns_nothing():
    table = TABLES["controls"]
    assert summary.controls(ROOT / "results/controls.csv")[1]
    assert all(set(table.id[table.fault == fault]) == set(CLAIMS) for fault in EVERYWHERE)
    frozen = table[(table.fault == "frozen") & table.verdict.isin(["reproduced", "partly"])]
    assert not [name for name in frozen.id if CLAIMS[name]["catches"]]

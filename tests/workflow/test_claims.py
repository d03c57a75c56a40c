"""Verdicts follow the tables: each one changes when its table is wrong."""

import numpy as np
import pandas as pd
import pytest

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit.judge import CLAIMS, judge
from kinetic_hj_workflow.shared.tables import NoRowsError, read

TABLES = read((ROOT / "results").glob("*.csv"))
COMMITTED = TABLES["claims"].set_index("id").verdict


def verdict(name, table=None, changed=None):
    evidence = CLAIMS[name]["evidence"]
    tables = TABLES if table is None else TABLES | {evidence: table}
    return judge({name: CLAIMS[name]}, tables, {evidence: changed or []})["claims"].verdict[0]


def setting(column, value, where="index == index"):
    """Set a column to an expression of the others, in the rows that match."""
    return lambda t: t.assign(**{column: t[column].mask(t.eval(where), t.eval(value))})


AP, LIMIT, EXPLICIT = (f"scheme == '{scheme}'" for scheme in ("ap", "limit", "explicit"))
GOOD, PARTLY, BAD = "reproduced", "partly", "not reproduced"
WRONG = {
    "ap_limit": (setting("error", "error + 1e-3"), PARTLY),
    "uniform_cost": (setting("steps", "steps * 2", "eps < 1e-3"), PARTLY),
    "step_condition": (setting("condition", "condition / 3"), GOOD),
    "datum_assumption": (setting("lipschitz_x", "lipschitz_x * 4", "grid == 'finer'"), BAD),
    "explicit_restriction": (setting("positive", "1 - positive"), BAD),
    "explicit_accuracy": (setting("error", "error * 10", EXPLICIT), PARTLY),
    "equilibrium": (setting("deviation", "deviation + 1e-9"), BAD),
    "ap_aligns_in_x": (setting("phi", "phi + 0.2", AP), BAD),
    "explicit_misses_in_x": (setting("phi", "x"), BAD),
    "peaks": (setting("phi", "phi * t * eps", AP), PARTLY),
    "ap_aligns_in_v": (setting("phi", "phi * 1.2", AP), BAD),
    "explicit_fails_in_v": (setting("phi", "v**2 / 2"), BAD),
    "rate_in_eps": (setting("error", "eps"), GOOD),
    "order_in_dx": (setting("error", "step"), BAD),
    "order_lost_to_kinks": (setting("error", "step**0.5"), BAD),
    "order_in_dv": (setting("error", "step**2", LIMIT), PARTLY),
    "superimposed_in_dv": (setting("error", "error * 2", AP), BAD),
    "exact_transport": (lambda t: t.assign(shift=t["shift"] * 1.001), BAD),
    "order_in_dt": (setting("error", "error**0.5"), BAD),
    "coincide_in_dt": (setting("error", "step"), GOOD),
    "explicit_order_in_dt": (setting("error", "step"), BAD),
    "minimum_decays": (setting("rise", "rise + 1e-6", "step == 9"), BAD),
    "minimum_settles": (setting("minimum", "minimum - t / 30"), PARTLY),
    "minimum_rises": (setting("rise", "rise * 0"), BAD),
    "relaxation": (setting("spread", "spread + 0.01"), BAD),
    "limit_density": (setting("defect", "defect * 10"), BAD),
    "mixing_remains": (setting("amplitude", "1 + 0 * t"), BAD),
    "mixing_weakens": (setting("amplitude", "eps"), BAD),
    "persistence": (setting("amplitude", "amplitude / (1 + t)"), PARTLY),
    "ap_amplitude": (setting("amplitude", "amplitude / 2", AP), BAD),
    "explicit_settles": (setting("amplitude", "0.3 + 0 * t", EXPLICIT), GOOD),
    "curves_meet": (setting("amplitude", "20 + (1.3 - t)**3 * (1 + eps)"), GOOD),
    "one_cusp": (setting("phi", "abs(x)"), BAD),
    "two_cusps": (setting("phi", "phi * 1.1"), BAD),
    "parabola": (setting("phi", "v**2 / 2 + x / 10"), GOOD),
    "viscosity_exact_transport": (setting("error_phi", "error_phi + 0.3"), PARTLY),
    "viscosity_interpolation": (setting("error_formula", "error_phi"), PARTLY),
    "viscosity_point_source": (setting("error_mu", "error_mu + 9"), BAD),
    "viscosity_terms": (setting("error_mu", "error_mu + 9", "term == 'dv'"), PARTLY),
    "viscosity_beyond_conditions": (setting("error_mu", "error_mu + 9"), BAD),
    "least_action": (setting("gap", "gap + 1e-9"), BAD),
    "least_action_needs_condition": (setting("gap", "gap * 0"), BAD),
    "one_flight": (setting("cost_reduced", "cost + 0.01"), PARTLY),
    "bounded_velocities": (setting("speed", "abs(v)"), PARTLY),
    "kinetic_convergence": (setting("error", "error + 0.1", AP), PARTLY),
    "mass": (setting("defect", "defect + 1e-8"), PARTLY),
}


@pytest.mark.parametrize("name", CLAIMS)
def test_a_verdict_changes_with_its_table(name):
    change, expected = WRONG[name]
    assert verdict(name) == COMMITTED[name] != expected
    assert verdict(name, change(TABLES[CLAIMS[name]["evidence"]])) == expected


def test_one_nan_is_not_passed_over():
    table = TABLES["equilibrium"].copy()
    table.loc[3, "deviation"] = np.nan
    assert verdict("equilibrium", table) == PARTLY


def test_missing_rows_are_an_error_unless_the_config_was_changed():
    table = TABLES["amplitude_long"].query("eps != 1")
    assert verdict("relaxation", table, ["persistence.eps"]) == "not tested"
    with pytest.raises(NoRowsError):
        verdict("relaxation", table)


def test_no_verdict_goes_against_the_paper_without_other_readings():
    readings = pd.read_csv(ROOT / "results/readings.csv")
    assert set(COMMITTED.index[COMMITTED != GOOD]) <= set(readings.id)

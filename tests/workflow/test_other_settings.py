"""What the verdicts and the captions say when a reviewer changes a setting."""

import io
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit import assessing, headline
from kinetic_hj_workflow.audit.assessing import CLAIMS
from kinetic_hj_workflow.audit.faults import FAULTS
from kinetic_hj_workflow.audit.judge import judge
from kinetic_hj_workflow.config import assumptions, catalogue, resolving
from kinetic_hj_workflow.config.reading import read_file
from kinetic_hj_workflow.jobs.job import encode
from kinetic_hj_workflow.shared import layout
from kinetic_hj_workflow.shared.runs import SWAP
from kinetic_hj_workflow.shared.tables import read

TABLES = read((ROOT / "results").glob("*.csv"))
COMMITTED = TABLES["claims"].set_index("id").verdict
ORDINARY_CHANGES = sorted(Path(__file__).with_name("other_settings").glob("*.yaml"))
SHORT_LIST = {"ap_comparison": {"error_eps": [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5]}}


def judged(name, script, change, fault="none"):
    """Run one script with a changed config, and judge one claim. Other tables are as committed."""
    config, experiment = resolving.load(change), layout.experiment_of(script)
    module = import_module(f"kinetic_hj_workflow.{layout.module_of(script)}")
    token = SWAP.set(FAULTS[fault])
    try:
        made = module.tables(config[experiment])
    finally:
        SWAP.reset(token)
    tables = TABLES | {key: pd.read_csv(io.BytesIO(encode(table))) for key, table in made.items()}
    changed = dict.fromkeys(made, resolving.changed(config)[experiment])
    return judge([name], tables, changed, assumptions.unmet(config))["claims"].iloc[0]


def test_the_default_run_and_the_controls_meet_every_condition():
    assert assumptions.unmet(resolving.load()) == {}
    assert assumptions.unmet(resolving.load(read_file(ROOT / "config/controls.yaml"))) == {}


def test_theorem_2_1_is_reproduced_by_a_list_of_eps_that_ends_at_1e_5():
    assert judged("ap_limit", "ap_comparison.tables", SHORT_LIST).verdict == "reproduced"


@pytest.mark.parametrize("fault", ["speed_1_percent", "eps_floor"])
def test_a_wrong_solver_still_fails_on_that_list(fault):
    assert judged("ap_limit", "ap_comparison.tables", SHORT_LIST, fault).verdict == "not reproduced"


@pytest.mark.parametrize(
    ("name", "script", "change", "setting"),
    [
        ("ap_limit", "ap_comparison.tables", {"error_eps": [1, 0.1]}, "error_eps must go down"),
        ("uniform_cost", "ap_comparison.cost", {"cost": {"nt": [16, 32], "reference": 64}}, "nt"),
        ("one_cusp", "dirac.tables", {"times": [1, 3]}, "dirac.times must go up to 20"),
        ("two_cusps", "dirac.tables", {"times": [1, 3]}, "dirac.times must go up to 20"),
        ("minimum_settles", "minimum.tables", {"times": [0, 0.3]}, "minimum.times must go up"),
    ],
)
def test_a_run_that_cannot_decide_names_the_setting(name, script, change, setting):
    row = judged(name, script, {layout.experiment_of(script): change})
    assert row.verdict == "not tested"
    assert setting in row.finding


@pytest.mark.slow
def test_a_smooth_datum_does_contradict_the_order_0_7_and_the_finding_names_it():
    quick = read_file(ROOT / "config/quick.yaml")["convergence"]
    smooth = {"convergence": quick | {"datum": "v**2/2 + 2*cos(pi*x/x_max)"}}
    row = judged("order_in_dx", "convergence.tables", smooth)
    assert row.verdict == "not reproduced"
    assert "convergence.datum" in row.finding


def test_an_unmet_condition_does_not_excuse_a_check_that_holds_on_any_run():
    wrong = TABLES["ap_error"].assign(error_printed=1e-3)
    unmet = assumptions.unmet(resolving.load({"ap_comparison": {"cost": {"nt": [16, 32]}}}))
    row = judge(["uniform_cost"], TABLES | {"ap_error": wrong}, {}, unmet)["claims"].iloc[0]
    assert "uniform_cost" in unmet
    assert row.verdict == "not reproduced"


@pytest.mark.parametrize(("factor", "verdict"), [(2, "not reproduced"), (0.1, "not tested")])
def test_on_other_grids_a_bound_must_still_hold_but_need_not_be_sharp(factor, verdict):
    name, table = "interpolation_every_eps", TABLES["viscosity_bound"]
    scaled = table.assign(error_phi=factor * table.error_phi, error_mu=factor * table.error_mu)
    unmet = assumptions.unmet(resolving.load({"viscosity": {"bound": {"nt": 4}}}))
    row = judge([name], TABLES | {"viscosity_bound": scaled}, {}, unmet)["claims"].iloc[0]
    assert row.verdict == verdict


@pytest.mark.slow
@pytest.mark.parametrize("change", ORDINARY_CHANGES, ids=lambda path: path.stem)
def test_ordinary_changes_turn_no_verdict_against_a_true_statement(project, change):
    project.run("verdicts", "--configfile", "config/quick.yaml", change)
    claims = pd.read_csv(project.folder / "quick/results/claims.csv", index_col="id")
    true = [name for name, claim in CLAIMS.items() if claim["kind"] in ("proved", "ours")]
    true = claims.loc[[name for name in true if COMMITTED[name] == "reproduced"]]
    assert set(true.verdict) == {"reproduced", "not tested"}
    assert (true.verdict == "reproduced").sum() > 20
    sections = "|".join(catalogue.EXPERIMENTS)
    undecided = claims.finding[(claims.verdict == "not tested") & (COMMITTED != "not tested")]
    assert undecided.str.contains(rf"\b(?:{sections})\.\w").all()


def test_a_caption_is_left_out_once_a_setting_behind_it_has_changed():
    config = resolving.load({"minimum": {"eps": 0.1}, "continuum": {"points": 64}})
    figures, changed = catalogue.figures(config), resolving.changed(config)
    kept = {name for name, f in figures.items() if catalogue.caption(f, changed) == f["caption"]}
    assert "fig12_dirac" in kept
    assert not {"fig09_minimum", "fig05_ap_in_x"} & kept  # Fig. 5 shows an exact solution too


def test_a_changed_datum_is_not_labelled_as_the_papers_nor_drawn_over_its_exact_solution():
    default = catalogue.figures(resolving.load())
    figures = catalogue.figures(
        resolving.load({"viscosity": {"datum": "v**2"}, "ap_comparison": {"datum": "v**2"}})
    )
    assert default["viscosity_error"]["arguments"]["datum"] == "datum (6.1)"
    assert figures["viscosity_error"]["arguments"]["datum"] == "your datum"
    assert default["fig05_ap_in_x"]["files"] == ["ap_in_x.csv", "continuum_limit.csv"]
    assert figures["fig05_ap_in_x"]["files"] == ["ap_in_x.csv"]


def test_verdicts_of_a_figure_run_only_what_its_claims_need(project):
    claims = [CLAIMS[name] for name in headline.claims_on("fig09_minimum")]
    assert set(assessing.scripts_behind(claims)) == {"minimum.tables", "continuum.tables"}
    assert project.pending("verdicts_fig09") == {
        "tabulate minimum.tables",
        "tabulate continuum.tables",
        "draw fig09_minimum",
        "publish verdicts_fig09",
    }


@pytest.mark.slow
def test_verdicts_of_a_figure_are_printed_and_claims_csv_is_left_alone(built):
    table = built.folder / "quick/results/claims.csv"
    before = table.read_bytes()
    output = built.quick("verdicts_fig12", "--config", "dirac={times: [1, 3]}")
    assert "one_cusp (Section 6.4, Fig. 12): not tested" in output
    assert "dirac.times must go up to 20" in " ".join(output.split())
    assert table.read_bytes() == before

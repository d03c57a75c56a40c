"""workflow/rules/paper.smk: its rules are those that run, and its names agree with outputs.yaml."""

import re

import pytest

from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.docs.graph import PAPER_RULES, paper_rules
from kinetic_hj_workflow.shared import layout

RULES = "workflow/rules/paper.smk"
OUTPUTS = "workflow/kinetic_hj_workflow/experiments/paper/minimum/outputs.yaml"


def test_each_script_and_figure_of_the_paper_has_a_rule_with_a_docstring():
    scripts = [s for s in catalogue.scripts() if layout.group_of(s.split(".")[0]) == "paper"]
    assert {script.replace(".", "_") for script in scripts} <= paper_rules().keys()
    drawn = [rule for rule in paper_rules() if rule.startswith("draw")]
    assert drawn == [f"draw_fig{number:02}" for number in range(5, 14)]
    assert PAPER_RULES.read_text("utf-8").count(' with:\n    """') == len(paper_rules())


@pytest.mark.slow
def test_the_target_paper_runs_these_rules_and_no_others(project):
    counted = re.findall(r"^(\w+) +\d+$", project.quick("paper", "--dry-run"), re.MULTILINE)
    assert {"draw_fig09", "minimum_tables", "continuum_mixing"} <= set(counted)
    assert set(counted) - paper_rules().keys() == {"paper", "total"}


@pytest.mark.slow
def test_naming_a_rule_runs_it_again(built):
    assert "draw fig09_minimum" in built.pending("fig09", "-R", "draw_fig09")
    assert "tabulate minimum.tables" in built.pending("fig09", "-R", "minimum_tables")
    assert "draw weights" in built.pending("weights", "-R", "draw")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (RULES, '"minimum_change.csv"', '"change.csv"', "calls for minimum.csv, minimum_change"),
        (RULES, '_tables("ap_cost.csv")', '_tables("cost.csv")', "cost.csv, which no outputs.yaml"),
        (RULES, '_reads("minimum.csv")', '_reads("dirac.csv")', "gives dirac.csv as the tables"),
        (RULES, '"fig09_minimum"', '"fig09_least"', "fig09_least, which no outputs.yaml lists"),
        (RULES, '_section("minimum")', '_section("dirac")', "gives dirac as the section"),
        (RULES, "paper/minimum/tables.py", "paper/dirac/tables.py", "paper/minimum/tables.py."),
        (RULES, "paper/minimum/figures.py", "paper/dirac/figures.py", "paper/minimum/figures.py."),
        (OUTPUTS, "tables: [minimum]", "tables: [minimum, minimum_change]", "the two files agree"),
    ],
)
def test_a_name_that_disagrees_with_outputs_yaml_is_a_clear_error(project, file, old, new, message):
    with project.edited(file, old, new):
        output = project.quick("fig09", "--dry-run", ok=False)
    assert message in output
    assert "Traceback" not in output

"""workflow/rules/paper.smk: its rules are those that run, and its names agree with outputs.yaml."""

import re

import pytest

from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.docs.graph import paper_rules
from kinetic_hj_workflow.shared import layout

RULES = "workflow/rules/paper.smk"
OUTPUTS = "workflow/kinetic_hj_workflow/experiments/paper/minimum/outputs.yaml"


def test_each_script_and_figure_of_the_paper_has_a_rule():
    scripts = [s for s in catalogue.scripts() if layout.group_of(s.split(".")[0]) == "paper"]
    assert {script.replace(".", "_") for script in scripts} <= paper_rules().keys()
    drawn = [rule for rule in paper_rules() if rule.startswith("draw")]
    assert drawn == [f"draw_fig{number:02}" for number in range(5, 14)]


@pytest.mark.slow
def test_snakemake_lists_each_of_these_rules_with_a_description_of_its_own(project):
    described = dict(re.findall(r"^(\w+) \((.+)\)$", project.run("--list-rules"), re.MULTILINE))
    assert len({described[rule] for rule in paper_rules()}) == len(paper_rules())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rule", "target"),
    [("draw_fig09", "fig09"), ("ap_comparison_cost", "ap_comparison"), ("judge", "verdicts")],
)
def test_a_rule_given_as_a_target_points_to_the_target(project, rule, target):
    assert f"Did you mean {target}?" in project.quick(rule, ok=False)


@pytest.mark.slow
@pytest.mark.parametrize(
    "stop", [["--until", "draw_fig09"], ["--omit-from", "dirac_tables"], ["-k"]]
)
def test_a_run_that_stops_short_ends_by_saying_where_its_files_are(project, stop):
    figures = "workflow/kinetic_hj_workflow/experiments/paper/dirac/figures.py"
    with project.edited(figures, "job.run(", "1 / 0 and job.run("):
        output = project.quick("paper", *stop, ok=stop != ["-k"])
    last_words = " ".join(output.partition("This run stopped")[2].split())
    assert "still in quick/build/" in last_words
    assert "fig09" in last_words
    assert "fig12" not in last_words
    assert "This run stopped" not in project.quick("paper", *stop, "--dry-run")
    assert "This run stopped" not in project.quick("fig09")
    assert (project.folder / "quick/figures/fig09_minimum.pdf").is_file()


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

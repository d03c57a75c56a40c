"""The command line: help, targets, odd machines, and many cases."""

import json
import sys

import pytest

import kinetic_hj
from project import Project


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("command"))


def test_help_fits_a_screen_and_the_version_is_ours(project):
    lines = project.run("--help").splitlines()
    assert lines[0].startswith("usage: kinetic-hj")
    assert len(lines) <= 24
    assert project.run("--version") == f"kinetic-hj {kinetic_hj.__version__}\n"


def test_shipped_configs_answer_to_their_names(project, tmp_path):
    assert "tilted" in project.run("--print-config", "starter")
    assert "one of default, quick, starter" in project.run("--print-config", ok=False)
    for option in ["--configfile=quick"], ["--configfile", "config/quick.yaml"]:
        assert "quick/build/" in project.run("fig09", "-n", *option, cwd=tmp_path)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("fig9", "fig09"),
        ("two_beams", "case_two_beams"),
        ("chek", "check"),
        ("report", "results/report.html"),
        ("build/results/minimum.csv", "results/minimum.csv"),
        ("minimun.csv", "results/minimum.csv"),
    ],
)
def test_a_wrong_target_gets_the_nearest_right_one(project, typed, meant):
    output = project.plain(typed, ok=False)
    assert f"Did you mean {meant}?" in output
    assert "Traceback" not in output


def test_a_file_can_be_asked_for_by_its_path_though_it_is_there(project):
    table = project.folder / "results/minimum.csv"
    before = table.read_bytes()
    table.write_text("stale")
    project.plain("./results/minimum.csv", project.folder / "figures/fig09_minimum.pdf")
    assert table.read_bytes()[:30] == before[:30]
    assert (project.folder / "figures/fig09_minimum.pdf").read_bytes().startswith(b"%PDF")


def test_only_targets_are_listed(project):
    listed = project.run("--list-target-rules")
    assert "check (Recompute" in listed
    assert {"fig08", "dirac", "case_two_beams"} <= set(listed.split())
    assert "_tables" not in listed


def test_a_utf_16_config_and_a_folder_named_007_in_a_read_only_home(project, tmp_path):
    (tmp_path / "wide.yaml").write_text("assumption: {factor: 2}", encoding="utf-16")
    arguments = "assumption", "--configfile", "wide.yaml", "--config", "outdir=007"
    project.run(*arguments, cwd=tmp_path, HOME=str(tmp_path / "wide.yaml"), XDG_CACHE_HOME="")
    assert "wider,20," in (tmp_path / "007/results/assumption.csv").read_text()


def test_a_missing_library_is_named_with_the_mend(project):
    code = "import sys; sys.modules['simpleeval'] = None; from snakemake.cli import main; main()"
    output = project.call([sys.executable, "-c", code, "-n"], ok=False)
    assert "needs simpleeval" in output
    assert "pip install -r" in output


def test_700_cases_stop_no_target(project, tmp_path):
    case = {"grid": {"nx": 4, "nv": 3}, "eps": [0], "times": [0.1]}
    cases = {f"case number {k}, with a long name": case for k in range(700)} | {"last": case}
    (tmp_path / "many.json").write_text(json.dumps({"cases": cases}))
    project.run("case_last", "--configfile", "many.json", cwd=tmp_path)
    assert (tmp_path / "figures/case_last.pdf").is_file()

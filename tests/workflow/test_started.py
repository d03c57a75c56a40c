"""A job gives the same bytes from a notebook, a cluster's shell or CI."""

import os
import sys

import pytest

from kinetic_hj_workflow import ROOT

NOTEBOOK = {"MPLBACKEND": "module://matplotlib_inline.backend_inline"}
ASCII = {"LC_ALL": "POSIX", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
OTHERS = {
    "PYTHONOPTIMIZE": "2",  # drops the docstrings that the report shows
    "PYTHONIOENCODING": "ascii",
    "PYTHONWARNINGS": "error::RuntimeWarning",
    "SOURCE_DATE_EPOCH": "yesterday",
    "PANDAS_FUTURE_INFER_STRING": "0",
    "SHELLOPTS": "noclobber",
    "TZ": "Asia/Tokyo",
}
QUICK = "--configfile", "config/quick.yaml"


def outputs(project):
    return {path.name: path.read_bytes() for path in project.folder.glob("quick/[rf]*/*")}


@pytest.mark.slow
def test_a_notebooks_backend_changes_no_byte(quick_run, project):
    project.run("fig09", *QUICK, **NOTEBOOK)
    for name in "fig09_minimum.png", "fig09_minimum.pdf":
        assert outputs(project)[name] == outputs(quick_run)[name]


@pytest.mark.slow
def test_no_setting_of_the_shell_changes_a_byte(built):
    before = outputs(built)
    (built.folder / "rc").write_bytes(b"# \xe9\nlines.linewidth: 5\n")
    (built.folder / "matplotlibrc").unlink()
    for job in "minimum.tables", "figure.fig09_minimum", "verdicts", "report":
        for path in built.folder.glob(f"quick/build/{job}/*/*"):
            path.unlink()
    built.run(*QUICK, MATPLOTLIBRC=str(built.folder / "rc"), **ASCII, **OTHERS)
    assert outputs(built) == before


@pytest.mark.slow
def test_a_job_keeps_pythonpath_and_still_runs_our_own_solver(project, tmp_path):
    (tmp_path / "lib/kinetic_hj").mkdir(parents=True)
    (tmp_path / "lib/kinetic_hj/__init__.py").write_text("raise ImportError('another solver')")
    (tmp_path / "lib/theirs.py").write_text("")
    script = "workflow/kinetic_hj_workflow/experiments/departures/assumption/tables.py"
    with project.edited(script, "import numpy", "import theirs\nimport numpy"):
        project.plain("assumption", *QUICK, PYTHONPATH=str(tmp_path / "lib"))
        project.run("assumption", *QUICK, "--directory", tmp_path, PYTHONPATH="../lib")
    assert (tmp_path / "quick/results/assumption.csv").is_file()


@pytest.mark.slow
def test_an_outdir_named_default_stops_no_later_run(project):
    assert "for a profile" in project.run("assumption", "--config", "outdir=default")
    assert "profiles/default" in project.run("assumption", "--config", "outdir=other")
    assert (project.folder / "other/results/assumption.csv").is_file()


@pytest.mark.slow
def test_a_recoded_config_lies_where_the_nodes_of_a_cluster_can_read_it(project, tmp_path):
    (tmp_path / "mine.yaml").write_bytes("# réglé\nassumption: {factor: 2}\n".encode("cp1252"))
    project.append("Snakefile", "print('GIVEN', *workflow.config_settings.configfiles)\n")
    output = project.run("-n", "assumption", "--configfile", "mine.yaml", cwd=tmp_path)
    assert f"GIVEN {tmp_path / '.snakemake'}" in output


@pytest.mark.slow
@pytest.mark.skipif(not sys.prefix.startswith(str(ROOT)), reason="./run would have to install")
def test_run_takes_the_snakefile_of_the_folder_that_it_is_started_in(project, tmp_path):
    (tmp_path / "Snakefile").write_text(
        f"module hj:\n    snakefile: {str(ROOT / 'Snakefile')!r}\n\nuse rule * from hj as hj_*\n"
    )
    assert "hj_fig09" in project.call([ROOT / "run", "snakemake", "-n", "hj_fig09"], cwd=tmp_path)
    assert "draw fig09" in project.call([ROOT / "run", "kinetic-hj", "-n", "fig09"], cwd=tmp_path)


@pytest.mark.slow
def test_a_hook_of_git_does_not_hide_the_committed_tables(built):
    built.git("init", "--quiet")
    built.git("add", "reference")
    built.git("commit", "--quiet", "--message", "tables")
    assert "git's HEAD" in built.run("check", *QUICK, GIT_DIR=os.path.join(built.folder, ".git"))

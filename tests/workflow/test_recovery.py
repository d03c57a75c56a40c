"""A killed run, an interrupted installation, and an edit that leaves no trace on the file."""

import os
import shutil
import signal
import subprocess
import sys
import time

import pytest

from project import Project
from scripts import ROOT

# Stands in for a job that is killed while it writes.
STALL = """def tables(section):
    import os, pathlib, time
    pathlib.Path("quick/build/results/dirac.csv").write_text("panel,sour")
    pathlib.Path("stalled").write_text(os.environ["OMP_NUM_THREADS"])
    time.sleep(300)


def unused("""


def test_a_killed_run_keeps_finished_jobs_and_no_partial_file(tmp_path):
    project = Project(tmp_path)
    project.quick("minimum")
    finished = (tmp_path / "quick/build/results/minimum.csv").stat().st_mtime_ns
    with project.edited("workflow/scripts/experiments/dirac.py", "def tables(", STALL):
        command = project.command("dirac", "minimum", "--configfile", "config/quick.yaml")
        with subprocess.Popen(
            command, cwd=tmp_path, env=project.environment, start_new_session=True
        ) as process:
            while not (tmp_path / "stalled").exists() and process.poll() is None:
                time.sleep(0.1)
            time.sleep(0.2)
            os.killpg(process.pid, signal.SIGKILL)
    assert (tmp_path / "stalled").read_text() == "1"  # the user's setting was 7
    assert not (tmp_path / "quick/results/dirac.csv").exists()
    assert "lock" in project.quick("dirac", ok=False)
    project.run("--unlock")
    project.quick("dirac", "minimum")
    assert (tmp_path / "quick/results/dirac.csv").read_text().startswith("panel,sources,t,x")
    assert (tmp_path / "quick/build/results/minimum.csv").stat().st_mtime_ns == finished


@pytest.fixture
def bare(tmp_path):
    """./run with no pins, so that no network is needed."""
    folder = tmp_path / "à moi"
    folder.mkdir()
    shutil.copy(ROOT / "run", folder)
    (folder / "requirements.txt").write_text("# none\n")
    return folder


def run(folder):
    command = [sys.executable, folder / "run", "python", "-c", "import sys; print(sys.prefix)"]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def test_run_recovers_from_half_an_install_and_follows_the_pins(bare):
    (bare / ".venv/bin").mkdir(parents=True)
    (bare / ".venv/bin/python").write_text("half written")
    assert run(bare).stdout.strip() == str(bare / ".venv")
    assert "installing" not in run(bare).stderr
    (bare / "requirements.txt").write_text("./no-such-package\n")
    failed = run(bare)
    assert failed.returncode == 1
    assert "installation failed" in failed.stderr
    (bare / "requirements.txt").write_text("# none\n")
    again = run(bare)
    assert again.returncode == 0
    assert "installing" in again.stderr


def test_an_edit_that_keeps_the_solvers_size_and_time_reaches_the_results(tmp_path):
    project, table = Project(tmp_path), tmp_path / "quick/results/assumption.csv"
    project.quick("assumption")
    before = table.read_bytes()
    with project.edited("src/kinetic_hj/_grid.py", "(self.nx - 1) / 2", "(self.nx - 2) / 2"):
        project.quick("assumption")
    assert table.read_bytes() != before

"""The two configs of commit 67d0a74 still run, and give its tables.

released/67d0a74.tar.xz is `git archive` of its configs, its tables and its provenance.json.
"""

import shutil
import tarfile

import pandas as pd
import pytest

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.audit.drift import differences
from project import Project

VERDICTS = "claims.csv", "readings.csv"  # corrected since: they keep their ids and columns
TARGETS = """all check verdicts cases case_two_beams ap_comparison convergence equilibrium minimum
persistence dirac weights time_step explicit_grid assumption viscosity action paths kinetic
error_measures dirac_parity viscosity_solution viscosity_error viscosity_terms fig05 fig06 fig07
fig08 fig09 fig10 fig11 fig12 fig13 fig05_ap_in_x fig06_ap_in_v fig07_ap_error
fig08_convergence fig09_minimum fig10_amplitude fig11_persistence fig12_dirac
fig13_phase_space"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("released"))
    with tarfile.open(ROOT / "tests/released/67d0a74.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (path := project.folder / "old" / member.name).parent.mkdir(exist_ok=True, parents=True)
            path.write_bytes(archive.extractfile(member).read())
    if (ROOT / "build").is_dir():  # what is still valid there is not computed again
        shutil.copytree(ROOT / "build", project.folder / "build")
    return project


@pytest.mark.parametrize(
    ("config", "stored", "made"),
    [("quick", "reference/quick", "quick/results"), ("config", "results", "results")],
)
def test_a_released_config_gives_the_released_tables(project, config, stored, made):
    project.run("--configfile", f"old/config/{config}.yaml")
    old, new = project.folder / "old" / stored, project.folder / made
    before, after = (
        {path.name: path.read_bytes() for path in folder.glob("*.csv") if path.name not in VERDICTS}
        for folder in (old, new)
    )
    assert len(before) == 35
    assert not list(differences(before, after, additions=True))
    for name in VERDICTS:
        was, now = pd.read_csv(old / name), pd.read_csv(new / name)
        assert list(now)[: len(was.columns)] == list(was)
        assert set(was.id) <= set(now.id)
    if config == "quick":
        project.run("check", "--configfile", "old/config/quick.yaml")


def test_every_released_target_is_still_there(project):
    assert set(TARGETS.split()) <= set(project.run("--list-target-rules").split())

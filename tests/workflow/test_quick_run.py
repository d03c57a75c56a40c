"""The quick config end to end, and what does and does not run again after it."""

import json
import re

import pandas as pd
import pytest

from project import Project
from scripts import ROOT
from scripts.catalogue import CLAIMS, FIGURES


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("quick") / "l'été dernier")
    project.output = project.quick()
    return project


def test_every_figure_and_table_is_written_and_the_papers_are_left_alone(built):
    for name in FIGURES:
        assert (built.folder / f"quick/figures/{name}.pdf").read_bytes().startswith(b"%PDF")
        assert (built.folder / f"quick/figures/{name}.png").read_bytes().startswith(b"\x89PNG")
    for path in (ROOT / "results").glob("*.csv"):
        assert list(pd.read_csv(built.folder / "quick/results" / path.name)) == list(
            pd.read_csv(path)
        )
        assert (built.folder / "results" / path.name).read_bytes() == path.read_bytes()
    assert f"{len(CLAIMS)} claims: " in built.output
    assert "quick/results/report.html" in built.output


def test_claims_say_that_their_parameters_are_not_the_papers(built):
    claims = pd.read_csv(built.folder / "quick/results/claims.csv", index_col="id")
    assert "convergence.dt.reference" in claims.parameters["order_in_dt"]
    assert "not tested" not in set(claims.verdict)


def test_report_stands_alone_and_its_links_lead_somewhere(built):
    results = built.folder / "quick/results"
    page = (results / "report.html").read_text(encoding="utf-8")
    assert page.index('id="verdicts"') < page.index("<figure") < page.index('id="departure"')
    assert re.findall(r'src="(.{10})', page) == ["data:image"] * (len(FIGURES) + 1)
    for link in re.findall(r'href="([^#"]+)"', page):
        assert (results / link).is_file(), link


def test_snakemakes_own_report_has_captions_and_categories(built):
    built.quick("--report", "own.html")
    page = (built.folder / "own.html").read_text(encoding="utf-8")
    assert "Departures from the printed text" in page
    assert "distance from v" in page


def test_provenance_is_recorded_and_the_volatile_part_kept_apart(built):
    lasting = json.loads((built.folder / "quick/results/provenance.json").read_bytes())
    volatile = json.loads((built.folder / "quick/build/run.json").read_bytes())
    assert lasting["config"]["minimum"]["grid"]["nx"] == 16
    assert lasting["packages"]["pandas"] == pd.__version__
    assert {"commit", "finished"} <= volatile.keys() - lasting.keys()


def test_check_passes_against_the_shipped_quick_tables(built):
    assert "as shipped" in built.quick("check")


def test_nothing_reruns_when_nothing_changed(built):
    assert built.pending() == {"all"}


def test_editing_the_solver_reruns_it_though_the_files_time_is_old(built):
    with built.edited("src/kinetic_hj/_sweep.py", "= 60.0", "= 61.0"):
        pending = built.pending()
    assert {"convergence_dt_ap", "dirac_tables", "tabulate_case", "verdicts"} <= pending


def test_editing_one_experiments_config_reruns_only_that_experiment(built):
    rest = {"verdicts", "record_provenance", "write_report", "all"}
    pending = built.pending("--config", "minimum={eps: 0.5}")
    assert pending == {"minimum_tables", "draw_fig09_minimum", *rest}


def test_a_number_spelt_another_way_reruns_nothing(built):
    assert built.pending("--config", "minimum={dt: 375e-4, eps: 1.0}") == {"all"}


def test_restyling_reruns_no_solver_job(built):
    with built.edited("workflow/scripts/figures/style.py", "#0072B2", "#000000"):
        pending = built.pending()
    drawings = {f"draw_{name}" for name in [*FIGURES, "case_two_beams"]}
    assert pending == drawings | {"record_provenance", "write_report", "all"}


def test_edited_and_deleted_outputs_are_restored_to_the_same_bytes(built):
    edited = ["results/dirac.csv", "build/results/minimum.csv", "build/figures/weights.pdf"]
    deleted = ["figures/fig12_dirac.png", "build/figures/action.png"]
    before = {name: (built.folder / "quick" / name).read_bytes() for name in edited + deleted}
    for name in edited:
        (built.folder / "quick" / name).write_bytes(before[name] + b"1")
    for name in deleted:
        (built.folder / "quick" / name).unlink()
    built.quick()
    assert {name: (built.folder / "quick" / name).read_bytes() for name in before} == before


def test_one_figure_alone_in_another_directory_has_the_same_bytes(built, tmp_path):
    built.quick("fig09", "--directory", tmp_path)  # where no matplotlibrc is
    made = sorted(path.relative_to(tmp_path) for path in tmp_path.glob("quick/[rf]*/*"))
    assert [path.name for path in made] == ["fig09_minimum.pdf", "fig09_minimum.png", "minimum.csv"]
    for path in made:
        assert (tmp_path / path).read_bytes() == (built.folder / path).read_bytes()


def test_a_cases_name_and_formula_stay_text(built, tmp_path):
    name = "=../é {x} $(touch hit) `touch hit` <b>$\\a$'\""
    case = {"datum": "-1 + v**2/2 + (x<0)", "eps": [0], "times": [0.1]}
    (tmp_path / "own.json").write_text(json.dumps({"cases": {name: case}}))
    built.run("cases", "--directory", tmp_path, "--configfile", tmp_path / "own.json")
    (summary,) = tmp_path.glob("results/case_summary_e-x-*.csv")
    assert pd.read_csv(summary).loc[0, ["case", "datum"]].tolist() == [
        f"'{name}",
        f"'{case['datum']}",
    ]
    assert len(list(tmp_path.glob("figures/case_e-x-*"))) == 2
    assert not list(tmp_path.rglob("hit"))


def test_an_explicit_run_that_underflows_everywhere_is_recorded_and_drawn(built, tmp_path):
    small = "persistence={explicit_eps: [1e-3], t_long: 1, profile_times: [1], phase_times: [1]}"
    built.quick("fig10", "--directory", tmp_path, "--config", small)
    table = pd.read_csv(tmp_path / "quick/results/amplitude_long.csv")
    assert table.amplitude[table.scheme == "explicit"].isna().all()
    assert (tmp_path / "quick/figures/fig10_amplitude.pdf").is_file()

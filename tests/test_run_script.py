"""./run makes a complete environment whatever the shell holds, and leaves the rest alone.

The packages are small wheels built here, so no network is needed.
"""

import errno
import os
import runpy
import shutil
import subprocess
import zipfile

import pytest

from kinetic_hj_workflow import ROOT

PREFIX = "import sys; print(sys.prefix)"
ORIGINS = "import alpha, beta; print(alpha.origin, beta.origin)"


def package(name, origin, needs=None):
    """The files of an installed package of one module."""
    record = f"{name}-1.0.dist-info"
    about = f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n"
    return {
        f"{name}.py": f"origin = {origin!r}\n",
        f"{record}/METADATA": about + (f"Requires-Dist: {needs}\n" if needs else ""),
        f"{record}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{record}/RECORD": "",
    }


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


@pytest.fixture
def bare(tmp_path, monkeypatch):
    """./run with no pins, in a shell with no settings of pip or Python."""
    for name in list(os.environ):
        if name.startswith(("PIP_", "PYTHON")):
            monkeypatch.delenv(name)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("XDG_CONFIG_DIRS", str(tmp_path / "machine"))
    folder = tmp_path / "à moi"
    folder.mkdir()
    shutil.copy(ROOT / "run", folder)
    (folder / "requirements.txt").write_text("# none\n")
    return folder


@pytest.fixture
def pinned(bare, tmp_path):
    """./run with the pin alpha, which needs beta. The user's pip.conf says where both are."""
    (tmp_path / "wheels").mkdir()
    for name, needs in ("alpha", "beta"), ("beta", None):
        with zipfile.ZipFile(tmp_path / f"wheels/{name}-1.0-py3-none-any.whl", "w") as wheel:
            for path, text in package(name, "ours", needs).items():
                wheel.writestr(path, text)
    index = f"[global]\nno-index = true\nfind-links = {(tmp_path / 'wheels').as_uri()}\n"
    write(tmp_path, {"config/pip/pip.conf": index})
    (bare / "requirements.txt").write_text("alpha==1.0\n")
    return bare


def run(folder, code=PREFIX, **variables):
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    command = [folder / "run", "python", "-c", code]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")


def functions(folder):
    return runpy.run_path(str(folder / "run"))


def test_only_the_download_settings_reach_pip(bare, tmp_path, monkeypatch):
    files = {
        "machine/pip/pip.conf": "[install]\nproxy = a\nretries = 1\nuser = 1",
        "config/pip/pip.conf": "[global]\ncert = b\nretries = 2\ntimeout = 2\n[list]\nproxy = b",
        "named.conf": "[install]\nindex_url = c\ntarget = c\ntrusted-host =\n  c\n  d",
    }
    write(tmp_path, files)
    for name in "PIP_TIMEOUT", "PIP_NO_DEPS", "PYTHONPATH", "HTTPS_PROXY":
        monkeypatch.setenv(name, "3")
    environment = functions(bare)["installer_environment"]
    kept = environment(bare / ".venv")
    expected = {"PIP_PROXY": "a", "PIP_CERT": "b", "PIP_RETRIES": "1", "PIP_TIMEOUT": "3"}
    assert kept.items() >= (expected | {"HTTPS_PROXY": "3", "PIP_CONFIG_FILE": os.devnull}).items()
    assert not {"PIP_USER", "PIP_NO_DEPS", "PYTHONPATH"} & set(kept)
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "named.conf"))  # replaces the user's file
    kept = environment(bare / ".venv")
    assert (kept["PIP_INDEX_URL"], kept["PIP_PROXY"]) == ("c", "a")
    assert kept.get("PIP_CERT") != "b"
    assert kept["PIP_TRUSTED_HOST"].split() == ["c", "d"]
    assert "PIP_TARGET" not in kept


def test_a_broken_pip_conf_is_named(bare, tmp_path):
    write(tmp_path, {"config/pip/pip.conf": "no-index = true"})
    (last,) = run(bare).stderr.splitlines()[1:]
    assert str(tmp_path / "config/pip/pip.conf") in last


def test_missing_reads_names_as_pip_does(bare):
    site = bare / ".venv/lib/python3.11/site-packages"
    write(site, package("Two_Words", "ours") | {"by_old_pip-1-py3.11.egg-info/PKG-INFO": ""})
    pins = "two.words==1.0\nabsent==2  # why\nelsewhere==1 ; sys_platform == 'win32'\n# old==1\n"
    pins += "by-old-pip==1\n"
    (bare / "requirements.txt").write_text(pins)
    assert functions(bare)["missing"](bare / ".venv", bare / "requirements.txt") == ["absent"]


@pytest.mark.parametrize(
    ("python", "installed", "pinned"), [("3.11", "1.0", None), ("3.15", "1.0", "2.0")]
)
def test_a_library_that_differs_from_its_pin_is_named_in_one_line(
    bare, capsys, python, installed, pinned
):
    write(bare / f".venv/lib/python{python}/site-packages", package("alpha", "ours"))
    (bare / "requirements.txt").write_text(
        "alpha==1.0 ; python_full_version < '3.15'\nalpha==2.0 ; python_full_version >= '3.15'\n"
    )
    functions(bare)["warn_of_other_versions"](bare / ".venv")
    lines = capsys.readouterr().err.splitlines()
    if pinned:
        (line,) = lines
        assert f"alpha is {installed}, not {pinned}" in line
        assert "-m pip install -r" in line
    else:
        assert not lines


@pytest.mark.slow
def test_a_failed_build_of_immutables_stops_first_and_names_the_ways_out(pinned):
    (pinned / "requirements.txt").write_text("alpha==1.0\nimmutables==0.21\n")
    with_compiler = (pinned / "run").read_text().replace("= (11, 12, 13)", "= ()")
    (pinned / "run").write_text(with_compiler.replace("14, 15)", "*range(11, 99))"))
    failed = run(pinned)
    assert failed.returncode == 1
    assert "C compiler" in failed.stderr
    assert "conda env create" in failed.stderr
    assert not list(pinned.glob(".venv/lib/*/site-packages/alpha*"))


@pytest.mark.slow
def test_run_installs_on_a_disk_without_locks(pinned, monkeypatch):
    def flock(*arguments):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr("fcntl.flock", flock)
    functions(pinned)["prepare"](pinned / ".venv", [pinned / "requirements.txt"])
    later = run(pinned, ORIGINS)
    assert (later.stdout, later.stderr) == ("ours ours\n", "")


@pytest.mark.slow
@pytest.mark.parametrize("where", ["variables", "pip.conf"])
def test_no_setting_decides_what_is_installed(where, pinned, tmp_path):
    theirs, elsewhere = tmp_path / "theirs", tmp_path / "elsewhere"
    write(theirs, package("alpha", "theirs") | package("beta", "theirs") | {"mine.py": ""})
    write(theirs, {"hashlib.py": "raise SystemExit('not the standard one')"})
    write(tmp_path, {"limits.txt": "alpha==2\nabsent==1\n"})
    settings = dict.fromkeys(["target", "prefix", "root", "python"], elsewhere)
    settings |= dict.fromkeys(["constraint", "requirement"], tmp_path / "limits.txt")
    settings |= dict.fromkeys(["user", "no-deps", "dry-run", "require-hashes"], 1)
    settings |= {"no-binary": ":all:"}
    shell = {"PYTHONPATH": theirs, "PYTHONHOME": elsewhere, "PYTHONUSERBASE": elsewhere}
    if where == "variables":
        shell |= {"PIP_" + key.upper().replace("-", "_"): value for key, value in settings.items()}
    else:
        with open(tmp_path / "config/pip/pip.conf", "a") as file:
            file.writelines(f"{key} = {value}\n" for key, value in settings.items())
    first = run(pinned, f"import mine, hashlib; {ORIGINS}", **shell)
    assert first.stdout == "ours ours\n", first.stderr
    later = run(pinned, ORIGINS)
    assert (later.stdout, later.stderr) == ("ours ours\n", "")
    assert not elsewhere.exists()


@pytest.mark.slow
def test_a_spoilt_environment_heals_and_is_never_stamped(pinned, tmp_path):
    assert run(pinned).returncode == 0
    (site,) = pinned.glob(".venv/lib/*/site-packages")
    (site / "added.py").touch()

    def remove(name):
        (site / f"{name}.py").unlink()
        shutil.rmtree(site / f"{name}-1.0.dist-info")

    # As release 0.3 left it, when PYTHONPATH held beta: stamped, and with two lines in this file.
    remove("beta")
    lines = (site / "kinetic_hj.pth").read_text().splitlines()
    (site / "kinetic_hj.pth").write_text("\n".join(lines[:2]))
    assert run(pinned, f"import added; {ORIGINS}").stdout == "ours ours\n"
    remove("alpha")
    assert run(pinned, ORIGINS).stdout == "ours ours\n"
    remove("alpha")
    (site / "pip/__main__.py").write_text("")  # a pip that does nothing, and reports success
    assert "pip did not install alpha" in run(pinned).stderr
    assert not list(pinned.glob(".venv/installed-*"))
    assert run(pinned, ORIGINS).stdout == "ours ours\n"


@pytest.mark.slow
def test_run_recovers_from_half_an_install_and_follows_the_pins(bare):
    (bare / ".venv/bin").mkdir(parents=True)
    for name in "made-by-kinetic-hj", "bin/python", "notes.txt":
        (bare / ".venv" / name).write_text("half written")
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
    assert (bare / ".venv/notes.txt").exists()


@pytest.mark.slow
@pytest.mark.parametrize("linked", [True, False])
def test_run_leaves_a_folder_that_it_did_not_make(bare, linked):
    theirs = bare.parent / "big" if linked else bare / ".venv"
    (theirs / "lib").mkdir(parents=True)
    (theirs / "lib/notes.txt").write_text("x")
    if linked:
        (bare / ".venv").symlink_to(theirs)
    assert run(bare).stdout.strip() == str(bare / ".venv-kinetic-hj")
    assert [path.name for path in theirs.rglob("*")] == ["lib", "notes.txt"]

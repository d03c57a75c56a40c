"""A user's file behaves as on `import`, and nothing that it does to its process reaches ours."""

import os
import py_compile
import runpy
import subprocess
import sys

import numpy as np
import pytest

from kinetic_hj import Grid
from kinetic_hj_verify import StepError, verify
from kinetic_hj_verify._their_file import TheirFile
from kinetic_hj_workflow import LAUNCHER, ROOT

PAPER = (ROOT / "config/solvers/paper.py").read_text("utf-8")
STEP = "def step(phi, grid, dt, eps):\n"
RETURN = "    return phi, phi[:, 0]\n"


@pytest.fixture(autouse=True)
def in_their_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def save(name, source, encoding="utf-8"):
    with open(name, "w", encoding=encoding) as file:
        file.write(source)


def one_step(source, name="mine.py", encoding="utf-8"):
    save(name, source, encoding)
    with TheirFile(name) as theirs:
        return theirs.step(np.zeros((4, 3)), Grid(4, 3), 0.1, 0.5)


def test_it_has_its_own_name_a_normal_collector_and_none_of_our_libraries():
    one_step(
        "import gc, sys\nassert __name__ == 'mine'\nassert gc.get_threshold()[0] <= 2000\n"
        "assert not {'pandas', 'yaml', 'snakemake'} & set(sys.modules)\n" + STEP + RETURN
    )


@pytest.mark.parametrize("name", ["mine.v2.py", "types.py", "my solver", "é.py"])
def test_any_name_of_a_file_will_do(name):
    assert one_step(STEP + RETURN, name)[0].shape == (4, 3)


@pytest.mark.parametrize("module", ["tabulate", "yaml"])
def test_a_module_beside_it_comes_before_a_library(module):
    os.mkdir("folder")
    save(f"folder/{module}.py", "VALUE = 7\n")
    source = f"from {module} import VALUE\n" + STEP + "    return phi + VALUE, phi[:, 0]\n"
    assert (one_step(source, "folder/mine.py")[0] == 7).all()
    assert sorted(os.listdir("folder")) == sorted(["mine.py", f"{module}.py"])


def test_old_bytecode_of_a_module_beside_it_is_not_taken():
    save("helper.py", "VALUE = 1\n")
    py_compile.compile("helper.py")
    before = os.stat("helper.py")
    save("helper.py", "VALUE = 2\n")
    os.utime("helper.py", ns=(before.st_atime_ns, before.st_mtime_ns))
    source = "from helper import VALUE\n" + STEP + "    return phi + VALUE, phi[:, 0]\n"
    assert (one_step(source)[0] == 2).all()


def test_a_pool_of_spawned_processes_works_and_its_time_is_not_understated():
    source = (
        "import multiprocessing\nfrom kinetic_hj import Grid\npools = []\n"
        "def work(phi):\n    return phi + 1\n" + STEP + "    "
        "pools.append(multiprocessing.get_context('spawn').Pool(1))\n"
        "    return pools[0].apply_async(work, [phi]).get(60), phi[:, 0]\n"
    )
    phi, _, seconds = one_step(source)
    assert (phi == 1).all()
    assert np.isnan(seconds)


def with_a_pool(method, body):
    """A file whose `work` is the paper's step, and whose pools start workers by this method."""
    return PAPER.replace("def step(", "def work(") + (
        "import multiprocessing, time\nfrom concurrent.futures import ProcessPoolExecutor\n"
        f"context = multiprocessing.get_context({method!r})\n"
        "def new_pool():\n    return ProcessPoolExecutor(1, context)\n" + body
    )


@pytest.mark.slow
@pytest.mark.parametrize("method", ["spawn", "forkserver"])
@pytest.mark.parametrize("name", ["pool.py", "pool.v2.py", "types.py", "my pool"])
def test_the_time_of_a_closed_pool_is_counted(name, method):
    body = (
        "def burn():\n    end = time.process_time() + 0.3\n"
        "    while time.process_time() < end: pass\n    return time.process_time()\n"
        + STEP
        + "    with new_pool() as pool:\n"
        + "        return phi + pool.submit(burn).result(), phi[:, 0]\n"
    )
    save(name, with_a_pool(method, body))
    with TheirFile(name) as theirs:
        for _ in range(2):
            phi, _, seconds = theirs.step(np.zeros((4, 3)), Grid(4, 3), 0.1, 0.5)
            assert seconds >= phi[0, 0] - 0.05  # the worker's own count of its CPU time


def test_the_time_of_a_child_that_has_ended_is_counted():
    burn = "import time\\nwhile time.process_time() < 0.3: pass"
    body = f"    subprocess.run([sys.executable, '-c', '{burn}'])\n"
    assert one_step("import subprocess, sys\n" + STEP + body + RETURN)[2] >= 0.29


def test_what_it_does_to_its_process_stays_there(tmp_path):
    one_step("import os, sys\nos.chdir('/')\nsys.stdout.close()\nos.close(2)\n" + STEP + RETURN)
    assert os.path.samefile(".", tmp_path)


@pytest.mark.parametrize(
    ("line", "words"),
    [("ctypes.string_at(0)", "crashed"), ("os._exit(0)", "ended Python with the status 0")],
)
def test_a_crash_names_the_file_the_grid_and_eps(line, words, capfd):
    with pytest.raises(
        StepError, match=rf"mine.py {words}.*\nThe step was called with Grid\(nx=4.*eps = 0.5"
    ):
        one_step(f"import ctypes, os\n{STEP}    {line}\n")
    assert ('mine.py", line 3 in step' in capfd.readouterr().err) == (words == "crashed")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_wide_encoding_is_named(encoding):
    with pytest.raises(StepError, match=r"mine\.py is saved as UTF-16.* Save it as UTF-8"):
        one_step(PAPER, encoding=encoding)


def test_utf_8_with_a_mark_and_windows_line_ends_is_read():
    assert one_step(PAPER.replace("\n", "\r\n"), encoding="utf-8-sig")[1].shape == (4,)


def verified(*arguments):
    command = [sys.executable, LAUNCHER / "__init__.py", "--verify", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    return done.returncode, " ".join((done.stdout + done.stderr).split())


@pytest.mark.slow
def test_the_command_points_to_a_fault_and_passes_once_it_is_corrected():
    save("mine.py", PAPER.replace("cells = grid.v", "cells = 1.01 * grid.v"))
    status, words = verified("mine.py")
    assert status == 1
    assert "Does it solve the equation? No" in words
    assert "Look at the transport" in words
    save("mine.py", PAPER)
    status, words = verified("mine.py")
    assert (status, words.count("? Yes")) == (0, 2)
    assert os.listdir() == ["mine.py"]


@pytest.mark.slow
@pytest.mark.parametrize("method", ["spawn", "forkserver"])
def test_the_command_verifies_a_step_with_a_pool(method):
    body = (
        "pool = new_pool()\n" + STEP + "    if eps != 1: raise NotImplementedError\n"
        "    return pool.submit(work, phi, grid, dt, eps).result()\n"
    )
    save("pool.v2.py", with_a_pool(method, body))
    status, words = verified("pool.v2.py")
    assert (status, words.count("? Yes")) == (0, 1), words


@pytest.mark.slow
@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("    dt = first_dt.setdefault(grid, dt)\n", 1),
        ("    if eps != 0: raise NotImplementedError\n", 0),
        (
            "    if grid.nx != 8: raise NotImplementedError\n",
            1,
        ),
    ],
    ids=["keeps state", "one Yes", "nothing tested"],
)
def test_the_command_exits_with_0_exactly_when_the_assertion_passes(body, status):
    body += "    return inner(phi, grid, dt, eps)\n"
    save("mine.py", PAPER.replace("def step(", "def inner(") + "first_dt = {}\n" + STEP + body)
    found, words = verified("mine.py")
    assert (found, "Not tested" in words) == (status, True)
    assert bool(verify(runpy.run_path("mine.py")["step"])) == (status == 0)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "takes a Python file"),
        (["nowhere.py"], "no file nowhere.py"),
        (["a.py", "b.py"], "got b.py too"),
    ],
)
def test_the_command_needs_one_file(arguments, words):
    status, printed = verified(*arguments)
    assert status == 1
    assert words in printed
    assert "Traceback" not in printed

"""The process in which a user's file runs. It answers the requests of _their_file.py."""

import faulthandler
import multiprocessing
import os
import resource
import sys
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import numpy as np

from kinetic_hj import Grid

from ._loading import load
from ._mailbox import Mailbox
from ._step import CheckedStep, StepError, describe_call
from ._verify import verify


def serve(file: str, connection_descriptor: int, mailbox_descriptor: int) -> None:
    """A request is ("verify",) or ("step", grid, dt, eps). The answer may be an exception."""
    faulthandler.enable()  # prints the file and the line of a crash in compiled code
    connection, mailbox = Connection(connection_descriptor), Mailbox(mailbox_descriptor)
    with suppress(EOFError, ConnectionError, KeyboardInterrupt):
        try:
            step = _recording_calls(load(file), mailbox)
        except StepError as error:
            connection.send(error)
            return
        connection.send("loaded")
        while True:
            connection.send(_answer(step, mailbox, *connection.recv()))


def _recording_calls(checked: CheckedStep, mailbox: Mailbox) -> CheckedStep:
    """The same step. The parent can read the arguments of its last call, even after a crash."""

    def step(phi: np.ndarray, grid: Grid, dt: float, eps: float) -> Any:
        mailbox.write_note(describe_call(grid, dt, eps))
        return checked.step(phi, grid, dt, eps)

    return CheckedStep(step, checked.file)


def _answer(step: CheckedStep, mailbox: Mailbox, request: str, *arguments: Any) -> object:
    try:
        return verify(step) if request == "verify" else _timed(step, mailbox, *arguments)
    except StepError as error:
        return error
    except NotImplementedError:  # without its arguments, which may not pickle
        return NotImplementedError()
    except MemoryError:
        return MemoryError()


@np.errstate(all="ignore")  # a NaN is named by the caller
def _timed(
    step: CheckedStep, mailbox: Mailbox, grid: Grid, dt: float, eps: float
) -> tuple[np.ndarray, float]:
    """Advance the shared φ. Return μ and the CPU time, which is NaN while a child process runs."""
    shared = mailbox.phi(grid)
    phi = shared.copy()
    start = _cpu_seconds()
    phi, mu = step(phi, grid, dt, eps)
    seconds = _cpu_seconds() - start
    shared[:] = phi
    return mu, np.nan if _has_a_living_child() else seconds


def _cpu_seconds() -> float:
    """The CPU time of this process, and of the child processes that have ended."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime + _fork_server_seconds()


def _fork_server_seconds() -> float:
    """A fork server outlives its pools, so the time of their workers is counted as its own."""
    module = sys.modules.get("multiprocessing.forkserver")
    if module is None or module._forkserver._forkserver_pid is None:
        return 0.0
    try:
        status = Path(f"/proc/{module._forkserver._forkserver_pid}/stat").read_bytes()
    except OSError:  # not on Linux
        return np.nan
    ticks = status.rpartition(b")")[2].split()[11:15]  # utime, stime, cutime and cstime
    return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK")


def _has_a_living_child() -> bool:
    """Python's resource tracker and fork server do not count: they stay after a pool is closed."""
    tracker = sys.modules.get("multiprocessing.resource_tracker")
    has_helpers = tracker is not None and tracker._resource_tracker._pid is not None
    if has_helpers or not hasattr(os, "waitid"):  # macOS lacks waitid before Python 3.13
        return bool(multiprocessing.active_children())
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return False
    return True

"""Run a user's file in a separate Python process, for `kinetic-hj --verify` and for `compare`.

That process has none of the workflow's libraries or settings loaded. If the file changes the
working folder, exits or crashes, our own process is not affected.
"""

import os
import signal
import subprocess
import sys
from multiprocessing import Pipe
from pathlib import Path
from typing import Any, Self

import numpy as np

from kinetic_hj import Grid

from . import _worker
from ._mailbox import Mailbox
from ._result import Verification
from ._step import StepError

# The child imports this very copy of our packages, and then searches their folder last.
START = f"""
import sys
source, file, connection, mailbox = sys.argv[1:]
sys.path.insert(0, source)
from {_worker.__name__} import serve
sys.path.append(sys.path.pop(0))
del sys.argv[1:]
serve(file, int(connection), int(mailbox))
"""
SECONDS_TO_EXIT = 5


class TheirFile:
    """Use it in a `with` statement. Any mistake in the file raises StepError."""

    def __init__(self, file: str) -> None:
        if not os.path.isfile(file):
            raise StepError(f"There is no file {file}. Give its path relative to {Path.cwd()}.")
        self.file = file

    def __enter__(self) -> Self:
        self._connection, theirs = Pipe()
        self._mailbox = Mailbox.new()
        source, descriptors = Path(__file__).parents[1], (theirs.fileno(), self._mailbox.descriptor)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", START, source, self.file, *map(str, descriptors)],
            stdin=subprocess.DEVNULL,
            pass_fds=descriptors,
            env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        )
        theirs.close()
        try:
            self._receive()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._connection.close()
        self._mailbox.close()
        try:
            self._process.wait(SECONDS_TO_EXIT)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def verify(self) -> Verification:
        return self._ask("verify")

    def step(
        self, phi: np.ndarray, grid: Grid, dt: float, eps: float
    ) -> tuple[np.ndarray, np.ndarray, float]:
        """φ, μ, and the seconds of CPU that the step took, or NaN if we cannot count them."""
        shared = self._mailbox.phi(grid)
        shared[:] = phi
        mu, seconds = self._ask("step", grid, dt, eps)
        return shared.copy(), mu, seconds

    def _ask(self, *request: object) -> Any:
        try:
            self._connection.send(request)
        except ConnectionError:
            raise self._ended() from None
        return self._receive()

    def _receive(self) -> Any:
        # A user's pool may hold the connection open after a crash, so we watch the process too.
        while not self._connection.poll(1):
            if self._process.poll() is not None and not self._connection.poll():
                raise self._ended()
        try:
            answer = self._connection.recv()
        except (EOFError, ConnectionError):
            raise self._ended() from None
        if isinstance(answer, Exception):
            raise answer
        return answer

    def _ended(self) -> StepError:
        status = self._process.wait()
        if status == -signal.SIGKILL:
            what = "was killed, most likely for lack of memory"
        elif status < 0:
            what = f"crashed ({signal.strsignal(-status)}), at the line shown above"
        else:
            what = f"ended Python with the status {status}"
        when = self._mailbox.read_note() or "This happened while the file was being imported."
        return StepError(f"{self.file} {what}.\n{when}")

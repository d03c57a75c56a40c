"""Call a user's step, and explain any exception or wrong shape that comes back."""

import dis
import linecache
import sysconfig
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from kinetic_hj import Grid

SIGNATURE = "step(phi, grid, dt, eps)"
BLOW_UP = 1e6  # times the size of the datum; the exact solution obeys a maximum principle


class StepError(Exception):
    """The step cannot be run. `eps` is that of the call that failed, or None."""

    def __init__(self, message: str, eps: float | None = None) -> None:
        super().__init__(message)
        self.eps = eps


class CheckedStep:
    """A user's step. `file` is the name of their file in messages, if they gave one."""

    def __init__(self, step: Callable[..., Any], file: str | None = None) -> None:
        if not callable(step):
            raise TypeError(f"step must be a function {SIGNATURE}, and not {_describe(step)}")
        self.step = step
        self.file = file or _source_file(step)

    def __call__(
        self, phi: np.ndarray, grid: Grid, dt: float, eps: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """We copy the results, since the user's step may reuse the arrays that it returns.

        NotImplementedError passes through. It says that the step declines this ε or this grid.
        """
        try:
            result = self.step(phi, grid, dt, eps)
        except (NotImplementedError, MemoryError):
            raise
        except (Exception, SystemExit) as error:
            message = f"{explain(error, self.file)}\n{describe_call(grid, dt, eps)}"
            raise StepError(message, eps) from error
        try:
            if not isinstance(result, tuple | list) or len(result) != 2:
                raise ValueError(f"two arrays, phi and mu, and not {_describe(result)}")
            return _copy("phi", result[0], (grid.nx, grid.nv)), _copy("mu", result[1], (grid.nx,))
        except ValueError as error:
            message = f"{self.file}: step must return {error}.\n{describe_call(grid, dt, eps)}"
            raise StepError(message, eps) from None


def explain(error: BaseException, file: str) -> str:
    """The error, with the last line of the user's own code that led to it."""
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")
    frames = traceback.extract_tb(error.__traceback__)
    places = [(frame.filename, frame.lineno) for frame in frames]
    if isinstance(error, SyntaxError) and error.filename:
        cause = f"{type(error).__name__}: {error.msg}"
        places.append((error.filename, error.lineno))
    theirs = [(name, line) for name, line in places if line and _is_theirs(name, file)]
    if not theirs:  # the call itself failed
        return f"{file}: {cause}. The file must define {SIGNATURE}."
    name, line = theirs[-1]
    shown = file if Path(name).absolute() == Path(file).absolute() else name
    text = linecache.getline(name, line).strip()
    return f"{shown}, line {line}: {cause}\n    {text}".rstrip()


def is_deliberate(error: BaseException, file: str) -> bool:
    """Whether the error comes straight from a `raise` or an `assert` in the user's own code.

    Compiled code leaves no such instruction, so it can refuse only with NotImplementedError.
    """
    if isinstance(error, LookupError):  # an index out of range is a bug, whoever notices it
        return False
    last = error.__traceback__
    assert last is not None  # since the error was raised
    while last.tb_next:
        last = last.tb_next
    code = last.tb_frame.f_code
    instruction = dis.opname[code.co_code[last.tb_lasti]]
    return instruction == "RAISE_VARARGS" and _is_theirs(code.co_filename, file)


def blow_up(phi: np.ndarray, mu: np.ndarray, bound: float) -> str:
    """Describe a NaN or a blow-up, if any. We allow φ = +∞, since a step may recover from f = 0."""
    size = np.maximum(-phi.min(), np.abs(mu).max())
    if np.isnan(size):
        return "returned NaN"
    return f"blew up to {size:.3g}" if size > bound else ""


def _is_theirs(name: str, file: str) -> bool:
    """Whether this source file is the user's, and neither ours nor an installed library's."""
    path = Path(name).absolute()
    if path == Path(file).absolute():
        return True
    if name.startswith("<"):  # no file: the user's only if typed at a prompt or in a notebook
        return name.startswith(("<ipython", "<python-input", "<stdin"))
    if path.suffix != ".py" or not (Path(name).is_absolute() or path.exists()):
        return False  # compiled code names sources that are not here
    if path.parent == Path(file).absolute().parent:
        return True
    ours = {"kinetic_hj", "kinetic_hj_cli", "kinetic_hj_verify", "kinetic_hj_workflow"}
    if ours & {path.parent.name, path.parent.parent.name}:
        return False
    is_installed = {"site-packages", "dist-packages"} & set(path.parts)
    return not is_installed and not path.is_relative_to(sysconfig.get_path("stdlib"))


def _source_file(step: Any) -> str:
    """The file that defines a callable, or else its name."""
    if isinstance(step, partial):
        return _source_file(step.func)
    if hasattr(step, "__wrapped__"):  # by a decorator, numba's among them
        return _source_file(step.__wrapped__)
    for function in step, type(step).__call__:
        if hasattr(function, "__code__"):
            return str(function.__code__.co_filename)
    return str(getattr(step, "__name__", type(step).__name__))


def describe_call(grid: Grid, dt: float, eps: float) -> str:
    return f"The step was called with {grid}, dt = {dt:g} and eps = {eps:g}."


def _describe(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of {value.dtype} with shape {value.shape}"
    if isinstance(value, tuple | list):
        return f"a {type(value).__name__} of {len(value)}"
    return "None" if value is None else f"a {type(value).__name__}"


def _copy(name: str, value: object, shape: tuple[int, ...]) -> np.ndarray:
    """A new float64 array, or a ValueError that says what was wanted."""
    if np.ma.is_masked(value):
        raise ValueError(f"{name} without masked values")
    try:
        array = np.asarray(value)
    except (ValueError, TypeError):
        array = np.asarray(None)
    if array.dtype.kind not in "fiu" or array.shape != shape:
        raise ValueError(f"{name} as real numbers of shape {shape}, and not {_describe(value)}")
    return np.array(array, dtype=float, order="C")

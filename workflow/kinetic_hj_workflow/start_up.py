"""Most jobs are short, and would spend much of their time on starting and stopping Python.

These two functions save about a tenth of the default run's time: see docs/performance.md.
"""

import atexit
import gc
import sys
from importlib import import_module
from types import ModuleType


def collect_garbage_less_often() -> None:
    """Imports create many objects but no garbage, and no collection is needed when Python exits."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def seaborn_without_scipy() -> ModuleType:
    """Seaborn loads scipy.stats if it can, for statistics that no figure of ours uses."""
    if "scipy" in sys.modules:
        return import_module("seaborn")
    sys.modules["scipy"] = None  # type: ignore[assignment]  # makes `import scipy` fail
    try:
        return import_module("seaborn")
    finally:
        del sys.modules["scipy"]

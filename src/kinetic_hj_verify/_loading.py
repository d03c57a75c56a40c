"""Load `step` from a user's file, as `import` would from the folder of that file."""

import codecs
import sys
from importlib.machinery import (
    EXTENSION_SUFFIXES,
    ExtensionFileLoader,
    FileFinder,
    SourceFileLoader,
)
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import CodeType

from ._step import SIGNATURE, CheckedStep, StepError, explain

WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)


class _TheirLoader(SourceFileLoader):
    """Ignores cached bytecode, which misses a quick edit that leaves the file's size unchanged."""

    def get_code(self, fullname: str) -> CodeType:
        source = self.get_data(self.path)
        if source.startswith(WIDE_MARKS) or b"\0" in source[:2]:
            raise StepError(
                f"{self.path} is saved as UTF-16 or UTF-32, which Python cannot read. "
                "PowerShell's > writes UTF-16. Save it as UTF-8."
            )
        return compile(source, self.path, "exec", dont_inherit=True)


def load(file: str) -> CheckedStep:
    """This changes how the process imports, so only the child process of _worker.py calls it."""
    path = Path(file).absolute()
    _search_first(path.parent)
    # Pools of processes and numba's cache find a function again by importing its module. A file
    # that `import` cannot find is declared the main script, which a pool's workers run on starting.
    name = path.stem
    if path.suffix != ".py" or "." in name or name in sys.modules:
        name = "__mp_main__"
        sys.modules["__main__"].__file__ = str(path)
    loader = _TheirLoader(name, str(path))
    spec = spec_from_file_location(name, path, loader=loader)
    assert spec is not None  # as it has a loader
    module = sys.modules[name] = module_from_spec(spec)
    try:
        loader.exec_module(module)
    except StepError:
        raise
    except (Exception, SystemExit) as error:
        raise StepError(explain(error, file)) from None
    if not callable(getattr(module, "step", None)):
        raise StepError(f"{file} defines no function {SIGNATURE}.")
    return CheckedStep(module.step, file)


def _search_first(folder: Path) -> None:
    """The modules in this folder come before any library, and are read from their source."""
    libraries = [Path(entry) for entry in sys.path if not folder.is_relative_to(entry)]

    def find_in_folder(entry: str) -> FileFinder:
        place = Path(entry)
        is_library = any(place.is_relative_to(library) for library in libraries)
        if is_library or not place.is_relative_to(folder) or not place.is_dir():
            raise ImportError(entry)  # which leaves it to Python
        return FileFinder(entry, (ExtensionFileLoader, EXTENSION_SUFFIXES), (_TheirLoader, [".py"]))

    sys.path_hooks.insert(0, find_in_folder)
    sys.path_importer_cache.pop(str(folder), None)
    sys.path.insert(0, str(folder))

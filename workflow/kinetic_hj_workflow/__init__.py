"""The workflow's Python: config, then solver runs, then CSV tables, then figures and verdicts."""

import gc
import sys
from importlib.machinery import FileFinder, SourceFileLoader
from pathlib import Path
from types import CodeType

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE.parents[1]
# In a checkout the solver is in src/. Installed, it is beside the package that carries ROOT.
IN_CHECKOUT = (ROOT / "src").is_dir()
SOLVER = (ROOT / "src" if IN_CHECKOUT else ROOT.parents[1]) / "kinetic_hj"


class _FromSource(SourceFileLoader):
    """Neither read nor write bytecode, which outlives an edit that keeps a file's size and time."""

    def get_code(self, fullname: str) -> CodeType:
        return compile(self.get_data(self.path), self.path, "exec", dont_inherit=True)


def _finder(folder: str) -> FileFinder:
    if not any(map(Path(folder).is_relative_to, (PACKAGE, SOLVER, ROOT / "src"))):
        raise ImportError(folder)
    return FileFinder(folder, (_FromSource, [".py"]))


if sys.argv[:1] == ["-m"]:  # a job: most are short, and would spend a tenth of it collecting cycles
    gc.set_threshold(200_000)
sys.path_hooks.insert(0, _finder)
sys.path_importer_cache.pop(str(ROOT / "src"), None)
sys.path.insert(0 if IN_CHECKOUT else len(sys.path), str(SOLVER.parent))

"""The workflow's Python: config, then solver runs, then CSV tables, then figures and verdicts."""

import sys
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE.parents[1]
# In a checkout the solver is in src/. Installed, it is beside the package that carries ROOT.
SOURCE = ROOT / "src" if (ROOT / "src").is_dir() else ROOT.parents[1]
SOLVER = SOURCE / "kinetic_hj"
VERIFIER = SOURCE / "kinetic_hj_verify"
LAUNCHER = SOURCE / "kinetic_hj_cli"
BESIDE = (SOLVER, VERIFIER, LAUNCHER)


class ProjectError(Exception):
    """A mistake in a script or an experiment. The message says where it is and what to do."""


class _FromSource(SourceFileLoader):
    """Ignore bytecode, which Python would reuse after an edit that keeps a file's size and time.

    kinetic_hj_verify has such a loader for users' files. We cannot import that one, because this
    loader must be in place before any of our other packages is imported.
    """

    def get_code(self, fullname: str) -> CodeType:
        return compile(self.get_data(self.path), self.path, "exec", dont_inherit=True)


class _OurPackages:
    """Import our packages from this copy of the project, since it is this code that we hash."""

    @staticmethod
    def find_spec(name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name.partition(".")[0] not in [folder.name for folder in (PACKAGE, *BESIDE)]:
            return None
        spec = PathFinder.find_spec(name, path or [str(SOURCE)])
        if spec and spec.origin:
            spec.loader = _FromSource(name, spec.origin)
        return spec


sys.meta_path.insert(0, _OurPackages)

if sys.argv[:1] == ["-m"]:  # only while `python -m` looks for the script of a job
    from kinetic_hj_workflow import start_up

    start_up.collect_garbage_less_often()

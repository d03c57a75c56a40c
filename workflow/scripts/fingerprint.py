"""Hashes of what a job depends on besides its config, so that a change reruns it."""

import ast
import hashlib
import os
import platform
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

import kinetic_hj
from scripts import ROOT

SOLVER = Path(kinetic_hj.__file__).parent
LIBRARIES = {
    "jinja2": "jinja2",
    "markdown_it": "markdown-it-py",
    "matplotlib": "matplotlib",
    "numpy": "numpy",
    "pandas": "pandas",
    "scipy": "scipy",
    "simpleeval": "simpleeval",
}


def digest(files: Iterable[Path], *facts: str) -> str:
    parts = [part for path in files for part in (path.name.encode(), path.read_bytes())]
    return hashlib.sha256(b"\0".join([*parts, *map(str.encode, facts)])).hexdigest()


@cache
def fingerprint(module: str) -> str:
    """The sources that `scripts.<module>` imports at any depth, and its libraries' versions."""
    files, packages = set(), set()
    pending = ["scripts.job", f"scripts.{module}"]
    while pending:
        name = pending.pop()
        packages.add(name.partition(".")[0])
        path = ROOT / "workflow" / (name.replace(".", "/") + ".py")
        if path not in files and path.is_file():
            files.add(path)
            pending += _imports(path)
    solver = sorted(SOLVER.glob("*.py")) if "kinetic_hj" in packages else []
    versions = [version(LIBRARIES[name]) for name in sorted(packages & LIBRARIES.keys())]
    processor = platform.machine(), os.environ.get("NPY_DISABLE_CPU_FEATURES", "")
    return digest([*sorted(files), *solver], *versions, *processor)


@cache
def _imports(path: Path) -> list[str]:
    names = []
    for node in ast.walk(ast.parse(path.read_bytes(), path)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            names += [node.module, *(f"{node.module}.{alias.name}" for alias in node.names)]
    return names

"""The code and the libraries that a script depends on. A script is a module of this package."""

import ast
import hashlib
import json
import platform
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.metadata import version
from importlib.util import resolve_name
from pathlib import Path

from kinetic_hj_workflow import PACKAGE, ROOT, SOLVER

LIBRARIES = {name: name for name in ("jinja2", "jsonschema", "matplotlib", "numpy", "pandas")}
LIBRARIES |= {name: name for name in ("scipy", "seaborn", "simpleeval")}
LIBRARIES |= {"markdown_it": "markdown-it-py", "yaml": "pyyaml"}


def digest(content: object) -> str:
    """The SHA-256 of bytes, or of anything that JSON can hold."""
    data = content if isinstance(content, bytes) else json.dumps(content, sort_keys=True).encode()
    return hashlib.sha256(data).hexdigest()


def digest_files(files: Iterable[Path]) -> str:
    return digest(sorted([path.name, digest(path.read_bytes())] for path in files))


def sources() -> dict[str, Path]:
    """The solver, the workflow and its configs, by their paths in the repository."""
    files = [*ROOT.glob("workflow/**/[!.]*"), *ROOT.glob("config/*.yaml")]
    found = {str(p.relative_to(ROOT)): p for p in files if p.is_file() and p.suffix != ".pyc"}
    return found | {f"src/kinetic_hj/{path.name}": path for path in SOLVER.glob("*.py")}


@cache
def fingerprint(script: str) -> tuple[str, dict]:
    """A hash of all that the script imports or lists in a `READS`, and the software under it."""
    files: set[Path] = set()
    packages, pending = set(), {f"{PACKAGE.name}.{script}"}
    while pending:
        name = pending.pop()
        packages.add(name.partition(".")[0])
        for path in set(_files(name)) - files:
            files.add(path)
            pending |= _imports(path)
    files |= set(SOLVER.rglob("*.py") if SOLVER.name in packages else [])
    used = {LIBRARIES[name]: version(LIBRARIES[name]) for name in sorted(packages & set(LIBRARIES))}
    system = f"{platform.system()} {platform.machine()}"
    software = {"python": platform.python_version(), "packages": used, "platform": system}
    return digest_files(files), software


def _files(name: str) -> Iterator[Path]:
    """The files behind a module and its parents, or behind a pattern of `READS` (no figures)."""
    top, *parts = name.split(".")
    if "/" in name:
        yield from (path for path in PACKAGE.glob(name) if path.name != "figures.py")
    elif top == PACKAGE.name:
        for n in range(len(parts) + 1):
            path = PACKAGE.joinpath(*parts[:n])
            yield from filter(Path.is_file, (path.with_suffix(".py"), path / "__init__.py"))


@cache
def _imports(path: Path) -> set[str]:
    names: set[str] = set()
    package = ".".join(path.parts[len(PACKAGE.parts) - 1 : -1])
    for node in ast.walk(ast.parse(path.read_bytes() if path.suffix == ".py" else "", path)):
        match node:
            case ast.Import():
                names |= {alias.name for alias in node.names}
            case ast.ImportFrom():
                module = resolve_name("." * node.level + (node.module or ""), package)
                names |= {f"{module}.{alias.name}" for alias in node.names}
            case ast.Assign(targets=[ast.Name(id="READS")]):
                names |= set(ast.literal_eval(node.value))
    return names

"""The code and the libraries that a script depends on. A script is a module of this package."""

import ast
import hashlib
import json
import platform
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path

from kinetic_hj_workflow import BESIDE, PACKAGE, ROOT, ProjectError
from kinetic_hj_workflow.jobs.imports import Module, files_of, imported_modules, statements

# The name to import, and the name to install.
LIBRARIES = {
    "jinja2": "jinja2",
    "jsonschema": "jsonschema",
    "latex2mathml": "latex2mathml",
    "markdown_it": "markdown-it-py",
    "matplotlib": "matplotlib",
    "mdit_py_plugins": "mdit-py-plugins",
    "numpy": "numpy",
    "pandas": "pandas",
    "scipy": "scipy",
    "seaborn": "seaborn",
    "simpleeval": "simpleeval",
    "yaml": "pyyaml",
}
TOP_FOLDERS = {folder.name: folder for folder in (PACKAGE, *BESIDE)}


@dataclass(frozen=True)
class Fingerprint:
    code: str  # a hash of all the files that the script imports, or lists in a READS
    software: dict  # Python, the libraries that it imports, and the platform


def digest(content: object) -> str:
    """The SHA-256 of bytes, or of anything that JSON can hold."""
    data = content if isinstance(content, bytes) else json.dumps(content, sort_keys=True).encode()
    return hashlib.sha256(data).hexdigest()


def digest_files(files: Iterable[Path]) -> str:
    return digest(sorted([path.name, digest(path.read_bytes())] for path in files))


def sources() -> dict[str, Path]:
    """The solver, the workflow and its configs, by their paths in the repository."""
    files = [*_files_in(ROOT / "workflow"), *ROOT.glob("config/*.yaml")]
    found = {str(path.relative_to(ROOT)): path for path in files}
    for folder in BESIDE:
        found |= {f"src/{folder.name}/{path.name}": path for path in folder.glob("*.py")}
    return found


@cache
def fingerprint(script: str) -> Fingerprint:
    files: set[Path] = set()
    packages: set[str] = set()
    pending = set(_module_files((PACKAGE.name, *script.split("."))))
    while pending:
        path = pending.pop()
        files.add(path)
        modules, read = _dependencies(path)
        packages |= {module[0] for module in modules}
        imported = {file for module in modules for file in _module_files(module)}
        pending |= (imported | read) - files
    libraries = [LIBRARIES[name] for name in sorted(packages) if name in LIBRARIES]
    software = {
        "python": platform.python_version(),
        "packages": {name: _version(name) for name in libraries},
        "platform": f"{platform.system()} {platform.machine()}",
    }
    return Fingerprint(digest_files(files), software)


_version = cache(version)


@cache
def _module_files(module: Module) -> list[Path]:
    """The files that importing a module runs, if it is ours."""
    top = TOP_FOLDERS.get(module[0])
    return files_of(module, top.parent) if top else []


@cache
def _dependencies(path: Path) -> tuple[set[Module], set[Path]]:
    """The modules that a file imports, and the files that its READS lists."""
    if path.suffix != ".py":
        return set(), set()
    try:
        tree = ast.parse(path.read_bytes())
    except SyntaxError as error:
        raise ProjectError(f"{path}, line {error.lineno}: {error.msg}.") from None
    read: set[Path] = set()
    for node in statements(tree):
        match node:
            case (
                ast.Assign(targets=[ast.Name(id="READS")], value=value)
                | ast.AnnAssign(target=ast.Name(id="READS"), value=ast.expr() as value)
                | ast.AugAssign(target=ast.Name(id="READS"), value=value)
            ):
                for pattern in _patterns(value, path):
                    read |= _matches(pattern, path)
    return imported_modules(tree, _package_of(path)), read


def _package_of(path: Path) -> Module:
    for top in TOP_FOLDERS.values():  # PACKAGE is first: once installed, it lies within LAUNCHER
        if path.is_relative_to(top):
            return path.parent.relative_to(top.parent).parts
    return ()


def _patterns(value: ast.expr, script: Path) -> list[str]:
    items = value.elts if isinstance(value, ast.List | ast.Tuple | ast.Set) else [value]
    texts = [item.value for item in items if isinstance(item, ast.Constant)]
    patterns = [text for text in texts if isinstance(text, str) and text]
    if len(patterns) < len(items):
        raise ProjectError(f'{script}: READS must be written out, as in READS = ["note.txt"].')
    return patterns


def _matches(pattern: str, script: Path) -> set[Path]:
    """A pattern starts from the script's folder, or from that of this package."""
    if Path(pattern).is_absolute():
        found = list(Path("/").glob(pattern.lstrip("/")))
    else:
        found = [*script.parent.glob(pattern), *PACKAGE.glob(pattern)]
    files = {file.resolve() for path in found for file in _files_in(path)}
    if files:
        return files
    if pattern.startswith("../../docs/"):  # only the job that reads the page fails without it
        return set()
    if pattern.startswith("../../config/"):
        raise ProjectError(how_to_restore(ROOT / pattern.removeprefix("../../")))
    raise ProjectError(f"{script}: READS lists {pattern!r}, which matches no file beside it.")


def how_to_restore(path: Path) -> str:
    folder = path.relative_to(ROOT).parts[0]
    return (
        f"{path} is missing, and the workflow reads it. Restore the folder {folder}/ with "
        f"`git restore {folder}`, or in a sparse checkout with `git sparse-checkout add {folder}`."
    )


def _files_in(path: Path) -> list[Path]:
    """A file itself, or all files of a folder except hidden ones and bytecode."""
    if path.is_file():
        return [path]
    return [file for file in path.rglob("[!.]*") if file.is_file() and file.suffix != ".pyc"]

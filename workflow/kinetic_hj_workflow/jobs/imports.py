"""What a Python file imports, found by reading the file. Nothing is run."""

import ast
from collections.abc import Iterator
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

Module = tuple[str, ...]  # the parts of a dotted name


def statements(node: ast.AST) -> Iterator[ast.AST]:
    """As ast.walk, but it does not enter expressions, which are most of a file."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield child
            yield from statements(child)


def imported_modules(tree: ast.AST, package: Module) -> set[Module]:
    """The modules that a file of this package may import. In `from a import b`, b may be one."""
    modules: set[Module] = set()
    for node in statements(tree):
        if isinstance(node, ast.Import):
            modules |= {tuple(alias.name.split(".")) for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else ()
            named = node.module.split(".") if node.module else []
            modules |= {(*start, *named, alias.name) for alias in node.names}
    return modules


def files_of(module: Module, folder: Path) -> list[Path]:
    """The files in `folder` that importing the module runs: its own, and those of its parents."""
    candidates = []
    for depth in range(1, len(module) + 1):
        stem = folder.joinpath(*module[:depth])
        candidates += [Path(f"{stem}{suffix}") for suffix in (".py", *EXTENSION_SUFFIXES)]
        candidates.append(stem / "__init__.py")
    return [path for path in candidates if path.is_file()]

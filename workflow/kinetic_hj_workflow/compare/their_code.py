"""The hash of a user's file and of the modules beside it that it imports. Nothing is run."""

import ast
from pathlib import Path

from kinetic_hj_workflow.jobs.fingerprint import digest
from kinetic_hj_workflow.jobs.imports import Module, files_of, imported_modules
from kinetic_hj_workflow.jobs.job import JobError


def code_hash(file: str) -> str:
    folder = Path(file).parent
    hashes: dict[str, str] = {}
    pending = [Path(file)]
    while pending:
        path = pending.pop()
        name = path.relative_to(folder).as_posix()
        if name not in hashes:
            source = path.read_bytes()
            hashes[name] = digest(source)
            for module in _imports(source, package=Path(name).parent.parts):
                pending += files_of(module, folder)
    return digest(hashes)


def require_unchanged(file: str, sha256: str) -> None:
    if code_hash(file) != sha256:
        raise JobError(f"{file} has changed since the run began; run the target again.")


def _imports(source: bytes, package: Module) -> set[Module]:
    try:
        return imported_modules(ast.parse(source), package)
    except (SyntaxError, ValueError):  # the job that imports the file reports such a mistake
        return set()

"""The jobs that a config asks for, and where each writes. This module itself writes nothing."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.fingerprint import digest, fingerprint


@dataclass(frozen=True)
class Needs:
    """What a job asks of a cluster, and its priority. A higher priority starts earlier."""

    mem_mb: int = 1000
    runtime: int = 5  # minutes
    priority: int = 0


SMALL = Needs()


@dataclass(frozen=True)
class Job:
    script: str
    parameters: dict
    inputs: list[Path]
    outputs: list[Path]
    needs: Needs


class Build:
    def __init__(self, outdir: Path, on_disk: Callable[[Path], Path]) -> None:
        self.folder = outdir / "build"
        self.on_disk = on_disk
        self.jobs: dict[str, Job] = {}
        self.files: dict[str, Path] = {}  # by file name
        self.makers: dict[Path, Job] = {}  # the job behind each file

    def add(
        self,
        name: str,
        script: str,
        parameters: dict,
        outputs: Sequence[str],
        inputs: Sequence[Path] = (),
        needs: Needs = SMALL,
    ) -> list[Path]:
        """Add a job, and return the paths of its outputs: build/NAME/KEY/FILE.

        KEY is a hash of the job's code, parameters, inputs and libraries, so no flag can make
        Snakemake take an old file for a new one. If a file in that folder was edited, we leave the
        file alone and give the job another folder.
        """
        key = storage.key(script, parameters, inputs)
        software = [fingerprint(run).software for run in storage.scripts_run(script, parameters)]
        instructions = os.environ.get("NPY_DISABLE_CPU_FEATURES")
        for attempt in count():
            variant = digest([software, instructions, attempt])[:4]
            paths = [self.folder / name / (key + variant) / output for output in outputs]
            if not any(self._is_altered(path) for path in paths):
                break
        self.jobs[name] = Job(script, parameters, list(inputs), paths, needs)
        for path in paths:
            self.files[path.name] = path
            self.makers[path] = self.jobs[name]
        return paths

    def with_siblings(self, paths: Sequence[Path]) -> list[Path]:
        """All outputs of the jobs that make these files, so that they are published together."""
        return [sibling for path in paths for sibling in self.makers[path].outputs]

    def _is_altered(self, path: Path) -> bool:
        stored = self.on_disk(path)
        return stored.exists() and not storage.is_verified(stored)

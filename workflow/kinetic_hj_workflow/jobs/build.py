"""Where each file that a config asks for is built. This only reads: the Snakefile calls it."""

import os
import re
from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path

from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.fingerprint import digest, fingerprint


class Build:
    def __init__(self, outdir: str, on_disk: Callable[[str], str]) -> None:
        self.folder, self.on_disk = Path(outdir, "build"), on_disk
        self.files: dict[str, Path] = {}  # by file name
        self.together: dict[Path, list[Path]] = {}  # by folder
        self.parameters: dict[str, dict] = {}  # by job
        self.targets: dict[str, dict[Path, None]] = {}  # each an ordered set of files

    def add(
        self, job: str, script: str, parameters: dict, names: Sequence[str], inputs: Sequence = ()
    ) -> list[Path]:
        """The paths of a job's files: build/JOB/KEY/NAME.

        Other code, parameters, inputs or libraries give another key, so no flag of Snakemake can
        take an old file for a new one. A folder with an altered file is passed over, not emptied.
        """
        key, software = storage.key(script, parameters, inputs), fingerprint(script)[1]
        for attempt in count():
            variant = digest([software, os.environ.get("NPY_DISABLE_CPU_FEATURES"), attempt])[:4]
            paths = [self.folder / job / (key + variant) / name for name in names]
            stored = [Path(self.on_disk(str(path))) for path in paths]
            if all(storage.verified(path) for path in stored if path.exists()):
                break
        self.parameters[job], self.together[paths[0].parent] = parameters, paths
        self.files |= dict(zip(names, paths, strict=True))
        return paths

    def offer(self, target: str, paths: Sequence[Path]) -> None:
        """Add files to a target. `fig08_convergence` answers to `fig08` too."""
        for name in (target, *re.findall(r"^(fig\d+)_", target)):
            self.targets.setdefault(name, {}).update(dict.fromkeys(paths))


def published(path: Path) -> Path:
    """Where a built file goes: results/ or figures/, beside build/."""
    return (
        path.parents[3] / ("figures" if path.suffix in (".pdf", ".png") else "results") / path.name
    )

"""The jobs of one rule: where they write, and what each of them reads and needs."""

import json
from pathlib import Path
from typing import Any

from kinetic_hj_workflow.jobs.build import Build, Job

KEY = "{key,[0-9a-f]+}"


class Jobs:
    """The jobs of one rule. Their name may have wildcards, as in `figure.{figure}`."""

    def __init__(self, build: Build, name: str) -> None:
        self.build, self.name = build, name
        self.log = f"<logs>/{name}-{{key}}.log"
        self.benchmark = f"<benchmarks>/{name}-{{key}}.tsv"

    def outputs(self, *files: str) -> list[str]:
        return [str(self.build.folder / self.name / KEY / file) for file in files]

    def job(self, wildcards: Any) -> Job:
        return self.build.jobs[self.name.format(**wildcards)]

    def inputs(self, wildcards: Any) -> list[Path]:
        return self.job(wildcards).inputs

    def script(self, wildcards: Any) -> str:
        return self.job(wildcards).script

    def parameters(self, wildcards: Any) -> str:
        return json.dumps(self.job(wildcards).parameters)

    def mem_mb(self, wildcards: Any) -> int:
        return self.job(wildcards).needs.mem_mb

    def runtime(self, wildcards: Any) -> int:
        return self.job(wildcards).needs.runtime

    def priority(self, wildcards: Any) -> int:
        return self.job(wildcards).needs.priority

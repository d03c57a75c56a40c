"""The names that a rule of workflow/rules/paper.smk gives, checked against outputs.yaml.

The output paths of such a rule hold the name of its job as a wildcard. From that wildcard, the base
rules `tabulate` and `plot` find the job's log and resources.
"""

import json
import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.jobs.build import Job
from kinetic_hj_workflow.wiring.jobs import KEY
from kinetic_hj_workflow.wiring.plan import Plan


class Paper:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        # What has a rule in paper.smk. The rules in tables.smk and figures.smk make the rest.
        self.scripts: set[str] = set()
        self.figures: set[str] = set()

    def tables(self, *files: str) -> list[str]:
        """The outputs of a rule that writes these tables, which must be all those of one script."""
        declared = {
            script: [f"{table}.csv" for table in tables]
            for script, tables in self.plan.scripts.items()
        }
        script = max(declared, key=lambda script: len(set(files) & set(declared[script])))
        if not set(files) & set(declared[script]):
            sys.exit(f"workflow/rules/paper.smk names {files[0]}, which no outputs.yaml lists.")
        _require(files, declared[script], f"the tables of {script}", script.partition(".")[0])
        self.scripts.add(script)
        folder = self.plan.build.folder / _only("job", script) / KEY
        return [str(folder / file) for file in files]

    def figure(self, name: str) -> list[str]:
        """The outputs of a rule that draws this figure: its PDF and its PNG."""
        if name not in self.plan.figures:
            sys.exit(f"workflow/rules/paper.smk names {name}, which no outputs.yaml lists.")
        self.figures.add(name)
        folder = self.plan.build.folder / f"figure.{_only('figure', name)}" / KEY
        return [str(folder / "{figure}.pdf"), str(folder / "{figure}.png")]

    def reads(self, *files: str) -> Callable[[Any], list[Path]]:
        """The inputs of a figure's rule. An exact solution of another problem is left out."""

        def inputs(wildcards: Any) -> list[Path]:
            figure = self.plan.figures[wildcards.figure]
            declared = [f"{table}.csv" for table in figure["tables"] + figure.get("exact", [])]
            _require(files, declared, f"the tables of {wildcards.figure}", figure["experiment"])
            return self._job(wildcards).inputs

        return inputs

    def section(self, name: str) -> Callable[[Any], str]:
        """The parameters of a job, which hold this section of the config."""

        def parameters(wildcards: Any) -> str:
            job = self._job(wildcards)
            _require([name], [_experiment(job)], "the section of the config", _experiment(job))
            return json.dumps(job.parameters)

        return parameters

    def script(self, path: str) -> Callable[[Any], str]:
        """The module that a job runs, from the path of its file below experiments/."""

        def module(wildcards: Any) -> str:
            job = self._job(wildcards)
            declared = job.script.removeprefix("experiments.").replace(".", "/") + ".py"
            _require([path], [declared], "the script", _experiment(job))
            return job.script

        return module

    def other_figures(self) -> str:
        """A pattern for the name of any figure that has no rule in paper.smk."""
        with_own_rule = "|".join(sorted(self.figures))
        return f"(?!(?:{with_own_rule})[-/])[^/]+"

    def _job(self, wildcards: Any) -> Job:
        name = wildcards.get("job") or f"figure.{wildcards.figure}"
        return self.plan.build.jobs[name]


def _only(wildcard: str, value: str) -> str:
    """A wildcard that can take only this value."""
    return f"{{{wildcard},{re.escape(value)}}}"


def _experiment(job: Job) -> str:
    return job.script.split(".")[-2]


def _require(named: Iterable[str], declared: Iterable[str], what: str, experiment: str) -> None:
    if sorted(named) != sorted(declared):
        sys.exit(
            f"workflow/rules/paper.smk gives {', '.join(named)} as {what}, but "
            f"{catalogue.file_of(experiment, 'tables')} calls for {', '.join(declared)}. "
            "Make the two files agree."
        )

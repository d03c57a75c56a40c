import compileall
import json
import re
import shlex
import sys
from pathlib import Path
from py_compile import PycInvalidationMode

ROOT = Path(str(workflow.current_basedir)).parents[1]
# An installed copy has no src/, and finds the solver in its environment.
SOURCES = [str(ROOT / "workflow"), str(ROOT / "src")]
sys.path[:0] = SOURCES
if workflow.is_main_process:
    # Python would keep old bytecode for an edited file whose size and time are unchanged.
    for folder in SOURCES:
        compileall.compile_dir(
            folder, force=True, quiet=2, invalidation_mode=PycInvalidationMode.CHECKED_HASH
        )

from scripts import catalogue, provenance
from scripts.experiments import convergence
from scripts.fingerprint import digest, fingerprint
from scripts.names import slug
from scripts.settings import resolving
from scripts.settings.reading import ConfigError
from scripts.storage import discard_unsealed

try:
    resolved = resolving.load(workflow.config_settings.configfiles, workflow.config_settings.config)
except ConfigError as error:
    sys.exit(f"Config error:\n  {error}")
config.clear()
config.update(resolved)

# Rules write here, and the targets copy to results/ and figures/. Were the committed files the
# rules' outputs, a fresh clone would compute nothing.
BUILD = Path(config["outdir"], "build")
if workflow.is_main_process:
    discard_unsealed(BUILD)

ENVIRONMENT = str(ROOT / "environment.yml")
TABLES = {}  # each experiment's tables, as its rule file declares them
PAGES = [ROOT / "workflow/report/template.html", *sorted((ROOT / "docs/departures").glob("*.md"))]

# `shell:`, because `script:` and `run:` break when the interpreter's path has a space.
PYTHON = f"PYTHONPATH={shlex.quote(':'.join(SOURCES))} {shlex.quote(sys.executable)} -P -X utf8"
RUN = (
    "OMP_NUM_THREADS={threads} OPENBLAS_NUM_THREADS={threads} MKL_NUM_THREADS={threads} "
    + PYTHON.replace("{", "{{").replace("}", "}}")
    + " -m scripts.job {params.job:q} --log {log:q} --inputs {input:q} --outputs {output:q}"
)
SMALL = {"mem_mb": 1000, "runtime": 5}


def table(name):
    return BUILD / "results" / f"{name}.csv"


def tables(experiment, *names):
    TABLES.setdefault(experiment, []).extend(names)
    return [table(name) for name in names]


def figure(name, suffix):
    return BUILD / "figures" / f"{name}.{suffix}"


def log(name):
    return BUILD / "logs" / f"{name}.log"


def describe(call, **arguments):
    """A job as text. It changes, and Snakemake reruns the job, when its code or arguments do."""
    code = fingerprint(call.partition(":")[0])
    return json.dumps({"call": call, "arguments": arguments, "code": code})


def job(call, **arguments):
    """The same behind a function, so that Snakemake takes no brace in it for a wildcard."""
    return lambda wildcards: describe(call, **arguments)


def experiment(name, function="tables"):
    return job(f"experiments.{name}:{function}", section=config[name])


def needs(name):
    return resolving.resources(resolving.plan(name, config[name]))


def convergence_section(study):
    return {key: config["convergence"][key] for key in ("datum", "grid", "eps", study)}


def convergence_needs(study, scheme):
    runs = convergence.series(config["convergence"], study, scheme)
    return resolving.resources(list(runs.values()))


def convergence_readings_needs():
    every = convergence.other_readings(config["convergence"]).values()
    return resolving.resources([run for runs in every for run in runs.values()])


def convergence_priority(study, scheme):
    """By time taken: the two long runs in Δt, then the AP scheme on the interpolating grids."""
    if study == "dt":
        return 0 if scheme == "explicit" else 4
    return 3 if scheme == "ap" else 1


def case_name(wildcards):
    return next(name for name in config["cases"] if slug(name) == wildcards.case)


def case_needs(wildcards):
    return resolving.resources(resolving.plan("cases", config["cases"][case_name(wildcards)]))


def drawing(name, entry):
    if "case" in entry:
        return job("figures.cases:case", name=entry["case"])
    function = re.sub(r"^fig\d+_", "", name)
    return job(f"figures.{entry['experiment']}:{function}")


def figure_files(names):
    return [figure(name, suffix) for name in names for suffix in ("pdf", "png")]


def figure_with_tables(name):
    return [*figure_files([name]), *map(table, FIGURES[name]["tables"])]


def named_targets():
    """The files behind the name of each experiment, figure and case."""
    targets = {name: figure_with_tables(name) for name in FIGURES}
    for name in FIGURES:
        if number := re.match(r"fig\d+", name):
            targets[number[0]] = targets[name]
    for owner, stems in TABLES.items():
        drawn = [name for name in FIGURES if FIGURES[name].get("experiment", "cases") == owner]
        targets[owner] = [*map(table, stems), *figure_files(drawn)]
    return targets


def all_tables():
    return [table(stem) for stems in TABLES.values() for stem in stems] + rules.verdicts.output


FIGURES = catalogue.FIGURES | catalogue.case_figures(config)

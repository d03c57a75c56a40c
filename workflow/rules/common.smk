import json
import os
import re
import shlex
import sys
from importlib.util import find_spec
from pathlib import Path

MAIN = workflow.modifier.is_main_snakefile()  # and not a module
ROOT = Path(str(workflow.current_basedir)).resolve().parents[1]
REMOTE = not Path(ROOT, "workflow/kinetic_hj_workflow").is_dir()
if REMOTE:  # a git source has no files beside it
    if not (installed := find_spec("kinetic_hj_cli")):
        sys.exit("As a module from git, kinetic-hj needs its package: pip install the same source.")
    ROOT = __import__(installed.name).PROJECT
sys.path.insert(0, str(ROOT / "workflow"))
saved, sys.dont_write_bytecode = sys.dont_write_bytecode, True
import kinetic_hj_workflow

sys.dont_write_bytecode = saved
from kinetic_hj_workflow.jobs.fingerprint import LIBRARIES, sources

if missing := [LIBRARIES[name] for name in LIBRARIES if not find_spec(name)]:
    sys.exit(
        f"kinetic-hj needs {', '.join(missing)}. Install the pinned versions:\n"
        f"  pip install -r {shlex.quote(str(ROOT / 'requirements.txt'))}"
    )
if kinetic_hj_workflow.ROOT != ROOT:
    sys.exit(f"One run takes one copy of kinetic-hj, not {kinetic_hj_workflow.ROOT} and {ROOT}.")
for name, path in sources().items() if REMOTE else []:
    theirs = workflow.current_basedir.join(f"../../{name}")
    text = workflow.sourcecache.exists(theirs) and workflow.sourcecache.open(theirs).read().strip()
    if text != path.read_text("utf-8").strip():
        sys.exit(f"{path} is not the module's version: pip install the same commit.")

from kinetic_hj_workflow.config import catalogue, reading, resolving
from kinetic_hj_workflow.jobs.build import Build

try:  # the command line is read again: Snakemake drops a repeated key, and makes 007 a number
    given = workflow.config_settings
    layers = reading.as_typed(given.configfiles, given.config_args) if MAIN else []
    settings = resolving.load(*layers or [resolving.own_keys(config)])
except reading.ConfigError as error:
    sys.exit(f"Config error:\n  {error}")

# Jobs call the first `python` on the PATH: that of the conda environment, or else this one.
here = Path(sys.executable)
os.environ.update(PATH=os.pathsep.join([str(here.parent), *os.get_exec_path()]))
python = here.with_name("python")
python = python.name if python.exists() and python.samefile(here) else here.name
code = ROOT.relative_to(Path.cwd()) if ROOT.is_relative_to(Path.cwd()) else ROOT
PYTHON = f"env PYTHONPATH={shlex.quote(str(code / 'workflow'))} {python} -P -m "
PYTHON = PYTHON.replace("{", "{{").replace("}", "}}")
ENVIRONMENT = str(ROOT / "environment.yml")
SMALL = {"mem_mb": 1000, "runtime": 5}
SCRIPTS = {}  # the script behind each table
build = Build(settings["outdir"], workflow.modifier.modify_path)  # a module may have a prefix


wildcard_constraints:
    key="[0-9a-f]{16}",


def outputs(job, *names):
    return [build.folder / job / "{key}" / name for name in names]


def tables(script, *names, inputs=()):
    """The outputs of a script of an experiment, which is given its section of the config."""
    experiment, files = script.partition(".")[0], [f"{name}.csv" for name in names]
    section = {"section": settings[experiment]}
    build.offer(experiment, build.add(script, f"experiments.{script}", section, files, inputs))
    SCRIPTS.update(dict.fromkeys(names, script))
    return outputs(script, *files)


def as_json(parameters):
    """Behind a function, so that Snakemake takes no brace in it for a wildcard."""
    return lambda wildcards: json.dumps(parameters, ensure_ascii=False)


def section(experiment):
    return as_json({"section": settings[experiment]})


def parameters(job):
    """What `build.add` was told for this job, whose name may have wildcards."""
    return lambda wildcards: as_json(build.parameters[job.format(**wildcards)])(wildcards)


def needs(experiment):
    return resolving.resources(resolving.plan(experiment, settings[experiment]))

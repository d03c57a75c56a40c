import shlex
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path


def _find_project():
    """The folder that holds workflow/ and config/, and whether this Snakefile came from git."""
    folder = Path(str(workflow.current_basedir)).resolve().parents[1]
    if Path(folder, "workflow/kinetic_hj_workflow").is_dir():
        return folder, False
    if not find_spec("kinetic_hj_cli"):  # a git source has no files beside it
        sys.exit("To use kinetic-hj as a module from git, first pip install it from that source.")
    return import_module("kinetic_hj_cli").PROJECT, True


def _import_workflow(project):
    sys.path.insert(0, str(project / "workflow"))
    before, sys.dont_write_bytecode = sys.dont_write_bytecode, True  # a dry run writes nothing
    package = import_module("kinetic_hj_workflow")
    sys.dont_write_bytecode = before
    if package.ROOT != project:
        sys.exit(f"A run cannot use two copies of kinetic-hj, as in {package.ROOT} and {project}.")


def _missing_libraries():
    """A message that says which libraries to install, or "" if none is missing."""
    from kinetic_hj_workflow import ROOT
    from kinetic_hj_workflow.jobs.fingerprint import LIBRARIES

    missing = [LIBRARIES[name] for name in LIBRARIES if not find_spec(name)]
    if not missing:
        return ""
    requirements = shlex.quote(str(ROOT / "requirements.txt"))
    command = f"pip install -r {requirements}"
    return f"kinetic-hj needs {', '.join(missing)}. Install them with: {command}"


def _stop_for_missing_libraries(wildcards):
    sys.exit(1)


def _refuse_another_version(host):
    from kinetic_hj_workflow.jobs.fingerprint import sources

    for name, path in sources().items():
        theirs = host.source(f"../../{name}") or ""
        if theirs.strip() != path.read_text("utf-8").strip():
            sys.exit(f"{path} is not the module's version: pip install the same commit.")


def _start():
    """The object that gives the rules their jobs, or None if libraries are missing."""
    project, is_remote = _find_project()
    _import_workflow(project)
    if message := _missing_libraries():
        print(message, file=sys.stderr)
        return None
    from kinetic_hj_cli._snakemake import Host
    from kinetic_hj_workflow import ProjectError

    host = Host(workflow)
    if is_remote:
        _refuse_another_version(host)
    try:
        from kinetic_hj_workflow.wiring.rules import Wiring

        return Wiring(host, config)
    except ProjectError as error:
        sys.exit(str(error))


def _with_caption(pdf, png):
    """The outputs of a figure, of which Snakemake's own report shows the PNG."""
    return [pdf, report(png, "../report/figure.rst", hj.category, labels={"figure": "{figure}"})]


def _figure(name):
    return _with_caption(*hj.paper.figure(name))


def _reads(*tables):
    return ancient(hj.paper.reads(*tables))


hj = _start()
if hj:
    _section, _script, _tables = hj.paper.section, hj.paper.script, hj.paper.tables

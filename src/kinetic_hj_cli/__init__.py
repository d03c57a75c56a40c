"""The `kinetic-hj` command: Snakemake on this project's workflow, in the current folder."""

import argparse
import codecs
import getpass
import hashlib
import os
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
# A wheel carries the workflow; in a checkout it is two folders up.
PROJECT = HERE / "project" if (HERE / "project/workflow").is_dir() else HERE.parents[1]
_CONFIGS = {"default": "config.yaml", "quick": "quick.yaml", "starter": "starter.yaml"}
_SOLVERS = {"paper": "paper.py", "lagged": "lagged.py"}
_HELP = """\
usage: kinetic-hj [TARGET ...] --cores N [--configfile FILE] [--config KEY=VALUE ...]

Replicate Hivert and Laidin, arXiv:2509.10323, into results/ and figures/.

targets:
  all                   every table, figure and verdict, and the report (the default)
  paper                 the paper's Figs. 5 to 13 and their tables, and nothing else
  check                 recompute the tables, and compare them with the shipped ones
  controls              see that faulty solvers fail the claims
  fig09, dirac          a figure or an experiment; also case_NAME, or a path in results/
  compare_NAME          put your own solver, named under `solvers:`, through the paper

options:
  --cores N             jobs to run at once
  --configfile FILE     your settings; `quick` names small grids, `starter` an example case
  --config KEY=VALUE    one setting, such as outdir=mine or 'minimum={eps: 0.1}'
  --print-config NAME   print `starter`, `quick` or `default`, to save and edit
  --print-solver [NAME] print the `paper`'s step in plain numpy, or the `lagged` one
  --verify FILE         in seconds: does the `step` in FILE solve the equation, and is it AP?
  -n, -p                only say what would run; print each command
  --list-target-rules   list all targets
  --version, --help     any other option goes to Snakemake: see --snakemake-help
"""


def main() -> None:
    own = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    own.add_argument("-h", "--help", action="store_true")
    own.add_argument("-v", "--version", action="store_true")
    own.add_argument("--snakemake-help", action="store_true")
    own.add_argument("--print-config", nargs="?", const="")
    own.add_argument("--print-solver", nargs="?", const="paper")
    own.add_argument("--verify", nargs="?", const="")
    asked, others = own.parse_known_args()
    if asked.help:
        print(_HELP, end="")
    elif asked.version:
        from kinetic_hj import __version__

        print(f"kinetic-hj {__version__}")
    elif asked.print_config is not None:
        _print("--print-config", asked.print_config, PROJECT / "config", _CONFIGS)
    elif asked.print_solver is not None:
        _print("--print-solver", asked.print_solver, PROJECT / "config/solvers", _SOLVERS)
    elif asked.verify is not None:
        if others:
            sys.exit(f"--verify takes one file and no option, but got {others[0]} too.")
        sys.exit(0 if _verify(asked.verify) else 1)
    else:
        succeeded = _launch(["--help"] if asked.snakemake_help else sys.argv[1:])
        sys.exit(0 if succeeded else 1)


def _print(option: str, name: str, folder: Path, files: dict[str, str]) -> None:
    if name not in files:
        sys.exit(f"{option} takes one of {', '.join(files)}.")
    sys.stdout.buffer.write((folder / files[name]).read_bytes())


def _verify(file: str) -> bool:
    """Print the two answers, and return whether `assert verify(step)` would pass."""
    from kinetic_hj_verify import StepError
    from kinetic_hj_verify._their_file import TheirFile

    if not file:
        sys.exit("--verify takes a Python file that defines step; --print-solver prints one.")
    for stream in sys.stdout, sys.stderr:  # whose encoding may lack ε
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        with TheirFile(file) as theirs:
            result = theirs.verify()
    except StepError as error:
        sys.exit(str(error))
    except MemoryError:
        sys.exit(f"{file}: step ran out of memory.")
    except KeyboardInterrupt:
        sys.exit("Interrupted.")
    print(result)
    return bool(result)


def _launch(arguments: list[str]) -> bool:
    from kinetic_hj_cli import _snakemake

    _name_the_user()
    asked = _snakemake.options_of(arguments)
    snakefile = Path(asked.snakefile or PROJECT / "Snakefile")
    if not asked.snakefile:
        arguments = ["--snakefile", str(snakefile), *arguments]
    if not asked.workflow_profile and _is_an_outdir(Path("default")):
        arguments = ["--workflow-profile", _default_profile(snakefile), *arguments]
    if search_path := os.environ.get("PYTHONPATH"):  # jobs may start in another folder
        folders = map(os.path.abspath, search_path.split(os.pathsep))
        os.environ["PYTHONPATH"] = os.pathsep.join(folders)

    def adjust(options: argparse.Namespace) -> None:
        workdir = Path(options.directory or ".").absolute()
        _find_a_cache(workdir)
        if snakefile.resolve().is_relative_to(PROJECT):
            _look_at_the_config(arguments, options, workdir)

    return _snakemake.run(arguments, adjust)


def _name_the_user() -> None:
    """Snakemake asks for the user's name, and in a container a user may have only a number."""
    try:
        getpass.getuser()
    except (KeyError, OSError):
        os.environ["USER"] = str(os.getuid())


def _is_an_outdir(folder: Path) -> bool:
    """Snakemake takes any `default` in the working folder for a profile, and stops if it is not."""
    profile_files = [*folder.glob("config*.yaml"), *folder.glob("profile*.yaml")]
    return folder.is_dir() and not profile_files


def _default_profile(snakefile: Path) -> str:
    """The one that Snakemake would have taken next."""
    for folder in Path("profiles/default"), snakefile.parent / "profiles/default":
        if folder.is_dir():
            return str(folder)
    return "none"


def _look_at_the_config(arguments: list[str], options: argparse.Namespace, workdir: Path) -> None:
    """Snakemake reads configs before the Snakefile does. It ends in a traceback on some mistakes,
    and on any encoding but UTF-8. So we read them first.
    """
    sys.path.insert(0, str(PROJECT / "workflow"))
    from kinetic_hj_workflow.config import reading

    try:
        _refuse_a_repeated_option(arguments)
        reading.read_entries(options.config or [])
        options.configfile = [_readable(str(name), workdir) for name in options.configfile or []]
    except reading.ConfigError as error:
        sys.exit(f"Config error:\n  {error}")


def _refuse_a_repeated_option(arguments: list[str]) -> None:
    """Snakemake would drop the first in silence."""
    from kinetic_hj_workflow.config import reading

    counter = argparse.ArgumentParser(add_help=False)
    counter.add_argument("--config", "-C", action="append", nargs="*", default=[])
    counter.add_argument("--configfiles", dest="configfile", action="append", nargs="*", default=[])
    for name, uses in vars(counter.parse_known_args(arguments)[0]).items():
        if len(uses) > 1:
            raise reading.ConfigError(
                f"--{name} is given twice; give it once, with all its values."
            )


def _readable(name: str, workdir: Path) -> Path:
    """The config file of this name, or a copy of it that Snakemake can read.

    The copy lies in the working folder, which the nodes of a cluster share.
    """
    from kinetic_hj_workflow.config import reading

    path = Path(name) if Path(name).is_file() else _shipped(name)
    text = reading.decode(path) if reading.read_file(path) else "{}"
    if path.read_bytes().removeprefix(codecs.BOM_UTF8) == text.encode():
        return path
    content_hash = hashlib.sha256(text.encode()).hexdigest()[:16]
    copy = workdir / ".snakemake/configs" / content_hash / path.name
    copy.parent.mkdir(parents=True, exist_ok=True)
    copy.write_bytes(text.encode())
    return copy


def _shipped(name: str) -> Path:
    """The config that a name such as `quick` or `config/quick.yaml` stands for."""
    for short, file in _CONFIGS.items():
        if name in (short, f"config/{file}"):
            return PROJECT / "config" / file
    return Path(name)


def _find_a_cache(workdir: Path) -> None:
    """Snakemake and matplotlib keep files in the home folder, which may be read-only or unknown."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "snakemake")
    if not (cache.is_absolute() and _can_write_in(cache)):
        cache = workdir / ".snakemake/cache"
        os.environ["XDG_CACHE_HOME"] = str(cache)
        os.environ.setdefault("MPLCONFIGDIR", str(cache / "matplotlib"))


def _can_write_in(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True


if __name__ == "__main__":  # as ./run starts it: this checkout, and no other, is the package
    sys.path.insert(0, str(HERE.parent))
    sys.dont_write_bytecode = True
    main()

"""The `kinetic-hj` command: Snakemake on this project's workflow, in the current folder."""

import os
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
# A wheel carries the workflow; in a checkout it is two folders up.
PROJECT = HERE / "project" if (HERE / "project/workflow").is_dir() else HERE.parents[1]
_CONFIGS = {"default": "config.yaml", "quick": "quick.yaml", "starter": "starter.yaml"}
_HELP = """\
usage: kinetic-hj [TARGET ...] --cores N [--configfile FILE] [--config KEY=VALUE ...]

Replicate Hivert and Laidin, arXiv:2509.10323, into results/ and figures/.

targets:
  all                   every table, figure and verdict, and the report (the default)
  check                 recompute the tables, and compare them with the shipped ones
  controls              see that faulty solvers fail the claims
  fig09, dirac          a figure or an experiment; case_NAME is a case of your own
  results/minimum.csv   a table or a figure, by its path

options:
  --cores N             jobs to run at once
  --configfile FILE     your settings; `quick` names small grids, `starter` an example case
  --config KEY=VALUE    one setting, such as outdir=mine or 'minimum={eps: 0.1}'
  --print-config NAME   print `starter`, `quick` or `default`, to save and edit
  -n, -p                only say what would run; print each command
  --list-target-rules   list all targets
  --version, --help     any other option goes to Snakemake: see --snakemake-help
"""


def main() -> None:
    arguments = [part for word in sys.argv[1:] for part in _split(word)]
    sys.dont_write_bytecode, before = True, sys.dont_write_bytecode
    sys.path.insert(0, str(PROJECT / "workflow"))
    if {"-h", "--help"} & set(arguments):
        print(_HELP, end="")
    elif {"-v", "--version"} & set(arguments):
        from kinetic_hj_workflow.audit.provenance import RELEASE

        print(f"kinetic-hj {RELEASE}")
    elif "--print-config" in arguments:
        name = [*arguments, ""][arguments.index("--print-config") + 1]
        if name not in _CONFIGS:
            sys.exit(f"--print-config takes one of {', '.join(_CONFIGS)}.")
        sys.stdout.buffer.write((PROJECT / "config" / _CONFIGS[name]).read_bytes())
    else:
        with tempfile.TemporaryDirectory() as scratch:
            _snakemake(arguments, Path(scratch), before)


def _split(word: str) -> list[str]:
    """--configfile=FILE as two words."""
    named = word.startswith(("--configfile=", "--configfiles=", "--print-config="))
    return word.split("=", 1) if named else [word]


def _snakemake(arguments: list[str], scratch: Path, dont_write_bytecode: bool) -> None:
    from snakemake import cli

    arguments = ["--help" if word == "--snakemake-help" else word for word in arguments]
    parsed = cli.get_argument_parser().parse_args(arguments)
    if not parsed.snakefile:
        arguments = ["--snakefile", str(PROJECT / "Snakefile"), *arguments]
    if not parsed.snakefile or Path(parsed.snakefile).resolve().is_relative_to(PROJECT):
        arguments = _with_readable_configs(arguments, parsed.configfile, parsed.config, scratch)
    _find_a_cache(Path(parsed.directory or "."))
    sys.dont_write_bytecode = dont_write_bytecode
    cli.main(arguments)


def _with_readable_configs(
    arguments: list[str], files: list | None, entries: list[str] | None, scratch: Path
) -> list[str]:
    """Snakemake reads config files before the Snakefile does. It ends in a traceback on some
    mistakes and on any encoding but UTF-8, and drops a repeated option. So we read them first.
    """
    from kinetic_hj_workflow.config import reading

    options, instead = [word.partition("=")[0] for word in arguments], {}
    try:
        for names in ("--configfile", "--configfiles"), ("--config", "-C"):
            if sum(option in names for option in options) > 1:
                raise reading.ConfigError(
                    f"{names[0]} is given twice; give it once, with all its values."
                )
        reading.read_entries(entries or [])
        for k, name in enumerate(map(str, files or [])):
            path = Path(name) if Path(name).is_file() else _shipped(name)
            reading.read_file(path)
            text = reading.decode(path).encode()
            if not path.read_bytes().endswith(text):
                (path := scratch / f"{k}-{path.name}").write_bytes(text)
            instead[Path(name)] = str(path)
    except reading.ConfigError as error:
        sys.exit(f"Config error:\n  {error}")
    result, inside = [], False
    for word in arguments:
        inside = word.startswith("--configf") if word.startswith("-") else inside
        result.append(instead.get(Path(word), word) if inside else word)
    return result


def _shipped(name: str) -> Path:
    """The config that a name such as `quick` or `config/quick.yaml` stands for."""
    for short, file in _CONFIGS.items():
        if name in (short, f"config/{file}"):
            return PROJECT / "config" / file
    return Path(name)


def _find_a_cache(workdir: Path) -> None:
    """Snakemake and matplotlib keep files in the home folder, which may be read-only."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "snakemake")
    try:
        cache.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=cache).close()
    except OSError:
        cache = workdir.absolute() / ".snakemake/cache"
        os.environ["XDG_CACHE_HOME"] = str(cache)
        os.environ.setdefault("MPLCONFIGDIR", str(cache / "matplotlib"))


if __name__ == "__main__":
    main()

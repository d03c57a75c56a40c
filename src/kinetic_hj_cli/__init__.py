"""The `kinetic-hj` command: Snakemake on this project's workflow, in the current folder."""

import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
# A wheel carries the workflow; in a checkout it is two folders up.
PROJECT = HERE / "project" if (HERE / "project/workflow").is_dir() else HERE.parents[1]


def main() -> None:
    """Snakemake reads config files before the Snakefile does, and ends in a traceback on some
    mistakes or drops a repeated option in silence. So they are looked at here first."""
    sys.path.insert(0, str(PROJECT / "workflow"))
    from snakemake import cli

    from scripts.settings.reading import ConfigError, check_command_line

    arguments = sys.argv[1:]
    parsed = cli.get_argument_parser().parse_args(arguments)
    try:
        check_command_line(arguments, parsed.configfile or [], parsed.config or [])
    except ConfigError as error:
        sys.exit(f"Config error:\n  {error}")
    if not parsed.snakefile:
        arguments = ["--snakefile", str(PROJECT / "Snakefile"), *arguments]
    cli.main(arguments)


if __name__ == "__main__":
    main()

"""Understand the targets that a user typed: a file by its path, or a name that is nearly right."""

import difflib
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from kinetic_hj_workflow.jobs.build import Build, published
from kinetic_hj_workflow.shared.names import slug


def typed() -> list[str]:
    """Snakemake tells the Snakefile nothing of the targets, so read its command line again."""
    cli = sys.modules.get("snakemake.cli")  # absent when a program drives Snakemake
    return cli.get_argument_parser().parse_known_args()[0].targets or [] if cli else []


def by_path(words: Iterable[str], build: Build) -> dict[str, list[Path]]:
    """The built files behind each typed path. Any other unknown target ends the run."""
    offered = {path for paths in build.targets.values() for path in paths}
    files = {str(published(path)): build.together[path.parent] for path in offered}
    places, found = {Path(name).resolve(): paths for name, paths in files.items()}, {}
    for word in sorted(set(words) - {"check", *build.targets}):
        place = Path(word).resolve()
        if place in places:
            found[word] = places[place]
        elif place.name == "provenance.json" and place.with_name("claims.csv") in places:
            found[word] = list(build.targets["all"])
        elif not re.fullmatch("[0-9a-f]{16}", place.parent.name):  # a built file, by its key
            names = {Path(name).name if place.suffix else Path(name).stem: name for name in files}
            names |= {name: name for name in ("check", *build.targets)}
            wanted = f"case_{slug(word)}" if f"case_{slug(word)}" in names else place.name.lower()
            nearest = difflib.get_close_matches(wanted.removesuffix("_tables"), names, n=1)
            hint = f"Did you mean {names[nearest[0]]}? " if nearest else ""
            sys.exit(f"There is no target {word}. {hint}--list-target-rules lists them all.")
    return found

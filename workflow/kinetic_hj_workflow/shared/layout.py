"""Find the experiments. Each is a folder experiments/GROUP/NAME/ that has a schema.yaml."""

from pathlib import Path

from kinetic_hj_workflow import PACKAGE, ProjectError

# The folder of each group and its title, in the order of the config, the gallery and the docs.
GROUPS = {
    "paper": "The paper's figures",
    "theorems": "The paper's theorems and lemmas",
    "departures": "Misprints and choices",
    "beyond": "Beyond the paper",
    "cases": "Own cases",
}


def _find_folders() -> dict[str, Path]:
    found: dict[str, Path] = {}
    for schema in sorted(PACKAGE.glob("experiments/**/schema.yaml")):
        folder = schema.parent
        if folder.name in found:
            raise ProjectError(f"{folder} and {found[folder.name]} have the same name; rename one.")
        found[folder.name] = folder
    return found


FOLDERS = _find_folders()


def group_of(experiment: str) -> str:
    """The group of an experiment. One that is in no group's folder belongs to `beyond`."""
    top = FOLDERS[experiment].relative_to(PACKAGE / "experiments").parts[0]
    return top if top in GROUPS else "beyond"


def experiment_of(script: str) -> str:
    return script.partition(".")[0]


def module_of(script: str) -> str:
    """The script `minimum.tables` is the module `experiments.paper.minimum.tables`."""
    experiment, _, name = script.partition(".")
    return ".".join([*FOLDERS[experiment].relative_to(PACKAGE).parts, name])

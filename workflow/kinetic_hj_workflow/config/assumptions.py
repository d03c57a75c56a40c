"""The conditions that a claim puts on the settings, and those that a config does not meet.

A claim lists them under `assumes` and `requires_settings`, which docs/extending.md explains. They
read the config alone, so a wrong solver cannot make one fail.
"""

from collections.abc import Callable
from functools import reduce
from operator import getitem
from typing import Any

from kinetic_hj_workflow import ROOT
from kinetic_hj_workflow.config import catalogue, resolving
from kinetic_hj_workflow.config.reading import read_file

KINDS = ("requires_settings", "assumes")
UNCHANGED = "unchanged"
WHILE_UNCHANGED = "while_unchanged"  # names a key whose change lifts the condition
# For each relation, its words and its test. A setting that is one number counts as a list of one.
RELATIONS: dict[str, tuple[str, Callable[[list, float], bool]]] = {
    "equals": ("must be {:g}", lambda values, bound: values == [bound]),
    "at_least": ("must be at least {:g}", lambda values, bound: min(values) >= bound),
    "at_most": ("must be at most {:g}", lambda values, bound: max(values) <= bound),
    "up_to": ("must go up to {:g} or more", lambda values, bound: max(values) >= bound),
    "down_to": ("must go down to {:g} or less", lambda values, bound: min(values) <= bound),
    "includes": ("must include {:g}", lambda values, bound: bound in values),
    "count": ("must have {:g} values or more", lambda values, bound: len(set(values)) >= bound),
}


def unmet(config: dict) -> dict[str, dict[str, list[str]]]:
    """For each claim and each of KINDS, the conditions that this config fails, in words."""
    changed = _changed_keys(config)
    found: dict[str, dict[str, list[str]]] = {}
    for name, claim in catalogue.declared("claims").items():
        for kind in KINDS:
            for key, condition in claim.get(kind, {}).items():
                if failures := _failures(key, condition, config, changed):
                    found.setdefault(name, {}).setdefault(kind, []).extend(failures)
    return found


def _changed_keys(config: dict) -> list[str]:
    """The keys that have neither their default value, nor that with which the controls run."""
    from_default = resolving.changed(config)
    from_controls = resolving.changed(config, read_file(ROOT / "config/controls.yaml"))
    return [
        key for name, keys in from_default.items() for key in keys if key in from_controls[name]
    ]


def _within(key: str, keys: list[str]) -> list[str]:
    """Those of `keys` that are this key, or lie in its block."""
    return [other for other in keys if f"{other}.".startswith(f"{key}.")]


def _failures(key: str, condition: Any, config: dict, changed: list[str]) -> list[str]:
    if condition == UNCHANGED:
        return [f"{other} must keep its default value" for other in _within(key, changed)]
    relations = dict(condition)
    if _within(relations.pop(WHILE_UNCHANGED, ""), changed):
        return []
    setting: Any = reduce(getitem, key.split("."), config)
    values = setting if isinstance(setting, list) else [setting]
    failures = []
    for relation, bound in relations.items():
        words, is_met = RELATIONS[relation]
        if not (values and is_met(values, bound)):
            failures.append(f"{key} {words.format(bound)}")
    return failures

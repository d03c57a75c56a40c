"""Take our keys out of the config that Snakemake has merged, spelt as the user wrote them.

Snakemake decides which value wins. But it reads the folder 007 as the number 7, the case `no` as
false, and 010 cells as 8, so we look up how each value was written.
"""

import difflib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import reduce
from pathlib import Path
from typing import Any

import yaml

from kinetic_hj_workflow.config import reading
from kinetic_hj_workflow.config.catalogue import SCHEMA
from kinetic_hj_workflow.config.reading import ConfigError, merge

OUR_KEYS = SCHEMA["properties"]
SNAKEMAKE_KEYS = ("pathvars", "__use_yte__", "__definitions__", "__variables__")


class Layers:
    """The config, sorted by its top-level keys.

    ours: the keys of our schema, with their values.
    others: the remaining keys, except Snakemake's own and those that start with a dot.
    unexplained: those of `others` that hold no YAML anchor. Each is a mistake, unless a rule of the
        user's reads it.
    """

    def __init__(self, config: dict, files: Sequence[Path], entries: Sequence[str]) -> None:
        self.texts = {str(path): reading.decode(reading.read_bytes(path)) for path in files}
        layers = [*map(reading.read_file, files), reading.read_entries(entries)]
        config = respell(config, reduce(merge, layers))
        anchors = {key for text in self.texts.values() for key in reading.anchored_keys(text)}
        self.texts["--config"] = " ".join(entries)
        self.ours = {key: value for key, value in config.items() if key in OUR_KEYS}
        others = [str(key) for key in config if key not in {*OUR_KEYS, *SNAKEMAKE_KEYS}]
        self.others = [key for key in others if not key.startswith(".")]
        self.unexplained = [key for key in self.others if key not in anchors]

    def misspelt(self) -> dict[str, str]:
        """The other keys that are nearly ours, each with the key that may be meant."""
        found = {}
        for key in self.others:
            if close := difflib.get_close_matches(key.lower(), OUR_KEYS, n=1, cutoff=0.8):
                found[key] = close[0]
        return found

    def explain(self, error: ConfigError) -> str:
        """The message, and any invisible character that may be behind it."""
        pasted = [reading.pasted_character(text, name) for name, text in self.texts.items()]
        return "\n  ".join(["Config error:", *filter(None, pasted), str(error)])


def respell(value: Any, written: Any) -> Any:
    """`value`, with each key and leaf as the text that `written` has for it."""
    if isinstance(value, dict) and isinstance(written, dict):
        return _respell_block(value, written)
    if isinstance(value, list) and isinstance(written, list) and len(value) == len(written):
        return [respell(item, text) for item, text in zip(value, written, strict=True)]
    return written if isinstance(written, str) and value in _readings(written) else value


def _respell_block(block: dict, written: dict) -> dict:
    names_of: dict[Any, list[str]] = {key: [] for key in block}
    shared = set()  # the names whose value Snakemake has mixed with another, or split in two
    for name in written:
        keys = [key for key in dict.fromkeys([name, _in_yaml(name)]) if key in block]
        for key in keys:
            names_of[key].append(name)
        if len(keys) > 1:
            shared.add(name)
    result = {}
    for key, names in names_of.items():
        if not names:  # a Snakefile has set it
            result[key] = block[key]
        for name in names:
            is_intact = len(names) == 1 and name not in shared
            result[name] = respell(block[key], written[name]) if is_intact else written[name]
    return result


def _in_yaml(name: str) -> Any:
    """The key that YAML makes of an unquoted name: 010 and 8 are one key, as are no and off."""
    loader = yaml.SafeLoader("")
    tag = loader.resolve(yaml.ScalarNode, name, (True, False))
    try:
        return loader.construct_object(yaml.ScalarNode(tag, name))
    except (ValueError, yaml.YAMLError):
        return name


def _readings(text: str) -> Iterator[Any]:
    """The values that Snakemake may have made of this text, in a file or after --config."""
    for read in (str, float, yaml.safe_load, lambda text: yaml.load(text, yaml.BaseLoader)):
        with suppress(ValueError, yaml.YAMLError):
            yield read(text)

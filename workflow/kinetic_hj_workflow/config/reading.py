"""Read YAML as people save it. Every leaf stays text until the schema says what it is."""

import codecs
import re
import sys
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

UNREADABLE = "\N{REPLACEMENT CHARACTER}"
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Without a mark, YAML tells the encoding by the zeros in the first character.
ZEROS = {
    rb"\0\0\0": "utf-32-be",
    rb".\0\0\0": "utf-32-le",
    rb"\0": "utf-16-be",
    rb".\0": "utf-16-le",
}


class ConfigError(Exception):
    """A mistake in the config. The message names the key and the mend."""


def merge(base: Any, layer: Any) -> Any:
    """Blocks merge, and lists replace. Neither argument is changed."""
    if isinstance(base, dict) and isinstance(layer, dict):
        return base | {key: merge(base.get(key), value) for key, value in layer.items()}
    return layer


def as_typed(files: Iterable[Path], entries: Iterable[str]) -> list[dict]:
    """The layers that --configfile and --config give."""
    return [*map(read_file, files), read_entries(entries)]


def read_entries(entries: Iterable[str]) -> dict:
    """What --config gives, as it was typed."""
    config: dict = {}
    for entry in entries:
        key, equals, value = entry.partition("=")
        if not equals:
            raise ConfigError(
                f"--config {entry}: write key=value, and put targets before --config."
            )
        if not re.fullmatch(r"[a-zA-Z_][\w-]*\w", key):
            raise ConfigError(f"--config {key}: not a top-level key; nest as in 'grid={{nx: 32}}'.")
        nested = value.startswith(
            ("'", '"') if key in ("outdir", "datum") else ("{", "[", "'", '"')
        )
        layer = {key: read_text(value, "--config", key) if nested else value}
        if twice := _leaves(layer) & _leaves(config):
            raise ConfigError(f"--config: {min(twice)} is given twice; keep one.")
        config = merge(config, layer)
    return config


def _leaves(content: dict) -> set[str]:
    return {
        f"{name}.{leaf}".rstrip(".")
        for name, inner in content.items()
        for leaf in (_leaves(inner) if isinstance(inner, dict) else [""])
    }


def decode(path: Path) -> str:
    """The file's text. Bytes of a legacy code page become UNREADABLE, which a comment may hold."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ConfigError(
            f"{path}: {error.strerror}. "
            "Name a file, or quick or starter; a target goes before --configfile."
        ) from None
    found = [name for mark, name in MARKS.items() if data.startswith(mark)]
    found += [name for start, name in ZEROS.items() if re.match(start, data, re.DOTALL)]
    return data.decode([*found, "utf-8-sig"][0], errors="replace")


def read_file(path: Path) -> dict:
    content = read_text(decode(path), str(path))
    if not isinstance(content, dict):
        raise ConfigError(f"{path} must hold `key: value` lines, as config/quick.yaml does.")
    return content


def read_text(text: str, origin: str, key: str = "") -> Any:
    try:
        node = yaml.compose(text, yaml.SafeLoader)
        return None if node is None else _build(node, origin, key)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = f"{origin}, line {mark.line + 1}" if mark else origin
        problem = getattr(error, "problem", None) or str(error).splitlines()[0]
        raise ConfigError(
            f"{where}: not valid YAML ({problem}); indent with spaces, and quote formulas."
        ) from None
    except RecursionError:
        raise ConfigError(f"{origin}: an alias refers to itself; write the value out.") from None


def _build(node: yaml.Node, origin: str, key: str) -> Any:
    where = f"{origin}, line {node.start_mark.line + 1}"
    if isinstance(node, yaml.ScalarNode):
        if UNREADABLE in node.value:
            raise ConfigError(f"{where} is not UTF-8 (Windows-1252 or Latin-1?); save it as UTF-8.")
        return None if node.tag.endswith(":null") and node.value != "~" else node.value
    if isinstance(node, yaml.SequenceNode):
        _look_for_decimal_commas(node.value, f"{where}: {key}")
        return [_build(item, origin, key) for item in node.value]
    content: dict = {}
    merged: dict = {}
    for name, value in node.value:
        line = f"{origin}, line {name.start_mark.line + 1}"
        if not isinstance(name, yaml.ScalarNode):
            raise ConfigError(f"{line}: a key must be plain text; quote it.")
        inner = f"{key}.{name.value}" if key else name.value
        if name.value in content:
            raise ConfigError(f"{line}: {inner} is given twice; keep one.")
        if name.tag.endswith(":merge"):
            for block in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                if not isinstance(block, yaml.MappingNode):
                    raise ConfigError(f"{line}: << takes a block, or a list of blocks.")
                merged = _build(block, origin, key) | merged
        else:
            content[_build(name, origin, inner) or name.value] = _build(value, origin, inner)
    return merged | content


def _look_for_decimal_commas(items: list[yaml.Node], where: str) -> None:
    """YAML reads [0,5] as two numbers, and so do we, with a note. [0,05] is no such pair."""
    for a, b in pairwise(items):
        pair, tight = f"{a.value},{b.value}", a.end_mark.index + 1 == b.start_mark.index
        if tight and re.fullmatch(r"[-+]?\d+,\d+([eE][-+]?\d+)?", pair):
            mend = f"write {a.value}.{b.value} for one number, or {a.value}, {b.value} for two."
            if re.match(r"0\d", b.value):
                raise ConfigError(f"{where} has {pair}, which looks like a decimal comma; {mend}")
            if where.rpartition(".")[2] not in ("coarse", "nx", "nv", "nt"):
                note(f"{where} has {pair}, read as two numbers; {mend}")


@cache
def note(message: str) -> None:
    print(f"Note: {message}", file=sys.stderr)

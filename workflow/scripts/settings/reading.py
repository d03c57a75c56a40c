"""Read YAML as people save it. Every leaf stays text until the schema says what it is."""

import codecs
import re
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

WHOLE_NUMBER_LISTS = {"coarse", "nx", "nv", "nt"}  # where 32,64 can only mean two values


class ConfigError(Exception):
    """A mistake in the config. The message names the key and the mend."""


def check_command_line(arguments: list[str], files: list[str], entries: list[str]) -> None:
    """Read what --configfile and --config give, as strictly as the default config."""
    options = [word.partition("=")[0] for word in arguments]
    for names in ("--configfile", "--configfiles"), ("--config", "-C"):
        if sum(option in names for option in options) > 1:
            raise ConfigError(f"{names[0]} is given twice; give it once, with all its values.")
    for path in files:
        read_file(Path(path))
    seen: set[str] = set()
    for entry in entries:
        key, equals, value = entry.partition("=")
        if not equals:
            raise ConfigError(
                f"--config {entry}: write key=value, and put targets before --config."
            )
        if not re.fullmatch(r"[a-zA-Z_][\w-]*\w", key):
            raise ConfigError(f"--config {key}: not a top-level key; nest as in 'grid={{nx: 32}}'.")
        content = read_text(value, "--config", key) if value.startswith(("{", "[")) else value
        for leaf in _leaves(content, key):
            if leaf in seen:
                raise ConfigError(f"--config: {leaf} is given twice; keep one.")
            seen.add(leaf)


def _leaves(content: Any, key: str) -> list[str]:
    if not isinstance(content, dict):
        return [key]
    return [leaf for name, inner in content.items() for leaf in _leaves(inner, f"{key}.{name}")]


def read_file(path: Path) -> dict:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ConfigError(
            f"{path}: {error.strerror}. If this is a target, put it before --configfile."
        ) from None
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data:
        encoding = "UTF-32" if b"\0\0\0" in data else "UTF-16"
        raise ConfigError(f"{path} is saved as {encoding}; save it as UTF-8.")
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ConfigError(
            f"{path}, line {line} is not UTF-8 (Windows-1252 or Latin-1?); save it as UTF-8."
        ) from None
    content = read_text(text, str(path))
    if not isinstance(content, dict):
        raise ConfigError(f"{path} must hold `key: value` lines, as config/quick.yaml does.")
    return content


def read_text(text: str, origin: str, key: str = "") -> Any:
    try:
        node = yaml.compose(text, yaml.BaseLoader)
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
    where = f"{origin}, line {node.start_mark.line + 1}: {key}"
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode):
        if key.rpartition(".")[2] not in WHOLE_NUMBER_LISTS:
            _refuse_decimal_commas(node.value, where)
        return [_build(item, origin, key) for item in node.value]
    content: dict = {}
    merged: dict = {}
    for name, value in node.value:
        inner = f"{key}.{name.value}" if key else str(name.value)
        line = f"{origin}, line {name.start_mark.line + 1}"
        if not isinstance(name, yaml.ScalarNode):
            raise ConfigError(f"{line}: a key must be plain text; quote it.")
        if name.value in content:
            raise ConfigError(f"{line}: {inner} is given twice; keep one.")
        if name.value == "<<" and isinstance(value, yaml.MappingNode):
            merged |= _build(value, origin, key)
        else:
            content[name.value] = _build(value, origin, inner)
    return merged | content


def _refuse_decimal_commas(items: list[yaml.Node], where: str) -> None:
    """YAML reads [0,5] as two numbers. Three or more run together, as in [1,2,3], are a list."""
    tight = [a.end_mark.index + 1 == b.start_mark.index for a, b in pairwise(items)]
    for k, (a, b) in enumerate(pairwise(items)):
        if tight[k] and re.fullmatch(r"[-+]?\d+,\d+([eE][-+]?\d+)?", f"{a.value},{b.value}"):
            alone = not any(tight[max(k - 1, 0) : k] + tight[k + 1 : k + 2])
            if alone or re.match(r"0\d", b.value):
                raise ConfigError(
                    f"{where} has {a.value},{b.value}, which looks like a decimal comma; write "
                    f"{a.value}.{b.value} for one number, or {a.value}, {b.value} for two."
                )

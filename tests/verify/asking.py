"""Ask `verify` about a step, and read its answers."""

import re

import pytest
from example_steps import declines, only_where


def case(name, *values):
    return pytest.param(*values, id=name)


def slow(name, *values):
    return pytest.param(*values, id=name, marks=pytest.mark.slow)


def words(result):
    return " ".join(str(result).split())


def answers(result):
    return result.solves, result.asymptotic_preserving


def suspects(result):
    return set(re.findall(r"Look at ([^.]+)\.", words(result)))


def only_at(*values, step):
    """Declining the other ε saves time."""
    return only_where(lambda eps: eps in values, step, declines)

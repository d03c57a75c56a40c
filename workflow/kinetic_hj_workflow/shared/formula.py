"""Initial data as formulas in x and v, evaluated by simpleeval with arithmetic alone."""

import ast
import re
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from simpleeval import NameNotDefined, SimpleEval

from kinetic_hj import Grid
from kinetic_hj_workflow.shared import slips
from kinetic_hj_workflow.shared.typeset import plain

Function = Callable[[np.ndarray, np.ndarray], np.ndarray]

NAMES = ("x", "v", "pi", "x_max", "v_max")
UNARY = (
    "abs",
    "sqrt",
    "exp",
    "log",
    "sin",
    "cos",
    "tan",
    "sinh",
    "cosh",
    "tanh",
    "arctan",
    "floor",
)
FUNCTIONS = {name: getattr(np, name) for name in UNARY}
FUNCTIONS |= {"min": np.minimum, "max": np.maximum, "where": np.where}
ARITY = dict.fromkeys(UNARY, 1) | {"min": 2, "max": 2, "where": 3}
OPERATORS: dict[type, Callable] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.Mod: np.mod,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
    ast.Lt: lambda a, b: 1.0 * (a < b),
    ast.LtE: lambda a, b: 1.0 * (a <= b),
    ast.Gt: lambda a, b: 1.0 * (a > b),
    ast.GtE: lambda a, b: 1.0 * (a >= b),
}
MAX_LENGTH = 50_000
MAX_DEPTH = 200  # of operations within operations; a long sum or product counts once
MAX_TERMS = 2500  # in one sum or product; the parser of Python 3.11 gives up at about 2900
MAX_QUOTED = 60  # characters of a formula in a message
DATA_FILE = re.compile(r".*\.(npy|npz|csv|txt|dat|mat|h5|hdf5|nc|json|pkl|py)", re.IGNORECASE)
PYTHON_INTERFACE = "kinetic_hj.solve from Python, as docs/solver.md shows"
# Notations that we do not read, each with what to write in its place.
NOTATIONS = {
    r"\\[A-Za-z]": "TeX is not read; write \\frac{v^2}{2} as v^2/2, and \\pi as pi",
    rf"({'|'.join(UNARY)}|ln)\s*(\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])": "write sin²(x) as sin(x)**2",
    r"(?<![A-Za-z_])[e𝑒ℯ]\s*(\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹ˣ])": "write e^x as exp(x)",
}


@cache
def parse(text: str) -> ast.expr:
    """The formula's syntax tree, or a ValueError that says how to correct the formula."""
    quoted = repr(text if len(text) <= MAX_QUOTED else text[:MAX_QUOTED] + "...")
    too_long = f"the formula {quoted} is too long; pass its values to {PYTHON_INTERFACE}"
    if DATA_FILE.fullmatch(text.strip()):
        raise ValueError(f"{quoted} is a file, not a formula; pass its array to {PYTHON_INTERFACE}")
    if len(text) > MAX_LENGTH:
        raise ValueError(too_long)
    slips.refuse(text, slips.IN_ANY_FORMULA)
    for pattern, advice in NOTATIONS.items():
        if re.search(pattern, re.sub("#.*", "", text)):
            raise ValueError(f"cannot read the formula {quoted}; {advice}")
    try:
        tree = ast.parse(plain(text, NAMES, ARITY), mode="eval").body
    except SyntaxError as error:
        raise ValueError(
            f"cannot read the formula {quoted} ({error.msg}); write it as in 2*x + v**2/2"
        ) from None
    except (RecursionError, MemoryError):  # Python's parser gives up
        raise ValueError(too_long) from None
    called = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
    for node in ast.walk(tree):
        if node not in called and (problem := _problem(node)):
            raise ValueError(f"in the formula {quoted}, {problem}")
        if isinstance(node, ast.Constant):
            node.value = float(str(node.value))  # integers would wrap around in numpy
    tree_depth, recursion_depth = _depths(tree)
    if tree_depth > MAX_TERMS or recursion_depth > MAX_DEPTH:
        raise ValueError(too_long)
    return tree


def _depths(tree: ast.expr) -> tuple[int, int]:
    """The depth of the syntax tree, and the depth to which `_evaluate` recurses.

    Each term of a long sum or product adds one to the first depth, but not to the second.
    """
    tree_depth = recursion_depth = 0
    pending: list[tuple[ast.AST, int, int]] = [(tree, 1, 1)]
    while pending:
        node, level, calls = pending.pop()
        if isinstance(node, ast.expr):
            tree_depth = max(tree_depth, level)
        recursion_depth = max(recursion_depth, calls)
        for child in ast.iter_child_nodes(node):
            in_chain = isinstance(node, ast.BinOp) and child is node.left
            pending.append((child, level + 1, calls if in_chain else calls + 1))
    return tree_depth, recursion_depth


def same(first: str, second: str) -> bool:
    """Whether two formulas differ in their spelling alone."""

    def outline(text: str) -> list[tuple]:
        nodes = ast.walk(parse(text))
        return [(type(n), getattr(n, "id", None), getattr(n, "value", None)) for n in nodes]

    return outline(first) == outline(second)


def _problem(node: ast.AST) -> str | None:
    match node:
        case ast.Name(id=name):
            return None if name in NAMES else f"{name} is unknown; use {', '.join(NAMES)}"
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name in ARITY:
            if len(arguments) != ARITY[name]:
                return f"{name} takes {ARITY[name]} argument(s); write decimals with a point"
        case ast.Call():
            return f"only these functions can be called: {', '.join(FUNCTIONS)}"
        case ast.Tuple():
            return "a comma is out of place; write decimals with a point"
        case ast.Constant(value=value):
            return None if type(value) in (int, float) else f"{value!r} is not a real number"
        case ast.BinOp() | ast.UnaryOp() | ast.Compare(ops=[_]) | ast.Load():
            pass
        case _ if type(node) not in OPERATORS:
            return "use only numbers, + - * / ** %, single comparisons by < or >, and functions"
    return None


@np.errstate(all="ignore")  # the caller checks that the values are finite
def _evaluate(text: str, names: dict) -> Any:
    evaluator = SimpleEval(OPERATORS, FUNCTIONS, names)

    def value_of(node: ast.AST) -> Any:
        return evaluator.eval(text, previously_parsed=node)

    def chain(node: ast.AST) -> Any:
        """Evaluate a + b - c ... in a loop, since a long sum is too deep for recursion."""
        steps = []
        while isinstance(node, ast.BinOp):
            steps.append((OPERATORS[type(node.op)], node.right))
            node = node.left
        value = value_of(node)
        for operation, operand in reversed(steps):
            value = operation(value, value_of(operand))
        return value

    evaluator.nodes[ast.BinOp] = chain
    return value_of(parse(text))


def constant(text: str) -> float:
    """The value of a formula that has no name but pi."""
    slips.refuse(text, slips.IN_A_CONSTANT)
    try:
        return float(_evaluate(text, {"pi": np.pi}))
    except NameNotDefined:
        raise ValueError(f"{text!r} is not a constant") from None


def compile_formula(text: str, grid: Grid) -> Function:
    """The formula as a function of x and v. The grid gives x_max and v_max."""
    parse(text)

    def function(x: np.ndarray, v: np.ndarray) -> np.ndarray:
        names = {"x": x, "v": v, "pi": np.pi, "x_max": grid.x_max, "v_max": grid.v_max}
        shape = np.broadcast_shapes(np.shape(x), np.shape(v))
        return np.broadcast_to(_evaluate(text, names), shape)

    return function

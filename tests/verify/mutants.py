"""Every one-token change to the two example solvers, and a convergence check without `verify`."""

import ast
import copy
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from kinetic_hj import Grid

SOLVERS = Path(__file__).parents[2] / "config/solvers"
OPERATORS = [ast.Add, ast.Sub, ast.Mult, ast.Div]
COMPARISONS = [ast.Eq, ast.NotEq, ast.Lt, ast.Gt]
# An attribute is replaced by each other one of its group.
ATTRIBUTES = [
    ["v", "x"],
    ["dx", "dv", "x_max", "v_max"],
    ["nx", "nv"],
    ["minimum", "maximum"],
    ["min", "max", "sum", "mean"],
    ["floor", "ceil", "round", "trunc"],
    ["exp", "expm1", "log", "log1p", "abs"],
]


@dataclass(frozen=True)
class Mutant:
    solver: str
    change: str
    source: str

    def __str__(self):
        return f"{self.solver}.py, {self.change}"


def step_of(source):
    namespace = {}
    exec(compile(source, "mutant.py", "exec"), namespace)
    return namespace["step"]


def original(solver):
    return (SOLVERS / f"{solver}.py").read_text("utf-8")


def changed(node, **fields):
    node = copy.copy(node)
    vars(node).update(fields)
    return node


def replacements(node, variables):
    """The nodes that differ from this one by an operator, a constant, a name or a dropped term."""
    match node:
        case ast.BinOp():
            return [node.left, node.right, *(changed(node, op=op()) for op in OPERATORS)]
        case ast.AugAssign():
            return [ast.Pass(), *(changed(node, op=op()) for op in OPERATORS)]
        case ast.UnaryOp():
            return [node.operand]
        case ast.Compare():
            return [changed(node, ops=[op()]) for op in COMPARISONS]
        case ast.Constant(value=int(value)):
            return [ast.Constant(other) for other in (value - 1, value + 1, 1.01 * value or 0.01)]
        case ast.Name(ctx=ast.Load()) if node.id in variables:
            return [changed(node, id=name) for name in variables]
        case ast.Attribute():
            names = [name for group in ATTRIBUTES if node.attr in group for name in group]
            return [changed(node, attr=name) for name in names]
        case ast.Call():
            return node.args[:2]
    return []


def source_with(tree, old, new):
    """deepcopy takes what its memo holds for the copy of a node."""
    return ast.unparse(copy.deepcopy(tree, memo={id(old): new}))


def mutants_of(solver):
    tree = ast.parse(original(solver))
    seen = {ast.unparse(tree)}
    for function in (node for node in tree.body if isinstance(node, ast.FunctionDef)):
        nodes = [node for statement in function.body for node in ast.walk(statement)]
        assigned = [node.id for node in nodes if isinstance(getattr(node, "ctx", 0), ast.Store)]
        variables = sorted({*assigned, *(arg.arg for arg in function.args.args)} - {"grid"})
        for node in nodes:
            for new in replacements(node, variables):
                source = source_with(tree, node, new)
                if source not in seen:
                    seen.add(source)
                    place = f"line {node.lineno}, column {node.col_offset}"
                    change = f"{place}: {ast.unparse(node)} -> {ast.unparse(new)}"
                    yield Mutant(solver, change, source)


@cache
def all_mutants():
    return [*mutants_of("paper"), *mutants_of("lagged")]


# The check of convergence. Its datum, boxes and values of ε are not among those of `verify`.

END = 0.6
EPS = [0.7, 0.2, 3e-10, 0.0]
# nx, nv and the number of time steps. Even the first Δt must be well below ε = 0.2.
SIZES = [(15, 21, 24), (61, 81, 96), (243, 321, 384)]


def datum(x, v):
    return (v - 0.7) ** 2 / 3 + 1.5 * np.sin(np.pi * x / 2 + 0.3) * (1 + np.cos(v) / 4) - 0.5


def grid_of(nx, nv):
    return Grid(nx, nv, x_max=2, v_max=7)


def final_state(step, eps, nx, nv, steps):
    grid = grid_of(nx, nv)
    phi = datum(grid.x[:, None], grid.v)
    with np.errstate(all="ignore"):
        for _ in range(steps):
            phi, mu = step(phi, grid, END / steps, eps)
    return phi, mu


def converges(step, reference):
    """Whether φ and μ each approach `reference(eps, nx, nv, steps)`, at every ε.

    Each grid is four times as fine as the last. The distance must be below 1e-5, or else fall
    each time to 0.6 of what it was, which is an order of 0.37.
    """
    for eps in EPS:
        distances = []
        for size in SIZES:
            pairs = zip(final_state(step, eps, *size), reference(eps, *size), strict=True)
            distances.append([np.abs(found - expected).max() for found, expected in pairs])
        distances = np.array(distances)
        if not (distances[1:] <= np.maximum(0.6 * distances[:-1], 1e-5)).all():
            return False
    return True

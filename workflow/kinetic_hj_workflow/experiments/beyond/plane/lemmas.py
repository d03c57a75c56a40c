"""The lemmas of Sections 3 and 4 and the AP property in the plane, on a random datum."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.shared.runs import Run

RUNS = 9  # the number of runs that `defects` makes


def at_equilibrium(x1: np.ndarray, x2: np.ndarray, v1: np.ndarray, v2: np.ndarray) -> np.ndarray:
    return (v1**2 + v2**2) / 2


def equilibrium(part: dict) -> Run:
    """The run from |v|²/2, with an output after every time step. Other runs replace its datum."""
    times = [n * part["dt"] for n in range(1, part["nt"] + 1)]
    return Run(at_equilibrium, Grid(**part["box"], dim=2), times, part["dt"])


def random_datum(part: dict) -> np.ndarray:
    gaussian = equilibrium(part).initial()
    return gaussian + np.random.default_rng(part["seed"]).random(gaussian.shape)


def defects(run: Run, datum: np.ndarray) -> Iterator[tuple[str, float]]:
    """For each property, the largest amount by which it is violated."""

    def phi(values: np.ndarray, grid: Grid = run.grid) -> np.ndarray:
        return replace(run, datum=values, grid=grid).solve().phi

    def steepest(values: np.ndarray, axis: int) -> float:
        return np.abs(values - np.roll(values, 1, axis)).max()

    gaussian, solution = run.initial(), phi(datum)
    before, after = datum - gaussian, solution - gaussian
    yield "equilibrium", np.abs(phi(gaussian) - gaussian).max()
    yield "bounds", np.maximum(after.max() - before.max(), before.min() - after.min())
    raised = datum.copy()
    raised[0, 0] += 1
    yield "monotone", (solution - phi(raised)).max()
    yield "constants", np.abs(phi(datum + 1) - solution - 1).max()
    moved = [phi(np.roll(datum, 1, k)) - np.roll(solution, 1, k + 1) for k in (0, 1)]
    yield "translations", np.abs(moved).max()
    yield "lipschitz", np.max([steepest(solution, k + 1) - steepest(datum, k) for k in (0, 1)])
    if not run.eps:
        yield "minimum", np.diff(solution.min(axis=(3, 4)), axis=0).max(initial=0)
    line, other = datum[:, 0, :, 0], run.grid.v**2 / 2
    lifted = np.broadcast_to(line[:, None, :, None] + other, datum.shape)
    expected = phi(line, replace(run.grid, dim=1))[:, :, None, :, None] + other
    along = phi(lifted), phi(lifted.transpose(1, 0, 3, 2)).transpose(0, 2, 1, 4, 3)
    yield "reduction", np.abs(np.array(along) - expected).max()


def lemmas(part: dict) -> pd.DataFrame:
    return pd.DataFrame(
        {"property": name} | run.label | {"defect": np.maximum(defect, 0)}
        for run in equilibrium(part).family(part["eps"])
        for name, defect in defects(run, random_datum(part))
    )


def limit(part: dict) -> pd.DataFrame:
    """The distance of the AP scheme from the limit scheme, as ε falls."""
    run = replace(equilibrium(part), datum=random_datum(part))
    phi, eps = run.solve().phi, sorted(part["limit_eps"], reverse=True)
    errors = [np.abs(other.solve().phi - phi).max() for other in run.family(eps)]
    return pd.DataFrame({"eps": eps, "error": errors, "moved": np.abs(phi - run.initial()).max()})

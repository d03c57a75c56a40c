"""The two solvers of a comparison, in the form of `Run.states`. Each keeps a log of its runs."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kinetic_hj import State
from kinetic_hj_verify._step import BLOW_UP, blow_up
from kinetic_hj_workflow.compare import scope
from kinetic_hj_workflow.shared.runs import Run


@dataclass
class Entry:
    """One run in the log."""

    nx: int
    nv: int
    dt: float
    eps: float
    steps: int = 0
    seconds: float = 0.0  # of CPU, in those steps; NaN if we cannot count them
    declined: bool = False  # by NotImplementedError
    blow_up: str = ""  # what went wrong, if anything


class Step(NamedTuple):
    number: int
    t: float  # after it
    dt: float  # 0 for an output at t = 0
    is_output: bool


class Logged:
    def __init__(self) -> None:
        self.log: list[Entry] = []

    def new_entry(self, run: Run) -> Entry:
        self.log.append(Entry(run.grid.nx, run.grid.nv, run.dt, run.eps))
        return self.log[-1]


class Shipped(Logged):
    """Our solver."""

    def __call__(self, run: Run, every_step: bool) -> Iterator[State]:
        states = run.true_states(every_step)
        return self._timed(states, self.new_entry(run)) if scope.can_run(run) else states

    @staticmethod
    def _timed(states: Iterator[State], entry: Entry) -> Iterator[State]:
        start = time.process_time()
        for state in states:
            entry.seconds += time.process_time() - start
            entry.steps = state.step
            yield state
            start = time.process_time()


class Theirs(Logged):
    """A user's step. Where it cannot run or has blown up, we give NaN, and never our own result."""

    def __init__(self, step: Callable) -> None:
        """`step` is as TheirFile.step, which also returns its time."""
        super().__init__()
        self.step = step

    def __call__(self, run: Run, every_step: bool) -> Iterator[State]:
        datum = run.initial()
        no_mu = np.full(datum.shape[: run.grid.dim], np.nan)
        lost = np.broadcast_to(np.nan, datum.shape), no_mu
        steps = list(_steps(run))
        results = self._results(run, datum, steps) if scope.can_run(run) else iter(())
        for step, t, dt, is_output in steps:
            phi, mu = next(results, lost) if dt else (datum, no_mu)  # `step` gives no μ at t = 0
            if is_output or every_step:
                yield State(step, t, phi.copy(), mu.copy())

    def _results(
        self, run: Run, datum: np.ndarray, steps: list[Step]
    ) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """φ and μ after each step. They end early if the scheme declines, or blows up."""
        entry, report = self.new_entry(run), run.progress()
        phi = np.array(datum, dtype=float, order="C")
        bound = BLOW_UP * (1 + np.abs(phi).max())
        for step, _, dt, is_output in steps:
            if not dt:
                continue
            try:
                phi, mu, seconds = self.step(phi, run.grid, dt, run.eps)
            except NotImplementedError:
                entry.declined = True
                return
            entry.seconds += seconds
            entry.steps = step
            report(step, steps[-1].number)
            if problem := blow_up(phi, mu, bound):
                entry.blow_up = f"{problem} at step {step}"
                return
            # φ = +∞ is f = 0, from which a scheme may recover. So the run goes on.
            if is_output and phi.max() > bound:
                entry.blow_up = f"returned φ = {phi.max():.3g} at step {step}"
            yield phi, mu


def _steps(run: Run) -> Iterator[Step]:
    """The steps that our solver takes."""
    done, start = 0, 0.0
    for output in run.clock():
        count, gap = output.step - done, output.t - start
        for k in range(1, count):
            yield Step(done + k, start + k * gap / count, gap / count, is_output=False)
        yield Step(output.step, output.t, gap / count if count else 0.0, is_output=True)
        done, start = output.step, output.t

"""Time the solver against two other implementations, and print the tables of docs/performance.md.

    ./run --with benchmarks/requirements.txt python benchmarks/benchmark.py

We measure CPU time, without set-up or compilation. The implementations take turns in each round,
and we report the median over the rounds.
"""

import argparse
import os
import sys
import time
import tracemalloc
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product

import numpy as np

import peers
from kinetic_hj import Grid, solve
from kinetic_hj._explicit import Explicit
from kinetic_hj._steppers import HopfCole

THREADS = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# Make glibc keep freed memory. Otherwise page faults would take most of whole-array numpy's time.
MALLOC = {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": str(2**33)}
AGREEMENT = 1e-9
SCHEMES = {"limit": 0.0, "ap": 1.0, "explicit": 1.0}
# Each case has a grid, Δt, the number of steps that are timed for our solver, and the number over
# which all three implementations are compared. The other two are timed on a quarter of the latter.
CASES = {
    "Δx reference": (Grid(2**15, 201), 2.5e-5, 128, 12),
    "Δv reference": (Grid(256, 3**10), 2.5e-5, 128, 12),
    "Δt reference": (Grid(202 * 2**11, 101), 0.5 / 2**11, 256, 12),
    "default": (Grid(), 0.025, 2048, 2048),
}


def datum(grid: Grid) -> np.ndarray:
    x, v = grid.x[:, None], grid.v
    return np.minimum(3 * (v - 3) ** 2 + 5, 5 * (v + 7) ** 2 + 2) + 0.9 * np.cos(np.pi * x * v / 25)


def package(scheme: str, state: np.ndarray, grid: Grid, dt: float, eps: float) -> peers.Advance:
    """Our solver as `solve` runs it, without checking the arguments or copying the result."""
    explicit = scheme == "explicit"
    stepper = (
        Explicit(-eps * np.log(state), grid, eps)
        if explicit
        else HopfCole(state, grid, eps, 0.0, "corrected")
    )

    def advance(steps: int) -> np.ndarray:
        stepper.advance(dt, steps)
        return stepper.f.T if isinstance(stepper, Explicit) else stepper.phi.T

    return advance


def timed(runs: Sequence[tuple[Callable[[int], object], int, int]], rounds: int) -> list[float]:
    """Nanoseconds per cell update for each (advance, steps, cells)."""
    times = np.empty((rounds, len(runs)))
    for n, k in np.ndindex(times.shape):
        advance, steps, cells = runs[k]
        start = time.process_time()
        advance(steps)
        times[n, k] = (time.process_time() - start) * 1e9 / (steps * cells)
    return np.median(times, axis=0).tolist()


def row(*cells: object) -> None:
    words = [f"{cell:.3g}" if isinstance(cell, float) and cell < 999 else cell for cell in cells]
    print(
        "|",
        " | ".join(f"{w:.0f}" if isinstance(w, float) else str(w) for w in words),
        "|",
        flush=True,
    )


def header(*names: str) -> None:
    print()
    row(*names)
    print("|" + "---|" * len(names))


def against_peers(case: str, scheme: str, rounds: int) -> None:
    (grid, dt, steps, peer_steps), eps = CASES[case], SCHEMES[scheme]
    if (case, scheme) == ("Δt reference", "explicit"):
        grid = Grid(2**12, grid.nv)  # the explicit scheme is unstable on the finer grid
    state = np.exp(-datum(grid) / eps) if scheme == "explicit" else datum(grid)
    peers.compiled(scheme, state[:2, :3], Grid(2, 3), dt, eps)  # compile before tracing memory
    # Our explicit scheme uses Fourier modes only from 32 steps on, and we must compare that code.
    compared_steps = max(peer_steps, 36) if scheme == "explicit" else peer_steps
    forms, peaks, results = [], [], []
    for make in (package, peers.whole_array, peers.compiled):
        tracemalloc.start()
        forms.append(make(scheme, state, grid, dt, eps))
        result = forms[-1](compared_steps)
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
        results.append(-eps * np.log(result) if scheme == "explicit" else result)
    gap = max(float(np.abs(result - results[1]).max()) for result in results)
    if not gap <= AGREEMENT:
        sys.exit(
            f"The implementations of the {scheme} scheme differ by {gap:g} on the {case} grid."
        )
    counts = steps, max(2, peer_steps // 4), max(2, peer_steps // 4)
    ours, whole, loop = timed(
        [(f, n, state.size) for f, n in zip(forms, counts, strict=True)], rounds
    )
    memory = " / ".join(f"{peak:.0f}" if peak > 10 else f"{peak:.2f}" for peak in peaks)
    row(case, scheme, ours, whole, loop, whole / ours, loop / ours, memory, f"{gap:.0e}")


def across_eps(rounds: int) -> None:
    values = [1, 0.1, 1e-2, 1e-3, 1e-6, 1e-12]
    header(
        "Grid",
        *(f"ε = {eps:g}" for eps in values),
    )
    for name, grid, dt, steps in (
        ("Δx reference", Grid(2**15, 201), 2.5e-5, 16),
        ("default", Grid(), 0.025, 512),
        ("exact transport, Nt = 128", Grid(202 * 2**7, 101), 0.5 / 2**7, 64),
    ):
        state = datum(grid)
        runs = [(package("ap", state, grid, dt, eps), steps, state.size) for eps in values]
        times = timed(runs, rounds)
        row(name, *times)


def across_sizes(rounds: int) -> None:
    header("Grid", "Scheme", "Cells", "ns", "Bytes per cell", "Bytes with 4 times the steps")
    for name, nv, sizes in ("Δx", 201, (2**15, 10 * 2**15)), ("Δt", 101, (41_410, 414_100)):
        for scheme in ("limit", "ap"):
            for nx in sizes:
                grid, eps = Grid(nx, nv), SCHEMES[scheme]
                dt, steps = (2.5e-5, 8) if name == "Δx" else (grid.dx / grid.dv, 100)
                state = datum(grid)
                (ns,) = timed([(package(scheme, state, grid, dt, eps), steps, state.size)], rounds)
                memory = []
                for n in (steps, 4 * steps):
                    tracemalloc.start()
                    solve(state, grid, [n * dt], dt, eps)
                    memory.append(tracemalloc.get_traced_memory()[1] / state.size)
                    tracemalloc.stop()
                row(name, scheme, f"{state.size:.1e}", ns, *memory)


def extensions(rounds: int) -> None:
    header("Grid", "Limit", "AP", "Limit with growth", "AP with growth")
    for name, grid, dt, steps in (
        ("52,480 × 41, exact transport", Grid(52_480, 41, 80, 4), 1 / 64, 32),
        ("64² × 19², interpolating", Grid(64, 19, 3, 3, dim=2), 0.05, 16),
    ):
        axes = np.ix_(*[np.cos(grid.x)] * grid.dim, *[grid.v**2 / 2] * grid.dim)
        state, runs = sum(axes, np.zeros(1)), []
        for growth, eps in product((0.0, 1.0), (0.0, 1.0)):
            stepper = HopfCole(state, grid, eps, growth, "corrected")
            runs.append((partial(stepper.advance, dt), steps, state.size))
        row(name, *timed(runs, rounds))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 10))
    parser.add_argument(
        "--default-malloc",
        action="store_true",
        help="keep glibc's default handling of memory, and print only the first table",
    )
    options = parser.parse_args()
    rounds, environment = options.rounds, THREADS | ({} if options.default_malloc else MALLOC)
    if any(os.environ.get(name) != value for name, value in environment.items()):
        os.execve(sys.executable, [sys.executable, *sys.argv], os.environ | environment)
    names = "Ours", "Whole-array", "Compiled", "Whole-array / ours", "Compiled / ours"
    header("Grid", "Scheme", *names, "Peak MB of the three", "Largest difference")
    for case in CASES:
        for scheme in SCHEMES:
            against_peers(case, scheme, rounds)
    if not options.default_malloc:
        across_eps(rounds)
        across_sizes(rounds)
        extensions(rounds)


if __name__ == "__main__":
    main()

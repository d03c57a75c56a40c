"""Time `solve` with BLAS free to use threads, and with BLAS limited to one thread.

    ./run python benchmarks/threads.py

This takes about a minute. Each run is a new process, which runs alone or beside an identical one.
The two settings take turns in each round, and we report the shortest wall time over the rounds.
Use an idle machine with two cores or more.
"""

import argparse
import os
import subprocess
import sys
import time

import numpy as np

from kinetic_hj import Grid, solve

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# The scheme, the grid, Δt and the number of steps.
CASES = {
    "AP, exact transport": ("ap", Grid(202 * 256, 101), 0.5 / 256, 128),
    "AP, interpolating": ("ap", Grid(2**17, 21), 2.5e-5, 24),
    "AP, two dimensions": ("ap", Grid(64, 19, dim=2), 0.05, 32),
    "limit": ("limit", Grid(202 * 256, 101), 0.5 / 256, 128),
    "explicit": ("explicit", Grid(2**13, 201), 2.5e-5, 160),
    "explicit, many velocities": ("explicit", Grid(256, 3**8), 2.5e-5, 160),
}


def time_in_this_process(case: str) -> None:
    """Print "ready", wait until the parent closes stdin, and print the seconds `solve` takes."""
    scheme, grid, dt, steps = CASES[case]

    def datum(*z: np.ndarray) -> np.ndarray:
        return np.cos(np.pi * z[0] / 5) + sum(v**2 / 2 for v in z[grid.dim :])

    print("ready", flush=True)
    sys.stdin.read()
    start = time.perf_counter()
    solve(datum, grid, [steps * dt], dt, 0 if scheme == "limit" else 1, scheme)
    print(time.perf_counter() - start)


def time_in_new_processes(case: str, processes: int, threads: dict[str, str]) -> float:
    """Start `solve` in several processes at once, and return the seconds of the slowest."""
    environment = {name: value for name, value in os.environ.items() if "THREADS" not in name}
    command, pipe = [sys.executable, __file__, "--only", case], subprocess.PIPE
    workers = [
        subprocess.Popen(command, env=environment | threads, stdin=pipe, stdout=pipe)
        for _ in range(processes)
    ]
    pipes = [(worker.stdin, worker.stdout) for worker in workers if worker.stdin and worker.stdout]
    for _, output in pipes:
        output.readline()
    for stdin, _ in pipes:
        stdin.close()  # the signal to start
    if any([worker.wait() for worker in workers]):
        sys.exit(f"The case '{case}' failed.")
    return max(float(output.read()) for _, output in pipes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 10))
    parser.add_argument("--only", choices=CASES, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.only:
        time_in_this_process(options.only)
        return
    print("| Case | One thread, s | Ratio, alone | Ratio, two at once |\n" + "|---" * 4 + "|")
    for case in CASES:
        rounds = [
            [
                [time_in_new_processes(case, n, threads) for threads in (ONE_THREAD, {})]
                for n in (1, 2)
            ]
            for _ in range(options.rounds)
        ]
        (one, unset), (one_pair, unset_pair) = np.min(rounds, axis=0)
        ratios = f"{unset / one:.2f} | {unset_pair / one_pair:.2f}"
        print(f"| {case} | {one:.2f} | {ratios} |", flush=True)


if __name__ == "__main__":
    main()

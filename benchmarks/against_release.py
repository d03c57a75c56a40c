"""Time the workflow of the working tree against that of an earlier commit, side by side.

    ./run python benchmarks/against_release.py [--commit C] [--rounds N] [fig08] [default]

Each run has `--cores 2` and starts in an empty folder. The two versions take turns to run first.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "3eb82d1"
TARGETS = {"fig08": ["fig08"], "default": []}
MEASURES = "Wall time, s", "CPU, s", "Largest job, MB"


def export(commit: str, folder: Path) -> None:
    archive = subprocess.run(["git", "-C", ROOT, "archive", commit], stdout=subprocess.PIPE)
    if archive.returncode:
        sys.exit(f"git cannot export the commit {commit}. Run this in a full clone that has it.")
    subprocess.run(["tar", "-xf", "-", "-C", folder], input=archive.stdout, check=True)


def measure(tree: Path, arguments: list[str]) -> tuple[float, float, float]:
    """Run once. Return the wall time, the CPU time of all processes, and the largest one's MB."""
    command = [sys.executable, "-P", str(tree / "src/kinetic_hj_cli/__init__.py"), "--cores", "2"]
    # Import the solver from this tree, even if another copy is installed.
    environment = os.environ | {"PYTHONPATH": str(tree / "src")}
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            [*command, *arguments, "--directory", folder],
            cwd=folder,
            env=environment,
            stdout=log,
            stderr=log,
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{log.read()[-3000:]}\nThe run of {tree} failed.")
    unit = 1 if sys.platform == "darwin" else 1024
    return wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument(
        "targets", nargs="*", help="the targets to time (default: fig08 and default)"
    )
    parser.add_argument("--rounds", type=int, default=1, choices=range(1, 10))
    parser.add_argument(
        "--commit", default=RELEASE, help=f"the earlier commit (default: {RELEASE})"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        trees = [Path(folder), ROOT]
        export(options.commit, trees[0])
        print(f"| Target | Measure | {options.commit} | Working tree | Ratio |")
        print("|---" * 5 + "|")
        runs: dict[Path, list[tuple[float, float, float]]]
        for k, target in enumerate(options.targets or TARGETS):
            runs = {tree: [] for tree in trees}
            for turn in range(k, k + options.rounds):
                for tree in trees[:: -1 if turn % 2 else 1]:
                    runs[tree].append(measure(tree, TARGETS.get(target, [target])))
            for m, name in enumerate(MEASURES):
                old, new = (statistics.median(run[m] for run in runs[tree]) for tree in trees)
                print(
                    f"| {target} | {name} | {old:.0f} | {new:.0f} | {new / old:.2f} |", flush=True
                )


if __name__ == "__main__":
    main()

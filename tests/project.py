"""A copy of the project in a folder of its own, run as a user would run it."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from scripts import ROOT

PARTS = ("config", "docs/departures", "profiles", "reference", "results", "src", "workflow")


class Project:
    def __init__(self, folder):
        self.folder = folder
        for part in PARTS:
            shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns("*.pyc"))
        for name in ("Snakefile", "environment.yml"):
            shutil.copy(ROOT / name, folder)
        # What a desktop leaves behind: a windowed backend, and LaTeX for all text.
        (folder / "matplotlibrc").write_text("text.usetex: True\nlines.linewidth: 9\n")
        self.environment = os.environ | {"MPLBACKEND": "TkAgg", "OMP_NUM_THREADS": "7"}
        self.environment.pop("DISPLAY", None)

    def command(self, *arguments):
        launcher = self.folder / "src/kinetic_hj_cli/__init__.py"
        return [sys.executable, launcher, "--cores", "2", *arguments]

    def run(self, *arguments, ok=True):
        done = subprocess.run(
            self.command(*arguments),
            cwd=self.folder,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert (done.returncode == 0) == ok, done.stdout
        return done.stdout

    def quick(self, *arguments, ok=True):
        return self.run(*arguments, "--configfile", self.folder / "config/quick.yaml", ok=ok)

    def pending(self, *arguments):
        """The rules that a quick run would carry out."""
        output = self.quick("--dry-run", "--workflow-profile", "none", *arguments)
        return set(re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE))

    def git(self, *arguments):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        subprocess.run(["git", *identity, *arguments], cwd=self.folder, check=True)

    @contextmanager
    def edited(self, name, old, new):
        """Change a file for a while, and leave its time as it was."""
        path = self.folder / name
        before, stat = path.read_bytes(), path.stat()
        assert old.encode() in before
        try:
            path.write_bytes(before.replace(old.encode(), new.encode(), 1))
            os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
            yield
        finally:
            path.write_bytes(before)
            os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))

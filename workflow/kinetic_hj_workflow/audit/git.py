"""Ask git, and tell a folder that is not under git from one that git refuses to read."""

import os
import subprocess
from pathlib import Path


class GitError(Exception):
    """Git's own complaint, such as that another user owns the clone."""


def git(folder: Path, *arguments: str) -> bytes | None:
    """What git prints, or None where there is no repository or no such thing in it."""

    def call(*words: str) -> subprocess.CompletedProcess:
        command = ["git", "--no-optional-locks", "-C", str(folder), *words]
        return subprocess.run(command, capture_output=True, env=os.environ | {"LC_ALL": "C"})

    try:
        done = call(*arguments)
    except OSError:
        return None
    if not done.returncode:
        return done.stdout
    complaint = call("rev-parse", "--git-dir").stderr.decode(errors="replace")
    if complaint and "not a git repository" not in complaint:
        raise GitError(f"Git cannot read {folder.absolute()}:\n{complaint.strip()}")
    return None

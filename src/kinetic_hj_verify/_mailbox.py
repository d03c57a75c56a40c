"""Memory that our process shares with that of a user's file. A pipe would be slow for φ."""

import mmap
import os
import tempfile

import numpy as np

from kinetic_hj import Grid

NOTE_BYTES = 256


class Mailbox:
    """A file with no name. It holds the arguments of the current call as text, and then φ."""

    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor
        self._memory: mmap.mmap | None = None

    @classmethod
    def new(cls) -> "Mailbox":
        if hasattr(os, "memfd_create"):  # on Linux; it never touches a disk
            return cls(os.memfd_create("kinetic-hj"))
        with tempfile.TemporaryFile() as file:
            return cls(os.dup(file.fileno()))

    def phi(self, grid: Grid) -> np.ndarray:
        """A view of the shared memory, and not a copy."""
        size = NOTE_BYTES + 8 * grid.nx * grid.nv
        if self._memory is None or len(self._memory) < size:
            if os.fstat(self.descriptor).st_size < size:
                os.ftruncate(self.descriptor, size)
            self._memory = mmap.mmap(self.descriptor, size)
        return np.ndarray((grid.nx, grid.nv), float, self._memory, offset=NOTE_BYTES)

    def write_note(self, text: str) -> None:
        os.pwrite(self.descriptor, text.encode()[:NOTE_BYTES].ljust(NOTE_BYTES), 0)

    def read_note(self) -> str:
        return os.pread(self.descriptor, NOTE_BYTES, 0).decode().strip(" \0")

    def close(self) -> None:
        os.close(self.descriptor)

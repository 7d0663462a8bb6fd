"""Whether the machine had no room left for a run's files. Only their folders can tell."""

from __future__ import annotations

import os
import resource
from contextlib import suppress

_FULL_BYTES = 1 << 20


def find_shortage(*folders: str) -> str | None:
    largest = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
    for folder in folders:
        with suppress(OSError):
            disk = os.statvfs(folder)
            if disk.f_blocks and disk.f_bavail * disk.f_frsize < _FULL_BYTES:
                return "the disk is full"
            if largest != resource.RLIM_INFINITY and _has_file_of(largest, folder):
                return f"files may have only {largest:,} bytes here (ulimit -f)"
    return None


def _has_file_of(size: int, folder: str) -> bool:
    paths = (f"{parent}/{name}" for parent, _, names in os.walk(folder) for name in names)
    return any(os.lstat(path).st_size == size for path in paths)

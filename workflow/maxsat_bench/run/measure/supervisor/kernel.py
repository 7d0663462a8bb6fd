"""What Linux offers and psutil does not. Elsewhere each function does the plain thing."""

from __future__ import annotations

import ctypes
import os
import resource
import signal
import sys
from contextlib import suppress
from pathlib import Path

import psutil

MAXRSS_UNIT = 1 if sys.platform == "darwin" else 1024

_PR_SET_PDEATHSIG = 1
_PR_SET_CHILD_SUBREAPER = 36
_LIBC = ctypes.CDLL(None, use_errno=True)


def _prctl(option: int, value: int) -> None:
    if psutil.LINUX and _LIBC.prctl(option, *map(ctypes.c_ulong, (value, 0, 0, 0))):
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))


def adopt_orphans() -> None:
    """Become the parent of every descendant whose own parent ends, so that none gets away."""
    _prctl(_PR_SET_CHILD_SUBREAPER, 1)


def prepare_solver() -> None:
    """Between fork and exec: die with the supervisor, dump no core, go first if RAM runs out."""
    _prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_bytes(b"1000")


def wants_to_run(process: psutil.Process) -> bool:
    """Whether one of its threads is on a core, or waits for a core or a disk."""
    if process.status() in (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP):
        return True
    if psutil.LINUX and process.num_threads() > 1:
        with suppress(OSError):
            return any(
                (thread / "stat").read_bytes().rpartition(b") ")[2][:1] in (b"R", b"D")
                for thread in Path(f"/proc/{process.pid}/task").iterdir()
            )
    return False


def memory_share(process: psutil.Process) -> tuple[int, int]:
    """Its proportional share of the pages that no file backs, and all its resident file pages.

    File pages are mostly libraries. Their proportional share would fall with every unrelated
    process that uses them, so that a run's memory would depend on its neighbours.
    """
    try:
        sizes = _sizes(process.pid, "smaps_rollup") | _sizes(process.pid, "status")
        if b"Pss_Anon" in sizes:
            return sizes[b"Pss_Anon"] + sizes[b"Pss_Shmem"], sizes[b"RssFile"]
        return sizes[b"Pss"], 0
    except (OSError, KeyError):
        with suppress(psutil.Error):
            return process.memory_info().rss, 0
        return 0, 0


def _sizes(pid: int, file: str) -> dict[bytes, int]:
    lines = map(bytes.split, Path(f"/proc/{pid}/{file}").read_bytes().splitlines())
    return {
        words[0].rstrip(b":"): int(words[1]) * 1024
        for words in lines
        if words[2:] == [b"kB"] and words[1].isdigit()
    }

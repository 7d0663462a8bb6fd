"""What this machine is, and how many solvers it can time at once without slowing them."""

import os
import platform
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import psutil

from maxsat_bench.experiment.limits import MEGABYTE, format_size
from maxsat_bench.text import counted


@cache
def cpu_model() -> str:
    for line in _read(Path("/proc/cpuinfo")).splitlines():
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()


def usable_cores(root: Path = Path("/")) -> int:
    """The cores that the affinity mask and every enclosing cgroup's quota allow."""
    has_affinity = hasattr(os, "sched_getaffinity")
    cores = len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    for group in _cgroups("cpu", root):
        quota = _read(group / "cpu.max").split() or [
            _read(group / "cpu.cfs_quota_us"),
            _read(group / "cpu.cfs_period_us"),
        ]
        if quota[0].isdecimal():
            cores = min(cores, int(quota[0]) // int(quota[1]))
    return max(cores, 1)


def usable_memory(root: Path = Path("/")) -> int:
    """The bytes that are available now, within every enclosing cgroup's limit."""
    limits = [
        _read(group / name)
        for group in _cgroups("memory", root)
        for name in ("memory.max", "memory.limit_in_bytes")
    ]
    available: int = psutil.virtual_memory().available
    return min([available, *(int(limit) for limit in limits if limit.isdecimal())])


def fair_parallelism(
    asked: int, memory_mb: int, cores: int, memory: int, threads: int = 1
) -> tuple[int, str | None]:
    """How many solvers to run at once, and the reason if that is fewer than were asked for."""
    fitting = memory // (memory_mb * MEGABYTE)
    limit, available = format_size(memory_mb * MEGABYTE), format_size(memory)
    if not fitting:
        return 1, f"only {available} of memory is available, which is less than the {limit} limit"
    if asked <= min(cores // threads, fitting):
        return asked, None
    if cores // threads <= fitting:
        return cores // threads, f"only {counted(cores, 'core')} can be used here"
    return fitting, f"no more fit in the {available} of available memory at {limit} each"


def _cgroups(controller: str, root: Path) -> Iterator[Path]:
    """The folders of this process's cgroup and of its ancestors, in cgroups v1 and v2."""
    for line in _read(root / "proc/self/cgroup").splitlines():
        _, controllers, path = line.split(":", 2)
        if not controllers or controller in controllers.split(","):
            own = Path(path.lstrip("/"))
            for group in (own, *own.parents):
                yield root / "sys/fs/cgroup" / controllers / group


def _read(path: Path) -> str:
    try:
        return path.read_text().strip()
    except OSError:
        return ""

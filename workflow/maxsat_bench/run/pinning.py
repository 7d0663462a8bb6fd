"""Keeps a worker, and so its solvers, on cores that no other worker of this machine has."""

import os
import socket
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import psutil

_SAMPLE_SECONDS, _BUSY_PERCENT = 0.1, 50
_PREFIX = "maxsat-bench"


@contextmanager
def own_cores(count: int, prefix: str = _PREFIX) -> Iterator[None]:
    """Pin this process. With too few CPUs free, the kernel is left to share them out."""
    if not hasattr(os, "sched_setaffinity"):
        yield
        return
    allowed = os.sched_getaffinity(0)
    cores = _idlest_first({cpu: _core_of(cpu) for cpu in sorted(allowed)})
    with ExitStack() as claims:
        cpus = {claims.enter_context(claim_cpu(cores, prefix)) for _ in range(count)}
        if None not in cpus:
            os.sched_setaffinity(0, {cpu for cpu in cpus if cpu is not None})
            claims.callback(os.sched_setaffinity, 0, allowed)
        yield


@contextmanager
def claim_cpu(cores: Mapping[int, str], prefix: str = _PREFIX) -> Iterator[int | None]:
    """The first CPU whose whole core is free, or else the first free hardware thread."""
    whole = [(cpu, [f"core-{core}", f"cpu-{cpu}"]) for cpu, core in cores.items()]
    for cpu, names in [*whole, *((cpu, [f"cpu-{cpu}"]) for cpu in cores)]:
        with ExitStack() as held:
            if _hold([f"{prefix}-{name}" for name in names], held):
                yield cpu
                return
    yield None


def _hold(names: Sequence[str], held: ExitStack) -> bool:
    # An abstract socket's name is a lock that all users see, and that ends with its process.
    try:
        for name in names:
            held.enter_context(socket.socket(socket.AF_UNIX)).bind(f"\0{name}")
    except OSError:
        return False
    return True


def _core_of(cpu: int) -> str:
    siblings = Path(f"/sys/devices/system/cpu/cpu{cpu}/topology/thread_siblings_list")
    try:
        return siblings.read_text().strip()
    except OSError:
        return str(cpu)


def _idlest_first(cores: dict[int, str]) -> dict[int, str]:
    """Other programs hold no lock, nor do workers in other containers."""
    load = dict(enumerate(psutil.cpu_percent(_SAMPLE_SECONDS, percpu=True)))
    busy = {cpu for cpu in cores if load.get(cpu, 0) > _BUSY_PERCENT}
    busy_cores = {cores[cpu] for cpu in busy}
    order = sorted(cores, key=lambda cpu: (cpu in busy, cores[cpu] in busy_cores))
    return {cpu: cores[cpu] for cpu in order}

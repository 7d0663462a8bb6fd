"""The descendants of this process: finding, reading, signalling and reaping them."""

from __future__ import annotations

import errno
import os
import signal
import time
from contextlib import suppress
from typing import NamedTuple

import psutil

from .kernel import MAXRSS_UNIT, wants_to_run

_SECONDS_TO_DIE = 60.0


class Reading(NamedTuple):
    process: psutil.Process
    parent: int
    own_cpu: float
    reaped_cpu: float
    """Of the children that it has waited for."""
    resident: int
    virtual: int
    wants_to_run: bool
    is_stopped: bool


class Tree:
    """Create it before the first child is started."""

    def __init__(self) -> None:
        self._members: dict[int, psutil.Process] = {}
        self._outsiders = set(psutil.pids())
        self.root: int | None = None
        self.root_exit: int | None = None
        """The exit code of the root, or its signal negated."""
        self.reaped_cpu = 0.0
        self.largest_reaped = 0
        """The kernel's record of the highest resident size of any one process that has ended."""

    def _refresh(self) -> None:
        # `Process.children` reads every process of the machine at each call. Nothing enters or
        # leaves the tree of a subreaper after birth, so it is enough to look at the newcomers.
        alive = set(psutil.pids())
        self._outsiders &= alive
        self._members = {pid: member for pid, member in self._members.items() if pid in alive}
        for pid in sorted(alive - self._outsiders - self._members.keys()):
            try:
                process = psutil.Process(pid)
                parent = process.ppid()
            except psutil.Error:
                continue
            if parent == os.getpid() or parent in self._members:
                self._members[pid] = process
            elif parent == 0 or parent in self._outsiders:
                self._outsiders.add(pid)

    def read(self) -> list[Reading]:
        """Parents come first, so that a child that is reaped meanwhile is not counted twice."""
        self._refresh()
        readings = []
        for process in self._members.values():
            with suppress(psutil.Error), process.oneshot():
                cpu, memory = process.cpu_times(), process.memory_info()
                readings.append(
                    Reading(
                        process,
                        process.ppid(),
                        cpu.user + cpu.system,
                        cpu.children_user + cpu.children_system,
                        memory.rss,
                        memory.vms,
                        wants_to_run(process),
                        process.status() == psutil.STATUS_STOPPED,
                    )
                )
        return readings

    def send(self, number: signal.Signals) -> None:
        """Signal every member, since wrapper scripts seldom pass a signal on."""
        self._refresh()
        for process in self._members.values():
            with suppress(psutil.Error):
                process.send_signal(number)

    def reap(self) -> bool:
        """Collect the children that have ended, and say whether any is left."""
        while True:
            try:
                pid, status, usage = os.wait4(-1, os.WNOHANG)
            except ChildProcessError:
                return False
            if pid == 0:
                return True
            self.reaped_cpu += usage.ru_utime + usage.ru_stime
            self.largest_reaped = max(self.largest_reaped, usage.ru_maxrss * MAXRSS_UNIT)
            if pid == self.root and self.root_exit is None:
                self.root_exit = os.waitstatus_to_exitcode(status)

    def kill(self) -> None:
        """Return once no member is left."""
        deadline = time.monotonic() + _SECONDS_TO_DIE
        if self.root is not None:
            # The group goes in one step, however fast it forks.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.root, signal.SIGKILL)
        self.send(signal.SIGKILL)
        while self.reap():
            if time.monotonic() > deadline:
                raise OSError(errno.EBUSY, "a process of the solver cannot be killed")
            time.sleep(0.001)
            self.send(signal.SIGKILL)

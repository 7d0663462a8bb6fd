"""An engine in a process of its own.

A SAT call, HiGHS and compiled code all ignore Python's signal handlers. A process can be paused or
ended at any moment, so deadlines and turns need no help from the algorithms.
"""

from __future__ import annotations

import contextlib
import ctypes
import gc
import math
import os
import resource
import signal
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from multiprocessing.connection import Pipe, wait
from pathlib import Path
from typing import NoReturn

from maxsat.scheduling.engine import NotYetError
from maxsat.search.bounds import Contradiction, Event, Listener
from maxsat.stats import Stats

_PR_SET_PDEATHSIG = 1
_SIGNAL_NAMES = {number.value: number.name for number in signal.Signals}


class EngineError(RuntimeError):
    """An engine crashed."""


class EngineKilled(EngineError):
    """An engine's process was ended from outside, as when the kernel is short of memory."""


@dataclass(frozen=True)
class Ended:
    """A worker's last message."""

    failure: Exception | None


class Worker:
    def __init__(self, work: Callable[[Listener], None], stats: Stats) -> None:
        """Fork, and call `work` with a listener that passes events to this side."""
        self.paused = False
        self.cpu_time = 0.0
        """Known once it has been killed."""
        self._stats = stats
        self._events, sender = Pipe(duplex=False)
        parent = os.getpid()
        # They stay blocked in the worker: its parent decides what a stop request means.
        stop_requests = {signal.SIGINT, signal.SIGTERM, signal.SIGALRM}
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, stop_requests)
        try:
            self._pid = os.fork()
            if self._pid == 0:
                self._events.close()
                _serve(work, sender.send, parent)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        sender.close()

    def pause(self) -> None:
        # A paused worker waits in a process group of its own. In ours, it would bring SIGHUP on
        # the whole group when the shell exits, and `fg` would wake it out of turn.
        if not self.paused:
            self._join_group(self._pid)
            self._signal(signal.SIGSTOP)
        self.paused = True

    def resume(self) -> None:
        self._signal(signal.SIGCONT)
        self._join_group(os.getpgrp())
        self.paused = False

    def cpu_time_so_far(self) -> float:
        """Infinite where the system does not tell."""
        if sys.platform == "linux" and self._pid:
            with contextlib.suppress(OSError):
                return time.clock_gettime(~self._pid << 3 | 2)  # As clock_getcpuclockid(3) has it.
        return math.inf

    def fileno(self) -> int:
        return self._events.fileno()

    def receive(self) -> Event | Ended:
        """Wait for the running worker's next message."""
        try:
            message: Event | Ended = self._events.recv()
        except (EOFError, OSError):
            return Ended(EngineKilled(f"the search died of {self._reap()}"))
        return message

    def kill(self) -> list[Event]:
        """End the process. Returns the whole events that it had sent and nobody had read."""
        self._signal(signal.SIGKILL)
        self._reap()
        unread = []
        with self._events, contextlib.suppress(EOFError, OSError):
            while self._events.poll():
                unread.append(self._events.recv())
        return [message for message in unread if not isinstance(message, Ended)]

    def _signal(self, number: int) -> None:
        if self._pid:
            with contextlib.suppress(ProcessLookupError):
                os.kill(self._pid, number)

    def _join_group(self, group: int) -> None:
        if self._pid:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.setpgid(self._pid, group)

    def _reap(self) -> str:
        """Wait for the process, and say what ended it."""
        pid, self._pid = self._pid, 0
        # A program that ignores SIGCHLD, or reaps every child itself, leaves nothing to wait for.
        with contextlib.suppress(ChildProcessError):
            if pid:
                _, status, usage = os.wait4(pid, 0)
                self.cpu_time = usage.ru_utime + usage.ru_stime
                self._stats.stop_timer(self.cpu_time)
                code = os.waitstatus_to_exitcode(status)
                return _SIGNAL_NAMES.get(-code, f"exit code {code}")
        return "an unknown cause"


def speaking(workers: Iterable[Worker], seconds: float) -> list[Worker]:
    """Those that have a message, as soon as one has or the time is up."""
    by_descriptor = {worker.fileno(): worker for worker in workers}
    ready = wait(list(by_descriptor), seconds)
    return [worker for descriptor, worker in by_descriptor.items() if descriptor in ready]


def limit_memory(extra_bytes: int) -> None:
    """Make this process fail to allocate once it has grown by so much. Linux only."""
    if sys.platform == "linux":
        size = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        current, most = resource.getrlimit(resource.RLIMIT_AS)
        if current == resource.RLIM_INFINITY or size + extra_bytes < current:
            resource.setrlimit(resource.RLIMIT_AS, (size + extra_bytes, most))


def _serve(
    work: Callable[[Listener], None], send: Callable[[Event | Ended], None], parent: int
) -> NoReturn:
    try:
        if sys.platform == "linux":
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() == parent:
            # Clauses are millions of small lists with no cycles: collecting would only walk them.
            gc.disable()
            work(send)
            send(Ended(None))
    except MemoryError:
        send(Ended(MemoryError()))
    except (Contradiction, NotYetError) as error:
        send(Ended(error))
    except Exception as error:
        send(Ended(EngineError(f"{type(error).__name__}: {error}")))
    finally:
        os._exit(0)

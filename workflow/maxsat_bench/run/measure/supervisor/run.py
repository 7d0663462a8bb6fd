"""One run, from the fork to the last process's end."""

from __future__ import annotations

import os
import select
import signal
import subprocess
from collections.abc import Callable
from typing import Any, NamedTuple

from .bounds import Bounds
from .caller import Caller
from .clock import Clock
from .kernel import prepare_solver
from .logs import AnswerLog, Goal, PlainLog
from .meters import CpuMeter, MemoryMeter
from .tree import Tree

# Unless one is given, the wall limit is for solvers that sleep. So time spent waiting for the
# machine does not count towards it, up to a multiple of the limit.
_WALL_FACTOR, _WALL_SLACK, _WALL_MULTIPLE = 1.5, 1.0, 10

STARVED_SECONDS, STARVED_SHARE = 0.5, 0.25
_SHORTEST_POLL, _LONGEST_POLL = 0.01, 0.05
_FASTEST_ALLOCATION = 4 << 30  # bytes a second
_CHUNK = 1 << 16
_SECONDS_TO_DRAIN = 2.0
_CANNOT_EXECUTE = 127  # as in a shell
_NORMAL_ENDINGS = (0, 10, 20, 30)


def idle_limit(time_limit: float) -> float:
    return _WALL_FACTOR * time_limit + _WALL_SLACK


class Limits(NamedTuple):
    time: float
    memory: int
    wall: float | None
    grace: float

    @property
    def is_on_wall_clock(self) -> bool:
        return self.wall is not None and self.wall <= self.time


class Run:
    def __init__(self, limits: Limits, threads: int, caller: Caller, goal: Goal) -> None:
        self._limits = limits
        self._caller = caller
        self._tree = Tree()
        self._clock = Clock()
        self._cpu = CpuMeter(self._clock)
        self._memory = MemoryMeter(limits.memory)
        self._bounds = Bounds(
            self._clock.now if limits.is_on_wall_clock else self._cpu.estimate,
            lambda: self._cpu.used / threads,
        )
        self.stdout = AnswerLog(self._bounds.add, self._bounds.add_model, goal)
        self.stderr = PlainLog()
        self._pipes: dict[int, AnswerLog | PlainLog] = {}
        self._limit: str | None = None
        self._wall_time = 0.0

    def execute(
        self,
        command: list[str],
        environment: dict[str, str],
        folder: str,
        on_start: Callable[[int], None],
    ) -> None:
        try:
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                cwd=folder,
                env=environment,
                start_new_session=True,
                preexec_fn=prepare_solver,
            )
        except OSError as error:
            if error.filename != command[0]:
                raise  # The machine's fault, such as a failed fork.
            self.stderr.feed(os.fsencode(f"cannot execute {command[0]}: {error.strerror}\n"))
            self._tree.root_exit = _CANNOT_EXECUTE
            return
        assert process.stdout and process.stderr
        self._tree.root = process.pid
        self._pipes = {process.stdout.fileno(): self.stdout, process.stderr.fileno(): self.stderr}
        with process:
            try:
                on_start(process.pid)
                self._watch()
                self._wall_time = self._clock.now()
            finally:
                self._tree.kill()
            self._drain()
        self._poll()

    def _watch(self) -> None:
        """Return when the command has ended, or whatever is left of it must be killed."""
        self._follow(lambda: self._tree.root_exit is not None or self._limit is not None)
        if self._limit in ("time", "wall"):
            self._bounds.stop()
            self._tree.send(signal.SIGTERM)
            self._tree.send(signal.SIGCONT)
            # A wrapper script dies at once, while the solver under it still prints its model.
            deadline = self._clock.now() + self._limits.grace
            self._follow(
                lambda: self._clock.now() > deadline or self._memory.peak > self._limits.memory
            )

    def _follow(self, finished: Callable[[], bool]) -> None:
        """Take output and readings until `finished()`, or until no process is left."""
        next_poll = self._clock.now() + _SHORTEST_POLL
        while self._tree.reap() and not finished():
            self._take_output(max(0.0, next_poll - self._clock.now()))
            self._caller.check()
            if self._clock.now() >= next_poll:
                self._poll()
                next_poll = self._clock.now() + self._poll_interval()

    def _take_output(self, timeout: float) -> bool:
        ready = select.select([*self._pipes, self._caller.alarm], [], [], timeout)[0]
        pipes = self._pipes.keys() & ready
        for pipe in pipes:
            if chunk := os.read(pipe, _CHUNK):
                self._pipes[pipe].feed(chunk)
            else:
                del self._pipes[pipe]
        return bool(pipes)

    def _drain(self) -> None:
        # Bounded, since a process outside the tree may have been handed the pipe.
        deadline = self._clock.now() + _SECONDS_TO_DRAIN
        while self._take_output(0) and self._clock.now() < deadline:
            pass
        self.stdout.finish(self._limit is not None or self._tree.root_exit not in _NORMAL_ENDINGS)

    def _poll(self) -> None:
        readings = self._tree.read()
        self._cpu.update(readings, self._tree.reaped_cpu)
        self._memory.update(readings, self._tree.largest_reaped)
        self._limit = self._limit or self._limit_passed()

    def _limit_passed(self) -> str | None:
        if self._memory.peak > self._limits.memory:
            return "memory"
        if self._cpu.used > self._limits.time:
            return "time"
        wall = self._wall_time or self._clock.now()
        if self._limits.wall:
            return "wall" if wall > self._limits.wall else None
        allowed = idle_limit(self._limits.time)
        if wall > min(allowed + self._cpu.waited, allowed * _WALL_MULTIPLE):
            return "wall"
        return None

    def _poll_interval(self) -> float:
        """Shorter as a limit comes within reach."""
        to_memory_limit = (self._limits.memory - self._memory.peak) / _FASTEST_ALLOCATION
        to_time_limit = self._limits.time - self._cpu.used
        if self._limits.wall:
            to_time_limit = min(to_time_limit, self._limits.wall - self._clock.now())
        return max(_SHORTEST_POLL, min(_LONGEST_POLL, to_memory_limit, to_time_limit))

    def measurement(self) -> dict[str, Any]:
        ending = self._tree.root_exit
        assert ending is not None
        cpu_time = round(self._cpu.used, 6)
        # A solver that worked on while only this process stood still did take that time.
        wall_time = max(self._wall_time, min(cpu_time, self._wall_time + self._clock.skipped))
        limits = self._limits
        elapsed = wall_time if limits.is_on_wall_clock else cpu_time
        end = min(elapsed, limits.time, limits.wall or limits.time)
        return {
            "cpu_time": cpu_time,
            "wall_time": round(wall_time, 6),
            "peak_memory_mb": round(self._memory.peak / 2**20, 3),
            "limit": self._limit,
            "exit_code": ending if ending >= 0 else None,
            "signal": -ending if ending < 0 else None,
            "starved": self._cpu.waited > max(STARVED_SECONDS, STARVED_SHARE * cpu_time),
            "bounds": self._bounds.until(round(end, 6)),
            "searched_on": self._bounds.searched_on,
        }

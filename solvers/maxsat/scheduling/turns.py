"""Whose turn it is, and for how long."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Collection, Mapping, Sequence

from maxsat.scheduling.engine import Engine
from maxsat.search.bounds import Bounds

REWARDED_COST = 0.25
"""So much counts of a turn that brought what its engine is rewarded for."""
_SHORTEST_TURN = 0.1
_TURN_GROWTH = 0.05
_POSTPONEMENT = 10
_LEAST_LOAD = 0.1
"""So much of a turn counts even if the engine slept through it."""


class Turns:
    def __init__(self, engines: Sequence[Engine], threads: int) -> None:
        self.used = dict.fromkeys(engines, 0.0)
        """The seconds counted against each engine that has not ended."""
        self.start = self._turn_start = time.monotonic()
        self._not_before: dict[Engine, float] = {}
        self._cpu_times: dict[Engine, float] = {}
        self._cores = core_count(threads)

    def begin(self, bounds: Bounds) -> tuple[list[Engine], float]:
        """The engines that run next, and until when."""
        now = self._turn_start = time.monotonic()
        due = {engine: engine.due(used, bounds) for engine, used in self.used.items()}
        ready = [e for e in due if due[e] < math.inf and now >= self._not_before.get(e, now)]
        queue = sorted(ready or due, key=due.__getitem__)
        if self._cores > 1:
            queue.sort(key=lambda engine: not engine.has_own_core)
        length = turn_length(now - self.start)
        return queue[: self._cores], now + length if len(self.used) > 1 else math.inf

    def postpone(self, engine: Engine) -> None:
        self._not_before[engine] = time.monotonic() + _POSTPONEMENT

    def end(
        self,
        cpu_times: Mapping[Engine, float],
        gains: Collection[tuple[Engine, str | None]],
        leader: Engine | None,
    ) -> None:
        """A turn costs its CPU time, or a busy machine would bring later engines forward."""
        length = time.monotonic() - self._turn_start
        for engine, cpu_time in cpu_times.items():
            seconds = cpu_time - self._cpu_times.get(engine, 0) if cpu_time < math.inf else length
            self._cpu_times[engine] = cpu_time
            seconds = max(seconds, _LEAST_LOAD * length)
            counted = seconds * (REWARDED_COST if (engine, engine.rewarded_for) in gains else 1)
            self.used[engine] += counted / (engine.lead_bonus if engine is leader else 1)


def turn_length(elapsed: float) -> float:
    """Longer turns later on spare the caches."""
    return _SHORTEST_TURN + _TURN_GROWTH * elapsed


def core_count(threads: int) -> int:
    """0 stands for every core that this process may use."""
    if threads or not hasattr(os, "sched_getaffinity"):
        return threads or os.cpu_count() or 1
    return len(os.sched_getaffinity(0))

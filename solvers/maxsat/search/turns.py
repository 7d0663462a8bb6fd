"""Whose turn it is, and for how long."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Collection, Sequence

from maxsat.search.engine import Engine

_SHORTEST_TURN = 0.1
_TURN_GROWTH = 0.05


class Turns:
    def __init__(self, engines: Sequence[Engine], threads: int) -> None:
        self.used = dict.fromkeys(engines, 0.0)
        """The seconds counted against each engine that has not ended."""
        self.start = self._turn_start = time.monotonic()
        self._cores = core_count(threads)

    def begin(self, upper_bound: int) -> tuple[list[Engine], float]:
        """The engines that run next, and until when."""
        ready = [each for each in self.used if upper_bound <= each.worthwhile_at]
        queue = sorted(ready or self.used, key=lambda engine: engine.due(self.used[engine]))
        if self._cores > 1:
            # So that more cores are never slower, the main engine has one to itself.
            queue.sort(key=lambda engine: not (engine.essential and engine.due is float))
        now = self._turn_start = time.monotonic()
        # Longer turns later on spare the caches.
        length = _SHORTEST_TURN + _TURN_GROWTH * (now - self.start)
        return queue[: self._cores], now + length if len(self.used) > 1 else math.inf

    def end(self, engines: Sequence[Engine], improvers: Collection[Engine]) -> None:
        seconds = time.monotonic() - self._turn_start
        for engine in engines:
            self.used[engine] += seconds * (1 - engine.refund * (engine in improvers))


def core_count(threads: int) -> int:
    """0 stands for every core that this process may use."""
    if threads or not hasattr(os, "sched_getaffinity"):
        return threads or os.cpu_count() or 1
    return len(os.sched_getaffinity(0))

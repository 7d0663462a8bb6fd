"""Counters and timers that can still be read after their process is killed."""

from __future__ import annotations

import mmap
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_COUNTERS = (
    "sat_calls",
    "cores",
    "core_clauses",
    "correction_sets",
    "added_variables",
    "added_clauses",
    "partitions",
)
SAT_COUNTERS = ("conflicts", "propagations")
_TIMERS = ("parse_time", "import_time", "encode_time", "partition_time", "reload_time", "sat_time")
_NAMES = (*_COUNTERS, *SAT_COUNTERS, *_TIMERS, "modularity", "graphs")
_SLOTS = {name: slot for slot, name in enumerate(_NAMES)}
_RUNNING_TIMER, _RUNNING_SINCE = len(_SLOTS), len(_SLOTS) + 1
_NO_TIMER = 0


class Stats:
    """The statistics of one engine, in memory that a fork shares with its parent."""

    def __init__(self) -> None:
        self._values = memoryview(mmap.mmap(-1, 8 * (len(_SLOTS) + 2))).cast("d")

    def __getitem__(self, name: str) -> float:
        return self._values[_SLOTS[name]]

    def add(self, name: str, amount: float = 1) -> None:
        self._values[_SLOTS[name]] += amount

    @contextmanager
    def timing(self, name: str) -> Iterator[None]:
        """Charge CPU time to one timer. An inner timer pauses the outer one."""
        outer = self._switch(_SLOTS[name], time.process_time())
        try:
            yield
        finally:
            self._switch(outer, time.process_time())

    def stop_timer(self, cpu_time: float) -> None:
        """Close the timer that was running when the engine was killed, `cpu_time` into its life."""
        self._switch(_NO_TIMER, cpu_time)

    def _switch(self, timer: int, now: float) -> int:
        values = self._values
        previous = int(values[_RUNNING_TIMER])
        if previous != _NO_TIMER:
            values[previous] += max(0.0, now - values[_RUNNING_SINCE])
        values[_RUNNING_SINCE], values[_RUNNING_TIMER] = now, float(timer)
        return previous


def summarise(engines: Iterable[Stats]) -> dict[str, float]:
    """The figures of the `c stats` line."""
    listed = list(engines)
    total = {name: sum(stats[name] for stats in listed) for name in _SLOTS}
    summary: dict[str, float] = {name: int(total[name]) for name in _COUNTERS}
    summary["mean_core_size"] = round(summary.pop("core_clauses") / max(1, total["cores"]), 2)
    if total["sat_calls"]:
        summary.update({name: int(total[name]) for name in SAT_COUNTERS})
    summary.update({name: round(float(total[name]), 4) for name in _TIMERS})
    if not total["partitions"]:
        del summary["partitions"]
    if total["graphs"]:
        summary["modularity"] = round(total["modularity"] / total["graphs"], 4)
    return summary

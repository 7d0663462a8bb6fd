"""Counters and timers that can still be read after their process is killed."""

from __future__ import annotations

import mmap
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple


class Statistic(NamedTuple):
    """A sum over all engines, which they raise with `Stats.add` or `Stats.timing`."""

    digits: int | None = None
    """After the point. A count has none."""
    per: str | None = None
    """The count that it is divided by."""
    only_with: str | None = None
    """It is left out while this count is 0."""


_COUNT, _SECONDS = Statistic(), Statistic(4)
STATISTICS = {
    "sat_calls": _COUNT,
    "cores": _COUNT,
    "correction_sets": _COUNT,
    "added_variables": _COUNT,
    "added_clauses": _COUNT,
    "partitions": Statistic(only_with="partitions"),
    "mean_core_size": Statistic(2, per="cores"),
    "conflicts": Statistic(only_with="sat_calls"),
    "propagations": Statistic(only_with="sat_calls"),
    "parse_time": _SECONDS,
    "import_time": _SECONDS,
    "encode_time": _SECONDS,
    "partition_time": _SECONDS,
    "reload_time": _SECONDS,
    "sat_time": _SECONDS,
    "modularity": Statistic(4, per="graphs", only_with="graphs"),
}
SAT_COUNTERS = ("conflicts", "propagations")
_UNREPORTED = ("graphs", "passed_literals", "scanned_literals")
"""Literals pass one by one to and from the SAT solver, and are scanned in whole arrays."""
_NAMES = (*STATISTICS, *_UNREPORTED)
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
    return {
        name: round(total[name] / (max(1, total[row.per]) if row.per else 1), row.digits)
        for name, row in STATISTICS.items()
        if not row.only_with or total[row.only_with]
    }

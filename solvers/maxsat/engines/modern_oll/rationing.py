"""A limit on the work that an optional step may take."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from maxsat.engines.work import work_done
from maxsat.stats import Stats


@dataclass
class Use:
    since: float
    is_free: bool = False
    """Set by a step that has paid for itself."""


class Ration:
    """So many units of work at once, and a share of all that the engine does from then on."""

    def __init__(self, stats: Stats, units: float, share: float) -> None:
        self._stats, self._left, self._share = stats, units, share
        self._started = work_done(self._stats)
        self._use: Use | None = None

    def is_left(self, bonus: float = 0) -> bool:
        now = work_done(self._stats)
        in_use = now - self._use.since if self._use else 0
        return in_use < self._left + bonus + self._share * (now - self._started)

    @contextmanager
    def spending(self) -> Iterator[Use]:
        use = self._use = Use(work_done(self._stats))
        yield use
        self._use = None
        if not use.is_free:
            self._left -= work_done(self._stats) - use.since

"""A limit on the time that an optional step may take."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass
class Use:
    since: float
    is_free: bool = False
    """Set by a step that has paid for itself."""


class Ration:
    """So many CPU seconds at once, and a share of all that pass from then on."""

    def __init__(self, seconds: float, share: float) -> None:
        self._left, self._share = seconds, share
        self._started = time.process_time()
        self._use: Use | None = None

    def is_left(self) -> bool:
        now = time.process_time()
        in_use = now - self._use.since if self._use else 0
        return in_use < self._left + self._share * (now - self._started)

    @contextmanager
    def spending(self) -> Iterator[Use]:
        use = self._use = Use(time.process_time())
        yield use
        self._use = None
        if not use.is_free:
            self._left -= time.process_time() - use.since

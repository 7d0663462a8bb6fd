"""Wall time, less the time in which this process was suspended."""

from __future__ import annotations

import time

_LONGEST_SLEEP = 0.25


class Clock:
    """Read it at least several times in `_LONGEST_SLEEP`: a longer silence is a suspension."""

    def __init__(self) -> None:
        self.skipped = 0.0
        self._started = self._read_at = time.monotonic()
        self._own_cpu = time.process_time()

    def now(self) -> float:
        """Seconds since the start."""
        now, own_cpu = time.monotonic(), time.process_time()
        silence = now - self._read_at - (own_cpu - self._own_cpu)
        if silence > _LONGEST_SLEEP:
            self.skipped += silence
        self._read_at, self._own_cpu = now, own_cpu
        return now - self._started - self.skipped

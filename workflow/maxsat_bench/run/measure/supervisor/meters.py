"""Turn readings of a process tree into its CPU time and its peak memory."""

from __future__ import annotations

import time

from .clock import Clock
from .kernel import memory_share
from .tree import Reading

# Walking page tables takes milliseconds a gigabyte, so it gets at most this share of a core.
_PAGE_WALK_SHARE = 0.03


class CpuMeter:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self.used = 0.0
        self._runnable = 0.0
        self._read_at = clock.now()
        self._last_seen: dict[int, float] = {}
        self._departed = 0.0

    def update(self, readings: list[Reading], reaped: float) -> None:
        # The kernel's sum is exact unless a parent ignores SIGCHLD, which discards the times of
        # its children. What each process had used when it was last seen makes up for most of that.
        by_kernel = reaped + sum(reading.own_cpu + reading.reaped_cpu for reading in readings)
        seen = {reading.process.pid: reading.own_cpu for reading in readings}
        self._departed += sum(cpu for pid, cpu in self._last_seen.items() if pid not in seen)
        self._last_seen = seen
        self.used = max(self.used, by_kernel, self._departed + sum(seen.values()))
        now = self._clock.now()
        # After a suspension, the solver may be continued later than its supervisor.
        is_held = self._clock.skipped > 0 and any(reading.is_stopped for reading in readings)
        if is_held or any(reading.wants_to_run for reading in readings):
            self._runnable += now - self._read_at
        self._read_at = now

    @property
    def waited(self) -> float:
        """Seconds for which the tree had work to do and the machine did not let it."""
        return max(0.0, self._runnable - self.used)

    def estimate(self) -> float:
        """The CPU time now, if one core has been busy since the last reading."""
        return self.used + self._clock.now() - self._read_at


class MemoryMeter:
    def __init__(self, limit: int) -> None:
        self.peak = 0
        self._limit = limit
        self._next_walk = 0.0
        self._counted_twice = 0

    def update(self, readings: list[Reading], largest_reaped: int) -> None:
        readings = _with_own_address_space(readings)
        sizes = [reading.resident for reading in readings]
        self.peak = max(self.peak, largest_reaped, *sizes)
        # Resident sizes count a shared page once for each process, so their sum is an upper bound.
        at_most = sum(sizes)
        if at_most <= self.peak:
            return
        if time.monotonic() >= self._next_walk or at_most - self._counted_twice > self._limit:
            started = time.process_time()
            size = self._walk_pages(readings)
            self.peak = max(self.peak, size)
            self._counted_twice = at_most - size
            self._next_walk = time.monotonic() + (time.process_time() - started) / _PAGE_WALK_SHARE

    def _walk_pages(self, readings: list[Reading]) -> int:
        shares = [memory_share(reading.process) for reading in readings]
        if _total(shares) > self.peak:
            # When a process ends during the walk, its pages are counted again in the shares of
            # the others. The lower of two walks, process by process, cannot count them twice.
            again = [memory_share(reading.process) for reading in readings]
            shares = list(map(min, shares, again))
        return _total(shares)


def _total(shares: list[tuple[int, int]]) -> int:
    return sum(anonymous for anonymous, _ in shares) + max(files for _, files in shares)


def _with_own_address_space(readings: list[Reading]) -> list[Reading]:
    """Between vfork and exec a child shows its parent's memory as its own."""
    sizes = {reading.process.pid: (reading.resident, reading.virtual) for reading in readings}
    return [each for each in readings if sizes.get(each.parent) != (each.resident, each.virtual)]

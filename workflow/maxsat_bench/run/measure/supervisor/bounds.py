"""When a solver announced each better bound, and whether that was in time.

The grace period is for printing what a solver has, not for finding more. Finding takes CPU time,
so that is what is rationed after the signal.
"""

from __future__ import annotations

from collections.abc import Callable

_MAX_POINTS = 200
_SECONDS_TO_REACT = 0.25
_SECONDS_TO_FIRST_COST = 2.0
"""A solver that speaks only when stopped may have to unwind its search and rebuild its model."""
_SHARE_TO_REACT = 0.02
"""Of the run so far, if that is more: long runs have large instances, which slow everything."""


class Bounds:
    def __init__(self, clock: Callable[[], float], work: Callable[[], float]) -> None:
        """`clock` is the one that the limit is on, and `work` gives CPU seconds for each thread."""
        self._clock, self._work = clock, work
        self._now = 0.0
        self._points: dict[str, list[tuple[float, int]]] = {"lower": [], "upper": []}
        self._work_at_stop: float | None = None
        self.searched_on = False

    def stop(self) -> None:
        self._work_at_stop = self._work()

    def _is_late(self) -> bool:
        if (stop := self._work_at_stop) is None:
            return False
        least = _SECONDS_TO_REACT if self._points["upper"] else _SECONDS_TO_FIRST_COST
        return self._work() - stop > max(least, _SHARE_TO_REACT * stop)

    def add_model(self) -> None:
        """Without `o` lines, a model's own time is all there is to go by."""
        self.searched_on |= not self._points["upper"] and self._is_late()

    def add(self, side: str, value: int) -> None:
        points = self._points[side]
        if points and (value <= points[-1][1] if side == "lower" else value >= points[-1][1]):
            return
        if self._is_late():
            self.searched_on |= side == "upper"
            return
        self._now = max(self._now, self._clock())
        points.append((self._now, value))
        if len(points) > _MAX_POINTS:
            # Keep the first and the last, and of the others those that stood longest.
            inner = sorted(range(1, _MAX_POINTS), key=lambda i: points[i][0] - points[i + 1][0])
            points[1:-1] = [points[i] for i in sorted(inner[: _MAX_POINTS // 2])]

    def until(self, end: float) -> list[tuple[float, str, int]]:
        """All the points in order of time, none later than `end`."""
        timeline = [
            (min(round(seconds, 3), end), side, value)
            for side, points in self._points.items()
            for seconds, value in points
        ]
        return sorted(timeline, key=lambda point: point[0])

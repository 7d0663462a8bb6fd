"""When a solver announced each better bound."""

from __future__ import annotations

from collections.abc import Callable

_MAX_POINTS = 200


class Bounds:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._now = 0.0
        self._points: dict[str, list[tuple[float, int]]] = {"lower": [], "upper": []}

    def add(self, side: str, value: int) -> None:
        points = self._points[side]
        if points and (value <= points[-1][1] if side == "lower" else value >= points[-1][1]):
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

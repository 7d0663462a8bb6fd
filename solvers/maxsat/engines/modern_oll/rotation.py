"""The order of the assumptions, when cores are many and easy."""

from __future__ import annotations

from maxsat.search import Search

_OVERLAP = 100


class Rotation:
    """Each call starts just before the place where the last one failed.

    What came before that place has only just been propagated without a conflict.
    """

    def __init__(self, search: Search) -> None:
        self._search = search
        self._start = 0

    def next_core(self, rotate: bool) -> list[int] | None:
        """None if all that is active can hold."""
        assumptions = list(self._search.soft.active)
        start = self._start % len(assumptions) if rotate and assumptions else 0
        assumptions = assumptions[start:] + assumptions[:start]
        if self._search.solve(assumptions):
            return None
        core = self._search.oracle.core()
        if rotate and core:
            # Glucose and MiniSat name first the assumption that failed.
            self._start = start + max(0, assumptions.index(core[0]) - _OVERLAP)
        return core

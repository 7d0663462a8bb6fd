"""The partition phase of PrimalDualMaxSAT (Bjørner and Narodytska 2015, Algorithm 1, lines 5-12).

The paper branches inside MiniSat. PySAT can only propagate a whole list of decisions, and stops at
the first that fails. So each pass moves the literals that it finds false out of the list, and the
next pass starts again. A pass that reaches the end is the paper's loop.
"""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from itertools import accumulate, islice

from maxsat.search import Search

# Literals that one round's passes may handle, falling like the paper's timeout when they run out.
_FIRST_BUDGET = 100_000
_LEAST_PASSES = 4
# Literals that are false with no decision come in runs. This many others end a run.
_RUN_GAP = 32


@dataclass(frozen=True)
class Split:
    satisfied: list[int]
    """The candidate core, line 11."""
    falsified: list[int] | None
    """The candidate correction set, line 12. None if the passes gave up."""
    known_core: list[int]
    """Second property: the first literal found false, and those decided. Empty if none was."""


class RelaxationSearch:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._order: list[int] = []
        self._fixed: set[int] = set()
        """Literals known to hold with no decision. PySAT leaves them out of its trail."""
        self._blocked: set[frozenset[int]] = set()
        self._budget = _FIRST_BUDGET
        self._spent = 0

    def partition(self) -> Split:
        """Decide each soft literal in turn. A literal is false only if earlier ones imply that.

        So a correction set that is confirmed is minimal, which is the first property.
        """
        search, active = self._search, self._search.soft.active
        # Line 7 leaves the order open. With the last round's first, one pass finds much the same.
        true = [b for b in dict.fromkeys([*self._order, *active]) if b in active]
        false: list[int] = []
        known_core: list[int] = []
        passes = self._spent = 0
        while passes < _LEAST_PASSES or self._spent < self._budget:
            passes += 1
            newly_false = self._find_false(true)
            if not newly_false:
                self._order = true + false
                return Split(true, false, known_core)
            dropped = set(newly_false)
            true = [b for b in true if b not in dropped]
            false += newly_false
            known_core = known_core or [false[0], *true]
            if hopeless := self._too_heavy(false):  # third property
                if frozenset(hopeless) in self._blocked:
                    break  # Only learning from the conflicts would lead the passes elsewhere.
                self._blocked.add(frozenset(hopeless))
                search.require(hopeless)
                true, false = true + false, []
        else:
            self._budget = self._budget * 3 // 4
        self._order = true + false
        return Split(true, None, known_core)

    def _too_heavy(self, false: list[int]) -> list[int]:
        """The first false literals to weigh more than the best model does in this formula."""
        search = self._search
        totals = list(accumulate(search.soft[b] for b in false))
        count = bisect_left(totals, search.upper_bound - search.lower_bound + 1)
        return false[: count + 1] if count < len(false) else []

    def _find_false(self, decisions: list[int]) -> list[int]:
        """One pass of lines 7-10. Nothing if all can be decided, or if the hard clauses fail."""
        consistent, trail = self._propagate(decisions)
        if consistent or not self._propagate([])[0]:
            return []
        implied = set(trail)
        unreached = (i for i, b in enumerate(decisions) if b not in implied and not self._holds(b))
        reached = next(unreached, len(decisions))
        # After a conflict, PySAT ends the trail with a false literal.
        conflict = trail and -trail[-1] in implied
        if not conflict and reached < len(decisions) and -decisions[reached] in implied:
            return [b for b in decisions if -b in implied]
        failed = self._first_failure(decisions[: reached + 1])
        if self._propagate([decisions[failed]])[0]:
            return [decisions[failed]]
        return self._run_of_unit_cores(decisions, failed)

    def _run_of_unit_cores(self, decisions: list[int], start: int) -> list[int]:
        """Literals that fail alone. Finding each by a pass of its own would be quadratic."""
        found, others = [], 0
        for b in islice(decisions, start, None):
            if not self._propagate([b])[0]:
                found.append(b)
                others = 0
            elif (others := others + 1) == _RUN_GAP:
                break
        return found

    def _first_failure(self, decisions: list[int]) -> int:
        """The index of the first decision that fails: the earlier ones imply its negation."""

        def fails(index: int) -> bool:
            return not self._propagate(decisions[: index + 1])[0]

        last, step = len(decisions) - 1, 1
        while last >= step and fails(last - step):  # It is nearly always at the end.
            last, step = last - step, 2 * step
        return bisect_left(range(last), True, max(0, last - step + 1), key=fails)

    def _holds(self, literal: int) -> bool:
        if literal not in self._fixed and self._propagate([literal]) == (True, []):
            self._fixed.add(literal)
        return literal in self._fixed

    def _propagate(self, decisions: list[int]) -> tuple[bool, list[int]]:
        consistent, trail = self._search.oracle.propagate(decisions)
        self._spent += len(decisions) + len(trail)
        return consistent, trail

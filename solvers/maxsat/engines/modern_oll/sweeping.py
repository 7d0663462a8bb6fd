"""Cores from unit propagation alone, where the SAT solver is slow to give them.

It finds one core a pass. And at a conflict among its assumptions it learns and jumps back, which
in a deep circuit can happen thousands of times before it has a core.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.engines.work import work_done
from maxsat.formula import Clauses
from maxsat.kernels.loading import Kernels
from maxsat.search import Search
from maxsat.search.selectors import Indices

KERNELS = Kernels("maxsat.engines.core_sweep.engine")

# Loading the compiled code takes a third of a second.
_WORK_BEFORE = 0.25
_LITERALS_OF_A_LARGE_FORMULA = 400_000
_CORES_BEFORE = 20
_MOST_CONFLICTS_FOR_A_CORE = 5
_FEWEST_SOFT_CLAUSES = 300
_WORTHWHILE_CORES = 4
_SCANS_OF_A_SWEEP = 4
_FEWEST_CLAUSES_TO_REFINE = 5_000


class Sweeps:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._not_before = work_done(search.stats) + _WORK_BEFORE
        self.formula_is_large = len(search.formula.soft.literals) >= _LITERALS_OF_A_LARGE_FORMULA
        self._ration = Ration(search.stats, 0.05, 0.03)

    @property
    def cores_are_easy(self) -> bool:
        search = self._search
        cores, conflicts = search.stats["cores"], search.stats["conflicts"]
        return (
            len(search.soft.active) >= _FEWEST_SOFT_CLAUSES
            and cores >= max(_CORES_BEFORE, conflicts / _MOST_CONFLICTS_FOR_A_CORE)
            and work_done(search.stats) > self._not_before
        )

    def cores(self) -> Iterator[list[int]]:
        """The caller pays for each before it asks for the next."""
        soft = self._search.soft
        while (self.formula_is_large or self.cores_are_easy) and self._ration.is_left():
            with self._ration.spending() as use:
                cores = self._sweep(soft.active, soft.threshold)
                use.is_free = len(cores) >= (1 if self.formula_is_large else _WORTHWHILE_CORES)
            for core in cores:
                if all(selector in soft.active for selector in core):
                    yield core
            if not use.is_free:
                return

    def core_with_clauses(
        self, assumptions: list[int], indices: Indices
    ) -> tuple[list[int], Indices] | None:
        """Which of the assumptions, and of these soft clauses, conflict. None is loaded for it."""
        if not self.formula_is_large or len(indices) < _FEWEST_CLAUSES_TO_REFINE:
            return None
        search = self._search
        first = search.oracle.top + 1
        selectors = first + np.arange(len(indices))
        guarded = search.formula.soft.take(indices).extended(-selectors)
        weights = dict.fromkeys([*assumptions, *selectors.tolist()], 1)
        if not (cores := self._sweep(weights, 1, guarded)):
            return None
        core = np.array(min(cores, key=len), np.int64)
        return core[core < first].tolist(), indices[np.sort(core[core >= first]) - first]

    def overlapping_cores(self, assumptions: list[int]) -> list[list[int]]:
        """Each starts at the assumption that failed, and goes back along the reasons."""
        return self._sweep(dict.fromkeys(assumptions, len(assumptions)), 1)

    def _sweep(
        self, weights: Mapping[int, int], least_weight: int, extra: Clauses | None = None
    ) -> list[list[int]]:
        oracle, stats = self._search.oracle, self._search.stats
        # Alone, it waits for its kernels, so as to do the same work on a first run.
        if not oracle.copy or not KERNELS.are_ready(stats, self._search.options.engine != "all"):
            return []
        from maxsat.engines.core_sweep.engine import sweep

        clauses = oracle.copy.clauses() + extra if extra else oracle.copy.clauses()
        stats.add("scanned_literals", _SCANS_OF_A_SWEEP * len(clauses.literals))
        stats.add("passed_literals", len(weights))
        return sweep(clauses, max(oracle.top, clauses.largest_variable), weights, least_weight)

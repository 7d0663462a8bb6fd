"""One selector for many soft clauses, until a core needs them told apart.

Each selector is a variable in the SAT solver and a decision after every restart. In a large
circuit most clauses are never in a core, so they need not have one each.
"""

from __future__ import annotations

import math

import numpy as np

from maxsat.engines.modern_oll.sweeping import Sweeps
from maxsat.search import Search
from maxsat.search.selectors import Indices


class Groups:
    """Loads the soft clauses. A group holds neighbours of one weight, and has that weight.

    It is assumed, and hardened, exactly when its clauses would be. It never stays in a core.
    """

    def __init__(self, search: Search, sweeps: Sweeps) -> None:
        self._search, self._sweeps = search, sweeps
        self._members: dict[int, Indices] = {}
        formula, limit = search.formula, search.options.group_above
        grouped = (formula.soft.lengths > 1) & (formula.weights > 0)
        if not 0 < limit < grouped.sum():
            grouped[:] = False
        search.include(np.flatnonzero(~grouped))
        self.in_use = bool(grouped.any())
        if self.in_use:
            search.soft.include(self._load(np.flatnonzero(grouped)))

    def refine(self, core: list[int]) -> list[int]:
        """A core of single clauses, from one that may hold groups."""
        search = self._search
        groups = [selector for selector in core if selector in self._members]
        if not groups:
            return core
        singles = [selector for selector in core if selector not in self._members]
        for group in groups:
            search.soft.remove(group)
            search.selectors.retire_group(group)
        indices = np.concatenate([self._members.pop(group) for group in groups])
        if found := self._sweeps.core_with_clauses(singles, indices):
            singles, needed = found
            self._add(self._load(np.setdiff1d(indices, needed)))
            return [*singles, *self._add(search.selectors.load(needed))]
        search.oracle.solve([*singles, *self._add(search.selectors.load(indices))])
        return search.oracle.core()

    def _add(self, weights: dict[int, int]) -> dict[int, int]:
        for selector, weight in weights.items():
            self._search.soft.add(selector, weight)
        return weights

    def _load(self, indices: Indices) -> dict[int, int]:
        """Returns each new group's selector and weight."""
        if not len(indices):
            return {}
        search, formula = self._search, self._search.formula
        size = max(2, math.isqrt(len(indices)) // 8)
        indices = indices[np.argsort(formula.weights[indices], kind="stable")]
        weights = formula.weights[indices]
        new_weights = np.flatnonzero(weights[1:] != weights[:-1]) + 1
        starts = np.union1d(np.arange(0, len(indices), size), new_weights)
        groups = search.selectors.load_groups(indices, starts)
        self._members |= groups
        return dict(zip(groups, weights[starts].tolist(), strict=True))

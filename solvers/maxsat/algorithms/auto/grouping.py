"""One selector for many soft clauses, until a core needs them told apart.

Each selector is a variable in the SAT solver and a decision after every restart. In a large
circuit most clauses are never in a core, so they need not have one each.
"""

from __future__ import annotations

import math

import numpy as np

from maxsat.search import Search
from maxsat.search.selectors import Indices


class Groups:
    """Loads the soft clauses. A group holds neighbours of one weight, and has that weight.

    It is assumed, and hardened, exactly when its clauses would be. It never stays in a core.
    """

    def __init__(self, search: Search) -> None:
        self._search = search
        self._members: dict[int, Indices] = {}
        formula, limit = search.formula, search.options.group_above
        grouped = (formula.soft.lengths > 1) & (formula.weights > 0)
        if not 0 < limit < grouped.sum():
            grouped[:] = False
        search.include(np.flatnonzero(~grouped))
        self.in_use = bool(grouped.any())
        if self.in_use:
            self._load(np.flatnonzero(grouped))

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
        members = search.selectors.load(np.concatenate([self._members.pop(g) for g in groups]))
        for selector, weight in members.items():
            search.soft.add(selector, weight)
        search.oracle.solve([*singles, *members])
        return search.oracle.core()

    def _load(self, indices: Indices) -> None:
        search, formula = self._search, self._search.formula
        size = max(2, math.isqrt(len(indices)) // 8)
        indices = indices[np.argsort(formula.weights[indices], kind="stable")]
        weights = formula.weights[indices]
        new_weights = np.flatnonzero(weights[1:] != weights[:-1]) + 1
        starts = np.union1d(np.arange(0, len(indices), size), new_weights)
        self._members = search.selectors.load_groups(indices, starts)
        search.soft.include(dict(zip(self._members, weights[starts].tolist(), strict=True)))

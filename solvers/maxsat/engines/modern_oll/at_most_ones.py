"""Soft literals of which at most one can hold (Ignatiev, Morgado and Marques-Silva 2019).

All but one of k such literals fail. That is k - 1 cores, found with no SAT call and no totalizer.
"""

from __future__ import annotations

from collections import defaultdict

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.search import Search
from maxsat.search.exclusion import pay_all_but_one

_CANDIDATES_COMPARED = 200


class AtMostOnes:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._time = Ration(0.3, 0.1)

    def relax(self) -> None:
        search = self._search
        if not search.options.at_most_ones or not search.oracle.can_propagate:
            return
        with self._time.spending():
            excludes = self._exclusions()
            for start in sorted(excludes, key=lambda literal: len(excludes[literal])):
                while start in search.soft and len(clique := self._clique(start, excludes)) > 1:
                    pay_all_but_one(search, clique)

    def _exclusions(self) -> dict[int, set[int]]:
        """For each soft unit clause, the others that it falsifies by unit propagation."""
        search = self._search
        literals = [s for s, _ in search.soft.items() if abs(s) <= search.formula.variables]
        negations = {
            -selector
            for selector, _ in search.soft.items()
            if abs(selector) <= search.formula.variables
        }
        excludes: dict[int, set[int]] = defaultdict(set)
        for literal in literals:
            if not self._time.is_left():
                break
            consistent, implied = search.oracle.propagate([literal])
            if not consistent:
                search.require([-literal])
                search.pay(search.accept([literal]))
                continue
            for falsified in negations.intersection(implied):
                excludes[literal].add(-falsified)
                excludes[-falsified].add(literal)
        return excludes

    def _clique(self, start: int, excludes: dict[int, set[int]]) -> list[int]:
        """Grow greedily, by the literal that keeps the most candidates."""
        clique = [start]
        candidates = {literal for literal in excludes[start] if literal in self._search.soft}
        while candidates:
            if len(candidates) > _CANDIDATES_COMPARED:
                clique.append(next(iter(candidates)))
            else:
                clique.append(max(candidates, key=lambda c: len(excludes[c] & candidates)))
            candidates &= excludes[clique[-1]]
        return clique

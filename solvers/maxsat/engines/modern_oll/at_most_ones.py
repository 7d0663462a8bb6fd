"""Soft literals of which at most one can hold (Ignatiev, Morgado and Marques-Silva 2019).

All but one of k such literals fail. That is k - 1 cores, found with no SAT call and no totalizer.
"""

from __future__ import annotations

from collections import defaultdict

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.search import Search
from maxsat.search.exclusion import pay_all_but_one

_CANDIDATES_COMPARED = 200
_BONUS = 1.2
_PASSES_OF_A_PAIR = 10


class AtMostOnes:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._ration = Ration(search.stats, 0.3, 0.1)

    def relax(self) -> None:
        search = self._search
        if not search.options.at_most_ones or not search.oracle.can_propagate:
            return
        with self._ration.spending():
            excludes = self._exclusions()
            unpaid = {literal for literal in excludes if literal in search.soft}
            for start in sorted(excludes, key=lambda literal: len(excludes[literal])):
                while start in unpaid and len(clique := _clique(start, excludes, unpaid)) > 1:
                    pay_all_but_one(search, clique)
                    unpaid.difference_update(x for x in clique if x not in search.soft)

    def _exclusions(self) -> dict[int, set[int]]:
        """For each soft clause, units first, the others that it falsifies by unit propagation."""
        search = self._search
        literals = [s for s, _ in search.soft.items() if search.selectors.origin(s) is not None]
        literals.sort(key=lambda literal: abs(literal) > search.formula.variables)
        negations = {-literal for literal in literals}
        excludes: dict[int, set[int]] = defaultdict(set)
        for tried, literal in enumerate(literals):
            # Cliques that are found only in part leave many small cores, so success buys more.
            is_fruitful = 2 * len(excludes) > tried
            is_unit = abs(literal) <= search.formula.variables
            if not (is_fruitful or is_unit) or not self._ration.is_left(is_fruitful * _BONUS):
                break
            consistent, implied = search.oracle.propagate([literal])
            if not consistent:
                search.require([-literal])
                search.pay(search.accept([literal]))
                continue
            if falsified := [-x for x in negations.intersection(implied)]:
                search.stats.add("passed_literals", _PASSES_OF_A_PAIR * len(falsified))
                excludes[literal].update(falsified)
                for other in falsified:
                    excludes[other].add(literal)
        return excludes


def _clique(start: int, excludes: dict[int, set[int]], unpaid: set[int]) -> list[int]:
    """Grow greedily, by the literal that keeps the most candidates."""
    clique, candidates = [start], excludes[start] & unpaid
    while candidates:
        if len(candidates) > _CANDIDATES_COMPARED:
            clique.append(next(iter(candidates)))
        else:
            clique.append(max(candidates, key=lambda c: len(excludes[c] & candidates)))
        candidates &= excludes[clique[-1]]
    return clique

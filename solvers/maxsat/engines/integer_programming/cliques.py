"""Literals that exclude one another in pairs. One row for the clique says more than its pairs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from maxsat.engines.integer_programming.rows import Reals, Rows
from maxsat.formula import Clauses

_VIOLATION = 0.05


class Conflicts:
    """The graph in which a binary clause joins the negations of its literals."""

    def __init__(self, clauses: Clauses) -> None:
        self._excludes: dict[int, set[int]] = defaultdict(set)
        pairs = clauses.take(clauses.lengths == 2).literals.reshape(-1, 2)
        proper = np.abs(pairs[:, 0]) != np.abs(pairs[:, 1])
        for a, b in (-pairs[proper]).tolist():
            self._excludes[a].add(b)
            self._excludes[b].add(a)
        others = np.ones(len(clauses), np.bool_)
        others[np.flatnonzero(clauses.lengths == 2)[proper]] = False
        self._others = clauses.take(others)

    def rows(self) -> Rows:
        """The clauses, with cliques that cover the binary ones in their place."""
        uncovered = {literal: set(others) for literal, others in self._excludes.items()}
        cliques = []
        for literal, left in uncovered.items():
            while left:
                cliques.append(self._grown(literal, left.__contains__))
                for member in cliques[-1]:
                    uncovered[member].difference_update(cliques[-1])
        return Rows.joined([Rows.counting(self._others), _at_most_one(cliques)])

    def violated(self, point: Reals) -> Rows:
        # A negative literal indexes from the end.
        values: list[float] = [0.0, *point.tolist(), *(1 - point[::-1]).tolist()]
        cliques = set()
        for literal in self._excludes:
            if _VIOLATION < values[literal] < 1 - _VIOLATION:
                clique = self._grown(literal, values.__getitem__)
                if sum(values[member] for member in clique) > 1 + _VIOLATION:
                    cliques.add(tuple(sorted(clique)))
        return _at_most_one(list(map(list, cliques)))

    def _grown(self, start: int, preference: Callable[[int], float]) -> list[int]:
        clique, candidates = [start], self._excludes[start]
        for literal in sorted(candidates, key=preference, reverse=True):
            if literal in candidates:
                clique.append(literal)
                candidates = candidates & self._excludes[literal]
        return clique


def _at_most_one(cliques: list[list[int]]) -> Rows:
    negated = Clauses.from_lists([-literal for literal in clique] for clique in cliques)
    return Rows.counting(negated, negated.lengths - 1)

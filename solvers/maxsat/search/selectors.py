"""Selectors: the literals that, when assumed, switch soft clauses on."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Formula
from maxsat.oracle import Oracle

Indices = NDArray[np.int64]


class Selectors:
    """Loads soft clauses, and remembers which clause each selector stands for.

    A selector is the negation of the papers' blocking variable. A unit clause selects itself.
    """

    def __init__(self, formula: Formula, oracle: Oracle) -> None:
        self._formula = formula
        self._oracle = oracle
        self._origins: dict[int, int] = {}
        self._copies: dict[int, list[int]] = {}

    def load(self, indices: Indices) -> dict[int, int]:
        """Load the soft clauses at these indices. Returns each one's selector and weight."""
        clauses = self._formula.soft.take(indices)
        selectors = np.zeros(len(indices), np.int64)
        units = np.flatnonzero(clauses.lengths == 1)
        unit_literals = clauses.literals[clauses.offsets[units]]
        for position, index, literal in zip(
            units.tolist(), indices[units].tolist(), unit_literals.tolist(), strict=True
        ):
            # A second unit on the same variable is a clause of its own, with its own selector.
            if literal not in self._origins and -literal not in self._origins:
                self._origins[literal] = index
                selectors[position] = literal
        others = selectors == 0
        count = int(others.sum())
        blockers = self._oracle.new_variables(count) + np.arange(count)
        selectors[others] = -blockers
        if self._oracle.proof:
            self._oracle.proof.add_blockers(blockers, indices[others])
        self._oracle.load(clauses.take(others).extended(blockers))
        listed = selectors.tolist()
        self._origins.update(zip(listed, indices.tolist(), strict=True))
        return dict(zip(listed, self._formula.weights[indices].tolist(), strict=True))

    def load_groups(self, indices: Indices, starts: Indices) -> dict[int, Indices]:
        """Load soft clauses, with one selector for those from each start to the next."""
        blockers = self._oracle.new_variables(len(starts)) + np.arange(len(starts))
        groups = dict(zip((-blockers).tolist(), np.split(indices, starts[1:]), strict=True))
        if self._oracle.proof:
            for selector, members in groups.items():
                self._oracle.proof.add_group(selector, members)
        sizes = np.diff(starts, append=len(indices))
        self._oracle.load(self._formula.soft.take(indices).extended(np.repeat(blockers, sizes)))
        return groups

    def retire_group(self, selector: int) -> None:
        if self._oracle.proof:
            self._oracle.proof.retire_group(selector)
        self._oracle.retire(selector)

    def origin(self, selector: int) -> int | None:
        """The index of the soft clause that the selector stands for, or for a copy of."""
        return self._origins.get(selector)

    def clause(self, selector: int) -> list[int]:
        return self._copies.get(selector) or self._formula.soft[self._origins[selector]]

    def blockers(self, selector: int) -> list[int]:
        """The blocking variables that copying has added to the selector's clause."""
        return [x for x in self._copies.get(selector, ()) if x > self._formula.variables]

    def copy(self, selector: int, extra: int) -> int:
        """Load the selector's clause again with one more literal. Returns the copy's selector."""
        copy = -self._oracle.new_variables(1)
        self._copies[copy] = [*self.clause(selector), extra]
        self._origins[copy] = self._origins[selector]
        self._oracle.add(self._copies[copy], guard=copy)
        return copy

    def retire(self, selector: int) -> None:
        """Take the selector's clause out of the SAT solver."""
        if abs(selector) > self._formula.variables:
            self._copies.pop(selector, None)
            self._oracle.retire(selector)

"""A totalizer's outputs as definitions, from which its clauses follow by cutting planes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from maxsat.proof.log import Log

Count = list[int]
"""Entry k is the literal for: at most k of a node's inputs are true."""


class _Node(NamedTuple):
    size: int
    true: str
    false: str
    """Its inputs, and their negations, as terms."""
    premises: list[str]
    """Item i adds to a sum the constraint that i of its inputs are true."""


class Totalizers:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._nodes: dict[int, _Node] = {}
        self._counts: list[Count] = []
        """Nodes go by the identity of their count, so each count is kept alive."""
        self.implies_more: dict[int, int] = {}
        """For each entry k of a count, the constraint: if it is false, more than k are true."""

    def extend(self, grown: Iterable[tuple[Count, Count, Count, int]]) -> None:
        """Define each count from the given entry on, and derive the clauses that join its children.

        Children come before their parents.
        """
        self._log.catch_up()
        lines: list[str] = []
        before = self._log.last
        for count, left_count, right_count, first in grown:
            left, right = self._child(left_count), self._child(right_count)
            if not first:
                true = left.true + right.true
                lines.append(f"rup{true} >= 0")
                premises = [f" {before + len(lines)} +"]
                node = _Node(left.size + right.size, true, left.false + right.false, premises)
                self._nodes[id(count)] = node
                self._counts.append(count)
            size, true, false, premises = self._nodes[id(count)]
            lefts, rights = left.premises, right.premises
            for k in range(first, len(count)):
                output, more = self._log.names.variable(-count[k]), k + 1
                lines.append(f"red {more} ~{output}{true} >= {more} : {output} -> 0")
                number = self.implies_more[count[k]] = before + len(lines)
                premises.append(f" {number} +")
                lines.append(f"red {size - k} {output}{false} >= {size - k} : {output} -> 1")
                for i in range(max(0, more + 1 - len(rights)), min(more + 1, len(lefts))):
                    lines.append(f"pol {number + 1}{lefts[i]}{rights[more - i]} s")
        self._log.steps(lines)

    def _child(self, count: Count) -> _Node:
        if node := self._nodes.get(id(count)):
            return node
        true, false = self._log.names[-count[0]], self._log.names[count[0]]
        return _Node(1, f" 1 {true}", f" 1 {false}", [f" {true} +", ""])

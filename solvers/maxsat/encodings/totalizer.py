"""Totalizers: a tree in which each node counts its inputs in unary (Bailleux and Boufkhad 2003).

PySAT's `ITotalizer` is not used: it drops repeated inputs when extended, and keeps every clause as
a Python list.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum

# Entry k is a literal that implies that at most k of a subtree's inputs are true.
Count: TypeAlias = list[int]
# A node's count, those of its two children, and the number of inputs under it.
Node: TypeAlias = tuple[Count, Count, Count, int]


class IterativeTotalizer(Sum):
    """Counts only as far as asked, and joins new inputs at the root (Martins et al. 2014)."""

    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._clear()

    def _at_most(self, bound: int) -> int:
        if self._joined < len(self._literals):
            self._join_new_inputs()
        if bound >= len(self._root):
            self._count_to(bound + 1)
        return self._root[bound]

    def _clear(self) -> None:
        self._root: Count = []
        self._joined = 0
        self._unfinished: list[Node] = []  # Children come before their parents.

    def _join_new_inputs(self) -> None:
        size = len(self._literals)
        tree = self._tree(self._joined, size)
        self._root = self._node(self._root, tree, size) if self._joined else tree
        self._joined = size

    def _tree(self, start: int, stop: int) -> Count:
        if stop - start == 1:
            return [-self._literals[start]]
        middle = (start + stop) // 2
        return self._node(self._tree(start, middle), self._tree(middle, stop), stop - start)

    def _node(self, left: Count, right: Count, size: int) -> Count:
        count: Count = []
        self._unfinished.append((count, left, right, size))
        return count

    def _count_to(self, limit: int) -> None:
        """Give each node `limit` outputs, or one for each input if it has fewer."""
        top = first_top = self._sink.top
        grown = []
        for count, left, right, size in self._unfinished:
            missing = min(size, limit) - len(count)
            if missing > 0:
                grown.append((count, left, right, len(count)))
                count += range(-top - 1, -top - 1 - missing, -1)
                top += missing
        self._unfinished = [node for node in self._unfinished if node[3] > limit]
        self._sink.new_variables(top - first_top)
        if proof := getattr(self._sink, "proof", None):
            proof.totalizers.extend(grown)
        self._sink.add_all(_additions(grown))


class Totalizer(IterativeTotalizer):
    """Builds one balanced tree with all its outputs, and another if it is extended."""

    def _join_new_inputs(self) -> None:
        self._clear()
        super()._join_new_inputs()
        self._count_to(len(self._literals))


def _additions(grown: list[tuple[Count, Count, Count, int]]) -> Iterator[Clause]:
    """For each node, the clauses of its outputs from the given one on."""
    for count, left, right, first in grown:
        lefts, rights = len(left), len(right)
        for k in range(first, len(count)):
            exceeded = -count[k]
            if k < lefts:
                yield left[k], exceeded
            if k < rights:
                yield right[k], exceeded
            # More than i on the left and more than k - 1 - i on the right make more than k.
            for i in range(k - rights if k > rights else 0, k if k < lefts else lefts):
                yield left[i], right[k - 1 - i], exceeded


TOTALIZER = Encoding("totalizer", "a tree of unary counts, built in full", "cardinality", Totalizer)
ITERATIVE_TOTALIZER = Encoding(
    "iterative-totalizer",
    "a totalizer that grows with its bound and its inputs",
    "cardinality",
    IterativeTotalizer,
)

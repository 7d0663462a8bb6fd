"""Binary decision diagrams (Een and Sorensson 2006; Marques-Silva and Planes 2007, section 4.1).

The node for level i and bound k stands for "the first i inputs sum to at most k", and tests input
i. Each node gets a Tseitin variable, and only the clauses in which that variable implies its
function (Plaisted and Greenbaum). The function is monotone, so two clauses do: the node implies its
low child, and with the input it implies its high child. Different bounds share their nodes.
"""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import TypeAlias

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum

# Nodes are variables, so these two numbers are free for the terminals.
_TRUE, _FALSE = 0, -1

# The input that a node tests, and its children for when that input is false and true.
Decision: TypeAlias = tuple[int, int, int]
# The lowest and the highest bound that give the same function, and the node for it.
Interval: TypeAlias = tuple[int, int, int]


class Bdd(Sum):
    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._counting = _CountingDiagram(self._literals)
        self._weighing: _WeighingDiagram | None = None

    def _at_most(self, bound: int) -> int:
        first = self._sink.top + 1
        root, decisions = self._diagram().grow(bound, first)
        if decisions:
            self._sink.new_variables(len(decisions))
            self._sink.add_all(_clauses(first, decisions))
        return root

    def _diagram(self) -> "_CountingDiagram | _WeighingDiagram":
        if self._total == len(self._literals):
            return self._counting
        if self._weighing is None or len(self._weighing.inputs) < len(self._literals):
            self._weighing = _WeighingDiagram(self._literals, self._weights)
        return self._weighing


class _CountingDiagram:
    """The diagram for weights of 1: a grid, to which new inputs only add levels."""

    def __init__(self, literals: list[int]) -> None:
        self._literals = literals
        self._levels: list[dict[int, int]] = [{}]

    def grow(self, bound: int, first: int) -> tuple[int, list[Decision]]:
        """The root for the bound, and the nodes that it adds, numbered from `first`."""
        level = len(self._literals)
        self._levels += [{} for _ in range(len(self._levels), level + 1)]
        if bound in self._levels[level]:
            return self._levels[level][bound], []
        self._levels[level][bound] = first
        decisions: list[Decision] = []
        fresh, new_bounds = first + 1, [bound]
        while new_bounds:
            level -= 1
            literal, below = self._literals[level], self._levels[level]
            bounds, new_bounds = new_bounds, []
            for k in bounds:
                for child in (k, k - 1):
                    if 0 <= child < level and child not in below:
                        below[child] = fresh
                        fresh += 1
                        new_bounds.append(child)
                high = below.get(k - 1, _TRUE) if k else _FALSE
                decisions.append((literal, below.get(k, _TRUE), high))
        return first, decisions


class _WeighingDiagram:
    """The reduced diagram for any weights, with the heaviest at the root.

    One node serves the whole interval of bounds that give its function (Abio et al. 2012).
    """

    def __init__(self, literals: list[int], weights: list[int]) -> None:
        self.inputs = sorted(zip(weights, literals, strict=True))
        totals = list(accumulate(sorted(weights), initial=0))
        # No bound that is looked up, even less a weight, gets as far from zero as this.
        far = 2 * totals[-1]
        self._intervals = [[(-far, -1, _FALSE), (total, far, _TRUE)] for total in totals]
        self._starts = [[-far, total] for total in totals]

    def grow(self, bound: int, first: int) -> tuple[int, list[Decision]]:
        """The root for the bound, and the nodes that it adds, numbered from `first`."""
        decisions: list[Decision] = []
        root_level = len(self.inputs)
        path = [] if self._find(root_level, bound) else [bound]
        while path:
            level, k = root_level - len(path), path[-1]
            weight, literal = self.inputs[level]
            if not (low := self._find(level, k)):
                path.append(k)
            elif not (high := self._find(level, k - weight)):
                path.append(k - weight)
            else:
                node = low[2]
                if high[2] != node:
                    node = first + len(decisions)
                    decisions.append((literal, low[2], high[2]))
                start, end = max(low[0], high[0] + weight), min(low[1], high[1] + weight)
                self._insert(level + 1, (start, end, node))
                path.pop()
        root = self._find(root_level, bound)
        assert root is not None
        return root[2], decisions

    def _find(self, level: int, bound: int) -> Interval | None:
        interval = self._intervals[level][bisect_right(self._starts[level], bound) - 1]
        return interval if bound <= interval[1] else None

    def _insert(self, level: int, interval: Interval) -> None:
        place = bisect_right(self._starts[level], interval[0])
        self._starts[level].insert(place, interval[0])
        self._intervals[level].insert(place, interval)


def _clauses(first: int, decisions: list[Decision]) -> Iterator[Clause]:
    for node, (literal, low, high) in enumerate(decisions, first):
        if low != _TRUE:
            yield -node, low
        yield (-node, -literal) if high == _FALSE else (-node, -literal, high)


BDD = Encoding("bdd", "a binary decision diagram, two clauses a node", "weighted", Bdd)

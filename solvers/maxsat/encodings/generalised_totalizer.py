"""A totalizer with an output for each sum that the weights can reach (Joshi et al. 2015)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import count, pairwise
from typing import TypeAlias

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum

# For each reachable sum, in rising order, a literal that inputs of that sum force to be true.
Outputs: TypeAlias = dict[int, int]


class GeneralisedTotalizer(Sum):
    """Sums from a ceiling up share one output, so one tree serves all bounds below the ceiling."""

    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._encoded_inputs = 0
        self._ceiling = 0
        self._root: Outputs = {}
        self._sums: list[int] = []

    def _at_most(self, bound: int) -> int:
        if self._encoded_inputs < len(self._literals):
            self._build(bound + 1)
        elif bound >= self._ceiling:
            # Doubling keeps a rising bound from building a tree at every step.
            self._build(max(bound + 1, 2 * self._ceiling))
        return -self._root[self._sums[bisect_right(self._sums, bound)]]

    def _build(self, ceiling: int) -> None:
        self._encoded_inputs, self._ceiling = len(self._literals), ceiling
        # Equal weights side by side give the fewest different sums.
        self._root = self._tree(sorted(zip(self._weights, self._literals, strict=True)))
        self._sums = list(self._root)
        # Each sum implies the one below, so that a single literal forbids all from there up.
        self._sink.add_all((-higher, lower) for lower, higher in pairwise(self._root.values()))

    def _tree(self, inputs: list[tuple[int, int]]) -> Outputs:
        if len(inputs) == 1:
            weight, literal = inputs[0]
            return {min(weight, self._ceiling): literal}
        middle = len(inputs) // 2
        left, right = self._tree(inputs[:middle]), self._tree(inputs[middle:])
        sums = _reachable(list(left), list(right), self._ceiling)
        outputs = dict(zip(sums, count(self._sink.new_variables(len(sums)))))
        self._sink.add_all(_addition(left, right, outputs, self._ceiling))
        return outputs


def _reachable(left: list[int], right: list[int], ceiling: int) -> list[int]:
    sums = {*left, *right, min(left[-1] + right[-1], ceiling)}
    for a in left:
        sums.update([a + b for b in right[: bisect_left(right, ceiling - a)]])
    return sorted(sums)


def _addition(left: Outputs, right: Outputs, outputs: Outputs, ceiling: int) -> Iterator[Clause]:
    for child in (left, right):
        for value, literal in child.items():
            yield -literal, outputs[value]
    # A child at the ceiling forces the top output alone, and needs no partner.
    partners = [(b, -literal) for b, literal in right.items() if b < ceiling]
    for a, literal in left.items():
        if a < ceiling:
            for b, negated in partners:
                yield -literal, negated, outputs[a + b if a + b < ceiling else ceiling]


GENERALISED_TOTALIZER = Encoding(
    "generalised-totalizer",
    "a tree with an output for each reachable sum",
    "weighted",
    GeneralisedTotalizer,
)

"""Sinz's sequential counter (2005), without the counts that cannot matter.

PySAT's has the same size, but takes time quadratic in the number of inputs even for a bound of 1.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from maxsat.encodings.interface import Clause, Encoding, OneShotSum


class SequentialCounter(OneShotSum):
    def _clauses(self, bound: int) -> Iterable[Clause]:
        width = len(self._literals) - bound
        first = self._sink.new_variables(bound * width)
        rows = [range(first + j * width, first + (j + 1) * width) for j in range(bound)]
        return _counting([-literal for literal in self._literals], rows)


def _counting(negated: list[int], rows: list[range]) -> Iterator[Clause]:
    """`rows[j][i]` is forced true if more than j of the inputs 0 to i + j are."""
    for row in rows:
        for earlier, later in pairwise(row):
            yield -earlier, later
    yield from zip(negated, rows[0], strict=False)
    for j, (fewer_row, row) in enumerate(pairwise(rows), 1):
        for is_false, fewer, more in zip(negated[j:], fewer_row, row, strict=False):
            yield is_false, -fewer, more
    for is_false, full in zip(negated[len(rows) :], rows[-1], strict=True):
        yield is_false, -full


SEQUENTIAL_COUNTER = Encoding(
    "sequential-counter", "a unary count after each input", "cardinality", SequentialCounter
)

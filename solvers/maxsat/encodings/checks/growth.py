"""How an encoding's size grows with the length of the sum."""

import math
from dataclasses import dataclass
from random import Random

from maxsat.encodings.checks.cases import Recorder, TooLargeError
from maxsat.encodings.interface import KINDS, Encoding, Handles

LENGTHS = (8, 12, 16, 24, 32, 48, 64)
SHAPES: dict[Handles, str] = {
    "at-most-one": "at most one",
    "cardinality": "at most n/4",
    "weighted": "weights 1 to 20, at most a quarter",
}
# Past this, the next length is not tried: an encoding may grow exponentially.
_LARGE = 200_000


@dataclass(frozen=True)
class Growth:
    clauses: dict[int, int]
    """By the length of the sum."""
    variables: dict[int, int]

    @property
    def exponent(self) -> float | None:
        """The power of n that fits the last doubling."""
        last = max(self.clauses, default=0)
        if not self.clauses.get(last // 2) or not self.clauses[last]:
            return None
        return math.log2(self.clauses[last] / self.clauses[last // 2])


def measure_growth(encoding: Encoding) -> dict[Handles, Growth]:
    return {kind: _growth(encoding, kind) for kind in KINDS[: KINDS.index(encoding.handles) + 1]}


def _growth(encoding: Encoding, kind: Handles) -> Growth:
    growth = Growth({}, {})
    for length in LENGTHS:
        weights = Random(0).choices(range(1, 21 if kind == "weighted" else 2), k=length)
        sink = Recorder(length, 5 * _LARGE)
        total = encoding.sum(sink, range(1, length + 1), weights)
        try:
            total.require_at_most(1 if kind == "at-most-one" else sum(weights) // 4)
        except (TooLargeError, MemoryError):
            break
        growth.clauses[length], growth.variables[length] = len(sink.clauses), sink.top - length
        if len(sink.clauses) > _LARGE:
            break
    return growth

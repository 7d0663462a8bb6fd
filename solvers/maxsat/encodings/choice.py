"""The rule by which `auto` chooses an encoding for a constraint."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from maxsat.encodings.limits import fits_library


@dataclass(frozen=True)
class Shape:
    """All that the rule knows of a constraint."""

    length: int
    bits: int
    """The ones in the weights, written in binary. Adders and watchdogs grow with this."""
    width: int
    """At most this many nodes are in a level of its decision diagram."""
    at_most_one: bool
    huge: bool

    @classmethod
    def of(cls, weights: Sequence[int], bound: int) -> "Shape":
        length, total = len(weights), sum(weights)
        width = min(bound + 1, total - bound, 1 << length // 2)
        sums = 1
        for repeats in Counter(weights).values():
            sums = min(sums * (repeats + 1), width)
        bits = sum(map(int.bit_count, weights))
        return cls(length, bits, sums, bound == 1 and total == length, not fits_library(total))


@dataclass(frozen=True)
class Rule:
    """The strongest propagation that is not much larger than the next best."""

    most_pairwise: int = 6
    """Up to here, the pairs are no more than the clauses of any encoding with new variables."""
    nodes_per_bit: int = 50
    """A watchdog takes about 30 clauses a bit, so a diagram may be about three times as large."""
    most_bits: int = 4000
    """Here a watchdog nears half a million clauses, which take a second to load."""
    narrow: str = "bdd"
    wide: str = "binary-merge"
    long: str = "adder"

    def choose(self, shape: Shape) -> str:
        if shape.at_most_one and shape.length <= self.most_pairwise:
            return "pairwise"
        if shape.length * shape.width <= self.nodes_per_bit * shape.bits:
            return self.narrow
        if shape.bits <= self.most_bits and not shape.huge:
            return self.wide
        return self.long

    def __str__(self) -> str:
        return (
            f"if it is an at-most-one of up to {self.most_pairwise} literals: pairwise\n"
            f"else if length * width <= {self.nodes_per_bit} * bits: {self.narrow}\n"
            f"else if bits <= {self.most_bits} and the weights sum to less than 2^60: {self.wide}\n"
            f"else: {self.long}"
        )


RULE = Rule()

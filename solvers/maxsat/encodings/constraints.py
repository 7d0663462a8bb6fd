"""One linear constraint as clauses: what needs no encoding, and then the rest."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from math import gcd

from maxsat.encodings.choice import RULE, Shape
from maxsat.encodings.interface import KINDS, Clause, Encoding, Handles, Sink
from maxsat.encodings.registry import AUTO, ENCODINGS, find_encoding


@dataclass(frozen=True)
class Constraint:
    """The weights of the true literals sum to at most the bound."""

    literals: list[int]
    weights: list[int]
    bound: int

    @property
    def kind(self) -> Handles:
        if max(self.weights) > 1:
            return "weighted"
        return "cardinality" if self.bound > 1 else "at-most-one"


def encode_constraint(
    sink: Sink,
    name: str,
    literals: Iterable[int],
    weights: Iterable[int],
    bound: int,
    guard: int = 0,
) -> None:
    """Add clauses for sum(weight * literal) <= bound, to hold whenever the literal `guard` does.

    The weights are not negative. What the named encoding does not handle is left to `auto`.
    """
    clauses, rest = simplified(literals, weights, bound)
    if clauses:
        sink.add_all(clauses, guard)
    if rest:
        total = _encoding_for(rest, name).sum(sink, rest.literals, rest.weights)
        total.require_at_most(rest.bound, guard)


def simplified(
    literals: Iterable[int], weights: Iterable[int], bound: int
) -> tuple[list[Clause], Constraint | None]:
    """Clauses, and what is left to encode, with smaller numbers. Together they mean the same."""
    terms, bound = list(zip(map(int, literals), map(int, weights), strict=True)), int(bound)
    if any(weight < 0 for _, weight in terms):
        raise ValueError("the weights of a sum cannot be negative")
    if bound < 0:
        return [()], None
    clauses: list[Clause] = [(-literal,) for literal, weight in terms if weight > bound]
    kept = [literal for literal, weight in terms if 0 < weight <= bound]
    sizes = [weight for _, weight in terms if 0 < weight <= bound]
    excess = sum(sizes) - bound
    if excess <= 0:
        return clauses, None
    if excess <= min(sizes):
        return [*clauses, [-literal for literal in kept]], None
    # The false literals must make up the excess, so no weight counts for more than that.
    sizes = [min(weight, excess) for weight in sizes]
    bound = sum(sizes) - excess
    rising = sorted(sizes)
    most_true = bisect_right(list(accumulate(rising)), bound)
    if sum(rising[len(rising) - most_true :]) <= bound:
        return clauses, Constraint(kept, [1] * len(kept), most_true)
    divisor = gcd(*sizes)
    return clauses, Constraint(kept, [weight // divisor for weight in sizes], bound // divisor)


def _encoding_for(constraint: Constraint, name: str) -> Encoding:
    if name != AUTO:
        encoding = find_encoding(name)
        if KINDS.index(encoding.handles) >= KINDS.index(constraint.kind):
            return encoding
    return ENCODINGS[RULE.choose(Shape.of(constraint.weights, constraint.bound))]

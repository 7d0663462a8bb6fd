"""The constraints and assignments that encodings are tried on, smallest first."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, combinations_with_replacement
from random import Random

from maxsat.encodings.constraints import Constraint
from maxsat.encodings.interface import Clause, Handles

ENUMERATED = 8
"""Up to this length, every assignment is tried."""
LONGEST = 20
_SAMPLES = 60


class TooLargeError(Exception):
    pass


class MalformedError(Exception):
    pass


@dataclass
class Recorder:
    """A sink that keeps the clauses, up to a limit, and refuses variables that are not reserved."""

    top: int
    limit: int = 100_000

    def __post_init__(self) -> None:
        self.clauses: list[Clause] = []

    def new_variables(self, count: int) -> int:
        self.top += count
        return self.top - count + 1

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        for clause in clauses:
            if len(self.clauses) == self.limit:
                raise TooLargeError
            if 0 in clause or max(map(abs, clause), default=0) > self.top:
                raise MalformedError(f"the clause {list(clause)} has a literal of no variable")
            self.clauses.append((*clause, -guard) if guard else tuple(clause))


def constraints(handles: Handles, length: int) -> Iterator[Constraint]:
    """Those of one length over different variables, none of which is too heavy to be true."""
    literals = list(range(1, length + 1))
    for bound in range(1, 2 if handles == "at-most-one" else length):
        if length <= ENUMERATED or bound in (1, 2, 3, length // 2, length - 2, length - 1):
            yield Constraint(literals, [1] * length, bound)
    if handles != "weighted":
        return
    if length <= 4:
        for weights in combinations_with_replacement((1, 2, 3), length):
            for bound in range(weights[-1], sum(weights)) if weights[-1] > 1 else ():
                yield Constraint(literals, list(weights), bound)
    rng = Random(length)
    for heaviest in (4, 9, 9, 30, 30) if length <= ENUMERATED else (9,):
        drawn = [rng.randint(1, heaviest) for _ in literals]
        yield Constraint(literals, drawn, rng.randrange(max(drawn), sum(drawn)))


def true_sets(constraint: Constraint) -> Iterator[Sequence[int]]:
    """Sets of positions: all, or for a long constraint the smallest and some next to the bound."""
    places = range(len(constraint.literals))
    for size in range(len(places) + 1 if len(places) <= ENUMERATED else 3):
        yield from combinations(places, size)
    if len(places) > ENUMERATED:
        rng = Random(constraint.bound)
        orders = [[*places[start:], *places[:start]] for start in places]
        for order in orders + [rng.sample(places, len(places)) for _ in range(_SAMPLES)]:
            total = size = 0
            while total <= constraint.bound:
                total, size = total + constraint.weights[order[size]], size + 1
            yield from (sorted(order[: size - 1]), sorted(order[:size]))


def spelt(literals: Iterable[int]) -> list[str]:
    return [f"x{literal}" if literal > 0 else f"~x{-literal}" for literal in literals]


def as_text(constraint: Constraint) -> str:
    terms = zip(constraint.weights, spelt(constraint.literals), strict=True)
    left = " + ".join(name if weight == 1 else f"{weight} {name}" for weight, name in terms)
    return f"{left} <= {constraint.bound}"

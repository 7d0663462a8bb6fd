"""What every encoding offers, and the corner cases that none has to handle itself."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, Protocol, TypeAlias

Clause: TypeAlias = Sequence[int]
Handles: TypeAlias = Literal["at-most-one", "cardinality", "weighted"]
KINDS: tuple[Handles, ...] = ("at-most-one", "cardinality", "weighted")
"""Each includes those before it."""


class Sink(Protocol):
    """Where an encoding gets its variables and puts its clauses."""

    @property
    def top(self) -> int:
        """The highest variable so far."""

    def new_variables(self, count: int) -> int:
        """Reserve `count` consecutive variables from `top + 1` on, and return the first."""

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        """Add the clauses. With a guard, they hold only while that literal is true.

        They may come from a generator that reserves variables as it goes.
        """


class Sum(ABC):
    """One weighted sum of literals, which can be bounded from above any number of times.

    Subclasses see only bounds that need an encoding: there are two inputs or more, and the bound is
    at least the lightest weight and less than the total.
    """

    reuses_clauses: ClassVar[bool]
    """If false, each literal from `at_most` guards its own clauses, and may be retired."""
    dynamic: ClassVar[bool] = False
    """If true, only assumed bounds share clauses, and only one may be assumed at a time."""

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        self._sink = sink
        self._encoding = encoding
        self._literals: list[int] = []
        self._weights: list[int] = []
        self._total = 0
        self._lightest = 0

    def extend(self, literals: Iterable[int], weights: Iterable[int] | None = None) -> None:
        """Add inputs, each of weight 1 by default. Later bounds cover them; earlier ones do not."""
        # Python's own integers, since numpy's wrap round at 2^64 and PySAT refuses them.
        literals = list(map(int, literals))
        if weights is None:
            weights = [1] * len(literals)
        else:
            literals, weights = self._counted(literals, list(map(int, weights)))
        if literals:
            lightest = min(weights)
            self._lightest = min(self._lightest, lightest) if self._literals else lightest
            self._literals += literals
            self._weights += weights
            self._total += sum(weights)

    def at_most(self, bound: int) -> int:
        """A literal that forces sum <= bound while it is assumed, and nothing otherwise."""
        bound = int(bound)
        clauses = self._without_encoding(bound)
        return self._at_most(bound) if clauses is None else self._guarded(clauses)

    def require_at_most(self, bound: int, guard: int = 0) -> None:
        """Force sum <= bound for good, or whenever the literal `guard` is true."""
        bound = int(bound)
        clauses = self._without_encoding(bound)
        self._sink.add_all(self._required(bound) if clauses is None else clauses, guard)

    @abstractmethod
    def _at_most(self, bound: int) -> int:
        """A literal, never one of an input's variable, that implies sum <= bound."""

    def _required(self, bound: int) -> Iterable[Clause]:
        return [(self._at_most(bound),)]

    def _guarded(self, clauses: Iterable[Clause]) -> int:
        guard = self._sink.new_variables(1)
        self._sink.add_all(clauses, guard)
        return guard

    def _counted(self, literals: list[int], weights: list[int]) -> tuple[list[int], list[int]]:
        """The inputs of non-zero weight."""
        if min(weights, default=0) < 0:
            raise ValueError("the weights of a sum cannot be negative")
        if max(weights, default=0) > 1 and self._encoding.handles != "weighted":
            raise ValueError(f"the {self._encoding.name} encoding takes no weights")
        counted = [literal for literal, weight in zip(literals, weights, strict=True) if weight]
        return counted, [weight for weight in weights if weight]

    def _without_encoding(self, bound: int) -> list[Clause] | None:
        """The clauses for a bound that allows nothing, everything, or no true input."""
        if bound < 0:
            return [()]
        if bound >= self._total:
            return []
        if bound < self._lightest:
            return [(-literal,) for literal in self._literals]
        if bound > 1 and self._encoding.handles == "at-most-one":
            raise ValueError(f"the {self._encoding.name} encoding cannot bound a sum by {bound}")
        return None


class OneShotSum(Sum):
    """A sum whose clauses depend on the bound, so that each bound is encoded afresh."""

    reuses_clauses = False

    @abstractmethod
    def _clauses(self, bound: int) -> Iterable[Clause]:
        """Clauses that say sum <= bound."""

    def _at_most(self, bound: int) -> int:
        return self._guarded(self._clauses(bound))

    def _required(self, bound: int) -> Iterable[Clause]:
        return self._clauses(bound)


@dataclass(frozen=True)
class Encoding:
    """A named way to turn bounds on a sum into clauses. `handles` is the most that it can do."""

    name: str
    summary: str
    handles: Handles
    _empty_sum: Callable[[Sink, Encoding], Sum]
    library: str | None = None
    """The module that makes its clauses, which is imported only when it is used."""

    def sum(self, sink: Sink, literals: Iterable[int], weights: Iterable[int] | None = None) -> Sum:
        """The sum of the literals. No clause is added until it is bounded."""
        total = self._empty_sum(sink, self)
        total.extend(literals, weights)
        return total

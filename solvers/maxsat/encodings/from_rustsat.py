"""The encodings that are taken from RustSAT."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, TypeAlias

from maxsat.encodings.interface import Clause, Encoding, OneShotSum, Sink, Sum
from maxsat.encodings.limits import exact_sum, fits_library

# Builds what a bound still lacks, and gives the unit clauses that set it.
Bounding: TypeAlias = Callable[[int], list[Clause]]


class AtMostOne(OneShotSum):
    def __init__(self, encoder: str, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._encoder = encoder

    def _clauses(self, bound: int) -> Iterable[Clause]:
        from rustsat import Lit
        from rustsat.encodings import am1

        encoder = getattr(am1, self._encoder)(list(map(Lit, self._literals)))
        return _encoded(self._sink, encoder.encode)


class DynamicWatchdog(Sum):
    """The watchdog with variables for its tare, so that a new bound only assumes other values
    (Paxian, Reimer and Becker 2018)."""

    reuses_clauses = True
    dynamic = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._encoded_inputs = 0
        self._assumed: Bounding

    def _at_most(self, bound: int) -> int:
        if self._encoded_inputs < len(self._literals):
            self._encoded_inputs, self._assumed = len(self._literals), self._new()
        return self._guarded(self._assumed(bound))

    def _required(self, bound: int) -> Iterable[Clause]:
        # This fixes the tare, so the watchdog can serve no other bound.
        return self._new()(bound)

    def _new(self) -> Bounding:
        if fits_library(self._total):
            return _watchdog(self._sink, self._literals, self._weights)
        exact = exact_sum(self._encoding, self._sink, self._literals, self._weights)
        return lambda bound: [(exact.at_most(bound),)]


def _watchdog(sink: Sink, literals: list[int], weights: list[int]) -> Bounding:
    from rustsat import Lit
    from rustsat.encodings.pb import DynamicPolyWatchdog

    # RustSAT would keep only the last weight of a repeated literal.
    merged: Counter[int] = Counter()
    for literal, weight in zip(literals, weights, strict=True):
        merged[literal] += weight
    terms: list[Any] = [(Lit(literal), weight) for literal, weight in merged.items()]
    encoder = DynamicPolyWatchdog(terms)

    def units(bound: int) -> list[Clause]:
        sink.add_all(_encoded(sink, partial(encoder.encode_ub, bound, bound)))
        return [(literal.to_ipasir(),) for literal in encoder.enforce_ub(bound)]

    return units


def _encoded(sink: Sink, encode: Any) -> Iterator[Clause]:
    """Call one of RustSAT's encoders, and reserve the variables that it took."""
    from rustsat import Lit, VarManager

    variables = VarManager(sink.top)
    cnf = encode(variables)
    sink.new_variables(variables.n_used() - sink.top)
    as_integer = Lit.to_ipasir
    return (tuple(map(as_integer, clause)) for clause in cnf)


def _at_most_one(name: str, summary: str) -> Encoding:
    return Encoding(name, summary, "at-most-one", partial(AtMostOne, name.title()), "rustsat")


COMMANDER = _at_most_one("commander", "small groups, each with a variable that stands for it")
BIMANDER = _at_most_one("bimander", "small groups, and the true group's index in binary")
DYNAMIC_WATCHDOG = Encoding(
    "dynamic-watchdog", "a watchdog that serves every bound", "weighted", DynamicWatchdog, "rustsat"
)

"""The encodings that are taken from pindakaas."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from maxsat.encodings.interface import Clause, Encoding, Handles, OneShotSum, Sink
from maxsat.encodings.limits import exact_sum, fits_library

_MOST_VARIABLES = 2**31 - 1


class PindakaasSum(OneShotSum):
    def __init__(
        self, encoder: str, settings: Mapping[str, object], sink: Sink, encoding: Encoding
    ) -> None:
        super().__init__(sink, encoding)
        self._encoder, self._settings = encoder, settings

    def _clauses(self, bound: int) -> Iterable[Clause]:
        from pindakaas import CNF, Encoder, Lit, Unsatisfiable

        if not fits_library(self._total):
            exact = exact_sum(self._encoding, self._sink, self._literals, self._weights)
            return [(exact.at_most(bound),)]
        top = self._sink.top
        counters = (len(self._literals) - 1) * bound
        if self._encoder == "SEQUENTIAL_COUNTER" and top + counters > _MOST_VARIABLES:
            raise MemoryError(f"{self._encoding.name} would need {counters:,} variables")
        cnf = CNF()
        cnf.new_var_range(top)
        terms = [Lit.from_raw(x) * w for x, w in zip(self._literals, self._weights, strict=True)]
        try:
            encoder = getattr(Encoder, self._encoder)
            cnf.add_encoding(_added(terms) <= bound, encoder, **self._settings)
        except Unsatisfiable:
            return [()]
        self._sink.new_variables(int(cnf.new_var()) - 1 - top)
        clauses: list[list[int]] = cnf._clauses_as_int()
        return clauses


def _added(terms: list[Any]) -> Any:
    """In pairs: each addition copies both sides, so `sum` would take quadratic time."""
    middle = len(terms) // 2
    return _added(terms[:middle]) + _added(terms[middle:]) if middle else terms[0]


def _encoding(
    name: str, encoder: str, handles: Handles, summary: str, **settings: bool
) -> Encoding:
    return Encoding(name, summary, handles, partial(PindakaasSum, encoder, settings), "pindakaas")


PRODUCT = _encoding("product", "PRODUCT", "at-most-one", "at most one row and one column of a grid")
SEQUENTIAL_WEIGHT_COUNTER = _encoding(
    "sequential-weight-counter", "SEQUENTIAL_COUNTER", "weighted", "a unary sum after each input"
)
MIXED_RADIX_TOTALIZER = _encoding(
    "mixed-radix-totalizer", "MIXED_RADIX", "weighted", "a tree of sums with several unary digits"
)
POLYNOMIAL_WATCHDOG = _encoding(
    "polynomial-watchdog", "WATCHDOG", "weighted", "a totalizer for each bit of the weights"
)
BINARY_MERGE = _encoding(
    "binary-merge",
    "WATCHDOG",
    "weighted",
    "the watchdog on sorting networks",
    sorting_networks=True,
)

"""The weight of a set of blocking variables, as something to bound."""

from __future__ import annotations

from collections.abc import Mapping

from maxsat.encodings import find_encoding
from maxsat.options import Options
from maxsat.oracle import Oracle
from maxsat.stats import Stats


class Cost:
    """Equal weights take the cardinality encoding, unequal ones the weighted encoding."""

    def __init__(
        self, weights: Mapping[int, int], oracle: Oracle, options: Options, stats: Stats, unit: int
    ) -> None:
        """`unit` is the weight that all blocking variables have, now and later, or else 0."""
        self._oracle, self._stats, self._unit = oracle, stats, unit
        encoding = find_encoding(options.encoding if unit else options.weighted_encoding)
        with stats.timing("encode_time"):
            self._sum = encoding.sum(oracle, list(weights), self._scaled(weights))
        self._current: tuple[int, int] | None = None

    def extend(self, weights: Mapping[int, int]) -> None:
        if weights:
            self.drop_bound()
            with self._stats.timing("encode_time"):
                self._sum.extend(list(weights), self._scaled(weights))

    def at_most(self, bound: int) -> int:
        """An assumption for `cost <= bound`, which replaces the previous one."""
        bound //= self._unit or 1
        if self._current is None or self._current[0] != bound:
            self.drop_bound()
            with self._stats.timing("encode_time"):
                self._current = bound, self._sum.at_most(bound)
        return self._current[1]

    def require_at_most(self, bound: int) -> None:
        with self._stats.timing("encode_time"):
            self._sum.require_at_most(bound // (self._unit or 1))

    def tighten(self, bound: int) -> list[int]:
        """Set a bound that will never rise again. Returns what must be assumed for it."""
        if self._sum.dynamic:
            return [self.at_most(bound)]
        self.require_at_most(bound)
        return []

    def drop_bound(self) -> None:
        if self._current and not self._sum.reuses_clauses:
            self._oracle.retire(self._current[1])
        self._current = None

    def _scaled(self, weights: Mapping[int, int]) -> list[int] | None:
        return None if self._unit else list(weights.values())

"""Core exhaustion (Ansótegui et al. 2013; in RC2, Ignatiev, Morgado and Marques-Silva 2019)."""

from maxsat.algorithms.oll import SoftBound, SoftSums
from maxsat.engines.modern_oll.rationing import Ration
from maxsat.search import Core, Search

_CONFLICTS = 10_000
_LARGEST_CORE = 1000


class Exhaustion:
    """An attempt that fails builds a whole model, so thousands of them are rationed."""

    def __init__(self, search: Search, sums: SoftSums) -> None:
        self._search, self._sums = search, sums
        self._ration = Ration(search.stats, 0.1, 0.15)
        self._values = b""

    def note_model(self, bounds: list[SoftBound]) -> None:
        """Call it straight after a SAT call that found one. What it meets needs no attempt."""
        oracle = self._search.oracle
        if any(map(self._is_wanted, bounds)):
            self._values = oracle.model(oracle.top).tobytes()

    def assume(self, bound: SoftBound) -> None:
        """Assume a new bound, and loosen it for as long as the hard clauses alone refute it."""
        search, sums = self._search, self._sums
        is_wanted = self._is_wanted(bound)
        while (selector := sums.assume(bound)) and is_wanted and self._is_refuted(selector, bound):
            core = Core([selector], bound.core.weight, [])
            search.pay(core)
            search.require([-selector])
            [bound] = sums.successors(core)

    def _is_wanted(self, bound: SoftBound) -> bool:
        return self._search.options.exhaust and len(bound.core.selectors) <= _LARGEST_CORE

    def _is_refuted(self, selector: int, bound: SoftBound) -> bool:
        if self._is_met_by_a_model(bound) or not self._ration.is_left():
            return False
        with self._ration.spending() as attempt:
            answer = self._search.oracle.solve([selector], _CONFLICTS)
            attempt.is_free = answer is False
            if answer:
                self.note_model([bound])
        return attempt.is_free

    def _is_met_by_a_model(self, bound: SoftBound) -> bool:
        """A selector that is newer than the model is taken to fail."""
        values, selectors = self._values, bound.core.selectors
        holding = sum(abs(x) <= len(values) and values[abs(x) - 1] == (x > 0) for x in selectors)
        return len(selectors) - holding <= bound.failures

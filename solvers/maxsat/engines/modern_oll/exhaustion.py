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
        self._time = Ration(0.1, 0.15)

    def assume(self, bound: SoftBound) -> None:
        """Assume a new bound, and loosen it for as long as the hard clauses alone refute it."""
        search, sums = self._search, self._sums
        is_wanted = search.options.exhaust and len(bound.core.selectors) <= _LARGEST_CORE
        while (selector := sums.assume(bound)) and is_wanted and self._is_refuted(selector):
            core = Core([selector], bound.core.weight, [])
            search.pay(core)
            search.require([-selector])
            [bound] = sums.successors(core)

    def _is_refuted(self, selector: int) -> bool:
        if not self._time.is_left():
            return False
        with self._time.spending() as attempt:
            attempt.is_free = self._search.oracle.solve([selector], _CONFLICTS) is False
        return attempt.is_free

"""OLL (Morgado, Dodaro and Marques-Silva 2014), incremental as in section 2.1 of the MSCG paper."""

from __future__ import annotations

from dataclasses import dataclass, replace

from maxsat.algorithms.partitioned import cores_by_part
from maxsat.encodings import Sum
from maxsat.search import Core, Search


def oll(search: Search) -> None:
    """Replace each core by a soft bound on how many of its clauses fail.

    A model costs the lower bound plus the weight of the current soft clauses and of the bounds,
    not yet assumed, that it breaks.
    """
    sums = SoftSums(search)
    for core in cores_by_part(search):
        search.pay(core)
        for bound in sums.successors(core):
            sums.assume(bound)
        if len(core.selectors) > 1:
            sums.assume(sums.first_bound(core))


@dataclass(frozen=True)
class SoftBound:
    """The soft constraint that at most `failures` of a core's `size` clauses fail."""

    failing: Sum
    size: int
    failures: int
    weight: int

    def relaxed(self) -> SoftBound:
        # It keeps the weight of the core that made the sum, not of the core that broke it.
        return replace(self, failures=self.failures + 1)

    @property
    def trivial(self) -> bool:
        return self.failures >= self.size


class SoftSums:
    """The loosest bound of each sum, until it is met in a core."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._loosest: dict[int, SoftBound] = {}

    def first_bound(self, core: Core) -> SoftBound:
        """One clause of a core must fail, and that is paid for. A second costs extra."""
        failing = self._search.count([-selector for selector in core])
        return SoftBound(failing, len(core.selectors), 1, core.weight)

    def successors(self, core: Core) -> list[SoftBound]:
        return [self._loosest.pop(s).relaxed() for s in core if s in self._loosest]

    def selector(self, bound: SoftBound) -> int:
        with self._search.stats.timing("encode_time"):
            return bound.failing.at_most(bound.failures)

    def assume(self, bound: SoftBound) -> None:
        if not bound.trivial:
            selector = self.selector(bound)
            self._loosest[selector] = bound
            self._search.soft.add(selector, bound.weight)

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
    """The soft constraint that at most `failures` of a core's clauses fail."""

    core: Core
    failing: Sum
    failures: int

    def relaxed(self) -> SoftBound:
        # It keeps the weight of the core that made the sum, not of the core that broke it.
        return replace(self, failures=self.failures + 1)

    @property
    def trivial(self) -> bool:
        return self.failures >= len(self.core.selectors)


class SoftSums:
    """The loosest bound of each sum, until it is met in a core."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._loosest: dict[int, SoftBound] = {}

    def first_bound(self, core: Core) -> SoftBound:
        """One clause of a core must fail, and that is paid for. A second costs extra."""
        failing = self._search.count([-selector for selector in core])
        return SoftBound(core, failing, 1)

    def successors(self, core: Core) -> list[SoftBound]:
        return [self._loosest.pop(s).relaxed() for s in core if s in self._loosest]

    def assume(self, bound: SoftBound) -> int | None:
        """Returns the bound's selector, unless it forbids nothing."""
        if bound.trivial:
            return None
        selector = self._search.prefer_at_most(bound.core, bound.failing, bound.failures)
        self._loosest[selector] = bound
        return selector

"""Core exhaustion (Ansótegui et al. 2013; in RC2, Ignatiev, Morgado and Marques-Silva 2019)."""

from maxsat.algorithms.oll import SoftBound, SoftSums
from maxsat.search import Core, Search

_CONFLICTS = 10_000


def exhaust(search: Search, sums: SoftSums, bound: SoftBound) -> None:
    """Assume a new bound, and loosen it for as long as the hard clauses alone refute it."""
    while (selector := sums.assume(bound)) and search.oracle.solve([selector], _CONFLICTS) is False:
        core = Core([selector], bound.core.weight, [])
        search.pay(core)
        search.require([-selector])
        [bound] = sums.successors(core)

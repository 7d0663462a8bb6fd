"""Core exhaustion (Ansótegui et al. 2013; in RC2, Ignatiev, Morgado and Marques-Silva 2019)."""

from maxsat.algorithms.oll import SoftBound, SoftSums
from maxsat.search import Search

_CONFLICTS = 10_000


def exhaust(search: Search, sums: SoftSums, bound: SoftBound) -> SoftBound:
    """Loosen a new bound for as long as the hard clauses alone refute it."""
    while not bound.trivial:
        selector = sums.selector(bound)
        if search.oracle.solve([selector], _CONFLICTS) is not False:
            break
        search.require([-selector])
        search.raise_lower_bound(bound.weight)
        bound = bound.relaxed()
    return bound

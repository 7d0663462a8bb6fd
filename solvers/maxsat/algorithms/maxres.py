"""MaxSAT resolution (Narodytska and Bacchus 2014) and its dual (Bjørner and Narodytska 2015)."""

from collections.abc import Iterator, Sequence

from maxsat.algorithms.partitioned import cores_by_part
from maxsat.search import Core, Search


def maxres(search: Search) -> None:
    """Rewrite each core of t soft clauses into t - 1, so that every model costs one core less."""
    for core in cores_by_part(search):
        transform_core(search, core)


def transform_core(search: Search, core: Core) -> None:
    """Definition 2: b'_j is b_j or all of the earlier ones."""
    search.pay(core)
    # By De Morgan's laws this is Algorithm 2 on the negated literals.
    for later_failure in _later_true(search, [-selector for selector in core]):
        search.soft.add(-later_failure, core.weight)


def transform_correction_set(search: Search, correction_set: Sequence[int]) -> None:
    """Definition 1: rule out falsifying all of the set. Every other model keeps its cost."""
    search.stats.add("correction_sets")
    weight = min(search.soft[selector] for selector in correction_set)
    for selector in correction_set:
        search.soft.reduce(selector, weight)
    for later_success in _later_true(search, correction_set):
        search.soft.add(later_success, weight)


def _later_true(search: Search, b: Sequence[int]) -> Iterator[int]:
    """Algorithm 2: require some b_j, and define b'_j as b_j and one of the earlier ones."""
    with search.stats.timing("encode_time"):
        search.require(b)  # line 2
        d = b[0]
        for j in range(1, len(b)):  # line 3
            if j > 1:
                d = -_conjunction(search, -b[j - 1], -d)  # line 4
            yield _conjunction(search, b[j], d)  # lines 5-6


def _conjunction(search: Search, left: int, right: int) -> int:
    both = search.new_variable()
    search.require([-both, left], [-both, right], [both, -left, -right])
    return both

"""Engines whose libraries are slow to import. Only a run that reaches them pays for that."""

from maxsat.search import Search


def branch_and_bound(search: Search) -> None:
    from maxsat.algorithms.branch_and_bound import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds)


def local_search(search: Search) -> None:
    from maxsat.algorithms.local_search import local_search

    local_search(search)


def oll_without_symmetry(search: Search) -> None:
    from maxsat.algorithms.auto.symmetry import oll_without_symmetry

    oll_without_symmetry(search)


def integer_programming(search: Search) -> None:
    from maxsat.algorithms.integer_programming import integer_programming

    integer_programming(search)

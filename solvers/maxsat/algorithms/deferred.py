"""Engines whose libraries are slow to import. Only a run that reaches them pays for that."""

from importlib import import_module

from maxsat.search import Search


def branch_and_bound(search: Search) -> None:
    _load_kernels(search, "branch_and_bound", "local_search")
    from maxsat.algorithms.branch_and_bound import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds)


def cold_branch_and_bound(search: Search) -> None:
    _load_kernels(search, "branch_and_bound")
    from maxsat.algorithms.branch_and_bound import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds, cold=True)


def local_search(search: Search) -> None:
    _load_kernels(search, "local_search")
    from maxsat.algorithms.local_search import local_search

    local_search(search)


def oll_without_symmetry(search: Search) -> None:
    with search.stats.timing("import_time"):
        from maxsat.algorithms.auto.symmetry import oll_without_symmetry

    oll_without_symmetry(search)


def integer_programming(search: Search) -> None:
    with search.stats.timing("import_time"):
        from maxsat.algorithms.integer_programming import integer_programming

    integer_programming(search)


def _load_kernels(search: Search, *packages: str) -> None:
    """numba reads a kernel from its cache at the first call, which is no part of the search."""
    with search.stats.timing("import_time"):
        for package in packages:
            import_module(f"maxsat.algorithms.{package}.engine").warm_up()

"""Engines whose libraries are slow to import. Only a run that reaches them pays for that."""

import time
from importlib import import_module

from maxsat.search import Search
from maxsat.search.engine import NotYetError

_SECONDS_BETWEEN_TRIES = 10

_loaded: set[str] = set()
_next_try: dict[tuple[str, ...], float] = {}


def branch_and_bound(search: Search) -> None:
    _load_kernels(search, "branch_and_bound", "local_search")
    from maxsat.algorithms.branch_and_bound import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds)


def cold_branch_and_bound(search: Search) -> None:
    _load_kernels(search, "branch_and_bound")
    from maxsat.algorithms.branch_and_bound import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds, cold=True)


def branch_and_bound_if_compiled(search: Search) -> None:
    if not has_kernels(search, "branch_and_bound", "local_search"):
        raise NotYetError
    branch_and_bound(search)


def local_search(search: Search) -> None:
    if not has_kernels(search, "local_search"):
        raise NotYetError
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


def has_kernels(search: Search, *packages: str) -> bool:
    """Load them if that takes no compiling. If it would, have that done for later."""
    if _loaded.issuperset(packages):
        return True
    if time.monotonic() < _next_try.get(packages, 0):
        return False
    with search.stats.timing("import_time"):
        from maxsat.algorithms.compiled import NotCompiledError, only_cached

    try:
        with only_cached():
            _load_kernels(search, *packages)
    except NotCompiledError:
        from maxsat.algorithms.background import start_compiling

        start_compiling()
        _next_try[packages] = time.monotonic() + _SECONDS_BETWEEN_TRIES
        return False
    return True


def _load_kernels(search: Search, *packages: str) -> None:
    """numba reads a kernel from its cache at the first call, which is no part of the search."""
    with search.stats.timing("import_time"):
        for package in packages:
            import_module(f"maxsat.algorithms.{package}.engine").warm_up()
    _loaded.update(packages)

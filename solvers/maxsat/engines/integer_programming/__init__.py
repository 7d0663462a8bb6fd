"""MaxSAT as a 0-1 program. HiGHS does the floating-point work, and integers confirm it."""

from maxsat.search import Search


def integer_programming(search: Search) -> None:
    with search.stats.timing("import_time"):
        from maxsat.engines.integer_programming.engine import integer_programming

    integer_programming(search)

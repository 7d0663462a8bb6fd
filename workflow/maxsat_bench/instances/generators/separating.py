"""Two families that separate primal from dual search (Bjørner and Narodytska, IJCAI 2015)."""

from maxsat.formula import Formula, from_clauses


def unit_cores(m: int) -> Formula:
    """Proposition 3: m cores of one clause each, and a single correction set. The optimum is m."""
    return from_clauses([[-x] for x in range(1, m + 1)], [[x] for x in range(1, m + 1)])


def single_core(m: int) -> Formula:
    """Proposition 4: a single core of m clauses, and m correction sets. The optimum is 1."""
    return from_clauses([[-x for x in range(1, m + 1)]], [[x] for x in range(1, m + 1)])

"""A model of the hard clauses, where even that is a hard SAT problem."""

from maxsat.oracle.once import solve_once
from maxsat.search import Search


def first_model(search: Search) -> None:
    formula = search.formula
    if (model := solve_once(formula.hard, formula.variables, search.stats)) is None:
        search.close_gap()
    search.offer(model)

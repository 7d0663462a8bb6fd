"""The last step as a plain SAT problem.

A model that falsifies only one lightest clause is optimal unless all clauses can hold together.
With no selectors in the way, the SAT solver can simplify them, and often answers ten times sooner.
"""

from maxsat.formula import Formula
from maxsat.oracle.once import solve_once
from maxsat.search import Search


def lightest_weight(formula: Formula) -> int:
    weights = formula.weights[formula.weights > 0]
    return int(weights.min()) if len(weights) else 0


def refutation(search: Search) -> None:
    formula = search.formula
    clauses = formula.hard + formula.soft.take(formula.weights > 0)
    if (model := solve_once(clauses, formula.variables, search.stats)) is None:
        search.prove_lower_bound(lightest_weight(formula))
    else:
        search.offer(model)


def logged_refutation(search: Search) -> None:
    """For a run with a proof. To beat a model of the lightest weight, every clause must hold."""
    formula = search.formula
    if search.upper_bound != lightest_weight(formula):
        return
    if search.proof:
        search.proof.is_one_call = True
        search.proof.beat(search.upper_bound)
    search.oracle.load(formula.soft.take(formula.weights > 0))
    if not search.oracle.solve([]):
        search.close_gap()
    search.offer(search.oracle.model(formula.variables))

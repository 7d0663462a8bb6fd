"""Kissat, which is the fastest of PySAT's solvers but takes no assumptions and no second call."""

from __future__ import annotations

from pysat.solvers import Kissat404

from maxsat.formula import Clauses, Model
from maxsat.oracle.oracle import model_of
from maxsat.stats import Stats


def solve_once(clauses: Clauses, variables: int, stats: Stats) -> Model | None:
    """None if the clauses are unsatisfiable. Kissat does not tell its conflicts."""
    stats.add("sat_calls")
    with stats.timing("sat_time"), Kissat404(bootstrap_with=clauses) as solver:
        return model_of(solver, variables) if solver.solve() else None

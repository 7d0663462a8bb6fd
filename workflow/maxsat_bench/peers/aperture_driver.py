"""Aperture, an anytime solver, through the native module that hermax ships."""

from collections import Counter
from importlib import import_module
from typing import Any

from maxsat.formula import Formula, Model
from maxsat_bench.peers.answer import (
    Announce,
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    best_so_far,
    model_from_literals,
)
from maxsat_bench.peers.blockers import with_unit_soft_clauses
from maxsat_bench.peers.pausing import PausedSearch


def aperture(formula: Formula, announce: Announce = lambda _: None) -> Answer:
    if formula.total_weight >= 2**63:
        raise UnsupportedError("aperture takes weights that sum to less than 2^63")
    if not formula.hard.lengths.all():
        return Answer(Status.UNSATISFIABLE)
    solver = import_module("hermax.core._aperture_native").Aperture()
    loaded = with_unit_soft_clauses(formula)
    search = PausedSearch(lambda: _load(solver, loaded), solver.solve)
    best = formula.total_weight + 1
    for is_stopped in search:
        if (cost := solver.objective_value()) < best:
            announce(best := cost)
        if is_stopped and best > formula.total_weight:
            return Answer(Status.UNKNOWN)
        if is_stopped:
            return best_so_far(formula, _model(solver, formula))
    match search.outcome:
        case Status.OPTIMUM_FOUND.value:
            return Answer(Status.OPTIMUM_FOUND, solver.objective_value(), _model(solver, formula))
        case Status.SATISFIABLE.value:
            return best_so_far(formula, _model(solver, formula))
        case Status.UNSATISFIABLE.value | Status.UNKNOWN.value:
            return Answer(Status(search.outcome))
    raise PeerError(f"the solver ended with the IPAMIR code {search.outcome}")


def _load(solver: Any, formula: Formula) -> None:
    for _ in range(formula.variables):
        solver.new_var()
    for clause in formula.hard:
        solver.add_clause(clause)
    # A second weight for a literal would replace the first.
    weights: Counter[int] = Counter()
    for literal, weight in zip(
        formula.soft.literals.tolist(), formula.weights.tolist(), strict=True
    ):
        weights[literal] += weight
    for literal, weight in weights.items():
        solver.set_soft(-literal, weight)  # It charges for a literal that is true.


def _model(solver: Any, formula: Formula) -> Model:
    literals = map(solver.value, range(1, formula.variables + 1))
    return model_from_literals(literals, formula.variables)

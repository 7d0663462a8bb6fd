"""The compiled solvers that hermax ships, called through their native modules.

hermax's Python classes would handicap or mislead them: they check and copy every literal, keep
only the last of two equal unit clauses, and report a cost of their own in place of the solver's.
"""

from collections import Counter
from importlib import import_module
from threading import Event
from typing import Any

from maxsat.formula import Formula
from maxsat_bench.peers.answer import (
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    best_so_far,
    model_from_literals,
)
from maxsat_bench.peers.blockers import with_unit_soft_clauses
from maxsat_bench.peers.stopping import on_sigterm


def uwrmaxsat(formula: Formula, poll: bool = False) -> Answer:
    solver = _native("urmaxsat_py").UWrMaxSAT()
    _declare_variables(solver, formula)
    return _solve(solver, formula, formula.variables, poll)


def cashwmaxsat(formula: Formula, poll: bool = False) -> Answer:
    solver = _native("cashwmaxsat").CASHWMaxSAT()
    solver.setNoScip()
    _declare_variables(solver, formula)
    return _solve(solver, formula, formula.variables, poll)


def evalmaxsat(formula: Formula) -> Answer:
    """The 2022 version.

    hermax has a later one too. That one plans for an hour's run and spends seconds on shrinking
    each core, and hermax does not expose the setting that tells it of a shorter limit.
    """
    solver = _native("evalmaxsat_incr").EvalMaxSATIncr()
    return _solve(solver, with_unit_soft_clauses(formula), formula.variables)


def openwbo(formula: Formula) -> Answer:
    """Open-WBO's own choice: OLL if weighted, else MSU3 with or without partitions."""
    solver = _native("openwbo").Auto()
    _declare_variables(solver, formula)
    return _solve(solver, formula, formula.variables)


def wmaxcdcl(formula: Formula) -> Answer:
    solver = _native("wmaxcdcl").WMaxCDCL()
    solver.setNInputVars(formula.variables)
    return _solve(solver, formula, formula.variables)


def _native(name: str) -> Any:
    return import_module(f"hermax.core.{name}")


def _declare_variables(solver: Any, formula: Formula) -> None:
    """Otherwise a solver would take some of the formula's variables for its own."""
    for _ in range(formula.variables):
        solver.newVar()


def _load(solver: Any, formula: Formula) -> None:
    add_clause = solver.addClause
    for clause in formula.hard:
        add_clause(clause, None)
    # A second weight for a literal would replace the first, so they are added up here.
    units: Counter[int] = Counter()
    for clause, weight in zip(formula.soft, formula.weights.tolist(), strict=True):
        if len(clause) == 1:
            units[clause[0]] += weight
        else:
            add_clause(clause, weight)
    for literal, weight in units.items():
        if weight >= 2**63:
            raise OverflowError("equal unit clauses weigh 2^63 or more together")
        add_clause([literal], weight)


def _solve(solver: Any, loaded: Formula, variables: int, poll: bool = False) -> Answer:
    try:
        _load(solver, loaded)
    except OverflowError as error:
        raise UnsupportedError(error) from None
    outcome = _search_until_sigterm(solver) if poll else solver.solve()
    # The solvers with the IPAMIR interface give the Evaluation's exit codes.
    if isinstance(outcome, bool):
        status = Status.OPTIMUM_FOUND if outcome else Status.UNSATISFIABLE
    elif outcome in [status.value for status in Status]:
        status = Status(outcome)
    else:
        raise PeerError(f"the solver ended with the IPAMIR code {outcome}")
    if status in (Status.UNSATISFIABLE, Status.UNKNOWN):
        return Answer(status)
    # UWrMaxSat and CASHWMaxSAT can crash when asked for a variable past those in the clauses.
    known = range(1, max(loaded.hard.largest_variable, loaded.soft.largest_variable) + 1)
    model = model_from_literals(filter(solver.getValue, known), variables)
    if status is Status.SATISFIABLE:
        return best_so_far(loaded, model)
    return Answer(status, solver.getCost(), model)


def _search_until_sigterm(solver: Any) -> Any:
    """The callback slows the search, and cannot be set once that has begun."""
    stopped = Event()
    solver.set_terminate(stopped.is_set)
    with on_sigterm(stopped.set):
        return solver.solve()

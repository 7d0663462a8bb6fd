"""OR-tools' CP-SAT: one worker a thread, and no gap.

OR-tools brings its own HiGHS, which clashes with highspy, so no process may import both.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

# `cp_model`, which wraps this module, would charge each run half a second for importing pandas.
from ortools.sat.python import cp_model_helper as sat

from maxsat.formula import Clauses, Formula
from maxsat.formula.normal_form import NormalForm
from maxsat_bench.peers.answer import (
    Announce,
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    best_so_far,
)
from maxsat_bench.peers.linear_program import relaxed
from maxsat_bench.peers.opb_file import heaviest_constraint, on_variables
from maxsat_bench.peers.stopping import on_sigterm


class _Announcer(sat.SolutionCallback):
    def __init__(self, announce: Announce, constant: int) -> None:
        super().__init__()
        self._announce, self._constant = announce, constant

    def OnSolutionCallback(self) -> None:
        self._announce(self._constant + round(self.ObjectiveValue()))


def cpsat(formula: Formula, threads: int = 1, announce: Announce = lambda _: None) -> Answer:
    if formula.total_weight >= 2**62:
        raise UnsupportedError("cpsat takes weights that sum to less than 2^62")
    clauses, constant, costs = relaxed(formula)
    answer = _solve(_program(clauses, costs), costs, constant, threads, announce)
    if answer.model is None:
        return answer
    model = answer.model[: formula.variables]
    is_proved = answer.status is Status.OPTIMUM_FOUND
    return replace(answer, model=model) if is_proved else best_so_far(formula, model)


def on_constraints(
    form: NormalForm, threads: int = 1, announce: Announce = lambda _: None
) -> Answer:
    if max(heaviest_constraint(form), sum(form.weights)) >= 2**62:
        raise UnsupportedError("cpsat takes numbers that sum to less than 2^62")
    formula = replace(form, constraints=[]).rounded().formula
    clauses, constant, costs = relaxed(formula)
    problem = _program(clauses, costs)
    for literals, weights, degree, guard, is_equality in form.constraints:
        terms, fixed = on_variables(literals, weights)
        row = problem.constraints.add()
        row.enforcement_literal.extend([guard - 1] if guard else [])
        row.linear.vars.extend([variable - 1 for variable in terms])
        row.linear.coeffs.extend(list(terms.values()))
        row.linear.domain.extend((degree - fixed, degree - fixed if is_equality else 2**63 - 1))
    return _solve(problem, costs, constant, threads, announce)


def _program(clauses: Clauses, costs: NDArray[np.int64]) -> sat.CpModelProto:
    problem = sat.CpModelProto()
    for _ in costs:
        problem.variables.add().domain.extend((0, 1))
    for clause in clauses:
        # Variables count from 0, and the negation of i is -i - 1.
        problem.constraints.add().bool_or.literals.extend([x - (x > 0) for x in clause])
    if costs.any():
        problem.objective.vars.extend(np.flatnonzero(costs).tolist())
        problem.objective.coeffs.extend(costs[costs != 0].tolist())
    return problem


def _solve(
    problem: sat.CpModelProto,
    costs: NDArray[np.int64],
    constant: int,
    threads: int,
    announce: Announce,
) -> Answer:
    parameters = sat.SatParameters()
    parameters.num_workers = threads
    parameters.absolute_gap_limit = 0  # It would be tested in floating point.
    solver = sat.SolveWrapper()
    solver.set_parameters(parameters)
    announcer = _Announcer(announce, constant)
    if np.abs(costs).sum() <= 2**53:  # The value comes as a float.
        solver.add_solution_callback(announcer)
    with on_sigterm(solver.stop_search):
        response = solver.solve(problem)

    if response.status == sat.CpSolverStatus.INFEASIBLE:
        return Answer(Status.UNSATISFIABLE)
    if response.status == sat.CpSolverStatus.UNKNOWN:
        return Answer(Status.UNKNOWN)
    if response.status == sat.CpSolverStatus.MODEL_INVALID:
        raise PeerError(f"CP-SAT refused the model: {response.solution_info}")
    values = np.array(list(response.solution), np.bool_)
    if response.status == sat.CpSolverStatus.FEASIBLE:
        return Answer(Status.SATISFIABLE, None, values)
    # The objective's value comes as a float, so it is summed again.
    return Answer(Status.OPTIMUM_FOUND, constant + int(costs[values].sum()), values)

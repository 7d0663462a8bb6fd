"""OR-tools' CP-SAT: one worker a thread, and no gap.

OR-tools brings its own HiGHS, which clashes with highspy, so no process may import both.
"""

import numpy as np

# `cp_model`, which wraps this module, would charge each run half a second for importing pandas.
from ortools.sat.python import cp_model_helper as sat

from maxsat.formula import Formula
from maxsat_bench.peers.answer import (
    Announce,
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    best_so_far,
)
from maxsat_bench.peers.linear_program import relaxed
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
    problem = sat.CpModelProto()
    for _ in costs:
        problem.variables.add().domain.extend((0, 1))
    for clause in clauses:
        # Variables count from 0, and the negation of i is -i - 1.
        problem.constraints.add().bool_or.literals.extend([x - (x > 0) for x in clause])
    if costs.any():
        problem.objective.vars.extend(np.flatnonzero(costs).tolist())
        problem.objective.coeffs.extend(costs[costs != 0].tolist())

    parameters = sat.SatParameters()
    parameters.num_workers = threads
    parameters.absolute_gap_limit = 0  # It would be tested in floating point.
    solver = sat.SolveWrapper()
    solver.set_parameters(parameters)
    announcer = _Announcer(announce, constant)
    if formula.total_weight <= 2**53:  # The value comes as a float.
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
    model = values[: formula.variables]
    if response.status == sat.CpSolverStatus.FEASIBLE:
        return best_so_far(formula, model)
    # The objective's value comes as a float, so it is summed again.
    return Answer(Status.OPTIMUM_FOUND, constant + int(costs[values].sum()), model)

"""HiGHS on the direct 0-1 program: one thread, and no gap."""

from threading import Event, Thread

import highspy
import numpy as np

from maxsat.formula import Formula, Model
from maxsat_bench.peers.answer import (
    Announce,
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    best_so_far,
)
from maxsat_bench.peers.linear_program import LinearProgram, linear_program
from maxsat_bench.peers.stopping import on_sigterm

_OPTIONS = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 0.0}


def highs(formula: Formula, announce: Announce = lambda _: None) -> Answer:
    if formula.total_weight > 2**53:
        raise UnsupportedError("highs works in floating point, and the weights sum to over 2^53")
    solver = highspy.Highs()
    for option, value in _OPTIONS.items():
        solver.setOptionValue(option, value)
    _load(solver, linear_program(formula))
    best: list[Model] = []

    def keep(event: highspy.HighsCallbackEvent) -> None:
        best[:] = [np.array(event.data_out.mip_solution[: formula.variables]) > 0.5]
        announce(formula.cost(best[0]))

    solver.cbMipImprovingSolution.subscribe(keep)
    if not _run_until_sigterm(solver):
        return best_so_far(formula, best[0]) if best else Answer(Status.UNKNOWN)
    status = solver.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        return Answer(Status.UNSATISFIABLE)
    if status == highspy.HighsModelStatus.kMemoryLimit:
        raise MemoryError
    if status != highspy.HighsModelStatus.kOptimal:
        raise PeerError(f"HiGHS ended with the status {solver.modelStatusToString(status)}")
    model = np.array(solver.getSolution().col_value[: formula.variables]) > 0.5
    return Answer(Status.OPTIMUM_FOUND, round(solver.getObjectiveValue()), model)


def _run_until_sigterm(solver: highspy.Highs) -> bool:
    """Whether the search ended. If not, it is left running, as HiGHS can take long to stop."""

    def search() -> None:
        try:
            solver.run()
        finally:
            ended.set()
            wake.set()

    ended, wake = Event(), Event()
    with on_sigterm(wake.set):
        Thread(target=search, daemon=True).start()
        wake.wait()
    return ended.is_set()


def _load(solver: highspy.Highs, program: LinearProgram) -> None:
    # HiGHS does not look at the rows of a program that has no column.
    costs = program.costs if len(program.costs) else np.zeros(1)
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = len(costs), len(program.bounds)
    lp.offset_, lp.col_cost_ = program.constant, costs.astype(np.float64)
    lp.col_lower_, lp.col_upper_ = np.zeros(len(costs)), np.ones(len(costs))
    lp.integrality_ = [highspy.HighsVarType.kInteger] * len(costs)
    lp.row_lower_ = program.bounds.astype(np.float64)
    lp.row_upper_ = np.full(len(program.bounds), highspy.kHighsInf)
    lp.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    lp.a_matrix_.start_ = program.starts.tolist()
    lp.a_matrix_.index_ = program.columns.tolist()
    lp.a_matrix_.value_ = program.coefficients.tolist()
    if solver.passModel(lp) == highspy.HighsStatus.kError:
        raise PeerError("HiGHS refused the program")

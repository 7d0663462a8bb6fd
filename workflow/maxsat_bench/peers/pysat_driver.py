"""The solvers in pysat.examples, set up as their own command lines set them up."""

from pysat.card import EncType
from pysat.examples.fm import FM
from pysat.examples.lsu import LSU
from pysat.examples.rc2 import RC2, RC2Stratified

from maxsat.formula import Formula, to_pysat
from maxsat_bench.peers.answer import (
    Answer,
    Status,
    UnsupportedError,
    best_so_far,
    model_from_literals,
)
from maxsat_bench.peers.stopping import on_sigterm


def rc2(formula: Formula) -> Answer:
    """RC2-B, which is `rc2.py --comp b`."""
    options = {"solver": "g3", "adapt": True, "exhaust": True, "minz": True, "trim": 0}
    if formula.kind == "weighted":
        solver = RC2Stratified(to_pysat(formula), blo="div", **options)
    else:
        solver = RC2(to_pysat(formula), **options)
    model = solver.compute()
    if model is None:
        return Answer(Status.UNSATISFIABLE)
    return Answer(Status.OPTIMUM_FOUND, solver.cost, model_from_literals(model, formula.variables))


def fm(formula: Formula) -> Answer:
    """`fm.py` with no options. Its command line chooses another encoding than its class does."""
    solver = FM(to_pysat(formula), solver="m22", enc=EncType.seqcounter, verbose=0)
    if not solver.compute():
        return Answer(Status.UNSATISFIABLE)
    model = model_from_literals(solver.model, formula.variables)
    return Answer(Status.OPTIMUM_FOUND, solver.cost, model)


def lsu(formula: Formula) -> Answer:
    """`lsu.py` with no options."""
    if formula.kind == "weighted":
        raise UnsupportedError("lsu counts clauses, so it takes no instance with unequal weights")
    # LSU bounds the count of falsified clauses by their weight, which is right only for weight 1.
    wcnf = to_pysat(formula)
    unit = wcnf.wght[0] if wcnf.wght else 1
    wcnf.wght = [1] * len(wcnf.wght)
    solver = LSU(wcnf, solver="g4", expect_interrupt=True)
    with on_sigterm(solver.interrupt):
        has_model = solver.solve()
    if not has_model:
        return Answer(Status.UNSATISFIABLE if solver.found_optimum() else Status.UNKNOWN)
    model = model_from_literals(solver.model, formula.variables)
    if solver.found_optimum():
        return Answer(Status.OPTIMUM_FOUND, solver.cost * unit, model)
    return best_so_far(formula, model)

"""Z3's optimiser, with its default MaxRes engine."""

import re
import signal

from maxsat.formula import Formula
from maxsat_bench.peers.answer import (
    Answer,
    Status,
    UnsupportedError,
    best_so_far,
    model_from_literals,
)
from maxsat_bench.peers.programs import old_format_file, run


def z3(formula: Formula) -> Answer:
    if formula.total_weight + 1 >= 2**32:
        raise UnsupportedError("z3 reads the weights, and a top above their sum, into 32 bits")
    with old_format_file(formula) as path:
        output = run(["z3", "-wcnf", "-model", path], stop_with=signal.SIGINT)
    status = output.last("(sat|unsat|unknown)$")
    if status == "unsat" and not output.stopped:
        return Answer(Status.UNSATISFIABLE)
    true = re.findall(r"\(define-fun k!(\d+) \(\) Bool\s+true\)", output.text)
    model = model_from_literals(map(int, true), formula.variables)
    # Z3 prints the cost as [lower:upper] if its bounds have not met, even after `sat`.
    if (output.stopped or output.last(r" +\[")) and "define-fun" in output.text:
        return best_so_far(formula, model)
    if output.stopped or status != "sat" or output.exit_code:
        return output.no_answer()
    return Answer(Status.OPTIMUM_FOUND, int(output.last(r" +(\d+)$") or 0), model)

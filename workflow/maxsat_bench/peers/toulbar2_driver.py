"""toulbar2, the solver for cost function networks, with its defaults."""

import numpy as np

from maxsat.formula import Formula
from maxsat_bench.peers.answer import Answer, Status, UnsupportedError, best_so_far
from maxsat_bench.peers.programs import old_format_file, run


def toulbar2(formula: Formula) -> Answer:
    if formula.total_weight >= 2**53:
        raise UnsupportedError("toulbar2 is given only weights that sum to less than 2^53")
    with old_format_file(formula) as path:
        solution = path.with_name("solution")
        output = run(["toulbar2", path, f"-w={solution}"])
        values = solution.read_text().split() if solution.exists() else []
    if output.last("No solution") and not output.stopped:
        return Answer(Status.UNSATISFIABLE)
    if not output.last("New solution") or len(values) < formula.variables:
        return output.no_answer()
    model = np.array(values[: formula.variables], np.str_) == "1"
    if optimum := output.last(r"Optimum: (\d+)"):
        return Answer(Status.OPTIMUM_FOUND, int(optimum), model)
    return best_so_far(formula, model) if output.stopped else output.no_answer()

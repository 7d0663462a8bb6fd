"""clasp (Gebser, Kaufmann and Schaub), with its default model-guided search."""

from maxsat.formula import Formula
from maxsat_bench.peers.answer import Answer, UnsupportedError
from maxsat_bench.peers.programs import old_format_file, protocol_answer, run

_TOO_HEAVY = "clasp takes weights below 2^31, also where it adds those of equivalent literals"


def clasp(formula: Formula) -> Answer:
    if formula.weights.max(initial=0) >= 2**31:
        raise UnsupportedError(_TOO_HEAVY)
    with old_format_file(formula) as path:
        output = run(["clasp", "--quiet=1,1", path])
    if "weight too large" in output.text:
        raise UnsupportedError(_TOO_HEAVY)
    return protocol_answer(output, formula)

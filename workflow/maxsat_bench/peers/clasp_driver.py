"""clasp (Gebser, Kaufmann and Schaub), with its default model-guided search."""

from pathlib import Path

from maxsat.formula import Formula
from maxsat.formula.normal_form import NormalForm
from maxsat_bench.peers.answer import Answer, UnsupportedError
from maxsat_bench.peers.opb_file import heaviest_constraint, objective, opb_answer, opb_file
from maxsat_bench.peers.programs import Output, old_format_file, protocol_answer, run

_TOO_HEAVY = "clasp takes weights below 2^31, also where it adds those of equivalent literals"


def clasp(formula: Formula) -> Answer:
    if formula.weights.max(initial=0) >= 2**31:
        raise UnsupportedError(_TOO_HEAVY)
    with old_format_file(formula) as path:
        return protocol_answer(_solve(path), formula)


def on_constraints(form: NormalForm) -> Answer:
    if heaviest_constraint(form) >= 2**31:
        raise UnsupportedError("clasp takes constraints whose numbers sum to less than 2^31")
    if max(map(abs, objective(form)[0].values()), default=0) >= 2**31:
        raise UnsupportedError(_TOO_HEAVY)
    with opb_file(form) as path:
        return opb_answer(_solve(path), form)


def _solve(path: Path) -> Output:
    output = run(["clasp", "--quiet=1,1", path])
    if "weight too large" in output.text:
        raise UnsupportedError(_TOO_HEAVY)
    return output

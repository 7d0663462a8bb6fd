"""The real MiniSat+ (Een and Sorensson 2006), through an OPB file."""

import re
import tempfile
from collections.abc import Iterator
from itertools import pairwise

from maxsat.formula import Formula
from maxsat.formula.normal_form import NormalForm
from maxsat_bench.peers.answer import (
    Answer,
    Status,
    UnsupportedError,
    best_so_far,
    model_from_literals,
)
from maxsat_bench.peers.linear_program import LinearProgram, linear_program
from maxsat_bench.peers.opb_file import heaviest_constraint, opb_answer, opb_file
from maxsat_bench.peers.programs import run

# As Marques-Silva and Planes ran it in 2007: sorters for the cost, BDDs for constraints, MiniSat.
_FLAGS = "-gs", "-cb", "-M"


def minisat_plus(formula: Formula) -> Answer:
    if formula.total_weight >= 2**63:
        raise UnsupportedError("the driver of minisat+ takes weights that sum to less than 2^63")
    # Their model of a formula with no hard clause relaxes even the units. Costs on a circuit's own
    # variables can slow MiniSat+ down tenfold.
    program = linear_program(formula, relax_units=not len(formula.hard))
    constant = program.constant
    # The file has no name, so nothing is left behind when the run is killed.
    with tempfile.TemporaryFile("w") as opb:
        opb.writelines(_opb_lines(program))
        opb.flush()
        del program
        command = ["minisat+", f"/dev/fd/{opb.fileno()}", "-ansi", *_FLAGS]
        output = run(command, pass_fds=[opb.fileno()])
    status = output.last("s (.*)")
    if status == "UNSATISFIABLE":
        return Answer(Status.UNSATISFIABLE)
    values = " ".join(re.findall(r"^v.*", output.text, re.MULTILINE))
    model = model_from_literals(map(int, re.findall(r" x(\d+)", values)), formula.variables)
    if status == "OPTIMUM FOUND" and (goal := output.last(r"c Optimal solution: (-?\d+)")):
        return Answer(Status.OPTIMUM_FOUND, constant + int(goal), model)
    return best_so_far(formula, model) if output.stopped and values else output.no_answer()


def on_constraints(form: NormalForm) -> Answer:
    """With its defaults, by which it chooses an encoding for each constraint."""
    if max(heaviest_constraint(form), sum(form.weights)) >= 2**63:
        raise UnsupportedError("the driver of minisat+ takes numbers that sum to less than 2^63")
    with opb_file(form) as path:
        output = run(["minisat+", path, "-ansi"])
    return opb_answer(output, form, "c Optimal solution:")


def _opb_lines(program: LinearProgram) -> Iterator[str]:
    # OPB has no empty sum, so a spare variable with the coefficient 0 stands for one.
    nothing = f"+0 x{len(program.costs) + 1}"
    goal = [f"{cost:+} x{v}" for v, cost in enumerate(program.costs.tolist(), 1) if cost]
    yield f"* #variable= {len(program.costs) + 1} #constraint= {len(program.bounds)}\n"
    yield f"min: {' '.join(goal) or nothing};\n"
    literals = ((program.columns + 1) * program.coefficients).tolist()
    rows = pairwise(program.starts.tolist())
    for (start, end), bound in zip(rows, program.bounds.tolist(), strict=True):
        terms = [f"+1 x{x}" if x > 0 else f"-1 x{-x}" for x in literals[start:end]]
        yield f"{' '.join(terms) or nothing} >= {bound};\n"

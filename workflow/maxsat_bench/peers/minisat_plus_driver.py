"""The real MiniSat+ (Een and Sorensson 2006), through an OPB file."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import pairwise

from maxsat.formula import Formula
from maxsat_bench.peers.answer import (
    Answer,
    PeerError,
    Status,
    UnsupportedError,
    model_from_literals,
)
from maxsat_bench.peers.linear_program import LinearProgram, linear_program


def minisat_plus(formula: Formula) -> Answer:
    if formula.total_weight >= 2**63:
        raise UnsupportedError("the driver of minisat+ takes weights that sum to less than 2^63")
    program = linear_program(formula)
    constant = program.constant
    # The file has no name, so nothing is left behind when the run is killed.
    with tempfile.TemporaryFile("w") as opb:
        opb.writelines(_opb_lines(program))
        opb.flush()
        del program
        command = ["minisat+", f"/dev/fd/{opb.fileno()}", "-ansi"]
        run = subprocess.run(command, stdout=subprocess.PIPE, text=True, pass_fds=[opb.fileno()])
    if re.search(r"^s UNSATISFIABLE", run.stdout, re.MULTILINE):
        return Answer(Status.UNSATISFIABLE)
    goal = re.search(r"^c Optimal solution: (-?\d+)", run.stdout, re.MULTILINE)
    if not goal or not re.search(r"^s OPTIMUM FOUND", run.stdout, re.MULTILINE):
        print(run.stdout[-2000:], file=sys.stderr)
        raise PeerError(f"minisat+ ended with the code {run.returncode} and no answer")
    values = " ".join(re.findall(r"^v.*", run.stdout, re.MULTILINE))
    model = model_from_literals(map(int, re.findall(r" x(\d+)", values)), formula.variables)
    return Answer(Status.OPTIMUM_FOUND, constant + int(goal[1]), model)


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

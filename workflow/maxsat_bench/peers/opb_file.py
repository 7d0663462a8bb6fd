"""Linear constraints as the plainest OPB, for the programs that solve them as they are."""

import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from maxsat.formula.normal_form import Constraint, NormalForm
from maxsat_bench.peers.answer import Answer, Status, model_from_literals
from maxsat_bench.peers.programs import Output

Terms = dict[int, int]
"""The coefficient of each variable."""


def on_variables(literals: Iterable[int], weights: Iterable[int]) -> tuple[Terms, int]:
    """A weighted sum of literals as terms and a constant, since ~x is 1 - x."""
    terms, constant = Counter[int](), 0
    for literal, weight in zip(literals, weights, strict=True):
        terms[abs(literal)] += weight if literal > 0 else -weight
        constant += weight * (literal < 0)
    return {variable: factor for variable, factor in terms.items() if factor}, constant


def objective(form: NormalForm) -> tuple[Terms, int]:
    """The falsified weight of the soft clauses, which must be units."""
    return on_variables((-form.soft.literals).tolist(), form.weights)


def heaviest_constraint(form: NormalForm) -> int:
    """No sum of a constraint's numbers is further from 0."""
    return max((sum(each.weights) + abs(each.degree) for each in form.constraints), default=0)


@contextmanager
def opb_file(form: NormalForm) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "instance.opb")
        with path.open("w") as file:
            file.writelines(_lines(form))
        yield path


def _lines(form: NormalForm) -> Iterator[str]:
    # OPB has no empty sum, so a spare variable that must be false stands for one.
    spare = form.variables + 1

    def spelt(terms: Terms) -> str:
        return " ".join([f"{factor:+} x{v}" for v, factor in (terms or {spare: 1}).items()])

    yield f"* #variable= {spare} #constraint= {len(form.hard) + len(form.constraints) + 1}\n"
    yield f"min: {spelt(objective(form)[0])} ;\n-1 x{spare} >= 0 ;\n"
    clauses = (Constraint(clause, [1] * len(clause), 1) for clause in form.hard)
    for literals, weights, degree, guard, is_equality in chain(clauses, form.constraints):
        if guard:
            literals, weights = [*literals, -guard], [*weights, degree]
        terms, constant = on_variables(literals, weights)
        yield f"{spelt(terms)} {'=' if is_equality else '>='} {degree - constant} ;\n"


def opb_answer(output: Output, form: NormalForm, cost_line: str = "o") -> Answer:
    """From the competition's protocol. `cost_line` starts the line that states the optimum."""
    status = output.last("s (.*)")
    if status == "UNSATISFIABLE":
        return Answer(Status.UNSATISFIABLE)
    values = " ".join(re.findall(r"^v .*", output.text, re.MULTILINE))
    model = model_from_literals(map(int, re.findall(r" x(\d+)", values)), form.variables)
    if values and status == "OPTIMUM FOUND" and (cost := output.last(rf"{cost_line} (-?\d+)")):
        return Answer(Status.OPTIMUM_FOUND, objective(form)[1] + int(cost), model)
    return Answer(Status.SATISFIABLE, None, model) if values else output.no_answer()

"""What a driver is given of an instance, and how its answer gets back into the file's terms."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from maxsat.formula import Formula, Model, Problem
from maxsat.formula.answers import print_model, print_translation
from maxsat.formula.errors import UnsupportedError
from maxsat.formula.formula import problem_of
from maxsat_bench.peers.answer import Answer, Status, without_constant_costs

if TYPE_CHECKING:
    from maxsat.formula.normal_form import NormalForm, Translation


@dataclass(frozen=True)
class Task:
    instance: Formula | Problem
    given: "Formula | NormalForm"
    offset: int
    scale: int = 1

    def print_cost(self, cost: int) -> None:
        """From the driver's units."""
        self._print_cost(self.offset + self.scale * cost)

    def print_answer(self, answer: Answer) -> int:
        """Returns the exit code. An optimum's cost is the peer's own claim, for the judge."""
        status, model = answer.status, None if answer.model is None else self._own(answer.model)
        if model is not None and status is Status.SATISFIABLE:
            # A peer that is stopped may leave a model half made, which is no claim.
            if isinstance(self.instance, Problem) and not self.instance.admits(model):
                status, model = Status.UNKNOWN, None
            else:
                self._print_cost(self.instance.cost(model))
        elif answer.cost is not None:
            self.print_cost(answer.cost)
        print("s", status.name.replace("_", " "))
        if model is not None:
            print_model(model, self.instance)
        return int(status.value)

    def _print_cost(self, cost: int) -> None:
        problem = problem_of(self.instance)
        print(f"o {problem.in_own_units(cost) if problem else cost}", flush=True)

    def _own(self, model: Model) -> Model:
        if isinstance(self.given, Formula):
            model = self.given.in_file_numbers(np.asarray(model, np.bool_))
        return model[: self.instance.variables]


def task_for(instance: Formula | Problem, takes_constraints: bool, encoding: str | None) -> Task:
    if isinstance(instance, Formula):
        formula, constant = without_constant_costs(instance)
        return Task(instance, formula.without_gaps(), constant)
    if takes_constraints and not encoding:
        from maxsat.formula.normalising import normalise

        form = normalise(instance, keep_equalities=True).with_top().with_unit_soft_clauses()
        return Task(instance, form, form.offset)
    translation = translated(instance, encoding)
    print_translation(translation.size)
    formula, constant = without_constant_costs(translation.formula)
    scale = translation.scale
    return Task(instance, formula, translation.offset + scale * constant, scale)


def translated(problem: Problem, encoding: str | None) -> "Translation":
    """For a MaxSAT solver. No encoding is chosen for it, since that would be part of its result."""
    from maxsat.formula.normalising import normalise

    form = normalise(problem).for_any_solver()
    if encoding:
        from maxsat.translation import encoded

        form = encoded(form, encoding)
    if form.constraints:
        raise UnsupportedError(
            "this solver takes only clauses; give it 'encode: auto', or an encoding's name"
        )
    return form.rounded()

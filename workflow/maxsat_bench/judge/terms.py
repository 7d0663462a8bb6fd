"""An instance as the judge needs it, be it clauses or a pseudo-Boolean problem."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

from maxsat.formula import Formula, Model, Problem, limits
from maxsat.formula.formula import problem_of
from maxsat_bench.judge.models import ModelError, read_models, read_named_models
from maxsat_bench.run.translating import Units


def number(text: bytes) -> Decimal | None:
    try:
        return Decimal(text.decode("latin-1"))
    except InvalidOperation:
        return None


class Terms:
    """A pseudo-Boolean file is held to its own constraints, whatever the solver was given."""

    def __init__(self, instance: Formula | Problem, translated: Units | None) -> None:
        self.problem = problem = problem_of(instance)
        self._instance = problem or instance
        if isinstance(self._instance, Formula):
            self._instance = formula = self._instance.without_gaps()
            self._least, self._most = 0, formula.total_weight
            self.may_be_unsatisfiable = len(formula.hard) > 0
        else:
            self._least, self._most = self._instance.cost_range
            self.may_be_unsatisfiable = True
        self.units = translated or Units(problem.in_own_units(1) if problem else 1, 0)

    def models(self, text: bytes, may_omit: bool = True) -> Iterator[Model | ModelError]:
        if isinstance(self._instance, Formula):
            return read_models(text, self._instance, may_omit)
        return read_named_models(text, self._instance, may_omit)

    def in_file_numbers(self, model: Model) -> Model:
        instance = self._instance
        return instance.in_file_numbers(model) if isinstance(instance, Formula) else model

    def cost(self, model: Model) -> int:
        return self._instance.cost(model)

    def broken_clause(self, model: Model) -> int | None:
        """Counting hard clauses from 1."""
        if isinstance(self._instance, Problem):
            return None
        index = self._instance.broken_hard_clause(model)
        return None if index is None else index + 1

    def breach(self, model: Model) -> str | None:
        """Why a pseudo-Boolean problem does not admit the model."""
        if self.problem is None or self.problem.admits(model):
            return None
        if (index := self.problem.broken_constraint(model)) is not None:
            return f"the model breaks constraint {index + 1}"
        return f"the model costs {self.cost(model)}, which is not below the top {self.problem.top}"

    def possible_cost(self, text: bytes) -> int | None:
        """What a solver's number stands for, if an assignment might cost that."""
        stated = number(text)
        if stated is None or not stated.is_finite() or stated != stated.to_integral_value():
            return None
        if stated and stated.adjusted() > limits.MAX_COST_DIGITS:
            return None
        cost = self.units.cost(int(stated))
        return cost if self._least <= cost <= self._most else None

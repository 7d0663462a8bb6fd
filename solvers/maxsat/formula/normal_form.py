"""A pseudo-Boolean problem as clauses, weights, and the linear constraints that are no clauses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import gcd
from typing import NamedTuple

import numpy as np

from maxsat.formula import limits
from maxsat.formula.clauses import Clauses
from maxsat.formula.errors import UnsupportedError
from maxsat.formula.formula import Formula, Kind
from maxsat.formula.problem import Problem

_ROUNDED_TOTAL = 2**52  # which floating point still holds exactly


class Constraint(NamedTuple):
    """The true literals weigh at least `degree`, while `guard` is true or if it is 0."""

    literals: list[int]
    weights: list[int]
    degree: int
    guard: int = 0
    is_equality: bool = False


@dataclass(frozen=True)
class Translation:
    """The problem's optimum is `offset + scale * optimum`, and its variables come first."""

    formula: Formula
    scale: int
    offset: int

    @property
    def size(self) -> dict[str, int]:
        formula = self.formula
        return {
            "translation_variables": formula.variables,
            "translation_clauses": len(formula.hard) + len(formula.soft),
        }


@dataclass(frozen=True, eq=False)
class NormalForm:
    """A model costs at most `offset` plus its falsified weight, and just that at its best."""

    problem: Problem
    variables: int
    hard: Clauses
    constraints: list[Constraint]
    soft: Clauses
    weights: list[int]
    offset: int

    @property
    def kind(self) -> Kind:
        return "weighted" if len(set(self.weights) - {0}) > 1 else "partial"

    @property
    def needs_top(self) -> bool:
        """Whether a model of the clauses and constraints may cost too much."""
        return self.problem.top is not None and self.offset + sum(self.weights) >= self.problem.top

    @property
    def exact_scale(self) -> int | None:
        """What to divide the weights by, without loss, so that they fit a formula."""
        if limits.fit(self.weights):
            return 1
        divisor = gcd(*self.weights)
        return divisor if limits.fit([weight // divisor for weight in self.weights]) else None

    def with_unit_soft_clauses(self) -> NormalForm:
        """Each other soft clause becomes hard under a guard, and the guard soft."""
        is_unit = self.soft.lengths == 1
        others = self.soft.take(~is_unit)
        guards = self.variables + 1 + np.arange(len(others))
        literals = np.zeros(len(is_unit), np.int32)
        literals[is_unit], literals[~is_unit] = self.soft.take(is_unit).literals, guards
        hard, variables = self.hard + others.extended(-guards), self.variables + len(others)
        return replace(self, variables=variables, hard=hard, soft=Clauses.from_units(literals))

    def with_top(self) -> NormalForm:
        """With a constraint that keeps the cost below the top, if one is needed."""
        if self.problem.top is None or not self.needs_top:
            return self
        form = self.with_unit_soft_clauses()
        degree = self.offset + sum(self.weights) - self.problem.top + 1
        below_top = Constraint(form.soft.literals.tolist(), self.weights, degree)
        return replace(form, constraints=[*form.constraints, below_top])

    def for_any_solver(self) -> NormalForm:
        """For one that knows nothing of tops or rounded weights."""
        if self.exact_scale is None:
            raise UnsupportedError(f"the objective is too heavy: {limits.TOTAL_TOO_LARGE}")
        return self.with_top()

    def rounded(self) -> Translation:
        """Once no constraint is left. Weights with no exact scale are rounded down."""
        assert not self.constraints
        scale = self.exact_scale or sum(self.weights) // _ROUNDED_TOTAL
        weights = np.array([weight // scale for weight in self.weights], np.uint64)
        formula = Formula(self.variables, self.hard, self.soft, weights, source=self.problem)
        return Translation(replace(formula, is_translation=True), scale, self.offset)

    def as_maxsat(self) -> Formula | None:
        """The formula with the very same variables, models and costs, if there is one."""
        problem = self.problem
        is_same = self.variables == problem.variables and not (self.offset or problem.maximises)
        if self.constraints or self.needs_top or not is_same or self.exact_scale != 1:
            return None
        return replace(self.rounded().formula, is_translation=False)

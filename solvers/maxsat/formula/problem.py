"""A pseudo-Boolean problem as its file states it, in exact integers."""

from __future__ import annotations

import operator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.clauses import Clauses, Model

Integers: TypeAlias = NDArray[Any]
"""Of int64 where no sum of a problem's numbers can overflow, and else of Python's integers."""

RELATIONS = {
    ">=": operator.ge,
    "=": operator.eq,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
    "!=": operator.ne,
}
HARD = -1
"""In place of a constraint's weight."""


def totals(values: Integers, offsets: NDArray[np.int64]) -> Integers:
    """The sum of the values from each offset to the next."""
    running = np.zeros(len(values) + 1, values.dtype)
    np.cumsum(values, out=running[1:])
    return np.diff(running[offsets])


@dataclass(frozen=True, eq=False)
class Sums:
    """Sum i has the terms from `offsets[i]` to `offsets[i + 1]`.

    Term j is `coefficients[j]` times the product of the literals `factors[j]`.
    """

    coefficients: Integers
    factors: Clauses
    offsets: NDArray[np.int64]

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def values(self, model: Model) -> Integers:
        has_false_factor = self.factors.satisfied(~model)
        return totals(np.where(has_false_factor, 0, self.coefficients), self.offsets)


@dataclass(frozen=True, eq=False)
class Problem:
    """Constraint i compares `sums[i]` with `bounds[i]`, by `relations[i]`.

    A model's cost is its objective plus the weights of the soft constraints that it breaks.
    """

    variables: int
    names: tuple[str, ...] | None
    """Of the variables, from 1 on. None if variable v is called `xv`."""
    objective: Sums
    """One sum, to be minimised. That of a file with `max:` is negated."""
    maximises: bool
    has_objective: bool
    """Otherwise the file asks only for a model."""
    sums: Sums
    relations: NDArray[np.str_]
    bounds: Integers
    weights: Integers
    top: int | None
    """A model must cost less."""

    def name(self, variable: int) -> str:
        return f"x{variable}" if self.names is None else self.names[variable - 1]

    def in_own_units(self, cost: int) -> int:
        """The objective's value as the file has it, from a cost, or the other way round."""
        return -cost if self.maximises else cost

    @cached_property
    def _by_relation(self) -> dict[str, NDArray[np.intp]]:
        return {relation: np.flatnonzero(self.relations == relation) for relation in RELATIONS}

    @property
    def cost_range(self) -> tuple[int, int]:
        """No assignment costs less than the first, or more than the second."""
        costs = np.concatenate([self.objective.coefficients, self.weights[self.weights > 0]])
        return int(costs[costs < 0].sum()), int(costs[costs > 0].sum())

    def holds(self, model: Model) -> NDArray[np.bool_]:
        """For each constraint, whether the model satisfies it."""
        values, holds = self.sums.values(model), np.zeros(len(self.sums), np.bool_)
        for relation, chosen in self._by_relation.items():
            holds[chosen] = RELATIONS[relation](values[chosen], self.bounds[chosen])
        return holds

    def cost(self, model: Model) -> int:
        is_paid = self.weights > 0
        if is_paid.any():
            is_paid &= ~self.holds(model)
        return int(self.objective.values(model)[0]) + int(self.weights[is_paid].sum())

    def admits(self, model: Model) -> bool:
        is_cheap_enough = self.top is None or self.cost(model) < self.top
        return is_cheap_enough and self.broken_constraint(model) is None

    def broken_constraint(self, model: Model) -> int | None:
        """The index of the first hard constraint that the model breaks, if there is one."""
        broken = np.flatnonzero(~self.holds(model) & (self.weights == HARD))
        return int(broken[0]) if len(broken) else None

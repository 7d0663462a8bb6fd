"""The program of a pseudo-Boolean problem, with its own constraints and not their encodings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from maxsat.engines.integer_programming.rows import Rows, sums
from maxsat.formula import Formula, Model
from maxsat.formula.normal_form import Constraint
from maxsat.formula.normalising import normalise
from maxsat.search import Search

_HEAVIEST_ROW = 2**30


class Unencoded(Search):
    """The same search, on the variables that were there before any encoding."""

    def __init__(self, search: Search, formula: Formula, rows: Rows) -> None:
        self.__dict__ = search.__dict__ | {"formula": formula}
        self._encoded, self.rows = search, rows

    @property
    def best_model(self) -> Model | None:
        model = self._encoded.best_model
        return None if model is None else model[: self.formula.variables]

    def adopt_shared_model(self) -> None:
        self._encoded.adopt_shared_model()

    def offer(self, model: Model) -> bool:
        """The SAT solver finds the values of the encodings' variables."""
        formula, rows = self.formula, self.rows
        held = sums(rows.owners, rows.coefficients * model[rows.columns], len(rows))
        if formula.cost(model) >= self.upper_bound or (held < rows.least).any():
            return False
        variables = np.arange(1, formula.variables + 1)
        return bool(self._encoded.solve(np.where(model, variables, -variables).tolist()))


def unencoded(search: Search) -> Unencoded | None:
    """None unless the formula is just the problem's normal form with its constraints encoded."""
    formula = search.formula
    if not search.options.linear_constraints or not formula.source or not formula.is_translation:
        return None
    form = normalise(formula.source)
    is_same = np.array_equal(form.soft.literals, formula.soft.literals)
    is_same &= form.weights == formula.weights.tolist()
    is_light = all(sum(each.weights) + each.degree <= _HEAVIEST_ROW for each in form.constraints)
    if not (form.constraints and is_same and is_light):
        return None
    clausal = replace(formula, variables=form.variables, hard=form.hard)
    return Unencoded(search, clausal, Rows.joined(list(map(_row, form.constraints))))


def _row(constraint: Constraint) -> Rows:
    """A false guard pays the whole degree. A negative literal is 1 - x."""
    terms = dict(zip(constraint.literals, constraint.weights, strict=True))
    if constraint.guard:
        terms[-constraint.guard] = constraint.degree
    literals, weights = (np.array(list(each), np.int64) for each in (terms, terms.values()))
    least = np.array([constraint.degree - weights[literals < 0].sum()])
    return Rows(np.zeros_like(literals), np.abs(literals) - 1, np.sign(literals) * weights, least)

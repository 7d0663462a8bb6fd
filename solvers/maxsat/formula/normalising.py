"""Bring a pseudo-Boolean problem into its normal form.

The problem's variables keep their numbers. Each product of literals gets a new variable that equals
it, and each soft constraint that is no single clause gets a guard: a new variable that implies it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.clauses import Clauses, spans
from maxsat.formula.normal_form import Constraint, NormalForm
from maxsat.formula.problem import HARD, Integers, Problem, Sums, totals


class _Rows(NamedTuple):
    """Row i says that its true literals weigh at least `degrees[i]`. All weights are positive."""

    literals: Clauses
    weights: Integers
    degrees: Integers

    def clauses(self) -> tuple[NDArray[np.bool_], Clauses]:
        """Which rows just ask for a literal that is heavy enough alone, and those literals."""
        offsets = self.literals.offsets
        is_heavy = self.weights >= np.repeat(self.degrees, self.literals.lengths)
        is_clause = totals(np.where(is_heavy, 0, self.weights), offsets) < self.degrees
        lengths = totals(is_heavy.astype(np.int64), offsets)
        return is_clause, Clauses.from_lengths(self.literals.literals[is_heavy], lengths)


class _Variables:
    """Hands out new variables, and collects the clauses that define them."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.definitions: list[list[int]] = []
        self._products: dict[tuple[int, ...], int] = {}

    def new(self, count: int) -> NDArray[np.int64]:
        self.count += count
        return np.arange(self.count - count, self.count) + 1

    def for_terms(self, factors: Clauses) -> NDArray[np.int32]:
        """A literal that equals each product, or 0 for an empty one."""
        lengths = factors.lengths
        literals = np.append(factors.literals, np.int32(0))[factors.offsets[:-1]]
        literals[lengths == 0] = 0
        literals[lengths > 1] = [self._product(each) for each in factors.take(lengths > 1)]
        return literals

    def _product(self, factors: list[int]) -> int:
        key = tuple(sorted(set(factors)))
        if len(key) == 1:
            return key[0]
        if key not in self._products:
            self._products[key] = self.count = self.count + 1
            self.definitions += [[-self.count, factor] for factor in key]
            self.definitions.append([self.count, *(-factor for factor in key)])
        return self._products[key]


def normalise(problem: Problem, keep_equalities: bool = False) -> NormalForm:
    """An `=` becomes two constraints, unless it is hard and `keep_equalities` is set."""
    variables = _Variables(problem.variables)
    is_hard = problem.weights == HARD
    if problem.top is not None:
        is_hard |= problem.weights >= problem.top
    is_kept = (problem.relations == "=") & is_hard & keep_equalities
    owners, rows = _sides(problem, variables, is_hard | (problem.weights > 0), is_kept)
    is_kept = is_kept[owners]
    is_clause, clauses = rows.clauses()
    is_clause &= ~is_kept
    is_needed = (rows.degrees > 0) | is_kept
    is_either = problem.relations[owners] == "!="

    row_counts = np.bincount(owners[is_needed | is_either], minlength=len(is_hard))
    is_soft_clause = is_clause & ~is_hard[owners] & (row_counts[owners] == 1)
    is_guarded = ~is_hard & (row_counts > 0)
    is_guarded[owners[is_soft_clause]] = False
    guards = np.zeros(len(is_hard), np.int64)
    guards[is_guarded] = variables.new(int(is_guarded.sum()))
    row_guards = guards[owners]
    row_guards[is_either] = variables.new(int(is_either.sum()))
    choices = np.column_stack(
        [row_guards[is_either].reshape(-1, 2), -guards[owners[is_either][::2]]]
    )
    variables.definitions += [list(filter(None, choice)) for choice in choices.tolist()]

    is_hard_clause, has_guard = is_clause & ~is_soft_clause, row_guards != 0
    hard = clauses.take(is_hard_clause & ~has_guard)
    hard += clauses.take(is_hard_clause & has_guard).extended(
        -row_guards[is_hard_clause & has_guard]
    )
    chosen = np.flatnonzero(is_needed & ~is_clause)
    constraints = list(_constraints(rows, chosen, row_guards, is_kept))

    costly, costs, offset = _objective(problem.objective, variables)
    soft = Clauses.from_units(-costly) + clauses.take(is_soft_clause)
    soft += Clauses.from_units(guards[is_guarded])
    weights = [costs, problem.weights[owners[is_soft_clause]], problem.weights[is_guarded]]
    hard += Clauses.from_lists(variables.definitions)
    return NormalForm(
        problem, variables.count, hard, constraints, soft, np.concatenate(weights).tolist(), offset
    )


def _sides(
    problem: Problem, variables: _Variables, counts: NDArray[np.bool_], is_kept: NDArray[np.bool_]
) -> tuple[NDArray[np.int64], _Rows]:
    """A row for each side from which a constraint that counts is bounded, and that constraint."""
    relations, sums = problem.relations, problem.sums
    below = counts & (relations != "<=") & (relations != "<")
    above = counts & (relations != ">=") & (relations != ">") & ~is_kept
    owners, is_above = np.divmod(np.flatnonzero(np.column_stack([below, above])), 2)
    signs, lengths = 1 - 2 * is_above, np.diff(sums.offsets)[owners]
    is_strict = (relations == ">") | (relations == "<") | (relations == "!=")
    terms = spans(sums.offsets[owners], lengths)
    return owners, _positive(
        Clauses.from_lengths(variables.for_terms(sums.factors)[terms], lengths),
        sums.coefficients[terms] * np.repeat(signs, lengths),
        problem.bounds[owners] * signs + is_strict[owners].astype(np.int64),
    )


def _objective(objective: Sums, variables: _Variables) -> tuple[NDArray[np.int32], Integers, int]:
    """The literals that cost, how much, and what is paid anyway."""
    literals, coefficients = variables.for_terms(objective.factors), objective.coefficients
    is_term = literals != 0
    terms = Clauses.from_lengths(literals[is_term], np.array([is_term.sum()]))
    row = _positive(terms, coefficients[is_term], np.zeros(1, coefficients.dtype))
    return row.literals.literals, row.weights, int(coefficients[~is_term].sum() - row.degrees[0])


def _positive(terms: Clauses, coefficients: Integers, bounds: Integers) -> _Rows:
    """Rows that name each variable once. They rest on ~x = 1 - x."""
    is_negated, columns = terms.literals < 0, np.abs(terms.literals)
    bounds = bounds - totals(np.where(is_negated, coefficients, 0), terms.offsets)
    coefficients = np.where(is_negated, -coefficients, coefficients)

    cells = terms.owners * (terms.largest_variable + 1) + columns
    order = np.argsort(cells, kind="stable")
    firsts = np.flatnonzero(np.diff(cells[order], prepend=-1))
    if len(firsts) < len(cells):  # A variable's first term takes the coefficients of all.
        merged = totals(coefficients[order], np.append(firsts, len(cells)))
        coefficients = np.zeros_like(coefficients)
        coefficients[order[firsts]] = merged

    is_negative, counts = coefficients < 0, coefficients != 0
    degrees = bounds - totals(np.where(is_negative, coefficients, 0), terms.offsets)
    literals = np.where(is_negative, -columns, columns)[counts]
    lengths = totals(counts.astype(np.int64), terms.offsets)
    return _Rows(Clauses.from_lengths(literals, lengths), np.abs(coefficients[counts]), degrees)


def _constraints(
    rows: _Rows, chosen: NDArray[np.intp], guards: NDArray[np.int64], is_kept: NDArray[np.bool_]
) -> Iterator[Constraint]:
    """Saturated: in an inequality, weight beyond the degree makes no difference."""
    taken = rows.literals.take(chosen)
    weights = rows.weights[spans(rows.literals.offsets[chosen], taken.lengths)]
    saturated = np.minimum(weights, np.repeat(rows.degrees[chosen], taken.lengths))
    listed = np.where(np.repeat(is_kept[chosen], taken.lengths), weights, saturated).tolist()
    parts = (listed[start:end] for start, end in pairwise(taken.offsets.tolist()))
    others = (column[chosen].tolist() for column in (rows.degrees, guards, is_kept))
    return map(Constraint, taken, parts, *others)

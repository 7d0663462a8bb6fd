"""MaxSAT as a 0-1 program, for the peers that solve those."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula


@dataclass(frozen=True)
class LinearProgram:
    """Minimise `constant + costs . x` such that each row is at least its entry of `bounds`.

    Row i has `coefficients[j]` in `columns[j]`, for j from `starts[i]` to `starts[i + 1]`.
    Column v - 1 is variable v; the later columns relax soft clauses.
    """

    constant: int
    costs: NDArray[np.int64]
    starts: NDArray[np.int64]
    columns: NDArray[np.int64]
    coefficients: NDArray[np.int64]
    bounds: NDArray[np.int64]


def relaxed(formula: Formula, relax_units: bool = False) -> tuple[Clauses, int, NDArray[np.int64]]:
    """The clauses to satisfy, a constant cost, and the cost of making each variable true.

    Unless it is relaxed like the others, a unit clause puts its cost on its own variable.
    The weights must sum to less than 2^63.
    """
    weights = formula.weights.astype(np.int64)
    is_unit = (formula.soft.lengths == 1) & (not relax_units)
    width = formula.variables + int((~is_unit).sum())
    blockers = np.arange(formula.variables + 1, width + 1)
    clauses = formula.hard + formula.soft.take(~is_unit).extended(blockers)

    # A unit clause (x) of weight w costs w - wx, and (not x) costs wx.
    units = formula.soft.take(is_unit).literals
    costs = np.concatenate([np.zeros(formula.variables, np.int64), weights[~is_unit]])
    np.add.at(costs, np.abs(units) - 1, -np.sign(units) * weights[is_unit])
    return clauses, int(weights[is_unit][units > 0].sum()), costs


def linear_program(formula: Formula, relax_units: bool = False) -> LinearProgram:
    """The direct formulation."""
    clauses, constant, costs = relaxed(formula, relax_units)
    width = len(costs)

    # A row may name a column once only, so repeats merge and tautologies hold without terms.
    literals, rows = clauses.literals.astype(np.int64), clauses.owners
    terms = np.sort((rows * width + np.abs(literals) - 1) * 2 + (literals < 0))
    terms = terms[np.diff(terms, prepend=-1) != 0]
    cells, negated = np.divmod(terms, 2)
    rows, columns = np.divmod(cells, max(width, 1))
    is_tautology = np.zeros(len(clauses), np.bool_)
    is_tautology[rows[np.diff(cells, prepend=-1) == 0]] = True
    kept = ~is_tautology[rows]
    lengths = np.bincount(rows[kept], minlength=len(clauses))[~is_tautology]
    bounds = 1 - np.bincount(rows[negated == 1], minlength=len(clauses))[~is_tautology]
    starts = np.concatenate([[0], np.cumsum(lengths)])
    return LinearProgram(constant, costs, starts, columns[kept], 1 - 2 * negated[kept], bounds)

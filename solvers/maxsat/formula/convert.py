"""Build a formula from Python lists or from PySAT's objects, and convert it back."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.clauses import Clauses
from maxsat.formula.errors import FormulaError
from maxsat.formula.formula import Formula, only_clauses
from maxsat.formula.problem import Problem

if TYPE_CHECKING:
    from pysat.formula import CNF, WCNF


def from_clauses(
    hard: Iterable[Sequence[int]],
    soft: Iterable[Sequence[int]],
    weights: Iterable[int] | None = None,
    variables: int | None = None,
) -> Formula:
    """A checked formula. Weights default to 1, and `variables` to the largest one used."""
    hard_clauses, soft_clauses = _clauses(hard, "hard"), _clauses(soft, "soft")
    used = max(hard_clauses.largest_variable, soft_clauses.largest_variable)
    variables = used if variables is None else operator.index(variables)
    if variables < used:
        raise FormulaError(f"{variables} variables are declared, but {used} is used")
    if variables > limits.MAX_VARIABLES:
        raise FormulaError(f"{variables} variables are {limits.TOO_MANY_VARIABLES}")
    checked = np.ones(len(soft_clauses), np.uint64) if weights is None else _weights(weights)
    if len(checked) != len(soft_clauses):
        raise FormulaError(f"there are {len(checked)} weights for {len(soft_clauses)} soft clauses")
    return Formula(variables, hard_clauses, soft_clauses, checked)


def from_pysat(wcnf: WCNF | CNF) -> Formula:
    """The formula of a PySAT `WCNF`, or of a `CNF` with every clause soft."""
    if getattr(wcnf, "atms", None) or getattr(wcnf, "atmosts", None):
        raise FormulaError("native cardinality constraints are not supported: encode them first")
    if hasattr(wcnf, "wght"):
        formula = from_clauses(wcnf.hard, wcnf.soft, wcnf.wght)
    elif hasattr(wcnf, "clauses"):
        formula = from_clauses([], wcnf.clauses)
    else:
        raise TypeError(f"expected a PySAT WCNF or CNF, not {type(wcnf).__name__}")
    # `nv` lags behind when clauses are put straight into the lists.
    variables = max(formula.variables, int(wcnf.nv))
    if variables > limits.MAX_VARIABLES:
        raise FormulaError(f"{variables} variables are {limits.TOO_MANY_VARIABLES}")
    return Formula(variables, formula.hard, formula.soft, formula.weights)


def to_pysat(formula: Formula | Problem) -> WCNF:
    """A PySAT `WCNF` in which every assignment has the same cost.

    Clauses of weight 0 are left out, because PySAT makes them hard whenever it appends them.
    """
    from pysat.formula import WCNF

    formula = only_clauses(formula)
    counted = formula.weights > 0
    wcnf = WCNF()
    wcnf.nv = formula.variables
    wcnf.hard = list(formula.hard)
    wcnf.soft = list(formula.soft if counted.all() else formula.soft.take(counted))
    wcnf.wght = formula.weights[counted].tolist()
    wcnf.topw = formula.total_weight + 1
    return wcnf


def _clauses(clauses: Iterable[Sequence[int]], kind: str) -> Clauses:
    listed = list(clauses)
    try:
        lengths = np.fromiter(map(len, listed), np.int64, len(listed))
        # Without `index`, numpy would round 1.5 and parse "1".
        literals = np.fromiter(map(operator.index, chain.from_iterable(listed)), np.int32)
    except TypeError as error:
        raise FormulaError(f"each {kind} clause must be a list of integers: {error}") from None
    except OverflowError:
        raise FormulaError(f"a {kind} literal is {limits.TOO_MANY_VARIABLES}") from None
    result = Clauses.from_lengths(literals, lengths)
    if not literals.all():
        index = result.owners[(literals == 0).argmax()]
        raise FormulaError(f"the {kind} clause at index {index} holds 0, which is not a literal")
    return result


def _weights(weights: Iterable[Any]) -> NDArray[np.uint64]:
    whole = [_weight(weight) for weight in weights]
    if sum(whole) > limits.MAX_TOTAL_WEIGHT:
        raise FormulaError(limits.TOTAL_TOO_LARGE)
    return np.array(whole, np.uint64)


def _weight(weight: Any) -> int:
    try:
        whole = int(weight)
    except (TypeError, ValueError, OverflowError):
        whole = None
    if whole is None or whole != weight:
        raise FormulaError(f"weights are whole numbers, not {weight!r}")
    if whole < 0:
        raise FormulaError(f"negative weight {whole}")
    if whole > limits.MAX_WEIGHT:
        raise FormulaError(f"weight {whole} is {limits.WEIGHT_TOO_LARGE}")
    return whole

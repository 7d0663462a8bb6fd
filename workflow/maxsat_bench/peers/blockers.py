"""For the peers whose interfaces weigh only literals."""

import numpy as np

from maxsat.formula import Clauses, Formula


def with_unit_soft_clauses(formula: Formula) -> Formula:
    """Each longer soft clause becomes hard, with a blocker that should be false."""
    is_unit = formula.soft.lengths == 1
    longer = formula.soft.take(~is_unit)
    blockers = formula.variables + 1 + np.arange(len(longer), dtype=np.int32)
    unblocked = Clauses.from_lengths(-blockers, np.ones(len(longer), np.int64))
    return Formula(
        formula.variables + len(longer),
        formula.hard + longer.extended(blockers),
        formula.soft.take(is_unit) + unblocked,
        np.concatenate([formula.weights[is_unit], formula.weights[~is_unit]]),
    )

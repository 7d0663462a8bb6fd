"""What a formula's shape says about the paradigm that suits it."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from maxsat.engines.refutation import lightest_weight
from maxsat.formula import Formula

_FEW_VARIABLES = 400
_SOFT_CLAUSES_PER_VARIABLE = 1.5
_PRICED_SHARE = 0.45
_LINEAR_SHARE = 0.98


class Features:
    def __init__(self, formula: Formula, sees_constraints: bool = False) -> None:
        self._formula = formula
        self.has_constraints = sees_constraints and formula.is_translation
        self.variables = formula.variables
        self.literals = len(formula.hard.literals) + len(formula.soft.literals)
        self.is_plain = formula.kind == "plain"
        self.lightest_weight = lightest_weight(formula)

    @property
    def few_variables(self) -> bool:
        return self.variables <= _FEW_VARIABLES

    @cached_property
    def short_conflicting_clauses(self) -> bool:
        """Many soft clauses of up to three literals over few variables, as in max-cut.

        The optimum is large and cores overlap, which suits branch and bound and not OLL.
        """
        if not self.few_variables:
            return False
        soft, weights = self._formula.soft, self._formula.weights
        # Clauses that each outweigh all the others together are hard in all but name.
        light = weights < weights.max(initial=0)
        if 0 < weights[light].sum(dtype=np.uint64) < weights.max(initial=0):
            soft = soft.take(light)
        is_short = len(soft.literals) <= 3 * len(soft)
        return is_short and len(soft) >= _SOFT_CLAUSES_PER_VARIABLE * self.variables

    @cached_property
    def mostly_priced(self) -> bool:
        """Hard clauses, and a short soft one for most variables: few are an encoding's own."""
        hard, soft = self._formula.hard, self._formula.soft
        is_short = soft.lengths.max(initial=0) <= 2
        return bool(len(hard) and is_short and len(soft) >= _PRICED_SHARE * self.variables)

    @cached_property
    def covering_or_packing(self) -> bool:
        """Most variables are priced, and the hard clauses are binary or of one sign.

        Such clauses are a linear program's own constraints, not the gates of an encoded circuit.
        """
        hard = self._formula.hard
        if not self.mostly_priced:
            return False
        lengths = hard.lengths
        negatives = np.bincount(hard.owners, hard.literals < 0, len(hard))
        linear = (lengths <= 2) | (negatives == 0) | (negatives == lengths)
        return bool(linear.mean() >= _LINEAR_SHARE)

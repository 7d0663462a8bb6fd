"""Which variables occur in which clauses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Formula
from maxsat.partitioning.parts import Indices


@dataclass(frozen=True, eq=False)
class Incidence:
    """Variable `variables[i]` occurs in clause `clauses[i]`: each pair once, in rising order.

    The soft clauses come before the hard ones. The variables that occur are renumbered from 0, in
    their own order. The size of a clause is its number of different variables.
    """

    clauses: Indices
    variables: Indices
    sizes: Indices
    variable_count: int
    soft_count: int

    @classmethod
    def of(cls, formula: Formula) -> Incidence:
        everything = formula.soft + formula.hard
        used, renumbered = np.unique(np.abs(everything.literals), return_inverse=True)
        pairs = np.sort(everything.owners * len(used) + renumbered)
        clauses, variables = np.divmod(pairs[np.diff(pairs, prepend=-1) > 0], len(used))
        sizes = np.bincount(clauses, minlength=len(everything))
        return cls(clauses, variables, sizes, len(used), len(formula.soft))

    def in_soft_clauses(self) -> tuple[Indices, Indices]:
        """The part of `clauses` and of `variables` that is about soft clauses."""
        end = self.sizes[: self.soft_count].sum()
        return self.clauses[:end], self.variables[:end]

    def importance(self) -> NDArray[np.float64]:
        """Equation 1: I(x) is 1 plus the sum of 1 / |c| over the soft clauses c that contain x."""
        clauses, variables = self.in_soft_clauses()
        shares = np.bincount(variables, 1 / self.sizes[clauses], self.variable_count)
        return 1 + shares.astype(np.float64)

"""A weighted partial MaxSAT formula."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.clauses import Clauses, Model
from maxsat.formula.problem import Problem

Kind: TypeAlias = Literal["plain", "partial", "weighted"]


@dataclass(frozen=True, eq=False)
class Formula:
    """Hard and soft clauses over the variables 1 to `variables`.

    The weights sum to less than 2^64 - 1, so sums in uint64 are exact.
    """

    variables: int
    hard: Clauses
    soft: Clauses
    weights: NDArray[np.uint64]
    is_hard: NDArray[np.bool_] | None = None
    """For each clause in the order of the file. If this is None, the hard ones come first."""
    source: Problem | None = None
    """The pseudo-Boolean problem that it came from, whose variables are its first."""

    def soft_positions(self) -> NDArray[np.int64]:
        """Each soft clause's index among all clauses, by which a proof names it."""
        if self.is_hard is None:
            return len(self.hard) + np.arange(len(self.soft))
        return np.flatnonzero(~self.is_hard)

    @cached_property
    def kind(self) -> Kind:
        """Weighted if two non-zero weights differ, else partial if a clause is hard, else plain."""
        counted = self.weights[self.weights > 0]
        if len(counted) and counted.min() != counted.max():
            return "weighted"
        return "partial" if len(self.hard) else "plain"

    @cached_property
    def total_weight(self) -> int:
        return int(self.weights.sum(dtype=np.uint64))

    def cost(self, model: Model) -> int:
        """The weight of the soft clauses that the model falsifies."""
        return int(self.weights[~self.soft.satisfied(model)].sum(dtype=np.uint64))

    def broken_hard_clause(self, model: Model) -> int | None:
        """The index of the first hard clause that the model falsifies, if there is one."""
        satisfied = self.hard.satisfied(model)
        return None if satisfied.all() else int(satisfied.argmin())

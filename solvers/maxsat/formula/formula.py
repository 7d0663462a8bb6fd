"""A weighted partial MaxSAT formula."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.clauses import Clauses, Model
from maxsat.formula.errors import FormulaError
from maxsat.formula.numbering import Numbering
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
    is_translation: bool = False
    """If not, it has the very models and costs of its source, and answers for it."""
    numbering: Numbering | None = None
    """Set by `without_gaps`."""

    @property
    def is_sparse(self) -> bool:
        """Whether most variables occur in no clause. Reading OPB closes such gaps already."""
        literals = len(self.hard.literals) + len(self.soft.literals)
        return self.source is None and limits.is_sparse(self.variables, literals)

    def without_gaps(self) -> Formula:
        """If it is sparse, a formula over the variables in use, in the same order."""
        if not self.is_sparse:
            return self
        used = np.unique(np.abs(np.concatenate([self.hard.literals, self.soft.literals])))
        numbering = Numbering(used, self.variables)
        hard, soft = numbering.dense(self.hard), numbering.dense(self.soft)
        return replace(self, variables=len(used), hard=hard, soft=soft, numbering=numbering)

    def in_file_numbers(self, model: Model) -> Model:
        return self.numbering.spread(model) if self.numbering else model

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


def only_clauses(instance: Formula | Problem) -> Formula:
    """For what cannot take the other kind of instance that `read` gives."""
    if isinstance(instance, Problem):
        raise FormulaError(
            "this pseudo-Boolean problem is more than clauses with costs; "
            "maxsat.translate(problem).formula is its translation"
        )
    return instance


def problem_of(instance: Formula | Problem) -> Problem | None:
    """The problem as its file states it, if that is OPB or WBO."""
    if isinstance(instance, Problem):
        return instance
    return None if instance.is_translation else instance.source

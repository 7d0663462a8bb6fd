"""A formula in the form that compiled code works on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula, Model

HARD = np.uint64(2**64 - 1)
"""The weight of a hard clause: more than all soft clauses together."""


@dataclass(frozen=True, eq=False)
class Packed:
    """Clauses with no repeated variable and no zero weight, over variables that all occur.

    Variables count from 0. Variable v has the literals 2v and, negated, 2v + 1, and each clause is
    sorted. Empty clauses are left out: `fixed_cost` is their weight, `HARD` if one is hard.
    """

    clauses: Clauses
    weights: NDArray[np.uint64]
    fixed_cost: int
    originals: NDArray[np.intp]
    """For each variable, its index in a model of the formula."""
    model_size: int

    @property
    def variables(self) -> int:
        return len(self.originals)

    @property
    def occurrences(self) -> NDArray[np.intp]:
        """For each literal, the number of clauses that have it."""
        return np.bincount(self.clauses.literals, minlength=2 * self.variables)

    @property
    def mean_soft_weight(self) -> float:
        soft = self.weights[self.weights != HARD]
        return float(soft.mean()) if len(soft) else 1.0

    def model(self, values: NDArray[Any]) -> Model:
        """The model of the formula that gives these values to the packed variables."""
        model = np.zeros(self.model_size, np.bool_)
        model[self.originals] = values
        return model


def pack(formula: Formula) -> Packed:
    clauses = formula.hard + formula.soft
    weights = np.concatenate([np.full(len(formula.hard), HARD), formula.weights])
    empty = clauses.lengths == 0
    fixed_cost = min(sum(weights[empty].tolist()), int(HARD))

    # Sorting by clause and then by literal puts repeated and opposite literals side by side.
    keys = clauses.owners << 32
    keys |= 2 * (np.abs(clauses.literals).astype(np.uint32) - 1) + (clauses.literals < 0)
    keys.sort()
    keys = keys[np.diff(keys, prepend=-1) != 0]
    kept = ~empty & (weights > 0)
    kept[keys[1:][(keys[1:] ^ keys[:-1]) == 1] >> 32] = False
    keys = keys[kept[keys >> 32]]
    lengths = np.bincount(keys >> 32, minlength=len(kept))[kept]

    codes = keys.astype(np.uint32)
    occurs = np.zeros(formula.variables, np.bool_)
    occurs[codes >> 1] = True
    numbers = np.cumsum(occurs, dtype=np.int32) - 1
    literals = 2 * numbers[codes >> 1] + (codes & 1).astype(np.int32)
    return Packed(
        Clauses.from_lengths(literals, lengths),
        weights[kept],
        fixed_cost,
        np.flatnonzero(occurs),
        formula.variables,
    )


def record_type(**fields: type[np.generic]) -> np.dtype[Any]:
    """The type of an array whose items have these attributes."""
    return np.dtype((np.record, np.dtype(list(fields.items()), align=True)))


def record(**fields: type[np.generic]) -> Any:
    """Named numbers, all zero at first, that Python and compiled code can both change."""
    return np.zeros(1, record_type(**fields))[0]

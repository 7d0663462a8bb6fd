"""A partition of the soft clauses, and the random one that the others are measured against."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Formula

Indices: TypeAlias = NDArray[np.int64]

PARTS = 16
"""How many parts the paper asks of the methods that do not choose for themselves."""


@dataclass(frozen=True, eq=False)
class Partition:
    """Each soft clause's index is in one part. No part is empty, and the smallest comes first."""

    parts: list[Indices]
    modularity: float | None = None

    @classmethod
    def from_labels(cls, labels: Indices, modularity: float | None = None) -> Partition:
        """One part for each label. Parts of one size are ordered by their first clause."""
        clauses = np.argsort(labels, kind="stable")
        parts = np.split(clauses, np.flatnonzero(np.diff(labels[clauses])) + 1)
        return cls(sorted(parts, key=lambda part: (len(part), part[0])), modularity)


def random_partition(formula: Formula, seed: int) -> Partition:
    """Shuffle the soft clauses, and deal them out evenly."""
    return Partition.from_labels(np.random.default_rng(seed).permutation(len(formula.soft)) % PARTS)

"""A copy of the SAT solver's clauses, which PySAT does not give back."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from itertools import chain

import numpy as np

from maxsat.formula import Clauses


class ClauseCopy:
    def __init__(self) -> None:
        self._blocks = [Clauses.from_lists([])]
        self._literals, self._lengths = array("i"), array("q")

    def load(self, clauses: Clauses) -> None:
        self._blocks.append(clauses)

    def add(self, clauses: list[Sequence[int]]) -> None:
        self._literals.extend(chain.from_iterable(clauses))
        self._lengths.extend(map(len, clauses))

    def clauses(self) -> Clauses:
        literals = [*(block.literals for block in self._blocks), np.array(self._literals)]
        lengths = [*(block.lengths for block in self._blocks), np.array(self._lengths)]
        return Clauses.from_lengths(np.concatenate(literals), np.concatenate(lengths))

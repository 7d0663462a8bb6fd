"""Variables without the gaps that a file may leave, so that time and memory follow those in use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.clauses import Clauses, Model


@dataclass(frozen=True, eq=False)
class Numbering:
    """Variable v stands for variable `numbers[v - 1]` of a file that has `variables` of them."""

    numbers: NDArray[np.int32]
    variables: int

    def dense(self, clauses: Clauses) -> Clauses:
        places = np.searchsorted(self.numbers, np.abs(clauses.literals)) + 1
        return Clauses((np.sign(clauses.literals) * places).astype(np.int32), clauses.offsets)

    def original(self, variable: int) -> int:
        """Variables that a solver adds come after all of the file's."""
        added = variable - len(self.numbers)
        return self.variables + added if added > 0 else int(self.numbers[variable - 1])

    def spread(self, model: Model) -> Model:
        """The file's model. Its untouched pages of zeros take no memory."""
        whole = np.zeros(self.variables, np.bool_)
        whole[self.numbers[model] - 1] = True
        return whole

"""The direct 0-1 program of a formula: a column for each variable, and a row for each clause."""

from __future__ import annotations

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

from maxsat.formula import Formula, Model


class Program:
    """It has every model that costs `upper_bound` or less, and measures cost in `unit`s."""

    def __init__(self, formula: Formula, upper_bound: int) -> None:
        soft, weights = formula.soft, formula.weights
        hardened = weights > np.uint64(upper_bound)
        counted = ~hardened & (weights > 0)
        single, blocked = counted & (soft.lengths == 1), counted & (soft.lengths != 1)
        blockers = formula.variables + 1 + np.arange(blocked.sum())
        self._variables = formula.variables
        self._blocked = soft.take(blocked)
        self._rows = formula.hard + soft.take(hardened) + self._blocked.extended(blockers)
        self._penalised = np.concatenate([-soft.take(single).literals, blockers])
        penalties = np.concatenate([weights[single], weights[blocked]])
        self.unit = int(np.gcd.reduce(penalties)) or 1
        self.penalties = penalties // np.uint64(self.unit)

    def columns(self, model: Model) -> NDArray[np.float64]:
        return np.concatenate([model, ~self._blocked.satisfied(model)]).astype(np.float64)

    def model(self, columns: ArrayLike) -> Model:
        return np.asarray(columns, np.float64)[: self._variables] > 0.5

    def load_into(self, highs: highspy.Highs) -> None:
        """A negative literal is 1 - x, so each one moves a constant out of its row or the costs."""
        rows, penalised, penalties = self._rows, self._penalised, self.penalties.astype(np.float64)
        width, height = self._variables + len(self._blocked), len(rows)
        costs = np.bincount(np.abs(penalised) - 1, np.sign(penalised) * penalties, width)
        owners = rows.owners
        # HiGHS refuses a column that stands twice in a row.
        cells, cell_of = np.unique(owners * width + np.abs(rows.literals) - 1, return_inverse=True)
        highs.addVars(width, np.zeros(width), np.ones(width))
        everything = np.arange(width, dtype=np.int32)
        highs.changeColsCost(width, everything, costs.astype(np.float64))
        highs.changeObjectiveOffset(float(penalties[penalised < 0].sum()))
        highs.changeColsIntegrality(width, everything, np.ones(width, np.uint8))
        status = highs.addRows(
            height,
            (1 - np.bincount(owners, rows.literals < 0, height)).astype(np.float64),
            np.full(height, highspy.kHighsInf),
            len(cells),
            np.searchsorted(cells // width, np.arange(height)).astype(np.int32),
            (cells % width).astype(np.int32),
            np.bincount(cell_of, np.sign(rows.literals)).astype(np.float64),
        )
        if status == highspy.HighsStatus.kError:
            raise RuntimeError("HiGHS refused the program")

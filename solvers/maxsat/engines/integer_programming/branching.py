"""Which column to branch on: reliability branching (Achterberg, Koch and Martin 2005)."""

from __future__ import annotations

import numpy as np

from maxsat.engines.integer_programming.relaxation import FREE, Box, Relaxation, Solution

_TOLERANCE = 1e-6
_MOST_TRIALS = 6
_TRIAL_ITERATIONS = 30


class PseudoCosts:
    """How much the relaxation has risen for each unit that a column was moved down, and up."""

    def __init__(self, width: int) -> None:
        self._gains = np.zeros((2, width))
        self._counts = np.zeros((2, width))

    def record(self, column: int, value: int, parent: Solution, estimate: float) -> None:
        moved = abs(value - parent.point[column])
        if moved > _TOLERANCE and np.isfinite(estimate):
            self._gains[value, column] += max(0.0, estimate - parent.estimate) / moved
            self._counts[value, column] += 1

    def choose(self, relaxation: Relaxation, box: Box, solution: Solution) -> int:
        """A free column. Those with no record are tried out first."""
        point = solution.point
        candidates = np.flatnonzero(np.minimum(point, 1 - point) > _TOLERANCE)
        if not len(candidates):
            # The point is a model, but the bound is too coarse to prove it the best in the box.
            return int(np.where(box == FREE, np.abs(solution.bound.reduced_costs), -1).argmax())
        ranked = candidates[np.argsort(-self._scores(candidates, solution), kind="stable")]
        untried = self._counts[:, ranked].min(axis=0) == 0
        for column in ranked[untried][:_MOST_TRIALS].tolist():
            for value in (0, 1):
                trial = box.copy()
                trial[column] = value
                estimate = relaxation.estimate(trial, _TRIAL_ITERATIONS)
                if estimate == np.inf:
                    return int(column)
                self.record(column, value, solution, estimate)
        return int(candidates[self._scores(candidates, solution).argmax()])

    def _scores(self, columns: np.ndarray, solution: Solution) -> np.ndarray:
        means = (self._gains.sum(axis=1) + _TOLERANCE) / np.maximum(1, self._counts.sum(axis=1))
        counts = self._counts[:, columns]
        rates = np.where(counts, self._gains[:, columns] / np.maximum(1, counts), means[:, None])
        rates = np.maximum(rates, means[:, None] / 1000)
        values = solution.point[columns]
        return np.asarray(rates[0] * values * rates[1] * (1 - values))

"""The direct 0-1 program of a formula: a column for each variable, and a row for each clause."""

from __future__ import annotations

import math
from collections.abc import Sequence

import highspy
import numpy as np
from numpy.typing import ArrayLike

from maxsat.engines.integer_programming.rows import Reals, Rows, sums
from maxsat.formula import Formula, Model

COST_BITS = 60
"""The fixed-point costs sum to less than 2 to this power."""
_LARGEST_FLOAT_COST_BITS = 20
_WORK_OF_A_RUN, _SET_UP_ITERATIONS = 2e-4, 20
_WORK_OF_A_LINE = 2.2e-8
"""Of a row or column, in one iteration."""


class Program:
    """It has every model that costs `upper_bound` or less.

    `offset + costs @ x` is at most the cost of x times 2^`precision`, and equal to it unless the
    weights are so heavy that they had to be rounded down.
    """

    def __init__(
        self, formula: Formula, upper_bound: int, constraints: Sequence[Rows] = ()
    ) -> None:
        self.constraints = constraints
        soft, weights = formula.soft, formula.weights
        hardened = weights > np.uint64(upper_bound)
        counted = ~hardened & (weights > 0)
        single, blocked = counted & (soft.lengths == 1), counted & (soft.lengths != 1)
        blockers = formula.variables + 1 + np.arange(blocked.sum())
        self._variables = formula.variables
        self._blocked = soft.take(blocked)
        self.width = formula.variables + len(blockers)
        self.clauses = formula.hard + soft.take(hardened) + self._blocked.extended(blockers)

        penalised = np.concatenate([-soft.take(single).literals, blockers])
        penalties = np.concatenate([weights[single], weights[blocked]])
        self._step, self._remainder = _spacing(penalties.tolist())
        self.precision = COST_BITS - int(penalties.sum()).bit_length()
        fixed = np.array([shifted(each, self.precision) for each in penalties.tolist()], np.int64)
        self.costs = sums(np.abs(penalised) - 1, np.sign(penalised) * fixed, self.width)
        self.offset = int(fixed[penalised < 0].sum())
        heaviest_bits = int(penalties.max(initial=0)).bit_length()
        self.float_unit = 2.0 ** (self.precision + max(0, heaviest_bits - _LARGEST_FLOAT_COST_BITS))
        """What HiGHS's 1 stands for in `costs`. Its tolerances suit costs up to a million."""

    def next_cost_below(self, cost: int) -> int:
        """No model has a cost between the result and `cost`."""
        steps, remainder = divmod(cost - 1, self._step)
        return steps * self._step + min(remainder, self._remainder)

    def columns(self, model: Model) -> Reals:
        return np.concatenate([model, ~self._blocked.satisfied(model)]).astype(np.float64)

    def model(self, columns: ArrayLike) -> Model:
        return np.asarray(columns, np.float64)[: self._variables] > 0.5

    def in_highs(self, rows: Rows, **settings: bool | float | str) -> highspy.Highs:
        highs = highspy.Highs()
        for name, value in {"output_flag": False, "threads": 1, **settings}.items():
            highs.setOptionValue(name, value)
        highs.addVars(self.width, np.zeros(self.width), np.ones(self.width))
        everything = np.arange(self.width, dtype=np.int32)
        highs.changeColsCost(self.width, everything, self.costs / self.float_unit)
        rows.add_to(highs)
        return highs


def simplex_work(highs: highspy.Highs) -> float:
    """Of its last run, in units that take about a second."""
    iterations = max(0, highs.getInfoValue("simplex_iteration_count")[1])
    size = highs.getNumRow() + highs.getNumCol()
    return float(_WORK_OF_A_RUN + _WORK_OF_A_LINE * size * (iterations + _SET_UP_ITERATIONS))


def shifted(number: int, bits: int) -> int:
    """The number times 2^bits, rounded down."""
    return number << bits if bits >= 0 else number >> -bits


def _spacing(weights: list[int]) -> tuple[int, int]:
    """A step and a remainder, such that any sum of weights is some steps and at most the remainder.

    The step divides the heavy weights, and the light ones make up the remainder.
    """
    best, step, remainder = (1, 0), 0, sum(weights)
    for weight in sorted(weights, reverse=True):
        step, remainder = math.gcd(step, weight), remainder - weight
        if step - remainder > best[0] - best[1]:
            best = step, remainder
    return best

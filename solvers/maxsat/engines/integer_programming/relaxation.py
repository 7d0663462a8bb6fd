"""The linear relaxation: HiGHS solves it in floating point, and integers say what that proves.

For any multipliers y >= 0, a solution of A x >= b costs at least y b + (c - y A) x (Neumaier and
Shcherbina 2004). HiGHS only proposes y. An error in y weakens the bound, and cannot falsify it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import NDArray

from maxsat.engines.integer_programming.program import COST_BITS, Program, shifted, simplex_work
from maxsat.engines.integer_programming.rows import Integers, Reals, Rows

FREE = -1
Box = NDArray[np.int8]
"""For each column 0, 1 or `FREE`."""


@dataclass(frozen=True)
class Bound:
    """Every solution in the box costs at least `value` / 2^`precision`."""

    value: int
    reduced_costs: Integers
    precision: int

    @property
    def cost(self) -> int:
        return -shifted(-self.value, -self.precision)

    def room_below(self, cost: int) -> int:
        """How much `value` can rise and leave a solution at this cost possible."""
        return shifted(cost, self.precision) - self.value


@dataclass(frozen=True)
class Solution:
    bound: Bound
    point: Reals
    estimate: float
    """HiGHS's own objective value, which guides the search and proves nothing."""


class Relaxation:
    def __init__(self, program: Program, rows: Rows) -> None:
        self.rows = rows
        self.work = 0.0
        self._program = program
        self._highs = program.in_highs(rows, presolve="off", solver="simplex")
        self._box = np.full(program.width, FREE, np.int8)

    def add(self, rows: Rows) -> None:
        rows.add_to(self._highs)
        self.rows = Rows.joined([self.rows, rows])

    def remove(self, unwanted: NDArray[np.bool_]) -> None:
        self._highs.deleteRows(int(unwanted.sum()), np.flatnonzero(unwanted).astype(np.int32))
        self.rows = self.rows.take(~unwanted)

    def solve(self, box: Box) -> Solution | None:
        """None if the box is proved to hold no solution."""
        highs = self._highs
        if self._run(box, highspy.kHighsIInf) == highspy.HighsModelStatus.kInfeasible:
            _, has_ray, ray = highs.getDualRay()  # type: ignore[attr-defined]
            if has_ray and refutes(self.rows, box, np.abs(ray)):
                return None
        found = highs.getSolution()
        duals = _finite(found.row_dual, len(self.rows)) * self._program.float_unit
        bound = safe_bound(self._program, self.rows, box, duals)
        point = np.where(box == FREE, _finite(found.col_value, len(box)).clip(0, 1), box)
        return Solution(bound, point, highs.getObjectiveValue())

    def estimate(self, box: Box, iterations: int) -> float:
        if self._run(box, iterations) == highspy.HighsModelStatus.kInfeasible:
            return math.inf
        return float(self._highs.getObjectiveValue())

    def _run(self, box: Box, iterations: int) -> highspy.HighsModelStatus:
        changed = np.flatnonzero(box != self._box).astype(np.int32)
        lower, upper = (box[changed] == 1).astype(float), (box[changed] != 0).astype(float)
        self._highs.changeColsBounds(len(changed), changed, lower, upper)
        self._box = box.copy()
        self._highs.setOptionValue("simplex_iteration_limit", iterations)
        self._highs.run()
        self.work += simplex_work(self._highs)
        return self._highs.getModelStatus()


def safe_bound(program: Program, rows: Rows, box: Box, duals: Reals) -> Bound:
    """What the duals prove, whatever they are."""
    duals = duals.clip(0, 2.0 ** (COST_BITS + 30))
    # Bits are dropped until no sum can overflow. Rounding a cost down is safe, as x >= 0.
    dropped = max(0, int(duals @ rows.sizes).bit_length() - COST_BITS)
    combined, least = rows.combined(np.ldexp(duals, -dropped).astype(np.int64), len(box))
    reduced = (program.costs >> min(dropped, 63)) - combined
    value = (program.offset >> dropped) + least + _least_over(box, reduced)
    return Bound(value, reduced, program.precision - dropped)


def refutes(rows: Rows, box: Box, ray: Reals) -> bool:
    """Whether this combination of the rows is false all over the box (Farkas's lemma)."""
    ray = _finite(ray, len(rows)).clip(0, 2.0**COST_BITS)
    scale = COST_BITS - math.frexp(ray @ (rows.sizes + 1))[1]
    combined, least = rows.combined(np.ldexp(ray, scale).astype(np.int64), len(box))
    return least + _least_over(box, -combined) > 0


def _least_over(box: Box, coefficients: Integers) -> int:
    return int(coefficients[(box == 1) | ((box == FREE) & (coefficients < 0))].sum())


def _finite(values: list[float] | Reals, count: int) -> Reals:
    """After a failed solve, HiGHS may give anything or nothing."""
    array = np.asarray(values, np.float64)
    return array if len(array) == count and np.isfinite(array).all() else np.zeros(count)

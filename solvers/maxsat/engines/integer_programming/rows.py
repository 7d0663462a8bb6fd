"""Linear inequalities with whole coefficients, over columns that are 0 or 1."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import highspy
import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses

Integers: TypeAlias = NDArray[np.int64]
Reals: TypeAlias = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Rows:
    """Row i says that the sum of its entries is at least `least[i]`. Entries are in row order."""

    owners: Integers
    columns: Integers
    coefficients: Integers
    least: Integers

    @classmethod
    def counting(cls, groups: Clauses, true: Integers | int = 1) -> Rows:
        """At least so many literals of each group are true. A negative literal is 1 - x."""
        owners, literals = groups.owners, groups.literals
        width = groups.largest_variable + 1
        # HiGHS refuses a column that stands twice in a row.
        cells, cell_of = np.unique(owners * width + np.abs(literals) - 1, return_inverse=True)
        coefficients = sums(cell_of, np.sign(literals).astype(np.int64), len(cells))
        least = true - np.bincount(owners[literals < 0], minlength=len(groups))
        return cls(cells // width, cells % width, coefficients, least)

    @classmethod
    def joined(cls, parts: list[Rows]) -> Rows:
        firsts = np.cumsum([0, *map(len, parts)])
        return cls(
            np.concatenate([part.owners + at for part, at in zip(parts, firsts, strict=False)]),
            np.concatenate([part.columns for part in parts]),
            np.concatenate([part.coefficients for part in parts]),
            np.concatenate([part.least for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.least)

    @cached_property
    def sizes(self) -> Integers:
        """For each row, the sum of the magnitudes of all its numbers."""
        return sums(self.owners, np.abs(self.coefficients), len(self)) + np.abs(self.least)

    def take(self, kept: NDArray[np.bool_]) -> Rows:
        entries = kept[self.owners]
        owners = (np.cumsum(kept) - 1)[self.owners[entries]]
        return Rows(owners, self.columns[entries], self.coefficients[entries], self.least[kept])

    def slack(self, point: Reals) -> Reals:
        activity = np.bincount(self.owners, self.coefficients * point[self.columns], len(self))
        return np.asarray(activity - self.least, np.float64)

    def combined(self, multipliers: Integers, width: int) -> tuple[Integers, int]:
        """A sum of multiples of the rows. It is exact while `multipliers @ sizes` is below 2^63."""
        entries = self.coefficients * multipliers[self.owners]
        return sums(self.columns, entries, width), int(multipliers @ self.least)

    def add_to(self, highs: highspy.Highs) -> None:
        status = highs.addRows(
            len(self),
            self.least.astype(np.float64),
            np.full(len(self), highspy.kHighsInf),
            len(self.columns),
            np.searchsorted(self.owners, np.arange(len(self))).astype(np.int32),
            self.columns.astype(np.int32),
            self.coefficients.astype(np.float64),
        )
        if status == highspy.HighsStatus.kError:
            raise RuntimeError("HiGHS refused the program")


def sums(places: NDArray[np.integer], values: Integers, count: int) -> Integers:
    """As `np.bincount`, which would round to floating point."""
    totals = np.zeros(count, np.int64)
    np.add.at(totals, places, values)
    return totals

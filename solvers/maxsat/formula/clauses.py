"""A list of clauses kept in two flat arrays."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Model: TypeAlias = NDArray[np.bool_]
"""The value of variable v is at index v - 1."""

# Python lists cost some forty bytes a literal, so only this many clauses are unpacked at once.
_UNPACKED_CLAUSES = 1 << 15


def spans(starts: NDArray[np.int64], lengths: NDArray[np.int64]) -> NDArray[np.int64]:
    """`lengths[i]` consecutive indices from each `starts[i]`, in one array."""
    shifts: NDArray[np.int64] = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
    return shifts + np.arange(len(shifts))


@dataclass(frozen=True, eq=False)
class Clauses:
    """Clause i is `literals[offsets[i]:offsets[i + 1]]`, in DIMACS numbering."""

    literals: NDArray[np.int32]
    offsets: NDArray[np.int64]

    @classmethod
    def from_lists(cls, clauses: Iterable[Sequence[int]]) -> Clauses:
        listed = list(clauses)
        lengths = np.fromiter(map(len, listed), np.int64, len(listed))
        return cls.from_lengths(np.fromiter(chain.from_iterable(listed), np.int32), lengths)

    @classmethod
    def from_lengths(cls, literals: NDArray[np.int32], lengths: NDArray[np.int64]) -> Clauses:
        offsets = np.zeros(len(lengths) + 1, np.int64)
        np.cumsum(lengths, out=offsets[1:])
        return cls(literals, offsets)

    @classmethod
    def from_units(cls, literals: NDArray[np.integer]) -> Clauses:
        return cls(literals.astype(np.int32), np.arange(len(literals) + 1))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: int) -> list[int]:
        clause: list[int] = self.literals[self.offsets[index] : self.offsets[index + 1]].tolist()
        return clause

    def __iter__(self) -> Iterator[list[int]]:
        for first in range(0, len(self), _UNPACKED_CLAUSES):
            offsets = self.offsets[first : first + _UNPACKED_CLAUSES + 1]
            literals = self.literals[offsets[0] : offsets[-1]].tolist()
            yield from [literals[a:b] for a, b in pairwise((offsets - offsets[0]).tolist())]

    def __add__(self, other: Clauses) -> Clauses:
        return Clauses(
            np.concatenate([self.literals, other.literals]),
            np.concatenate([self.offsets, other.offsets[1:] + self.offsets[-1]]),
        )

    @property
    def lengths(self) -> NDArray[np.int64]:
        return np.diff(self.offsets)

    @property
    def owners(self) -> NDArray[np.int64]:
        """For each entry of `literals`, the index of its clause."""
        return np.repeat(np.arange(len(self)), self.lengths)

    @cached_property
    def largest_variable(self) -> int:
        return max(int(self.literals.max(initial=0)), -int(self.literals.min(initial=0)))

    def take(self, selection: NDArray[np.integer] | NDArray[np.bool_]) -> Clauses:
        """The clauses at the given indices, or under the given mask."""
        starts = self.offsets[:-1][selection]
        lengths = self.offsets[1:][selection] - starts
        return Clauses.from_lengths(self.literals[spans(starts, lengths)], lengths)

    def extended(self, extra: NDArray[np.integer]) -> Clauses:
        """These clauses, with `extra[i]` appended to clause i."""
        literals = np.insert(self.literals, self.offsets[1:], extra.astype(np.int32))
        return Clauses(literals, self.offsets + np.arange(len(self.offsets)))

    def satisfied(self, model: Model) -> NDArray[np.bool_]:
        """For each clause, whether the model satisfies it."""
        if len(model) > len(self.literals):
            is_true = model[np.abs(self.literals) - 1] == (self.literals > 0)
        else:
            # A negative literal indexes from the end, where the negated values stand in reverse.
            is_true = np.concatenate([[False], model, ~model[::-1]])[self.literals]
        true_so_far = np.zeros(len(self.literals) + 1, np.uint32)
        np.cumsum(is_true, out=true_so_far[1:], dtype=np.uint32)
        return np.diff(true_so_far[self.offsets]).astype(np.bool_)

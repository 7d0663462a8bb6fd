"""Arrays and clause lists whose final size is not known."""

from __future__ import annotations

from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.clauses import Clauses

_Integer = TypeVar("_Integer", bound=np.integer | np.bool_)

# An array that outgrows its first room gets this much: most then never move again, and numpy
# asks for huge pages, which saves most page faults.
_SECOND_ROOM_BYTES = 32 << 20


class GrowingArray(Generic[_Integer]):
    """Spare room is never touched, so it takes addresses but no memory."""

    def __init__(self, dtype: type[_Integer]) -> None:
        self._room: NDArray[_Integer] = np.empty(1 << 12, dtype)
        self._length = 0

    def __len__(self) -> int:
        return self._length

    def extend(self, values: NDArray[np.integer] | NDArray[np.bool_]) -> None:
        length = self._length + len(values)
        if length > len(self._room):
            filled = self.array
            size = max(2 * length, _SECOND_ROOM_BYTES // filled.itemsize)
            self._room = np.empty(size, filled.dtype)
            self._room[: len(filled)] = filled
        self._room[self._length : length] = values
        self._length = length

    @property
    def array(self) -> NDArray[_Integer]:
        return self._room[: self._length]


class GrowingClauses:
    def __init__(self) -> None:
        self.literals = GrowingArray(np.int32)
        self._offsets = GrowingArray(np.int64)
        self._offsets.extend(np.zeros(1, np.int64))

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def extend(self, literals: NDArray[np.int32], ends: NDArray[np.intp]) -> None:
        """Add literals, and close a clause after each `ends[i]` of them. The rest stay open."""
        self._offsets.extend(ends + len(self.literals))
        self.literals.extend(literals)

    def finish(self) -> Clauses:
        return Clauses(self.literals.array, self._offsets.array)

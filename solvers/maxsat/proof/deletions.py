"""Which learnt clauses the checker can forget, as the SAT solver has.

Glucose also deletes the reasons of its fixed literals, which the checker would then lose. A fixed
variable is in no later learnt clause, so a clause is safe to go once one of its variables is.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

_BATCH_BYTES = 3 << 20
_DELETION = 2**40


class Deletions:
    """Times are counted in constraint numbers. Clauses end in 0, and are matched by a hash."""

    def __init__(self) -> None:
        self._unread: list[tuple[bytes, int]] = []
        self._unread_bytes = 0
        self._hashes = np.zeros(0, np.uint64)
        self._numbers = np.zeros(0, np.int64)
        self._late = self._numbers, self._numbers
        """Clauses deleted towards the end of the last batch, and when."""

    def read(self, trace: bytes, next_number: int) -> None:
        self._unread.append((trace, next_number))
        self._unread_bytes += len(trace)

    def safe(self) -> list[int]:
        """The numbers of deleted clauses that those learnt since have shown to be safe."""
        if self._unread_bytes < _BATCH_BYTES:
            return []
        learnt, numbers, deleted, times = self._batch()
        if not len(learnt):
            return []
        # Of two equal clauses one is left out, and so stays for good.
        self._hashes, places = np.unique(np.append(_hashes(learnt), self._hashes), True)
        self._numbers = np.append(numbers, self._numbers)[places]
        if not len(deleted):
            return []
        last_seen = np.zeros(max(np.abs(learnt).max(), np.abs(deleted).max()) + 1, np.int64)
        np.maximum.at(last_seen, np.abs(learnt), np.repeat(numbers, _lengths(learnt)))
        last_seen[0] = 0
        is_safe = np.maximum.reduceat(last_seen[np.abs(deleted)], _starts(deleted)) >= times
        is_late = ~is_safe & (times > numbers[0])
        self._late = deleted[np.repeat(is_late, _lengths(deleted))], times[is_late]
        hashes = _hashes(deleted)
        places = np.searchsorted(self._hashes, hashes) % len(self._hashes)
        is_known = (self._hashes[places] == hashes) & (self._numbers[places] < times)
        gone = np.zeros(len(self._hashes), np.bool_)
        gone[places[is_safe & is_known]] = True
        safe: list[int] = self._numbers[gone].tolist()
        self._hashes, self._numbers = self._hashes[~gone], self._numbers[~gone]
        return safe

    def _batch(self) -> tuple[Integers, Integers, Integers, Integers]:
        """The learnt clauses and their numbers, then the deleted ones and their times."""
        texts, firsts = zip(*self._unread, strict=True)
        self._unread, self._unread_bytes = [], 0
        text = b"".join(texts).replace(b"d", b"%d" % _DELETION)
        tokens = np.fromstring(text, np.int64, sep=" ")
        lengths = _lengths(tokens)
        is_deleted = tokens[_starts(tokens)] == _DELETION
        is_learnt = ~is_deleted & (lengths > 1)
        learnt_before = np.cumsum(is_learnt) - is_learnt
        lines = np.array([part.count(b"\n") for part in texts])
        times = learnt_before + np.repeat(firsts - learnt_before[np.cumsum(lines) - lines], lines)
        deleted = tokens[np.repeat(is_deleted, lengths) & (tokens != _DELETION)]
        return (
            tokens[np.repeat(is_learnt, lengths)],
            times[is_learnt],
            np.append(self._late[0], deleted),
            np.append(self._late[1], times[is_deleted]),
        )


def _starts(clauses: Integers) -> Integers:
    return np.concatenate([[0], np.flatnonzero(clauses[:-1] == 0) + 1])


def _lengths(clauses: Integers) -> Integers:
    return np.diff(_starts(clauses), append=len(clauses))


def _hashes(clauses: Integers) -> NDArray[np.uint64]:
    """Sums of the finaliser of SplitMix64, so that the order of the literals does not matter."""
    bits = clauses.view(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1)):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(factor)
    return np.add.reduceat(bits, _starts(clauses))

"""The clauses that the SAT solver learns, from its DRAT trace into the log."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Iterator
from itertools import count
from typing import Any

import numpy as np
from pysat import solvers

from maxsat.proof.deletions import Deletions
from maxsat.proof.log import Log

TRACING_BACK_ENDS = ("glucose3", "glucose4", "glucose42", "cadical153", "cadical195")

_BLOCK_BYTES = 1 << 20
_STEPS_AT_ONCE = 500
_FULLY_BUFFERED = 0


class Trace:
    def __init__(self, log: Log, solver: Any, binary: bool, is_one_call: bool) -> None:
        """`solver` was made `with_proof`. Its `get_proof` would reread the whole trace."""
        self._log = log
        self._file: int = solver.prfile.fileno()
        self._stream = solver.prfp
        _buffer_fully(self._stream)
        self._binary = binary
        self._is_one_call = is_one_call
        self._deletions = Deletions()
        self._numbers: dict[int, int] = {}
        self._refuted: tuple[int, list[int]] | None = None

    def note_call(self) -> None:
        self._log.behind = self._copy

    def note_core(self, assumptions: list[int]) -> None:
        """Later calls may forget what the core rests on, so it goes in at this place."""
        self._refuted = self._length(), [-literal for literal in assumptions]
        self.note_call()

    def _length(self) -> int:
        solvers.pysolvers.flushpr(self._stream)
        return os.lseek(self._file, 0, os.SEEK_CUR)

    def _copy(self) -> None:
        start, stop = 0, self._length()
        if self._refuted:
            (start, core), self._refuted = self._refuted, None
            self._copy_range(0, start)
            self._log.clause(core)
        self._copy_range(start, stop)
        if stop:
            os.ftruncate(self._file, 0)
            os.lseek(self._file, 0, os.SEEK_SET)

    def _copy_range(self, start: int, stop: int) -> None:
        for block in self._blocks(start, stop):
            if self._binary:
                self._copy_binary(block.split(b"\0")[:-1])
            else:
                self._copy_text(block)

    def _copy_text(self, block: bytes) -> None:
        self._deletions.read(block, self._log.last + 1)
        # Glucose logs an empty clause whenever assumptions fail. It is not implied.
        self._log.clauses([line for line in block.splitlines() if line[0] not in b"d0"])
        self._log.delete(self._deletions.safe())

    def _copy_binary(self, steps: list[bytes]) -> None:
        """A later call of CaDiCaL may restore deleted clauses without a word."""
        log, numbers = self._log, self._numbers
        for first in range(0, len(steps), _STEPS_AT_ONCE):
            some = steps[first : first + _STEPS_AT_ONCE]
            added, start = _as_lines(some, b"a"), log.last + 1
            log.clauses(added)
            if self._is_one_call:
                # Only clauses of earlier batches go, since this one may have learnt one again.
                deleted = map(_identity, _as_lines(some, b"d"))
                log.delete(numbers.pop(clause) for clause in deleted if clause in numbers)
                numbers.update(zip(map(_identity, added), count(start)))

    def _blocks(self, start: int, stop: int) -> Iterator[bytes]:
        """Whole clauses, a bounded amount at a time."""
        rest = b""
        while start < stop:
            read = os.pread(self._file, min(_BLOCK_BYTES, stop - start), start)
            start += len(read)
            whole, separator, rest = (rest + read).rpartition(b"\0" if self._binary else b"\n")
            if separator:
                yield whole + separator


def _buffer_fully(capsule: object) -> None:
    """PySAT's stream would make a system call for each clause."""
    signature = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    stream = signature(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, None)
    ctypes.CDLL(None).setvbuf(ctypes.c_void_p(stream), None, _FULLY_BUFFERED, ctypes.c_size_t(0))


def _identity(clause: bytes) -> int:
    return hash(frozenset(clause.split()))


def _as_lines(steps: list[bytes], kind: bytes) -> list[bytes]:
    """The clauses, other than empty ones, that binary DRAT adds (`a`) or deletes (`d`).

    A step is its kind, then 2|l| + sign for each literal in groups of seven bits, lowest first.
    """
    chosen = b"".join([step[1:] + b"\0" for step in steps if step[:1] == kind and step[1:]])
    if not chosen:
        return []
    data = np.frombuffer(chosen, np.uint8).astype(np.int64)
    ends = np.flatnonzero(data < 128) + 1
    starts = np.concatenate([[0], ends[:-1]])
    places = np.arange(len(data)) - np.repeat(starts, ends - starts)
    codes = np.add.reduceat((data & 127) << (7 * places), starts)
    literals = (codes >> 1) * (1 - 2 * (codes & 1))
    words = [b"%d " % literal if literal else b"0\n" for literal in literals.tolist()]
    return b"".join(words).splitlines()

"""The file of a proof: its first lines, and its conclusion."""

from __future__ import annotations

import os
import shutil
import stat
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np

from maxsat.formula import Formula, Model
from maxsat.proof.log import constraint_count

Entry = tuple[int, int]
"""A constraint's number, and how many times it counts."""

_HEADER = b"pseudo-Boolean proof version 3.0\n% written by maxsat\n"
_LITERALS_AT_ONCE = 1 << 16


@dataclass(frozen=True)
class Checkpoint:
    length: int
    """The steps up to this byte are whole, and justify every bound that has been announced."""
    entries: dict[int, Entry]
    """Those of the ledger that have changed since the last checkpoint."""


class ProofFile:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        """Raises `OSError` now, and not after the search, if it cannot or must not be written."""
        self._descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_NONBLOCK, 0o666)
        if not stat.S_ISREG(os.fstat(self._descriptor).st_mode):
            os.close(self._descriptor)
            raise OSError(f"{os.fspath(path)}: a proof needs an ordinary file")
        if os.read(self._descriptor, len(_HEADER)) not in (b"", _HEADER):
            os.close(self._descriptor)
            raise FileExistsError(
                f"the proof would overwrite {os.fspath(path)}, which is no proof that maxsat wrote"
            )
        self._length = 0
        self._ledger: dict[int, Entry] = {}
        # If the run never starts, it leaves a proof of nothing, and not an earlier run's.
        with self._resumed() as stream:
            stream.write(_HEADER + b"output NONE;\nconclusion NONE;\nend pseudo-Boolean proof;\n")

    def begin(self, formula: Formula) -> None:
        with self._resumed() as stream:
            stream.write(_HEADER + b"f %d;\n" % constraint_count(formula))
            self._length = stream.tell()

    @classmethod
    def draft(cls, formula: Formula) -> ProofFile:
        """A second proof, begun in a file that goes when it is closed."""
        with tempfile.NamedTemporaryFile() as file:
            draft = cls(file.name)
        draft.begin(formula)
        return draft

    def replace_with(self, draft: ProofFile) -> None:
        """No engine may still be writing to either."""
        self._length = 0
        with self._resumed() as stream, open(draft._descriptor, "rb", closefd=False) as source:
            source.seek(0)
            shutil.copyfileobj(source, stream)
        self._length, self._ledger = draft._length, draft._ledger

    def stream(self) -> BinaryIO:
        return open(self._descriptor, "wb", buffering=1 << 16, closefd=False)

    def record(self, checkpoint: Checkpoint) -> None:
        self._length = checkpoint.length
        self._ledger |= checkpoint.entries

    def conclude(self, formula: Formula, lower: int, upper: int, model: Model | None) -> None:
        """With no model, bounds that meet say that there is none."""
        least = "INF" if model is None and lower >= upper else lower
        with self._resumed() as stream:
            stream.write(f"{ledger_sum(self._ledger.values())};\noutput NONE;\n".encode())
            if least == "INF":
                stream.write(b"conclusion BOUNDS INF INF")
            elif model is None:
                stream.write(f"conclusion BOUNDS {least} : -1 INF".encode())
            else:
                stream.write(f"conclusion BOUNDS {least} : -1 {upper} :".encode())
                _write_model(stream, formula, model)
            stream.write(b";\nend pseudo-Boolean proof;\n")

    def close(self) -> None:
        os.close(self._descriptor)

    def _resumed(self) -> BinaryIO:
        os.ftruncate(self._descriptor, self._length)
        os.lseek(self._descriptor, self._length, os.SEEK_SET)
        return self.stream()


def ledger_sum(entries: Iterable[Entry]) -> str:
    """A step that adds up the entries. It adds neighbours first, to keep the partial sums short."""
    words, count = ["pol"], 0
    for count, (number, weight) in enumerate(entries, 1):
        words.append(f"{number} {weight} *" if weight > 1 else str(number))
        words += "+" * ((count & -count).bit_length() - 1)
    words += "+" * (count.bit_count() - 1)
    return " ".join(words) if count else "pol x1"


def _write_model(stream: BinaryIO, formula: Formula, model: Model) -> None:
    if not formula.variables:
        stream.write(b" x1")  # The checker takes an empty list for no solution.
    named = formula.soft.lengths > 1
    numbering = formula.numbering
    for prefix, numbers, values in (
        ("x", numbering.numbers if numbering else np.arange(1, formula.variables + 1), model),
        ("_b", formula.soft_positions()[named] + 1, formula.soft.satisfied(model)[named]),
    ):
        for start, chosen in ((f" {prefix}", numbers[values]), (f" ~{prefix}", numbers[~values])):
            for first in range(0, len(chosen), _LITERALS_AT_ONCE):
                part = chosen[first : first + _LITERALS_AT_ONCE].tolist()
                stream.write((start + start.join(map(str, part))).encode())

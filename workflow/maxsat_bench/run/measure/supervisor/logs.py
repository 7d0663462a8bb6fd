"""Logs of bounded size. A solver that prints little gets its output back byte for byte."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterator
from typing import Literal, TypeAlias

Goal: TypeAlias = Literal["maxsat", "min", "max"]
"""What the `o` lines state: costs, or the values of a pseudo-Boolean objective."""

_END_BYTES = 1 << 17
"""Kept from each end of a long log."""
_LINE_BYTES = 1 << 16
_MODEL_BYTES = 1 << 28
"""Room for 25 million signed literals, or ten times as many bits."""
_STATUS_LINES = 16
_KINDS_OF_LINE = 64

_ANSWER = re.compile(
    rb"^(?:(?P<v>(?:v[ \t].*\n)++)|(?P<s>s[ \t].*\n)"
    rb"|(?P<o>o[ \t]+(?:(?P<upper>[-+]?\d{1,4100})(?=\s))?.*\n)"
    rb"|c LB (?P<lower>-?\d{1,4100})(?=\s).*\n|(?P<note>c (?:stats |unsupported:).*\n))",
    re.MULTILINE,
)

_TIME_STAMP = re.compile(rb"^\d+\.\d+/\d+\.\d+[ \t]+", re.MULTILINE)
"""The CPU and wall time that runsolver puts before each line."""
_BOUND_STARTS = (b"o ", b"o\t", b"c LB ")

_Piece = tuple[int, bytes]
"""Whole lines, and their offset in the stream."""


def without_time_stamps(text: bytes) -> bytes:
    return _TIME_STAMP.sub(b"", text) if b"/" in text else text


def _omission(size: int) -> bytes:
    return b"c [%d bytes omitted]\n" % size


class PlainLog:
    """The beginning and the end of a stream."""

    def __init__(self) -> None:
        self._kept = bytearray()
        self._omitted = 0

    def feed(self, chunk: bytes) -> None:
        self._kept += chunk
        self._omitted += max(0, len(self._kept) - 2 * _END_BYTES)
        del self._kept[_END_BYTES:-_END_BYTES]

    def pieces(self) -> Iterator[bytes]:
        yield bytes(self._kept[:_END_BYTES])
        if self._omitted:
            yield b"\n" + _omission(self._omitted)
        yield bytes(self._kept[_END_BYTES:])


class _Latest:
    """The newest pieces that fit a budget, and always the very last."""

    def __init__(self, budget: int) -> None:
        self.pieces: deque[_Piece] = deque()
        self._room = budget

    def add(self, piece: _Piece) -> None:
        self.pieces.append(piece)
        self._room -= len(piece[1])
        while self._room < 0 and len(self.pieces) > 1:
            self._room += len(self.pieces.popleft()[1])


class AnswerLog:
    """The beginning and the end of stdout, and every line between that the judge needs.

    Those are the different `s` lines, the last `o`, `c LB` and `c unsupported` lines, the last
    `c stats` line with each first key, and the last two models, since the very last may be cut.
    """

    def __init__(
        self,
        on_bound: Callable[[str, int], None],
        on_model: Callable[[], None] = lambda: None,
        goal: Goal = "maxsat",
    ) -> None:
        self._goal = goal
        self._on_bound, self._on_model = on_bound, on_model
        self._size = 0
        self._open_line = bytearray()
        self._unterminated = False
        self._head: list[_Piece] = []
        self._tail = _Latest(_END_BYTES)
        self._statuses: dict[bytes, _Piece] = {}
        self._last: dict[bytes, _Piece] = {}
        self._models: deque[tuple[list[_Piece], _Latest]] = deque(maxlen=2)
        self._in_model = False

    def feed(self, chunk: bytes) -> None:
        lines, newline, rest = chunk.rpartition(b"\n")
        if newline:
            self._open_line += lines + newline
            text, self._open_line = bytes(self._open_line), bytearray()
            self._file(without_time_stamps(text))
        is_model = self._open_start().startswith((b"v ", b"v\t"))
        if len(self._open_line) < (_MODEL_BYTES if is_model else _LINE_BYTES):
            self._open_line += rest

    def _open_start(self) -> bytes:
        return without_time_stamps(bytes(self._open_line[:64]))

    def finish(self, was_stopped: bool = False) -> None:
        # The first digits of a cost are a lower cost, which the solver never found.
        if was_stopped and self._open_start().startswith(_BOUND_STARTS):
            self._open_line[:0] = b"c [cut short] "
        if self._open_line:
            self.feed(b"\n")
            self._unterminated = True

    def _file(self, text: bytes) -> None:
        for match in _ANSWER.finditer(text):
            self._keep(match, (self._size + match.start(), match[0]))
        piece = (self._size, text)
        if len(text) <= 4 * _LINE_BYTES:  # Only a model is longer, and that is kept already.
            if self._size < _END_BYTES:
                self._head.append(piece)
            else:
                self._tail.add(piece)
        else:
            first_end = text.index(b"\n") + 1
            self._tail.add((self._size + first_end, text[first_end:]))
        self._size += len(text)

    def _keep(self, match: re.Match[bytes], piece: _Piece) -> None:
        line = piece[1]
        if match.lastgroup == "v":
            if not self._in_model:
                # The lines before a model state its cost, and part it from the previous one.
                self._models.append((list(self._last.values()), _Latest(_MODEL_BYTES)))
                self._on_model()
            self._in_model = True
            self._models[-1][1].add(piece)
        elif match.lastgroup in ("s", "o"):
            self._in_model = False
            self._last[line[:1]] = piece
            if match["s"] and len(self._statuses) < _STATUS_LINES:
                self._statuses.setdefault(line, piece)
        elif line.startswith(b"c stats") and len(self._last) < _KINDS_OF_LINE:
            self._last[line.partition(b":")[0]] = piece
        else:
            self._last[line[:4]] = piece
        side = "upper" if match["upper"] else "lower"
        if not match[side]:
            return
        value = int(match[side])
        if self._goal == "min" or (self._goal == "maxsat" and 0 <= value < 2**64):
            self._on_bound(side, value)
        elif self._goal == "max" and side == "upper":
            self._on_bound(side, -value)

    def pieces(self) -> Iterator[bytes | memoryview]:
        kept = [*self._head, *self._tail.pieces, *self._statuses.values(), *self._last.values()]
        for before, model in self._models:
            kept += [*before, *model.pieces]
        # The judge tells a line that was cut short by its missing newline.
        end = self._size - self._unterminated
        written = 0
        for offset, text in sorted(kept, key=lambda piece: piece[0]):
            if offset > written:
                yield _omission(offset - written)
            yield memoryview(text)[max(0, written - offset) : max(0, end - offset)]
            written = max(written, offset + len(text))

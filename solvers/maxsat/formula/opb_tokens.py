"""Split OPB and WBO text into tokens. Files repeat their words, so each is spelt out only once."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.clauses import spans
from maxsat.formula.growing import GrowingArray
from maxsat.formula.problem import RELATIONS


class Token(IntEnum):
    """A token is one of these in its low bits, with a value above them."""

    NUMBER = 0  # its index in `numbers`
    LITERAL = 1  # its name's place in `names`, from 1, with a sign
    RELATION = 2  # its index in RELATIONS
    END = 3
    NEWLINE = 4
    TIMES = 5
    GOAL = 6  # 1 for `max:`
    SOFT = 7
    OPEN = 8
    CLOSE = 9
    UNKNOWN = 10  # its index in `unknown`
    # What a number turns out to be, if it is no coefficient.
    BOUND = 11
    WEIGHT = 12
    CONSTANT = 13


KIND_BITS = 4

_NEWLINE = b"\xff\0"
_MARKS = {
    b";": (Token.END, 0),
    _NEWLINE: (Token.NEWLINE, 0),
    b"*": (Token.TIMES, 0),
    b"min:": (Token.GOAL, 0),
    b"max:": (Token.GOAL, 1),
    b"soft:": (Token.SOFT, 0),
    b"[": (Token.OPEN, 0),
    b"]": (Token.CLOSE, 0),
    b"==": (Token.RELATION, list(RELATIONS).index("=")),
} | {text.encode(): (Token.RELATION, index) for index, text in enumerate(RELATIONS)}
_PARTS = re.compile(
    rb"([-+]?\d{1,%d})(?=x\d|[^\w.,]|$)" % limits.MAX_DIGITS
    + rb"|(~?)([A-Za-z_][-\w^\[\]{}.,()$#@']*+)(?!:)"
    + rb"|([<>=!]=|[<>=;*\[\]]|[A-Za-z]+:|.+)"
)
_LAST_COMMENT = re.compile(rb";[ \t]*\*[^\n]*")
_LOOSE_SIGN = re.compile(rb"(?<=[-+])(?<![\w\]}]-)[ \t]+(?=\d)")
_LOOSE_COLON = re.compile(rb"(?<=\w)[ \t]+:")
_RESPELT = {"≥".encode(): b">=", "≤".encode(): b"<=", "≠".encode(): b"!=", b"\x1a": b" "}


class Lexicon(dict[bytes, int]):
    """Numbers the different words. A word such as `+1*x3` holds several tokens."""

    def __init__(self) -> None:
        self.numbers: dict[int, int] = {}
        self.names: dict[bytes, int] = {}
        self.unknown: list[bytes] = []
        self._tokens, self._lengths, self._starts = (GrowingArray(np.int64) for _ in range(3))
        self._new_tokens: list[int] = []
        self._new_lengths: list[int] = []

    def tokenise(self, text: bytes) -> NDArray[np.int64]:
        words = _tidied(text).replace(b"\n", b" %s " % _NEWLINE).split()
        places = np.fromiter(map(self.__getitem__, words), np.int64, len(words))
        lengths = np.array(self._new_lengths, np.int64)
        self._starts.extend(len(self._tokens) + np.cumsum(lengths) - lengths)
        self._lengths.extend(lengths)
        self._tokens.extend(np.array(self._new_tokens, np.int64))
        self._new_tokens, self._new_lengths = [], []
        return self._tokens.array[spans(self._starts.array[places], self._lengths.array[places])]

    def spelling(self, token: int) -> bytes:
        kind, value = token % (1 << KIND_BITS), token >> KIND_BITS
        if kind == Token.NUMBER:
            return b"%d" % list(self.numbers)[value]
        if kind == Token.LITERAL:
            return b"~" * (value < 0) + list(self.names)[abs(value) - 1]
        if kind == Token.UNKNOWN:
            return self.unknown[value]
        return next(text for text, mark in _MARKS.items() if mark == (kind, value))

    def __missing__(self, word: bytes) -> int:
        parts = _PARTS.findall(word)
        for number, negation, name, mark in parts:
            if number:
                kind, value = Token.NUMBER, self.numbers.setdefault(int(number), len(self.numbers))
            elif name:
                kind, value = Token.LITERAL, self.names.setdefault(name, len(self.names) + 1)
            elif mark.lower() in _MARKS:
                kind, value = _MARKS[mark.lower()]
            else:
                kind, value = Token.UNKNOWN, len(self.unknown)
                self.unknown.append(mark)
            self._new_tokens.append((-value if negation else value) << KIND_BITS | kind)
        self._new_lengths.append(len(parts))
        self[word] = place = len(self)
        return place


def _tidied(text: bytes) -> bytes:
    """Respell what is unusual but has only one meaning."""
    if b"*" in text:
        text = _LAST_COMMENT.sub(b";", text)
    if b"- " in text or b"+ " in text:
        text = _LOOSE_SIGN.sub(b"", text)
    if b":" in text and (b" :" in text or b"\t:" in text):
        text = _LOOSE_COLON.sub(b":", text)
    for rare, usual in _RESPELT.items():
        if rare[:1] in text:
            text = text.replace(rare, usual)
    return text

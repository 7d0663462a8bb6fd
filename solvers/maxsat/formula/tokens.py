"""Read all the numbers of a block of text at once."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.formula.blocks import Block
from maxsat.formula.errors import Fault, quoted
from maxsat.formula.foreign import foreign_line

HARD = 2**64 - 1
"""The magnitude of the token `h`."""
HUGE = 2**64 - 2
"""The magnitude of every number from this one up."""

_EXACT_DIGITS = 19
_LONGEST_NUMBER = 99


class Tokens(NamedTuple):
    """Token i is `block.text[starts[i]:stops[i]]`, after its minus sign if it has one."""

    block: Block
    starts: NDArray[np.intp]
    stops: NDArray[np.intp]
    negative: NDArray[np.bool_]
    zero: NDArray[np.bool_]
    magnitudes: NDArray[np.uint64]

    def text(self, index: int) -> bytes:
        return self.block.text[self.starts[index] - self.negative[index] : self.stops[index]]

    def line(self, index: int) -> int:
        return self.block.line_at(int(self.starts[index]))

    def fault(self, index: int, cause: str) -> Fault:
        """A fault at a token, whose text takes the place of `{}` in the cause."""
        return Fault(self.line(index), cause.format(quoted(self.text(index))))


def tokenise(block: Block) -> Tokens:
    tokens = _scan(block)
    if tokens is None:
        block = block._replace(text=_tidied(block.text))
        tokens = _scan(block)
    if tokens is None:
        raise _first_bad_token(block)
    return tokens


def _scan(block: Block) -> Tokens | None:
    """The tokens, or None unless each is a whole number or `h`."""
    padded = block.text + b" " * 8
    characters = np.frombuffer(padded, np.uint8)
    starts, stops = _spans(characters[: len(block.text)])
    initials = characters.take(starts)
    negative = initials == ord("-")
    starts += negative
    digits = stops - starts
    hard = np.flatnonzero(initials == ord("h"))

    # Counting is enough: any character but a digit must be white space, or one of these initials.
    others = np.count_nonzero(characters - ord("0") > 9)
    others -= np.count_nonzero(negative) + len(hard) + np.count_nonzero(characters == ord(" "))
    others -= block.newlines + block.text.startswith(b"\n")
    if others and others != sum(np.count_nonzero(characters == c) for c in b"\t\v\f"):
        return None
    longest = int(digits.max(initial=0))
    if longest > _LONGEST_NUMBER or (digits[hard] != 1).any():
        return None

    magnitudes = _numbers(padded, starts, digits, longest)
    magnitudes[hard] = HARD
    zero = magnitudes == 0
    return (
        None
        if (negative & zero).any()
        else Tokens(block, starts, stops, negative, zero, magnitudes)
    )


def _spans(characters: NDArray[np.uint8]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Where each token starts and stops, in text that starts and ends with white space."""
    is_gap = characters <= ord(" ")
    gaps = np.flatnonzero(is_gap)
    starts, stops = gaps[:-1] + 1, gaps[1:]
    if (is_gap[1:] & is_gap[:-1]).any():
        filled = stops > starts
        return starts.compress(filled), stops.compress(filled)
    return starts, stops


def _numbers(
    text: bytes, starts: NDArray[np.intp], digits: NDArray[np.intp], longest: int
) -> NDArray[np.uint64]:
    # The eight characters from each position on. Gathering from an aligned copy is twice as fast.
    words: NDArray[np.uint64] = np.ndarray(len(text) - 7, "<u8", text, strides=(1,)).copy()
    numbers = _eight_digits(words.take(starts), digits if longest <= 8 else np.minimum(digits, 8))
    for done in range(8, min(longest, _EXACT_DIGITS), 8):
        longer = np.flatnonzero(digits > done)
        more = np.minimum(digits[longer] - done, 8)
        scale = (10 ** np.arange(9, dtype=np.uint64))[more]
        numbers[longer] = numbers[longer] * scale + _eight_digits(
            words[starts[longer] + done], more
        )
    if longest > _EXACT_DIGITS:
        longer = np.flatnonzero(digits > _EXACT_DIGITS)
        spans = zip(starts[longer].tolist(), digits[longer].tolist(), strict=True)
        exact = (min(int(text[start : start + length]), HUGE) for start, length in spans)
        numbers[longer] = np.fromiter(exact, np.uint64)
    return numbers


def _eight_digits(words: NDArray[np.uint64], digits: NDArray[np.intp]) -> NDArray[np.uint64]:
    """Convert the first `digits` characters of each 64-bit word, in place.

    The shift drops what follows the number. Each multiplication then joins neighbours: digits into
    pairs, pairs into fours, fours into the number.
    """
    shifts = digits * -8
    shifts += 64
    words <<= shifts.view(np.uint64)
    words &= 0x0F0F0F0F0F0F0F0F
    words *= 10 << 8 | 1
    words >>= 8
    words &= 0x00FF00FF00FF00FF
    words *= 100 << 16 | 1
    words >>= 16
    words &= 0x0000FFFF0000FFFF
    words *= 10000 << 32 | 1
    words >>= 32
    return words


def _tidied(text: bytes) -> bytes:
    """Respell what is unusual but has only one meaning."""
    text = re.sub(rb"(?<=\s0)[ \t]+[cC][ \t][^\n]*(?=\s)", b"", text)  # a comment after a clause
    text = re.sub(rb"(?<=\d)\.0(?=\s)", b"", text)  # PySAT writes a float weight as 3.0
    return re.sub(rb"(?<=\s)\+(?=\d)|(?<=\s)H(?=\s)", lambda m: m[0].strip(b"+").lower(), text)


def _first_bad_token(block: Block) -> Fault:
    good = rb"(?:h|0{1,%d}|-?(?=\d*[1-9])\d{1,%d})" % (_LONGEST_NUMBER, _LONGEST_NUMBER)
    bad = re.search(rb"(?<=\s)(?!%s\s)\S+" % good, block.text)
    assert bad is not None
    cause = foreign_line(block.text, bad.start()) or _diagnosis(bad[0])
    return Fault(block.line_at(bad.start()), cause)


def _diagnosis(token: bytes) -> str:
    if token.lower() == b"p":
        return "a header must come once, before all clauses"
    if re.match(rb"<[!?/a-zA-Z]", token):
        return f"{quoted(token)} starts a web page or other markup, not a formula"
    if re.search(rb"[\0-\x08\x0e-\x1f]", token):
        return f"{quoted(token)} is binary data, not the text of a formula"
    if re.fullmatch(rb"-?\d+", token) and len(token) > _LONGEST_NUMBER:
        return f"the number {quoted(token)} is too large"
    if re.fullmatch(rb"-?\d*[.,]\d+|-?[\d.]+[eE][-+]?\d+", token):
        return f"weights and literals are whole numbers in plain digits, not {quoted(token)}"
    return f"expected a weight or a literal, found {quoted(token)}"

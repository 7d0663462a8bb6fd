"""Turn a file as somebody saved it into blocks of plain text without comments."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from itertools import chain, repeat
from typing import BinaryIO, NamedTuple

import numpy as np

from maxsat.formula import limits
from maxsat.formula.compression import PIECE_BYTES, decompressed, peek
from maxsat.formula.errors import Fault, StreamFault, quoted
from maxsat.formula.sizes import holds_more_than


class Block(NamedTuple):
    """Text that starts and ends with white space. Its last byte is also the next block's first."""

    text: bytes
    line: int  # of the first byte
    newlines: int  # after the first byte

    def line_at(self, position: int) -> int:
        return self.line + self.text.count(b"\n", 0, position)


def read_text(file: BinaryIO) -> tuple[bytes, Iterator[bytes]]:
    """The first piece of a file's plain text that is not blank, and all its pieces."""
    start: list[bytes] = []
    try:
        if holds_more_than(file, limits.MAX_TEXT_BYTES):
            raise StreamFault(limits.TOO_MUCH_TEXT)
        unpacked = decompressed(iter(lambda: file.read(PIECE_BYTES), b""))
        pieces = _unix_lines(_decoded(_batched(unpacked)))
        blank_lines = 0
        for piece in pieces:
            if piece.strip():
                start = [piece]
                break
            blank_lines += piece.count(b"\n")
    except StreamFault as fault:
        raise Fault(1, str(fault)) from None
    whole, rest = divmod(blank_lines, PIECE_BYTES)
    blanks = chain(repeat(b"\n" * PIECE_BYTES, whole), [b"\n" * rest] if rest else [])
    return b"".join(start), chain(blanks, start, pieces)


def in_blocks(pieces: Iterator[bytes], comment_marks: bytes) -> Iterator[Block]:
    """Blocks small enough to be parsed in the processor's cache, with signals served between."""
    line, rest = 0, b"\n"
    try:
        for piece in pieces:
            text, rest = _split(rest, piece, line, comment_marks)
            block = _block(text, line, comment_marks)
            yield block
            line = block.line + block.newlines + text.startswith(b"\n") - text.endswith(b"\n")
    except StreamFault as fault:
        raise Fault(line + rest.startswith(b"\n"), str(fault)) from None
    if len(rest) > 1:
        yield _block(rest + b" ", line, comment_marks)


def _comment(marks: bytes) -> re.Pattern[bytes]:
    return re.compile(rb"\n[ \t]*[%s][^\n]*" % marks)


def _block(text: bytes, line: int, comment_marks: bytes) -> Block:
    if any(mark in text for mark in comment_marks):
        text = _comment(comment_marks).sub(b"\n", text)
    return Block(text, line, int(np.count_nonzero(np.frombuffer(text, np.uint8)[1:] == ord("\n"))))


def _split(rest: bytes, piece: bytes, line: int, comment_marks: bytes) -> tuple[bytes, bytes]:
    """Cut after the last whole line or, in a very long line, after the last whole word."""
    text = rest + piece
    cut = text.rfind(b"\n")
    if cut <= 0:
        if _comment(comment_marks).match(text):
            return b"\n", b"\n" + comment_marks[:1]
        if len(text) < PIECE_BYTES:
            return text[:1], text
        cut = max(text.rfind(b" "), text.rfind(b"\t"))
        if cut <= 0:
            raise Fault(line + text.startswith(b"\n"), f"{quoted(text[1:])} is not a number")
        return text[:cut] + b" ", text[cut:]
    return text[: cut + 1], text[cut:]


def _batched(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Even out the pieces that a decompressor gives, and hold them to the size limit."""
    total, pending = 0, b""
    for piece in pieces:
        total += len(piece)
        if total > limits.MAX_TEXT_BYTES:
            raise StreamFault(limits.TOO_MUCH_TEXT)
        pending += piece
        whole = len(pending) - len(pending) % PIECE_BYTES
        for start in range(0, whole, PIECE_BYTES):
            yield pending[start : start + PIECE_BYTES]
        pending = pending[whole:]
    yield pending


def _decoded(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Recode UTF-16 and UTF-32. All other encodings agree on ASCII, which is all that counts."""
    head, pieces = peek(pieces)
    encoding = _wide_encoding(head)
    if encoding is None:
        yield next(pieces).removeprefix(codecs.BOM_UTF8)
        yield from pieces
        return
    try:
        for text in codecs.iterdecode(pieces, encoding):
            yield text.encode().removeprefix(codecs.BOM_UTF8)
    except UnicodeDecodeError as error:
        raise StreamFault(f"the {encoding.upper()} text is damaged ({error.reason})") from None


def _wide_encoding(head: bytes) -> str | None:
    """The encoding in which the first character is a byte-order mark or ASCII."""
    for encoding, width in ("utf-32-le", 4), ("utf-32-be", 4), ("utf-16-le", 2), ("utf-16-be", 2):
        first = head[:width].decode(encoding, errors="replace")
        if first == "\ufeff" or "\t" <= first <= "~":
            return encoding
    return None


def _unix_lines(pieces: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for piece in pieces:
        if after_return:
            piece = piece.removeprefix(b"\n")
        after_return = piece.endswith(b"\r")
        if b"\r" in piece:
            piece = piece.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield piece

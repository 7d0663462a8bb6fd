"""The hash under which the Global Benchmark Database (Iser and others) files a WCNF formula.

It is the MD5 of the clauses in the new format, with one space between tokens and no comments.
"""

import hashlib
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from maxsat.formula.compression import PIECE_BYTES, decompressed
from maxsat.formula.errors import StreamFault

_COMMENT = re.compile(rb"(?m)^[ \t]*c.*")
_HEADER = re.compile(rb"(?m)^[ \t]*p[ \t]+wcnf[ \t]+\d+[ \t]+\d+[ \t]+(\d+).*")
_FIRST_SOFT = re.compile(rb" 0 (?!h)")


def gbd_hashes(path: Path) -> list[str]:
    """Of the file as it is written."""
    try:
        return hashes_of_clauses(_clause_texts(path))
    except (OSError, StreamFault):
        return []  # Reading it as an instance will name the fault.


def hashes_of_clauses(texts: Iterable[bytes]) -> list[str]:
    """Both spellings: given the new format, gbdc 0.4 puts no space after leading hard clauses."""
    spaced, joined = (hashlib.md5(usedforsecurity=False) for _ in range(2))
    is_leading = is_first = True
    for text in texts:
        spaced.update(text if is_first else b" " + text)
        if is_leading and text.startswith(b"h"):
            soft = _FIRST_SOFT.search(text)
            hard, rest = (text[: soft.end() - 1], text[soft.end() :]) if soft else (text, b"")
            joined.update(hard.replace(b" 0 h", b" 0h") + rest)
            is_leading = soft is None
        else:
            joined.update(text if is_leading else b" " + text)
            is_leading = False
        is_first = False
    return [spaced.hexdigest(), joined.hexdigest()]


def _clause_texts(path: Path) -> Iterator[bytes]:
    top = None
    for lines in _whole_lines(path):
        if b"c" in lines:
            if header := _HEADER.search(lines):
                top, lines = header[1], lines[: header.start()] + lines[header.end() :]
            lines = _COMMENT.sub(b"", lines)
        if top:
            lines = (b"\n" + lines).replace(b"\n" + top + b" ", b"\nh ")
        text = lines.replace(b"\n", b" ").strip()
        if b"  " in text or b"\t" in text or b"\r" in text:
            text = b" ".join(text.split())
        if text:
            yield text


def _whole_lines(path: Path) -> Iterator[bytes]:
    unfinished: list[bytes] = []
    with path.open("rb") as file:
        for piece in decompressed(iter(lambda: file.read(PIECE_BYTES), b"")):
            lines, newline, rest = piece.rpartition(b"\n")
            if newline:
                yield b"".join([*unfinished, lines])
                unfinished = []
            unfinished.append(rest)
    yield b"".join(unfinished)

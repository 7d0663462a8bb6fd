"""The `p` line."""

from __future__ import annotations

import re
from typing import NamedTuple

from maxsat.formula import limits
from maxsat.formula.blocks import Block
from maxsat.formula.errors import Fault, quoted
from maxsat.formula.foreign import foreign_header

_FIRST_LINE = re.compile(rb"\S[^\n]*")
_HEADER = re.compile(
    rb"p\s+(?:cnf|(wcnf))\s+(\d{1,99})\s+(\d{1,99})(?(1)(?:\s+(\d{1,99})(?:\.0)?)?)\s*", re.I
)


class Header(NamedTuple):
    line: int
    weighted: bool
    variables: int
    clauses: int
    top: int | None


def split_header(block: Block) -> tuple[Header | None, Block]:
    """The header, if a file's first block that is not blank starts with one, and what follows."""
    first = _FIRST_LINE.search(block.text)
    if first is None or first[0].split()[0] not in (b"p", b"P"):
        return None, block
    line = block.line_at(first.start())
    match = _HEADER.fullmatch(first[0])
    if match is None:
        expected = "'p cnf VARIABLES CLAUSES' or 'p wcnf VARIABLES CLAUSES [TOP]'"
        cause = f"the header {quoted(first[0].strip())} is not {expected}"
        raise Fault(line, foreign_header(first[0]) or cause)
    top = None if match[4] is None else int(match[4])
    header = Header(line, bool(match[1]), int(match[2]), int(match[3]), top)
    if header.variables > limits.MAX_VARIABLES:
        raise Fault(line, f"{header.variables} variables are {limits.TOO_MANY_VARIABLES}")
    if 2 * header.clauses > limits.MAX_TEXT_BYTES:
        raise Fault(line, f"with {header.clauses} clauses, {limits.TOO_MUCH_TEXT}")
    return header, block._replace(text=block.text[: first.start()] + block.text[first.end() :])

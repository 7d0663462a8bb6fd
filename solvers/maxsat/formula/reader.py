"""Read a formula in any of the formats, and check it against its header."""

from __future__ import annotations

import os
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import chain
from typing import BinaryIO

import numpy as np

from maxsat.formula.blocks import Block, in_blocks, read_text
from maxsat.formula.clauses import Clauses
from maxsat.formula.errors import Fault, FormulaError, FormulaWarning, Warn
from maxsat.formula.foreign import is_opb
from maxsat.formula.formula import Formula
from maxsat.formula.header import Header, split_header
from maxsat.formula.parser import Parser
from maxsat.formula.problem import Problem

_ZERO_INSIDE = "a 0 within this line is read as the end of a clause, since 0 is not a literal"


def read(path: str | os.PathLike[str]) -> Formula | Problem:
    """Read a CNF, WCNF, OPB or WBO file, compressed or not. The path "-" is standard input.

    OPB and WBO give a `Problem`, unless they are just MaxSAT in another spelling.
    Raises `FormulaError` if the file cannot be read, and issues a `FormulaWarning` for each doubt.
    """
    name = "<stdin>" if path == "-" else os.fspath(path)
    doubts: list[str] = []
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:  # noqa: PTH123
            formula = _parse(file, lambda line, cause: doubts.append(f"{name}:{line}: {cause}"))
    except Fault as fault:
        raise FormulaError(f"{name}:{fault.line}: {fault.cause}") from None
    except OSError as error:
        if error.errno is None:  # not the file's fault: a caller's alarm raising TimeoutError, say
            raise
        raise FormulaError(f"{name}: {error.strerror}") from error
    for doubt in doubts:
        warnings.warn(doubt, FormulaWarning, stacklevel=2)
    return formula


def _parse(file: BinaryIO, warn: Warn) -> Formula | Problem:
    _keep_scratch_memory()
    start, pieces = read_text(file)
    if not is_opb(start):
        return _parse_dimacs(_before_end_mark(in_blocks(pieces, b"cC")), warn)
    # Imported here, so that the start on any other file is no slower.
    from maxsat.formula.normalising import normalise
    from maxsat.formula.opb import parse_opb

    problem = parse_opb(start, in_blocks(pieces, b"*"), warn)
    return normalise(problem).as_maxsat() or problem


def _parse_dimacs(blocks: Iterator[Block], warn: Warn) -> Formula:
    first = next((block for block in blocks if block.text.strip()), None)
    if first is None:
        warn(1, "the file holds no header and no clauses")
        first = Block(b"\n", 0, 0)
    header, first = split_header(first)
    parser = Parser(header)
    for block in chain([first], blocks):
        parser.feed(block)
    _check_closing_zeros(parser, header)

    hard, soft = parser.hard.finish(), parser.soft.finish()
    is_hard = parser.is_hard.array if len(hard) else None
    if header is None:
        if parser.first_shared_line:  # There is no count to confirm that two clauses were meant.
            warn(parser.first_shared_line, _ZERO_INSIDE)
        return Formula(parser.largest_variable, hard, soft, parser.weights.array, is_hard)
    if header.weighted:
        weights = parser.weights.array
    else:
        soft = _repaired_cnf(soft, parser, header, warn)
        weights = np.ones(len(soft), np.uint64)
    formula = Formula(max(header.variables, parser.largest_variable), hard, soft, weights, is_hard)
    _check_header(formula, parser, header, warn)
    return formula


def _keep_scratch_memory() -> None:
    """Stop glibc from giving up each block's scratch memory, only to fault it in again.

    Freeing one large allocation raises its trim threshold (mallopt(3), M_MMAP_THRESHOLD).
    """
    np.empty(8 << 20, np.uint8)


def _before_end_mark(blocks: Iterator[Block]) -> Iterator[Block]:
    """SATLIB's files end with the lines `%` and `0`, and DOS files with Ctrl-Z."""
    mark_line = None
    for block in blocks:
        start = 0
        if mark_line is None:
            suspect = b"%" in block.text or b"\x1a" in block.text
            mark = re.search(rb"(?<=\n)[ \t]*[%\x1a]", block.text) if suspect else None
            if mark is None:
                yield block
                continue
            text, start, mark_line = (
                block.text[: mark.start()],
                mark.end(),
                block.line_at(mark.end()),
            )
            yield Block(text, block.line, text.count(b"\n", 1))
        if block.text[start:].strip(b" \t\n0\x1a"):
            raise Fault(mark_line, "text follows this end mark (a comment starts with 'c')")


def _last_line(parser: Parser, default: int = 1) -> int:
    return parser.last_tokens.line(-1) if parser.last_tokens else default


def _check_closing_zeros(parser: Parser, header: Header | None) -> None:
    if parser.lone_zero and parser.clause_count > parser.lone_zero[1]:
        raise Fault(parser.lone_zero[0], "a stray 0 stands where a weight should start a clause")
    tokens = parser.last_tokens
    ends_with_stray_zero = parser.open_weight == b"0" and tokens and tokens.text(-1) == b"0"
    if header and _is_one_clause_a_line(parser, header):
        return
    if parser.open_weight is not None and not ends_with_stray_zero:
        cause = "the file ends inside a clause, with no closing 0"
        if header and parser.clause_count + 1 < header.clauses:
            cause += f", after {parser.clause_count} of its {header.clauses} declared clauses"
        raise Fault(_last_line(parser), cause)
    if header is None and parser.first_open_line:
        # With no count to check against, a missing 0 would silently join two clauses.
        raise Fault(parser.first_open_line, "this line has no closing 0")


def _is_one_clause_a_line(parser: Parser, header: Header) -> bool:
    """Whether the declared count is met exactly if the end of a line also closes a clause."""
    ends = parser.open_line_ends.array
    if not len(ends) or (parser.open_weight is not None and ends[-1] != len(parser.soft.literals)):
        return False
    return parser.clause_count + len(ends) == header.clauses


def _repaired_cnf(clauses: Clauses, parser: Parser, header: Header, warn: Warn) -> Clauses:
    """Supply closing zeros that are missing, and drop those that follow the declared clauses."""
    if parser.first_open_line and _is_one_clause_a_line(parser, header):
        ends = parser.open_line_ends.array
        cause = f"no closing 0 on {len(ends)} of {header.clauses} lines: each is read as a clause"
        warn(parser.first_open_line, cause)
        offsets = np.insert(clauses.offsets, np.searchsorted(clauses.offsets, ends), ends)
        return Clauses(clauses.literals, offsets)
    if len(clauses) > header.clauses:
        filled = int(np.searchsorted(clauses.offsets, len(clauses.literals)))
        return Clauses(clauses.literals, clauses.offsets[: max(filled, header.clauses) + 1])
    return clauses


def _check_header(formula: Formula, parser: Parser, header: Header, warn: Warn) -> None:
    found = len(formula.hard) + len(formula.soft)
    counts = f"the header declares {header.clauses} clauses, but the file holds {found}"
    missing = header.clauses - found
    if missing and parser.first_open_line:
        raise Fault(parser.first_open_line, f"this line has no closing 0, and {counts}")
    if missing and parser.first_shared_line:
        warn(parser.first_shared_line, _ZERO_INSIDE)
    if missing:  # Stim, for one, counts clauses that it then leaves out.
        warn(header.line, counts + (": it may be cut short" if missing > 0 else ""))
    if formula.variables > header.variables:
        used = formula.variables
        warn(header.line, f"the header declares {header.variables} variables, but {used} is used")
    if header.top is not None and header.top <= 1 and len(formula.hard) and not len(formula.soft):
        warn(header.line, f"no clause is soft: top is {header.top}, so every clause is hard")

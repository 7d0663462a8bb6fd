"""Write a formula in either WCNF format."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.clauses import Clauses
from maxsat.formula.compression import open_to_write
from maxsat.formula.formula import Formula, only_clauses
from maxsat.formula.problem import Problem

_BLOCK_TOKENS = 1 << 15


def write(
    formula: Formula | Problem,
    path: str | os.PathLike[str],
    format: Literal["new", "old"] = "new",
    *,
    comments: Iterable[str] = (),
) -> None:
    """Write WCNF: "new" marks hard clauses with `h`, "old" has a `p wcnf` header.

    The new format keeps the order of the file that was read, on which a proof depends. It cannot
    declare variables beyond the last one that a clause uses. The old one has no empty clause and no
    weight 0, so it gets other clauses that cost the same. A name such as `x.wcnf.xz` is
    honoured by compressing the file.
    """
    if format not in ("new", "old"):
        raise ValueError(f"the format is 'new' or 'old', not {format!r}")
    formula = only_clauses(formula)
    if format == "old":
        formula = _in_old_terms(formula)
    top = max(formula.total_weight + 1, 2)  # a top of 1 looks like a mistake, and draws a warning
    preamble = [f"c {line}\n" for comment in comments for line in comment.splitlines()]
    if format == "old":
        clauses = len(formula.hard) + len(formula.soft)
        preamble.append(f"p wcnf {formula.variables} {clauses} {top}\n")
    with open_to_write(os.fspath(path)) as file:
        hard = _lines(formula.hard, b"h" if format == "new" else b"%d" % top)
        soft = _lines(formula.soft, formula.weights)
        for text in chain(["".join(preamble).encode()], _merged(hard, soft, formula.is_hard)):
            file.write(text)


def _merged(
    hard: Iterator[bytes], soft: Iterator[bytes], is_hard: NDArray[np.bool_] | None
) -> Iterator[bytes]:
    if is_hard is None or (is_hard[:-1] >= is_hard[1:]).all():
        return chain(hard, soft)
    if (is_hard[:-1] <= is_hard[1:]).all():
        return chain(soft, hard)
    lines = [chain.from_iterable(b.splitlines(True) for b in blocks) for blocks in (soft, hard)]
    return map(next, map(lines.__getitem__, is_hard.view(np.uint8).data))


def _in_old_terms(formula: Formula) -> Formula:
    """The same costs, with no clause that is empty or weighs nothing."""
    variables, hard, soft, weights = formula.variables, formula.hard, formula.soft, formula.weights
    if not hard.lengths.all():
        variables = max(variables, 1)
        hard = hard.take(hard.lengths > 0) + Clauses.from_lists([[1], [-1]])
    is_empty, counts = soft.lengths == 0, weights > 0
    fixed, kept = weights[is_empty & counts], ~is_empty & counts
    if not kept.all():
        soft, weights = soft.take(kept), weights[kept]
    if len(fixed):
        # Exactly one of two opposed units fails. Each keeps its weight, so the kind stays too.
        variables, units = max(variables, 1), [[1], [-1]]
        if formula.total_weight + int(fixed.sum()) > limits.MAX_TOTAL_WEIGHT:
            # A pair would take top past 64 bits. One unit does, on a variable that must be false.
            variables += 1
            hard, units = hard + Clauses.from_lists([[-variables]]), [[variables]]
        soft += Clauses.from_lists(units * len(fixed))
        weights = np.concatenate([weights, fixed.repeat(len(units))])
    return Formula(variables, hard, soft, weights)


def _lines(clauses: Clauses, weights: bytes | NDArray[np.uint64]) -> Iterator[bytes]:
    """Lay tokens out in rows of equal width, then squeeze out the padding."""
    tokens_before = clauses.offsets + 2 * np.arange(len(clauses) + 1)
    first = 0
    while first < len(clauses):
        stop = int(np.searchsorted(tokens_before, tokens_before[first] + _BLOCK_TOKENS))
        stop = min(stop, len(clauses))
        literals = clauses.literals[clauses.offsets[first] : clauses.offsets[stop]]
        bounds = tokens_before[first : stop + 1] - tokens_before[first]
        heads, closers = bounds[:-1], bounds[1:] - 1
        is_literal = np.ones(bounds[-1], np.bool_)
        is_literal[heads] = is_literal[closers] = False
        magnitudes = np.zeros(bounds[-1], np.uint64)
        magnitudes[is_literal] = np.abs(literals)
        if not isinstance(weights, bytes):
            magnitudes[heads] = weights[first:stop]
        rows = _digit_rows(magnitudes)
        rows[is_literal, 0] = (literals < 0) * ord("-")
        rows[closers, -1] = ord("\n")
        if isinstance(weights, bytes):
            rows[heads, -2] = ord("h")
            yield rows.tobytes().translate(None, b"\0").replace(b"h", weights)
        else:
            yield rows.tobytes().translate(None, b"\0")
        first = stop


def _digit_rows(numbers: NDArray[np.uint64]) -> NDArray[np.uint8]:
    """For each number a row: a place for its sign, its digits after null bytes, and a space."""
    width = len(str(numbers.max()))
    rows = np.zeros((len(numbers), width + 2), np.uint8)
    for column in range(width, 0, -1):
        rest = numbers // 10
        digits = (numbers - rest * 10).astype(np.uint8) + ord("0")
        rows[:, column] = digits if column == width else digits * (numbers > 0)
        numbers = rest
    rows[:, -1] = ord(" ")
    return rows

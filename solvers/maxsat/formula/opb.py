"""Read the Pseudo-Boolean Competition's formats, OPB and WBO, many statements at a time."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.blocks import Block
from maxsat.formula.clauses import Clauses
from maxsat.formula.errors import Fault, Warn, quoted
from maxsat.formula.opb_tokens import KIND_BITS, Lexicon, Token
from maxsat.formula.problem import HARD, RELATIONS, Integers, Problem, Sums

_NUMBERED = re.compile(rb"x[1-9]\d{0,8}")
_FOLLOWERS = {
    Token.END: ("a statement", "NUMBER RELATION END GOAL SOFT OPEN"),
    Token.NUMBER: ("a variable after the coefficient", "LITERAL TIMES"),
    Token.TIMES: ("a variable", "LITERAL"),
    Token.LITERAL: ("a coefficient or a relation", "NUMBER LITERAL TIMES RELATION END CONSTANT"),
    Token.RELATION: ("a whole number after the relation", "BOUND"),
    Token.BOUND: ("';'", "END"),
    Token.GOAL: ("a coefficient", "NUMBER END CONSTANT"),
    Token.SOFT: ("the top cost or ';'", "BOUND END"),
    Token.OPEN: ("a weight", "WEIGHT"),
    Token.WEIGHT: ("']'", "CLOSE"),
    Token.CLOSE: ("a coefficient", "NUMBER RELATION"),
    Token.CONSTANT: ("';'", "END"),
}
_MAY_FOLLOW = np.zeros((len(Token), len(Token)), np.bool_)
for _kind, (_, _followers) in _FOLLOWERS.items():
    _MAY_FOLLOW[_kind, [Token[name] for name in _followers.split()]] = True
_ABSENT = -1


class _Statements(NamedTuple):
    """Numbers and names are still their indices in the lexicon."""

    heads: NDArray[np.int64]
    """The first token of each."""
    lines: NDArray[np.int64]
    relations: NDArray[np.int64]
    bounds: NDArray[np.int64]
    weights: NDArray[np.int64]
    term_counts: NDArray[np.int64]
    coefficients: NDArray[np.int64]
    factor_counts: NDArray[np.int64]
    literals: NDArray[np.int64]


def parse_opb(start: bytes, blocks: Iterable[Block], warn: Warn) -> Problem:
    """`start` is the text's start with its comments, the first of which holds the counts."""
    lexicon = Lexicon()
    parts = [_statements(tokens, lines, lexicon) for tokens, lines in _whole(blocks, lexicon)]
    problem = _problem(_Statements(*map(np.concatenate, zip(*parts, strict=True))), lexicon, start)
    declared, found = _hint(start, b"constraint"), len(problem.sums)
    if found < declared:
        counts = f"the header declares {declared} constraints, but the file holds {found}"
        warn(1, f"{counts}: it may be cut short")
    return problem


def _hint(start: bytes, name: bytes) -> int:
    hint = re.match(rb"\s*\*[^\n]*?#%s=\s*(\d{1,18})\b" % name, start)
    return int(hint[1]) if hint else 0


def _kinds(tokens: NDArray[np.int64]) -> NDArray[np.uint8]:
    return tokens.astype(np.uint8) % (1 << KIND_BITS)


def _whole(
    blocks: Iterable[Block], lexicon: Lexicon
) -> Iterator[tuple[NDArray[np.int64], NDArray[np.int64]]]:
    """The tokens of whole statements, and their lines."""
    pending = [np.zeros((2, 0), np.int64)]
    has_ends = False
    for block in blocks:
        tokens = lexicon.tokenise(block.text)
        kinds = _kinds(tokens)
        placed = np.stack([tokens, block.line + np.cumsum(kinds == Token.NEWLINE)])
        if lexicon.unknown:
            token, line = placed[:, (kinds == Token.UNKNOWN).argmax()].tolist()
            raise Fault(line, _diagnosis(lexicon.spelling(token)))
        placed = placed.compress(kinds != Token.NEWLINE, axis=1)
        ends = np.flatnonzero(_kinds(placed[0]) == Token.END)
        if len(ends):
            tokens, lines = np.hstack([*pending, placed[:, : ends[-1] + 1]])
            yield tokens, lines
            pending, placed, has_ends = [], placed[:, ends[-1] + 1 :], True
        pending.append(placed)
    tokens, lines = np.hstack(pending)
    if has_ends and len(tokens):
        raise Fault(int(lines[-1]), "the file ends inside a statement, with no closing ';'")
    # CNFgen once wrote a statement a line, and no `;` at all.
    stops = np.flatnonzero(np.diff(lines, append=-1)) + 1
    yield np.insert(tokens, stops, Token.END), np.insert(lines, stops, lines[stops - 1])


def _statements(
    tokens: NDArray[np.int64], lines: NDArray[np.int64], lexicon: Lexicon
) -> _Statements:
    kinds = _kinds(tokens)
    # The last token is a `;`, so it also serves as the one before the first.
    before, is_number = np.roll(kinds, 1), kinds == Token.NUMBER
    kinds[is_number & (np.roll(kinds, -1) == Token.END)] = Token.CONSTANT
    kinds[is_number & ((before == Token.RELATION) | (before == Token.SOFT))] = Token.BOUND
    kinds[is_number & (before == Token.OPEN)] = Token.WEIGHT
    before = np.roll(kinds, 1)
    if not (allowed := _MAY_FOLLOW[before, kinds]).all():
        at = int(allowed.argmin())
        expected, found = _FOLLOWERS[Token(before[at])][0], lexicon.spelling(int(tokens[at]))
        line = lines[at - 1] if before[at] == Token.BOUND else lines[at]
        raise Fault(int(line), f"expected {expected}, found {quoted(found)}")

    values = tokens >> KIND_BITS
    heads = np.flatnonzero((before == Token.END) & (kinds != Token.END))

    def of_each(kind: Token) -> NDArray[np.int64]:
        found, places = np.full(len(heads), _ABSENT), np.flatnonzero(kinds == kind)
        found[np.searchsorted(heads, places, "right") - 1] = values[places]
        return found

    terms = np.flatnonzero((kinds == Token.NUMBER) | (kinds == Token.CONSTANT))
    is_literal = kinds == Token.LITERAL
    return _Statements(
        tokens[heads],
        lines[heads],
        of_each(Token.RELATION),
        of_each(Token.BOUND),
        of_each(Token.WEIGHT),
        np.diff(np.searchsorted(terms, heads), append=len(terms)),
        values[terms],
        np.diff(np.cumsum(is_literal)[terms], append=np.count_nonzero(is_literal)),
        values[is_literal],
    )


def _problem(statements: _Statements, lexicon: Lexicon, start: bytes) -> Problem:
    largest = max(map(abs, lexicon.numbers), default=0)
    fits = largest * (len(statements.coefficients) + len(statements.heads) + 1) < 2**60
    # The last entry is what an absent weight reads as.
    numbers = np.array([*lexicon.numbers, HARD], np.int64 if fits else object)
    _check(statements, numbers)

    variables, names, numbering = _variables(list(lexicon.names), _hint(start, b"variable"))
    literals = np.sign(statements.literals) * numbering[np.abs(statements.literals) - 1]
    factors = Clauses.from_lengths(literals.astype(np.int32), statements.factor_counts)
    coefficients, counts = numbers[statements.coefficients], statements.term_counts
    kinds = _kinds(statements.heads)
    is_goal, is_constraint = kinds == Token.GOAL, statements.relations != _ABSENT
    in_goal = np.repeat(is_goal, counts)
    maximises = bool((statements.heads[is_goal] >> KIND_BITS).any())
    objective = Sums(
        coefficients[in_goal] * (-1 if maximises else 1),
        factors.take(in_goal),
        np.array([0, np.count_nonzero(in_goal)]),
    )
    offsets = np.concatenate([[0], np.cumsum(counts[is_constraint])])
    tops = numbers[statements.bounds[(kinds == Token.SOFT) & (statements.bounds != _ABSENT)]]
    return Problem(
        variables,
        names,
        objective,
        maximises,
        bool(np.isin(kinds, (Token.GOAL, Token.SOFT, Token.OPEN)).any()),
        Sums(coefficients[~in_goal], factors.take(~in_goal), offsets),
        np.array(list(RELATIONS))[statements.relations[is_constraint]],
        numbers[statements.bounds[is_constraint]],
        numbers[statements.weights[is_constraint]],
        int(tops[0]) if len(tops) else None,
    )


def _check(statements: _Statements, numbers: Integers) -> None:
    """What the order of neighbouring tokens does not settle."""
    kinds, has_relation = _kinds(statements.heads), statements.relations != _ABSENT
    is_goal, is_top, is_soft = (kinds == kind for kind in (Token.GOAL, Token.SOFT, Token.OPEN))
    is_opening = is_goal | is_top
    for is_faulty, cause in (
        (is_goal & has_relation, "the objective lacks its closing ';'"),
        (~is_opening & ~has_relation, "this constraint has no relation, such as >= or ="),
        (is_opening & (np.cumsum(is_opening) > 1), "a file has only one 'min:', 'max:' or 'soft:'"),
        (is_soft & is_goal.any(), "a file with an objective cannot have soft constraints"),
        (is_soft & (numbers[statements.weights] < 0), "a constraint's weight cannot be negative"),
    ):
        if is_faulty.any():
            raise Fault(int(statements.lines[is_faulty.argmax()]), cause)


def _variables(
    names: list[bytes], declared: int
) -> tuple[int, tuple[str, ...] | None, NDArray[np.int64]]:
    """How many there are, their names unless `x7` is variable 7, and the number of each name."""
    if all(map(_NUMBERED.fullmatch, names)):
        numbering = np.array([int(name[1:]) for name in names], np.int64)
        largest = int(numbering.max(initial=0))
        for count in (max(largest, declared), largest):
            if not limits.is_sparse(count, len(names)):
                return count, None, numbering
    return len(names), tuple(name.decode() for name in names), np.arange(1, len(names) + 1)


def _diagnosis(word: bytes) -> str:
    if word.lower() == b"models:":
        return "this reader does not take 'models:', which asks to count or list the models"
    if re.fullmatch(rb"[-+]?\d+\W*", word) and len(word) > limits.MAX_DIGITS:
        return f"the number {quoted(word)} is past the limit of {limits.MAX_DIGITS} digits"
    if re.match(rb"[-+]?\d*[.,]\d|[-+]?[\d.]+[eE][-+]?\d", word):
        return f"the numbers of OPB are whole, in plain digits, not {quoted(word)}"
    if re.match(rb"[-+]~?(?:[A-Za-z_]|$)", word):
        return f"every term needs a coefficient, as in '+1 x1', but found {quoted(word)}"
    return f"{quoted(word)} is no number, variable or relation of OPB"

"""Group tokens into hard and soft clauses, a block at a time."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import limits
from maxsat.formula.blocks import Block
from maxsat.formula.growing import GrowingArray, GrowingClauses
from maxsat.formula.header import Header
from maxsat.formula.tokens import HARD, HUGE, Tokens, tokenise


class Parser:
    """Collects clauses, and the facts about their layout that tell whether a file is whole."""

    def __init__(self, header: Header | None) -> None:
        self.weighted = header is None or header.weighted
        self.top = header.top if header else None
        self.hard = GrowingClauses()
        self.soft = GrowingClauses()
        self.weights = GrowingArray(np.uint64)
        self.is_hard = GrowingArray(np.bool_)
        self.total_weight = 0
        self.largest_variable = 0
        self.last_tokens: Tokens | None = None
        # The weight of the clause that still lacks its 0, as written; empty in CNF.
        self.open_weight: bytes | None = None
        # Lines that end inside a clause: the first, and in CNF the literal count after each.
        self.first_open_line: int | None = None
        self.open_line_ends = GrowingArray(np.int64)
        # The first line that ends with a weight of 0, and the clauses before it.
        self.lone_zero: tuple[int, int] | None = None
        # The first line on which a number follows a closing 0, which may be a 0 inside a clause.
        self.first_shared_line: int | None = None
        # The line of a closing 0 that ended the last block, if that stopped within a long line.
        self._closed_within_line: int | None = None

    @property
    def clause_count(self) -> int:
        return len(self.hard) + len(self.soft)

    def feed(self, block: Block) -> None:
        if block.text.isspace():
            return
        if self.open_weight:
            # With its weight repeated, the rest of a clause reads like any other clause.
            newlines = block.newlines + block.text.startswith(b"\n")
            block = Block(b" " + self.open_weight + block.text, block.line, newlines)
        if self.top is not None and self.top >= 10**19:
            # Numbers of twenty digits are converted one by one, which is slow.
            block = block._replace(text=block.text.replace(b"\n%d " % self.top, b"\nh "))
        tokens = self.last_tokens = tokenise(block)
        is_literal = ~tokens.zero
        closers = np.flatnonzero(tokens.zero)
        if self.weighted and (tokens.zero[0] or (tokens.zero[1:] & tokens.zero[:-1]).any()):
            closers = _without_zero_weights(closers)
        self._note_layout(tokens, closers)
        unclosed = int(closers[-1]) + 1 if len(closers) else 0
        is_open = unclosed < len(is_literal)
        if self.weighted:
            self._add_weighted(tokens, is_literal, closers, is_open)
            self.open_weight = tokens.text(unclosed) if is_open else None
        else:
            self.soft.extend(self._literals(tokens, is_literal), closers - np.arange(len(closers)))
            self.open_weight = b"" if is_open else None

    def _add_weighted(
        self,
        tokens: Tokens,
        is_literal: NDArray[np.bool_],
        closers: NDArray[np.intp],
        is_open: bool,
    ) -> None:
        bounds = np.concatenate([[-1], closers, [len(is_literal)]])[: len(closers) + 1 + is_open]
        heads = bounds[:-1] + 1
        weights = tokens.magnitudes.take(heads)
        is_hard = self._hardness(tokens, heads, weights)
        is_literal[heads] = False
        tokens.magnitudes[heads] = 0  # so that only literals are held to the variable limit
        literals = self._literals(tokens, is_literal)
        closed = len(closers)
        self.is_hard.extend(is_hard[:closed])
        if is_hard.all() or not is_hard.any():
            ends = closers - np.arange(1, 2 * closed, 2)
            (self.hard if is_hard[0] else self.soft).extend(literals, ends)
        else:
            lengths = np.diff(bounds) - 2
            in_hard = np.repeat(is_hard, lengths)
            for clauses, wanted, inside in (
                (self.hard, is_hard, in_hard),
                (self.soft, ~is_hard, ~in_hard),
            ):
                ends = np.cumsum(lengths.compress(wanted[:closed]))
                clauses.extend(literals.compress(inside), ends)
        self._add_weights(tokens, heads, weights, np.flatnonzero(~is_hard[:closed]))

    def _hardness(
        self, tokens: Tokens, heads: NDArray[np.intp], weights: NDArray[np.uint64]
    ) -> NDArray[np.bool_]:
        negative = tokens.negative.take(heads)
        if negative.any():
            head = heads[negative.argmax()]
            if head and tokens.line(head - 1) == tokens.line(head):
                raise tokens.fault(head, "{} follows a 0: that ends a clause, and is not a literal")
            cause = "negative weight {} (without a 'p cnf' header, a clause starts with its weight)"
            raise tokens.fault(head, cause)
        if self.top is None or self.top <= HUGE:
            return weights >= (HARD if self.top is None else self.top)
        is_hard: NDArray[np.bool_] = weights == HARD
        for clause in np.flatnonzero(weights == HUGE):
            is_hard[clause] = int(tokens.text(heads[clause])) >= self.top
        return is_hard

    def _add_weights(
        self,
        tokens: Tokens,
        heads: NDArray[np.intp],
        weights: NDArray[np.uint64],
        soft: NDArray[np.intp],
    ) -> None:
        weights = weights.take(soft)
        largest = int(weights.max(initial=0))
        if self.total_weight + largest * len(weights) <= limits.MAX_WEIGHT:
            self.total_weight += int(weights.sum())
        else:
            for clause, weight in zip(soft.tolist(), weights.tolist(), strict=True):
                self.total_weight += weight
                if weight > limits.MAX_WEIGHT:
                    raise tokens.fault(heads[clause], f"weight {{}} is {limits.WEIGHT_TOO_LARGE}")
                if self.total_weight > limits.MAX_TOTAL_WEIGHT:
                    raise tokens.fault(heads[clause], limits.TOTAL_TOO_LARGE)
        self.weights.extend(weights)

    def _literals(self, tokens: Tokens, is_literal: NDArray[np.bool_]) -> NDArray[np.int32]:
        largest = int(tokens.magnitudes.max())
        if largest > limits.MAX_VARIABLES:
            index = int((tokens.magnitudes > limits.MAX_VARIABLES).argmax())
            if tokens.magnitudes[index] != HARD:
                raise tokens.fault(index, f"literal {{}} is {limits.TOO_MANY_VARIABLES}")
            if self.weighted:
                raise tokens.fault(index, "{} inside a clause: the one before lacks its closing 0")
            raise tokens.fault(index, "{} marks a hard clause, but the header says 'p cnf'")
        self.largest_variable = max(self.largest_variable, largest)
        literals = tokens.magnitudes.astype(np.int32)
        literals *= 1 - 2 * tokens.negative.view(np.int8)
        return literals.compress(is_literal)

    def _note_layout(self, tokens: Tokens, closers: NDArray[np.intp]) -> None:
        self._note_line_across_blocks(tokens, closers)
        characters = np.frombuffer(tokens.block.text, np.uint8)
        after_closers = characters.take(tokens.stops[closers])
        if np.count_nonzero(after_closers == ord("\n")) == tokens.block.newlines == len(closers):
            return
        # Entry i tells whether a line ends between tokens i - 1 and i.
        ends_line = np.zeros(len(tokens.stops) + 1, np.bool_)
        ends_line[np.searchsorted(tokens.starts, np.flatnonzero(characters == ord("\n")))] = True
        if self.first_shared_line is None:
            heads = closers[~ends_line[closers + 1]] + 1
            heads = heads[heads < len(tokens.stops)]
            numbers = heads[tokens.magnitudes[heads] != HARD]
            self.first_shared_line = tokens.line(numbers[0]) if len(numbers) else None
        self._note_open_lines(tokens, closers, ends_line)

    def _note_line_across_blocks(self, tokens: Tokens, closers: NDArray[np.intp]) -> None:
        if not len(tokens.stops):
            return
        line, self._closed_within_line = self._closed_within_line, None
        if line and line == tokens.line(0) and tokens.magnitudes[0] != HARD:
            self.first_shared_line = self.first_shared_line or line
        ends_with_closer = len(closers) and closers[-1] == len(tokens.stops) - 1
        if ends_with_closer and not tokens.block.text.endswith(b"\n"):
            self._closed_within_line = tokens.line(-1)

    def _note_open_lines(
        self, tokens: Tokens, closers: NDArray[np.intp], ends_line: NDArray[np.bool_]
    ) -> None:
        ends_line[closers + 1] = False
        last_tokens = np.flatnonzero(ends_line[1:])
        is_zero = tokens.zero[last_tokens]
        zeros, others = last_tokens[is_zero], last_tokens[~is_zero]
        if len(zeros) and self.lone_zero is None:
            before = self.clause_count + int(np.searchsorted(closers, zeros[0]))
            self.lone_zero = tokens.line(zeros[0]), before
        if len(others) and self.first_open_line is None:
            self.first_open_line = tokens.line(others[0])
        if not self.weighted:
            literals_read = others + 1 - np.searchsorted(closers, others)
            self.open_line_ends.extend(len(self.soft.literals) + literals_read)


def _without_zero_weights(zeros: NDArray[np.intp]) -> NDArray[np.intp]:
    """The zeros that close a clause. In a run of zeros, closers and weights alternate."""
    follows_zero = np.diff(zeros, prepend=-1) == 1
    run_starts = np.maximum.accumulate(np.where(follows_zero, -1, zeros))
    closers: NDArray[np.intp] = zeros[(zeros - run_starts) % 2 == 0]
    return closers

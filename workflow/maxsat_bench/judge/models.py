"""Read `v` lines: a bit string, spaced bits, signed literals or names, on one line or several."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula, Model, Problem
from maxsat.formula.numbering import Numbering

_BLANKS = b" \t\r\n"
_TO_SPACES = bytes.maketrans(_BLANKS, b" " * len(_BLANKS))
_NAMED_LITERAL = re.compile(rb"([-~]?)([A-Za-z_]\S*)")
_PLAIN_NUMBERS = re.compile(rb"\s*(?:1[01]{0,9}\s+)+(?:0\s*)?")


class ModelError(ValueError):
    """The text is not a whole model. The message says why."""


def pack_model(model: Model) -> bytes:
    """The number of variables on a line, then a bit for each, the first in a byte's highest."""
    return b"%d\n%b" % (len(model), np.packbits(model).tobytes())


def unpack_model(packed: bytes) -> Model:
    """Raises ValueError if this is not what `pack_model` gives."""
    count, _, bits = packed.partition(b"\n")
    if len(bits) != (int(count) + 7) // 8:
        raise ValueError("the model has the wrong length")
    return np.unpackbits(np.frombuffer(bits, np.uint8), count=int(count)).astype(np.bool_)


def read_models(
    text: bytes, formula: Formula, may_omit: bool = True
) -> Iterator[Model | ModelError]:
    """The models in a run of `v` lines, last first. `text` holds the lines without their `v`.

    Values past the formula's variables are a solver's own, and are dropped. A variable may be left
    out if no value of it could change the cost, unless the line itself was cut short.
    """
    wanted = formula.numbering or _every(formula.variables)
    return _models(text, wanted, partial(_settles, formula) if may_omit else None)


def read_named_models(
    text: bytes, problem: Problem, may_omit: bool = True
) -> Iterator[Model | ModelError]:
    """The same, where a variable may go by its name. Unknown names are a solver's own."""
    if re.search(rb"[A-Za-z_]", text):
        numbers = {problem.name(v).encode(): b"x%d" % v for v in range(1, problem.variables + 1)}

        def numbered(literal: re.Match[bytes]) -> bytes:
            number = numbers.get(literal[2])
            return b"-" * len(literal[1]) + number if number else b""

        text = _NAMED_LITERAL.sub(numbered, text)
    wanted = _every(problem.variables)
    return _models(text, wanted, partial(_is_indifferent, problem) if may_omit else None)


def _every(variables: int) -> Numbering:
    return Numbering(np.arange(1, variables + 1, dtype=np.int32), variables)


def _models(
    text: bytes, wanted: Numbering, settles: Callable[[Model, NDArray[np.bool_]], bool] | None
) -> Iterator[Model | ModelError]:
    as_bits = _is_bits(text, wanted.variables)
    spellings = _split_bits(text, wanted.variables) if as_bits else _split_literals(text)
    cut_short = not text.endswith(b"\n")
    for spelling in reversed(spellings):
        try:
            model, given = (_read_bits if as_bits else _read_literals)(spelling, wanted.numbers)
            if not given.all() and (cut_short or not (settles and settles(model, given))):
                raise ModelError(f"the model gives {given.sum()} of {len(given)} variables")
        except ModelError as error:
            yield error
        else:
            yield model
        cut_short = False


def _is_bits(text: bytes, variables: int) -> bool:
    blanks = text.translate(None, b"01")
    if blanks.translate(None, _BLANKS):
        return False
    if len(text) - len(blanks) >= variables or not _PLAIN_NUMBERS.fullmatch(text):
        return True
    # Too few to be a bit for each variable: "1 10 11" may be three literals.
    numbers = [int(word) for word in text.split()]
    return not (1 < len(numbers) == len(set(numbers)) and 1 < max(numbers) <= variables)


def _split_bits(text: bytes, variables: int) -> list[bytes]:
    """A new model starts where a line ends on the last variable, or is long enough by itself."""
    is_spaced = any(blank in text for blank in b" \t\r")
    lines = (text.translate(None, b" \t\r") if is_spaced else text).split()
    if not lines or len(lines[0]) >= variables:
        models = lines or [b""]
    elif variables in accumulate(map(len, lines)):
        bits = b"".join(lines)
        models = [bits[start : start + variables] for start in range(0, len(bits), variables)]
    else:
        models = [b"".join(lines)]
    closing_zero = len(models) > 1 and models[-1] == b"0" and variables > 1
    return models[:-1] if closing_zero else models


def _split_literals(text: bytes) -> list[bytes]:
    """A new model starts where a line begins with the first variable again."""
    first = re.match(rb"\s*-?x?(\d{1,10})\s", text)
    if not first:
        return [text]
    again = re.compile(rb"\n[ \t]*-?x?" + first[1] + rb"\s").finditer(text, first.end() - 1)
    cuts = [0, *(match.start() + 1 for match in again), len(text)]
    return [text[start:end] for start, end in pairwise(cuts)]


def _read_bits(bits: bytes, wanted: NDArray[np.int32]) -> tuple[Model, NDArray[np.bool_]]:
    model, given = np.zeros(len(wanted), np.bool_), wanted <= len(bits)
    model[given] = np.frombuffer(bits, np.uint8)[wanted[given] - 1] == ord("1")
    return model, given


def _read_literals(text: bytes, wanted: NDArray[np.int32]) -> tuple[Model, NDArray[np.bool_]]:
    # Pseudo-Boolean solvers write -x7 for -7.
    spaced = b" " + text.translate(_TO_SPACES, b"x") + b" "
    stray_sign = b"- " in spaced or spaced.count(b"-") != spaced.count(b" -")
    if stray_sign or spaced.translate(None, b"0123456789- "):
        raise ModelError("the v line holds something other than bits or literals")
    literals = np.fromstring(spaced, np.int64, sep=" ")
    literals = literals[np.abs(literals) <= wanted.max(initial=0)]
    true, false = np.isin(wanted, literals), np.isin(wanted, -literals)
    if (both := true & false).any():
        raise ModelError(f"the model makes variable {wanted[both.argmax()]} both true and false")
    return true, true | false


def _is_indifferent(problem: Problem, model: Model, given: NDArray[np.bool_]) -> bool:
    """Whether the other variables may all be false, or all be true, at the same cost."""
    other = model | ~given
    is_admitted = problem.admits(model) and problem.admits(other)
    return is_admitted and problem.cost(model) == problem.cost(other)


def _settles(formula: Formula, model: Model, given: NDArray[np.bool_]) -> bool:
    """Whether the given variables decide every clause that counts."""
    return all(
        any(-literal in clause for literal in clause)
        for clauses in (formula.hard, formula.soft.take(formula.weights > 0))
        for clause in map(set, _undecided(clauses, model, given))
    )


def _undecided(clauses: Clauses, model: Model, given: NDArray[np.bool_]) -> Clauses:
    indices = np.abs(clauses.literals) - 1
    is_given, owners = given[indices], clauses.owners
    undecided = np.zeros(len(clauses), np.bool_)
    undecided[owners[~is_given]] = True
    undecided[owners[is_given & (model[indices] == (clauses.literals > 0))]] = False
    return clauses.take(undecided)

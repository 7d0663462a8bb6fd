"""Every spelling of a model gives the cost that plain Python computes."""

import random
from collections.abc import Callable

import pytest

from maxsat.formula import Formula, from_clauses
from maxsat_bench.judge import examine


def literals(bits: list[int], prefix: str = "") -> list[str]:
    return [f"{'' if bit else '-'}{prefix}{index}" for index, bit in enumerate(bits, 1)]


def lines(words: list[str], width: int, gap: str = " ") -> str:
    return "".join(f"v {gap.join(words[i : i + width])}\n" for i in range(0, len(words), width))


SPELLINGS: dict[str, Callable[[list[int]], str]] = {
    "bit string": lambda bits: lines(list(map(str, bits)), 99, ""),
    "wrapped bit string": lambda bits: lines(list(map(str, bits)), 4, ""),
    "spaced bits": lambda bits: lines(list(map(str, bits)), 99),
    "wrapped spaced bits": lambda bits: lines(list(map(str, bits)), 3, "\t"),
    "literals": lambda bits: lines(literals(bits), 99),
    "closed literals": lambda bits: lines([*literals(bits), "0"], 5),
    "a literal a line": lambda bits: lines(literals(bits), 1),
    "reversed literals": lambda bits: lines(literals(bits)[::-1], 3),
    "pseudo-Boolean": lambda bits: lines(literals(bits, "x"), 99),
}


def binary(variables: int) -> Formula:
    """A model's cost is the model itself, read as a binary number."""
    soft = [[-variable] for variable in range(1, variables + 1)]
    return from_clauses([], soft, [1 << index for index in range(variables)])


def cost(formula: Formula, text: str) -> int | None:
    return examine(formula, text.encode(), b"").checked_cost


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings(spelling: str) -> None:
    rng, spell = random.Random(spelling), SPELLINGS[spelling]
    for variables in [*range(1, 14)] * 6:
        earlier, bits = ([rng.randrange(2) for _ in range(variables)] for _ in range(2))
        formula, expected = binary(variables), sum(bit << i for i, bit in enumerate(bits))
        text = spell(bits)
        assert cost(formula, text) == expected
        assert cost(formula, f"{spell(earlier)}o 1\n{text}") == expected
        if variables > 1:
            assert cost(formula, spell(earlier) + text) == expected
        for length in range(len(text)):
            assert cost(formula, text[:length]) in (None, expected), text[:length]


@pytest.mark.parametrize(
    ("variables", "text", "expected"),
    [
        (1, "v 1 0\n", 1),
        (1, "v -1 0\n", 0),
        (2, "v 1 0\n", 1),
        (2, "v 10\n", 1),
        (2, "v 1 2 0\n", 3),
        (3, "v 1 0 1 0\n", 5),
        (3, "v 1 0 1\nv 0\n", 5),
        (3, "v 1011111\n", 5),
        (3, "v 10\nv 11\nv 11\n", 5),
        (3, "v 1 -2 3 4 -5 99999999999999999999999\n", 5),
        (3, "v 1 -2 0\nv 3 0\n", 5),
        (3, "v 1 - 2 3\n", None),
        (3, "v 1-2 3\n", None),
        (3, "v 1 --2 3\n", None),
        (3, "v\n", None),
        (3, "v x\n", None),
        (0, "v\n", 0),
    ],
)
def test_ambiguous_and_damaged_lines(variables: int, text: str, expected: int | None) -> None:
    assert cost(binary(variables), text) == expected


def test_variables_that_cannot_matter_may_be_left_out() -> None:
    formula = from_clauses([[1, 2], [3, -3]], [[-1], [4]], [7, 0], variables=5)
    assert cost(formula, "v 1\n") == 7
    assert cost(formula, "v -1 2\n") == 0
    assert cost(formula, "v 2\n") is None
    assert cost(formula, "v 01") is None


def test_literals_that_look_like_bits() -> None:
    assert cost(from_clauses([[1], [10]], [[-11]], [3]), "v 1 10 11 0\n") == 3


def test_any_bytes_can_be_examined() -> None:
    rng = random.Random(0)
    words = [b"\nv ", b"\no ", b"\ns ", b"\nc stats ", b"\nc LB ", b"9" * 5000, b"\xff", b"sNaN"]
    words += [bytes([char]) for char in b" -01123x.e{}[\r\n\0"]
    for _ in range(2000):
        text = b"".join(rng.choices(words, k=12))
        assert examine(binary(3), text, text).checked_cost in (None, *range(8))

"""Parts that several families are built from."""

from collections.abc import Iterable
from itertools import combinations
from random import Random


def variable_grid(rows: int, columns: int) -> list[list[int]]:
    """The variables from 1 up, row by row."""
    return [[row * columns + column + 1 for column in range(columns)] for row in range(rows)]


def at_most(bound: int, literals: Iterable[int]) -> list[list[int]]:
    """The direct encoding, which needs no new variables."""
    return [[-literal for literal in group] for group in combinations(literals, bound + 1)]


def random_weights(random: Random, count: int, max_weight: int) -> list[int]:
    return [random.randint(1, max_weight) for _ in range(count)]

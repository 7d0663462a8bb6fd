"""Parts that several families are built from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations
from random import Random


def variable_grid(rows: int, columns: int) -> list[list[int]]:
    """The variables from 1 up, row by row."""
    return [[row * columns + column + 1 for column in range(columns)] for row in range(rows)]


def at_most(bound: int, literals: Iterable[int]) -> list[list[int]]:
    """The direct encoding, which needs no new variables."""
    return [[-literal for literal in group] for group in combinations(literals, bound + 1)]


def random_clause(random: Random, variables: Sequence[int], length: int) -> list[int]:
    return [variable * random.choice((-1, 1)) for variable in random.sample(variables, length)]


def random_edges(random: Random, vertices: int, edges: int) -> list[tuple[int, int]]:
    """Distinct pairs of the vertices from 1 up."""
    return sorted(random.sample(list(combinations(range(1, vertices + 1), 2)), edges))


def random_weights(random: Random, count: int, max_weight: int) -> list[int]:
    return [random.randint(1, max_weight) for _ in range(count)]

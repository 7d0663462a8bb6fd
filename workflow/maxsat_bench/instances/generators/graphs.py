"""Problems on random graphs.

A clique's optimum falsifies most soft clauses, and a cut has many small cores that overlap.
"""

from itertools import combinations
from random import Random

from maxsat.formula import Formula, from_clauses


def max_clique(vertices: int, missing_edges: int, seed: int) -> Formula:
    """Find the largest clique of a random graph. Each vertex outside it costs 1."""
    not_both = [[-a, -b] for a, b in _random_edges(Random(seed), vertices, missing_edges)]
    return from_clauses(not_both, [[vertex] for vertex in range(1, vertices + 1)])


def max_cut(vertices: int, edges: int, seed: int) -> Formula:
    """Split a random graph in two. Each edge that is not cut costs 1."""
    graph = _random_edges(Random(seed), vertices, edges)
    return from_clauses([], [clause for a, b in graph for clause in ([a, b], [-a, -b])])


def _random_edges(random: Random, vertices: int, edges: int) -> list[tuple[int, int]]:
    """Distinct pairs of the vertices from 1 up."""
    return sorted(random.sample(list(combinations(range(1, vertices + 1), 2)), edges))

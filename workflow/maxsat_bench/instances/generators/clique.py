"""Maximum clique: an optimum that falsifies most soft clauses."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_edges


def max_clique(vertices: int, missing_edges: int, seed: int) -> Formula:
    """Find the largest clique of a random graph. Each vertex outside it costs 1."""
    not_both = [[-a, -b] for a, b in random_edges(Random(seed), vertices, missing_edges)]
    return from_clauses(not_both, [[vertex] for vertex in range(1, vertices + 1)])

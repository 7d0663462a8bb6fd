"""Maximum cut: many small cores that overlap."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_edges


def max_cut(vertices: int, edges: int, seed: int) -> Formula:
    """Split a random graph in two. Each edge that is not cut costs 1."""
    graph = random_edges(Random(seed), vertices, edges)
    return from_clauses([], [clause for a, b in graph for clause in ([a, b], [-a, -b])])

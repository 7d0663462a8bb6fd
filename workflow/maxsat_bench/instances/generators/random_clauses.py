"""Uniform random Max-k-SAT."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_clause


def random_clauses(variables: int, clauses: int, length: int, seed: int) -> Formula:
    """Soft clauses of one length, drawn independently."""
    random = Random(seed)
    soft = [random_clause(random, range(1, variables + 1), length) for _ in range(clauses)]
    return from_clauses([], soft)

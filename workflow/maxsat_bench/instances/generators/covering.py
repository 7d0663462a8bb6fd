"""Set covering, as in logic minimisation and crew scheduling."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_weights


def set_covering(sets: int, elements: int, seed: int, max_weight: int = 1) -> Formula:
    """Cover every element at the least cost. Each element lies in two to six random sets."""
    random = Random(seed)
    choices = range(1, sets + 1)
    covered = [sorted(random.sample(choices, random.randint(2, 6))) for _ in range(elements)]
    unused = [[-choice] for choice in choices]
    return from_clauses(covered, unused, random_weights(random, sets, max_weight))

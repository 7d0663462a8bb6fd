"""Random formulas with community structure, which industrial instances tend to have."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_clause, random_weights, variable_grid

_HARD_PER_VARIABLE = 3
_CROSSING_SHARE = 0.05


def communities(count: int, size: int, seed: int, max_weight: int = 1) -> Formula:
    """`count` groups of `size` variables, with a preferred value for each variable.

    The hard clauses have three literals, nearly always from one group. A hidden assignment
    satisfies them all.
    """
    random = Random(seed)
    groups = variable_grid(count, size)
    variables = range(1, count * size + 1)
    hidden = set(random_clause(random, variables, len(variables)))
    hard: list[list[int]] = []
    while len(hard) < _HARD_PER_VARIABLE * len(variables):
        crossing = random.random() < _CROSSING_SHARE
        clause = random_clause(random, variables if crossing else random.choice(groups), 3)
        if hidden.intersection(clause):
            hard.append(clause)
    preferred = [[literal] for literal in random_clause(random, variables, len(variables))]
    return from_clauses(hard, preferred, random_weights(random, len(preferred), max_weight))

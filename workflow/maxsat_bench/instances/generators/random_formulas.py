"""Random formulas: uniform, or with the communities that industrial instances tend to have."""

from collections.abc import Sequence
from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_weights, variable_grid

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
    hidden = set(_random_clause(random, variables, len(variables)))
    hard: list[list[int]] = []
    while len(hard) < _HARD_PER_VARIABLE * len(variables):
        crossing = random.random() < _CROSSING_SHARE
        clause = _random_clause(random, variables if crossing else random.choice(groups), 3)
        if hidden.intersection(clause):
            hard.append(clause)
    preferred = [[literal] for literal in _random_clause(random, variables, len(variables))]
    return from_clauses(hard, preferred, random_weights(random, len(preferred), max_weight))


def prime_implicant(count: int, size: int, seed: int) -> Formula:
    """The shortest implicant of a formula with communities, as in the Evaluations' msp family.

    Each of its literals is a variable here, and costs 1 if it is taken.
    """
    formula = communities(count, size, seed)
    taken = {x: 2 * x - 1 for x in range(1, formula.variables + 1)}
    taken |= {-x: positive + 1 for x, positive in taken.items()}
    consistent = [[-taken[x], -taken[-x]] for x in range(1, formula.variables + 1)]
    satisfied = [[taken[literal] for literal in clause] for clause in formula.hard]
    return from_clauses(consistent + satisfied, [[-variable] for variable in taken.values()])


def random_clauses(variables: int, clauses: int, length: int, seed: int) -> Formula:
    """Soft clauses of one length, drawn independently."""
    random = Random(seed)
    soft = [_random_clause(random, range(1, variables + 1), length) for _ in range(clauses)]
    return from_clauses([], soft)


def _random_clause(random: Random, variables: Sequence[int], length: int) -> list[int]:
    return [variable * random.choice((-1, 1)) for variable in random.sample(variables, length)]

"""Pseudo-Boolean families, as the statements of an OPB file."""

from collections.abc import Iterable
from random import Random

from maxsat_bench.instances.generators.building import random_weights, variable_grid


def multiple_knapsack(items: int, resources: int, seed: int) -> list[str]:
    """Take the most profit within half of each resource: a few long, weighted constraints."""
    random, chosen = Random(seed), range(1, items + 1)
    statements = [f"min: {_sum(chosen, random_weights(random, items, 9), '~')}"]
    for _ in range(resources):
        weights = random_weights(random, items, 100)
        statements.append(
            f"{_sum(chosen, [-weight for weight in weights])} >= {-sum(weights) // 2}"
        )
    return statements


def subset_sum(items: int, equations: int, seed: int) -> list[str]:
    """Meet weighted equalities that a hidden choice meets, with as few items as will do."""
    random, chosen = Random(seed), range(1, items + 1)
    hidden = random.sample(range(items), items // 2)
    statements = [f"min: {_sum(chosen, [1] * items)}"]
    for _ in range(equations):
        weights = random_weights(random, items, 300)
        statements.append(f"{_sum(chosen, weights)} = {sum(weights[item] for item in hidden)}")
    return statements


def assignment(jobs: int, agents: int, seed: int) -> list[str]:
    """Give each job to one agent at the least cost, where an agent has little more than a share."""
    random, grid = Random(seed), variable_grid(jobs, agents)
    costs = random_weights(random, jobs * agents, 9)
    statements = [f"min: {_sum(range(1, jobs * agents + 1), costs)}"]
    statements += [f"{_sum(job, [1] * agents)} = 1" for job in grid]
    for agent in zip(*grid, strict=True):
        hours = [-4 - weight for weight in random_weights(random, jobs, 20)]
        statements.append(f"{_sum(agent, hours)} >= {sum(hours) // agents}")
    return statements


def _sum(variables: Iterable[int], weights: Iterable[int], sign: str = "") -> str:
    return " ".join(f"{w:+} {sign}x{v}" for v, w in zip(variables, weights, strict=True))

"""Upgrading software packages: lexicographic objectives (Boolean multilevel optimisation)."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import at_most, variable_grid

_VERSIONS = 3


def package_upgrades(packages: int, seed: int) -> Formula:
    """First keep the installed packages, then bring them up to date, then add the fewest others.

    One clause of each objective outweighs all the clauses of the later ones together.
    """
    random = Random(seed)
    versions = variable_grid(packages, _VERSIONS)
    hard = [clause for package in versions for clause in at_most(1, package)]
    for index, package in enumerate(versions[1:], 1):
        needs = random.sample(versions[:index], min(index, random.randint(0, 3)))
        for version in package:
            hard += [[-version, *random.sample(needed, 2)] for needed in needs]
            if random.random() < 0.2:
                hard.append([-version, -random.choice(random.choice(versions[:index]))])
    random.shuffle(versions)
    installed, others = versions[: packages // 2], versions[packages // 2 :]
    add_few = [[-version] for package in others for version in package]
    up_to_date = [[package[-1]] for package in installed]
    soft: list[list[int]] = []
    weights: list[int] = []
    for objective in add_few, up_to_date, installed:
        weights += [sum(weights) + 1] * len(objective)
        soft += objective
    return from_clauses(hard, soft, weights)

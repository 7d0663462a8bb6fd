"""Seeded formulas small enough to enumerate, and a way to run an engine on one."""

from __future__ import annotations

import random
from collections.abc import Callable
from contextlib import suppress
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Formula, from_clauses
from maxsat.options import Options
from maxsat.search import Bounds, Finished, Search
from maxsat.stats import Stats

INFEASIBLE = 2**64 - 1
SHAPES = ("ragged", "binary", "ternary", "cut", "packing")


def random_formula(shape: str, seed: int, variables: int = 12) -> Formula:
    rng = random.Random(f"{shape}{seed}")
    names = range(1, variables + 1)

    def clause(length: int) -> list[int]:
        return [rng.choice((-1, 1)) * rng.choice(names) for _ in range(length)]

    def clauses(lengths: tuple[int, ...], most: int) -> list[list[int]]:
        return [clause(rng.choice(lengths)) for _ in range(rng.randint(0, most))]

    density = rng.uniform(0.2, 0.9)
    edges = [edge for edge in combinations(names, 2) if rng.random() < density]
    hard = clauses((1, 2, 2, 3, 3, 3, 5), rng.choice((0, 0, 1, 3)) * variables)
    if shape == "ragged":
        soft = clauses((0, 1, 1, 2, 2, 2, 3, 4, 5, 7), 10 * variables)
    elif shape == "binary":
        soft = clauses((2,), 14 * variables)
    elif shape == "ternary":
        soft = clauses((3,), 14 * variables)
    elif shape == "cut":
        hard, soft = [], [[sign * a, sign * b] for a, b in edges for sign in (1, -1)]
    else:
        hard, soft = [[-a, -b] for a, b in edges], [[a] for a in names] + clauses((2, 4), 6)

    share = (2**64 - 2) // max(3, len(soft))
    lightest, heaviest = rng.choice(((1, 1), (1, 1), (0, 9), (1, 1000), (share - 2, share)))
    weights = [rng.randint(lightest, heaviest) for _ in soft]
    if shape == "cut" and seed % 2:
        weights[1::2] = weights[::2]
    return from_clauses(hard, soft, weights, variables)


def falsifying(clause: list[int], variables: int) -> NDArray[np.bool_]:
    """For each assignment, read as a binary number, whether it falsifies the clause."""
    positive = sum({1 << (literal - 1) for literal in clause if literal > 0})
    negative = sum({1 << (-literal - 1) for literal in clause if literal < 0})
    assignments = np.arange(1 << variables)
    return np.logical_and(assignments & positive == 0, assignments & negative == negative)


def all_costs(formula: Formula) -> NDArray[np.uint64]:
    costs = np.zeros(1 << formula.variables, np.uint64)
    for clause, weight in zip(formula.soft, formula.weights, strict=True):
        costs[falsifying(clause, formula.variables)] += weight
    for clause in formula.hard:
        costs[falsifying(clause, formula.variables)] = INFEASIBLE
    return costs


def new_search(formula: Formula, listener: Callable[[object], None] = lambda _: None) -> Search:
    return Search(formula, Options(), Bounds(formula, listener), Stats())


def final_cost(engine: Callable[[Search], object], search: Search) -> int:
    with suppress(Finished):
        engine(search)
    return INFEASIBLE if search.best_model is None else search.formula.cost(search.best_model)

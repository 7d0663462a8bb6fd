"""Local search finds optima, keeps its books right, and claims nothing that it has not proved."""

from __future__ import annotations

import random
from contextlib import suppress
from itertools import islice

import numpy as np
import pytest
from numpy.typing import NDArray

from maxsat.engines.local_search import engine
from maxsat.engines.local_search.decimation import decimate
from maxsat.engines.local_search.engine import local_search
from maxsat.engines.local_search.moves import wander
from maxsat.engines.local_search.packing import Packed, pack
from maxsat.engines.local_search.state import Walk, new_walk
from maxsat.engines.local_search.weighting import Tactic, reset_penalties, set_steps
from maxsat.formula import from_clauses
from maxsat.search import Finished
from tests.compiled.formulas import SHAPES, all_costs, final_cost, new_search, random_formula


@pytest.mark.parametrize("shape", SHAPES)
def test_reaches_the_optimum_of_small_formulas(shape: str) -> None:
    for seed in range(12):
        formula = random_formula(shape, seed)
        optimum = min(int(all_costs(formula).min()), formula.total_weight + 1)
        search = new_search(formula)
        with suppress(Finished):
            for _ in islice(engine.improve(search, pack(formula)), 30):
                if search.upper_bound == optimum:
                    break
        assert search.upper_bound == optimum, seed


def penalty(packed: Packed, walk: Walk, values: NDArray[np.uint8]) -> int:
    bits = values.tolist()
    broken = [all(bits[code >> 1] == code & 1 for code in clause) for clause in packed.clauses]
    return int(walk.penalties[broken].sum())


@pytest.mark.parametrize("tactic", engine._WITH_HARD_CLAUSES)
def test_scores_and_costs_do_not_drift(tactic: Tactic) -> None:
    for seed in range(10):
        formula = random_formula("ragged", seed, variables=30)
        packed = pack(formula)
        walk = new_walk(packed, seed)
        walk.now.best_cost = formula.total_weight + 1
        set_steps(walk, tactic, formula.total_weight + 1)
        decimate(walk)
        reset_penalties(walk)
        wander(walk, 100_000)

        flips = np.eye(packed.variables, dtype=np.uint8)
        before = penalty(packed, walk, walk.values)
        savings = [before - penalty(packed, walk, walk.values ^ flip) for flip in flips]
        assert walk.scores.tolist() == savings
        assert int(walk.now.cost) == formula.cost(packed.model(walk.values))
        if int(walk.now.best_cost) <= formula.total_weight:
            best = packed.model(walk.best_values)
            assert formula.broken_hard_clause(best) is None
            assert formula.cost(best) == int(walk.now.best_cost)


def test_ends_when_only_empty_clauses_are_broken() -> None:
    rng = random.Random(1)
    planted = [rng.choice((-1, 1)) * variable for variable in range(1, 2001)]
    clauses = [
        [a, b * rng.choice((-1, 1)), c * rng.choice((-1, 1))]
        for a, b, c in (rng.sample(planted, 3) for _ in range(6000))
    ]
    formula = from_clauses(clauses[:3000], [[], *clauses[3000:]])
    assert final_cost(local_search, new_search(formula)) == 1


def test_decimation_follows_hard_units() -> None:
    chain = [[1], *([-variable, variable + 1] for variable in range(1, 500))]
    walk = new_walk(pack(from_clauses(chain, [[-variable] for variable in range(1, 501)])), seed=0)
    set_steps(walk, engine._TOGETHER, upper_bound=501)
    decimate(walk)
    assert walk.values.all()

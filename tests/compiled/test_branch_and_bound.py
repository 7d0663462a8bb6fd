"""Branch and bound against enumeration and against RC2."""

from __future__ import annotations

from functools import partial
from itertools import combinations

import numpy as np
import pytest
from pysat.examples.rc2 import RC2

import maxsat
from maxsat.engines.branch_and_bound import engine
from maxsat.engines.branch_and_bound.engine import branch_and_bound
from maxsat.engines.local_search.packing import pack
from maxsat.formula import from_clauses, to_pysat
from maxsat.search import Search
from tests.compiled.formulas import (
    INFEASIBLE,
    SHAPES,
    all_costs,
    final_cost,
    new_search,
    random_formula,
)


def one_tree(search: Search, extended: bool = True, relaxed: bool = False) -> None:
    """A tree alone. Local search would find the optimum first, and so hide a wrong cut."""
    for _ in engine._search_tree(search, pack(search.formula), extended, relaxed):
        pass


@pytest.mark.parametrize("extended", [True, False])
@pytest.mark.parametrize("shape", SHAPES)
def test_subset_bound_keeps_the_optimum(shape: str, extended: bool) -> None:
    for seed in range(80):
        formula = random_formula(shape, seed, variables=2 + seed % 13)
        cost = final_cost(partial(one_tree, extended=extended), new_search(formula))
        assert cost == int(all_costs(formula).min()), seed


@pytest.mark.parametrize("seed", range(60))
def test_semidefinite_bound_keeps_an_optimum_just_below_the_upper_bound(seed: int) -> None:
    formula = random_formula("cut", seed)
    costs = all_costs(formula)
    search = new_search(formula)
    runner_up = int(costs[costs > costs.min()].min())
    index = int((costs == runner_up).argmax())
    search.offer(np.array([index >> bit & 1 for bit in range(formula.variables)], np.bool_))
    assert final_cost(partial(one_tree, relaxed=True), search) == int(costs.min())


def test_semidefinite_bound_with_units_and_hard_clauses() -> None:
    for seed in range(150):
        mixed = random_formula("binary", seed)
        hard = [clause for clause in mixed.hard if len(clause) <= 2]
        formula = from_clauses(hard, list(mixed.soft), mixed.weights.tolist(), mixed.variables)
        cost = final_cost(partial(one_tree, relaxed=True), new_search(formula))
        assert cost == int(all_costs(formula).min()), seed


@pytest.mark.parametrize("shape", SHAPES)
def test_whole_engine_finds_the_optimum(shape: str) -> None:
    for seed in range(100, 112):
        formula = random_formula(shape, seed)
        assert final_cost(branch_and_bound, new_search(formula)) == int(all_costs(formula).min())


@pytest.mark.parametrize("seed", range(20))
def test_semidefinite_bound_keeps_a_gain_of_one_among_huge_weights(seed: int) -> None:
    cut = random_formula("cut", seed)
    heavy = 2**63 // len(cut.soft) - np.random.default_rng(seed).integers(2, size=len(cut.soft))
    formula = from_clauses([], list(cut.soft), heavy.tolist(), cut.variables)
    cost = final_cost(partial(one_tree, relaxed=True), new_search(formula))
    assert cost == int(all_costs(formula).min())


@pytest.mark.parametrize("exact", [True, False])
def test_exact_leaves_out_the_semidefinite_bound(exact: bool, monkeypatch) -> None:
    relaxed, search_tree = [], engine._search_tree

    def noted(*arguments, **named):
        relaxed.append(named["relaxed"])
        return search_tree(*arguments, **named)

    monkeypatch.setattr(engine, "_search_tree", noted)
    formula = random_formula("cut", 1)
    result = maxsat.solve(formula, "branch-and-bound", extra_bounds=True, exact=exact)
    assert result.cost == int(all_costs(formula).min())
    assert any(relaxed) != exact


def test_a_cold_run_has_no_local_search(monkeypatch) -> None:
    monkeypatch.delattr(engine, "improve")
    formula = random_formula("cut", 1)
    assert maxsat.solve(formula, "branch-and-bound-cold").cost == int(all_costs(formula).min())


def test_agrees_with_rc2_beyond_enumeration() -> None:
    for seed in range(12):
        graph = random_formula("packing", seed, variables=40)
        formula = from_clauses(list(graph.hard), list(graph.soft))
        with RC2(to_pysat(formula), adapt=True) as peer:
            peer.compute()
            assert final_cost(one_tree, new_search(formula)) == peer.cost


def test_cut_of_a_complete_graph() -> None:
    """An even split of 30 vertices leaves 2 * C(15, 2) edges uncut."""
    edges = combinations(range(1, 31), 2)
    formula = from_clauses([], [[sign * a, sign * b] for a, b in edges for sign in (1, -1)])
    assert final_cost(branch_and_bound, new_search(formula)) == 210


@pytest.mark.parametrize(
    ("hard", "soft", "weights", "optimum"),
    [
        ([], [], [], 0),
        ([[]], [[1]], [1], INFEASIBLE),
        ([[1], [-1]], [], [], INFEASIBLE),
        ([[1, -1]], [[], [2, -2], [3, 3], [-3], [4]], [5, 7, 2, 3, 0], 7),
        ([[-1], [-2]], [[1], [2]], [2**63 - 1, 2**63 - 1], 2**64 - 2),
    ],
)
def test_corner_cases(
    hard: list[list[int]], soft: list[list[int]], weights: list[int], optimum: int
) -> None:
    assert final_cost(branch_and_bound, new_search(from_clauses(hard, soft, weights))) == optimum

"""Each inference rule fires, and keeps the cost of every assignment.

Called from Python these functions are not compiled, so every index is checked as well.
"""

from __future__ import annotations

from collections import Counter

import numpy as np
import pytest

from maxsat.engines.branch_and_bound.bound import bound_by_subsets
from maxsat.engines.branch_and_bound.clauses import list_clauses, undo_changes
from maxsat.engines.branch_and_bound.rules import resolve_pairs
from maxsat.engines.branch_and_bound.state import State, new_state
from maxsat.engines.local_search.packing import HARD, pack
from maxsat.formula import Formula, from_clauses
from tests.compiled.formulas import all_costs, falsifying, random_formula

Clause = frozenset[int]


def rewritten(formula: Formula) -> State:
    state = new_state(pack(formula))
    state.now.upper = HARD
    list_clauses(state)
    resolve_pairs(state)
    units = len(state.value)
    state.spare[:units] = state.weight[:units]
    state.now.bound = state.now.cost
    bound_by_subsets(state)
    return state


def clauses_of(state: State, formula: Formula) -> Counter[Clause]:
    """The weight of each clause, in the formula's numbering."""
    names = [sign * (int(index) + 1) for index in pack(formula).originals for sign in (1, -1)]
    weights: Counter[Clause] = Counter({frozenset(): int(state.now.cost)})
    for literal, name in enumerate(names):
        weights[frozenset([name])] += int(state.weight[literal])
    for clause in state.active[: state.now.active]:
        literals = state.literals[state.start[clause] : state.end[clause]]
        weights[frozenset(names[literal] for literal in literals)] += int(state.weight[clause])
    return +weights


def costs_of(clauses: Counter[Clause], variables: int) -> list[int]:
    costs = np.zeros(1 << variables, object)
    for clause, weight in clauses.items():
        costs[falsifying(list(clause), variables)] += weight
    return [min(cost, int(HARD)) for cost in costs]


RULES = {
    "1": ([[1, 2], [-1, 2]], [[2]]),
    "2": ([[1], [-1]], [[]]),
    "3": ([[1], [2], [-1, -2]], [[], [1, 2]]),
    "4": ([[1], [-1, 2], [-2, 3], [-3, 4], [-4]], [[], [1, -2], [2, -3], [3, -4]]),
    "5": ([[1], [-1, 2], [-1, 3], [-2, -3]], [[], [1, -2, -3], [-1, 2, 3]]),
    "6": ([[4], [-4, 1], [-1, 2], [-1, 3], [-2, -3]], [[], [4, -1], [1, -2, -3], [-1, 2, 3]]),
}


@pytest.mark.parametrize("rule", RULES)
def test_rule_moves_the_least_weight_to_its_conclusions(rule: str) -> None:
    premises, conclusions = RULES[rule]
    weights = list(range(3, 3 + len(premises)))
    formula = from_clauses([], premises, weights)
    expected = Counter(dict.fromkeys(map(frozenset, conclusions), 3))
    expected += Counter({frozenset(premise): extra for extra, premise in enumerate(premises)})
    clauses = clauses_of(rewritten(formula), formula)
    assert clauses == expected
    assert costs_of(clauses, formula.variables) == all_costs(formula).tolist()


@pytest.mark.parametrize("shape", ["ragged", "binary", "packing"])
def test_rules_together_keep_every_cost_and_can_be_undone(shape: str) -> None:
    for seed in range(25):
        formula = random_formula(shape, seed, variables=9)
        costs = all_costs(formula).tolist()
        state = rewritten(formula)
        assert costs_of(clauses_of(state, formula), 9) == costs, seed
        assert int(state.now.bound) <= min(costs), seed

        fresh = new_state(pack(formula))
        undo_changes(state, 0)
        state.now.cost = fresh.now.cost
        assert clauses_of(state, formula) == clauses_of(fresh, formula), seed

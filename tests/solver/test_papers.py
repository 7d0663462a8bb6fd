"""The papers' worked examples and propositions, and the traps in their pseudocode."""

from itertools import combinations, product
from pathlib import Path

import pytest

import maxsat
from maxsat.algorithms.bcd2 import Group, harden, reachable
from maxsat.algorithms.maxres import transform_correction_set
from maxsat.options import Options
from maxsat.partitioning import partition
from maxsat.presets import PRESETS
from maxsat.search import Bounds, Search
from maxsat.search.objective import diversity_threshold, geometric_threshold, is_lexicographic
from maxsat.stats import Stats
from maxsat_bench.instances.generators import single_core, unit_cores
from tests.solver.brute_force import random_case

CASES = Path(__file__).parents[1] / "cases"


def exclusive_units(count):
    units = range(1, count + 1)
    return maxsat.from_clauses([[-a, -b] for a, b in combinations(units, 2)], [[x] for x in units])


def traced(formula, solver, **options):
    cores = []
    return maxsat.solve(formula, solver, on_core=cores.append, **options), cores


@pytest.mark.parametrize("solver", PRESETS)
@pytest.mark.parametrize(
    ("file", "optimum"),
    [
        ("paper-2007-proposition1.cnf", 3),
        ("paper-2008-example1.cnf", 1),
        ("paper-2008-example2.cnf", 2),
        ("four-exclusive-units.wcnf", 3),
    ],
)
def test_worked_example(solver, file, optimum):
    result = maxsat.solve(maxsat.read(CASES / file), solver)
    assert (result.status, result.cost) == ("optimum", optimum)


@pytest.mark.parametrize("solver", ["msu1", "msu2"])
def test_2007_propositions_1_and_2(solver):
    result, cores = traced(maxsat.read(CASES / "paper-2007-proposition1.cnf"), solver)
    assert [core.lower_bound for core in cores] == [0, 1, 2]
    assert result.stats["sat_calls"] == 4
    assert any(set(a.clauses) & set(b.clauses) for a, b in combinations(cores, 2))


@pytest.mark.parametrize("solver", ["msu3", "msu4-bdd", "msu4-sorter"])
def test_msu3_and_msu4_block_a_clause_once(solver):
    _, cores = traced(maxsat.read(CASES / "paper-2007-proposition1.cnf"), solver)
    blocked = [clause for core in cores for clause in core.clauses]
    assert len(blocked) == len(set(blocked)) >= 6


def test_msu1_is_quadratic_in_a_core_and_msu2_linear():
    formula = single_core(200)
    assert maxsat.solve(formula, "msu1").stats["added_clauses"] >= 200 * 199 // 2
    assert maxsat.solve(formula, "msu2").stats["added_clauses"] < 200 * 10


@pytest.mark.parametrize("solver", ["wbo-vig", "wbo-cvig"])
def test_2013_communities_are_taken_in_order(solver):
    hard = [[-a, -b] for group in ((1, 2, 3, 4), (5, 6)) for a, b in combinations(group, 2)]
    formula = maxsat.from_clauses(hard, [[x] for x in range(1, 7)])
    parts = partition(formula, solver.removeprefix("wbo-"), seed=0).parts
    turn = {int(clause): turn for turn, part in enumerate(parts) for clause in part}
    result, cores = traced(formula, solver)
    last_turns = [max(turn[clause] for clause in core.clauses) for core in cores]
    assert result.cost == 4
    assert last_turns == sorted(last_turns)
    assert last_turns[0] < last_turns[-1]
    assert result.stats["partitions"] == len(parts) >= 2
    assert 0 < result.stats["modularity"] < 1


@pytest.mark.parametrize("solver", ["wbo-rdm", "wbo-hyp", "wbo-vig", "wbo-cvig"])
def test_a_seed_repeats_a_partitioned_run(solver):
    first, second = (traced(exclusive_units(9), solver, seed=5) for _ in range(2))
    assert (first[0].model, first[1]) == (second[0].model, second[1])


def test_bmo_finishes_a_weight_before_it_starts_the_next():
    formula = maxsat.from_clauses([[-1, -2], [-3, -4]], [[1], [2], [3], [4]], [1, 1, 3, 3])
    _, cores = traced(formula, "mscg-star")
    assert [(core.clauses, core.weight) for core in cores] == [([2, 3], 3), ([0, 1], 1)]


def test_the_bmo_condition_and_the_strata():
    assert is_lexicographic([1, 1, 3, 6])
    assert not is_lexicographic([1, 1, 2])
    assert diversity_threshold([9, 8, 7, 1, 1]) == 9
    assert diversity_threshold([9, 8, 7, 2, 1]) == 1
    assert geometric_threshold([100, 90, 40, 30, 20, 15]) == 26
    assert geometric_threshold([100, 40, 30]) == 100


@pytest.mark.parametrize("size", [10, 40])
def test_proposition_3_dual_needs_few_calls_where_primal_needs_many(size):
    assert maxsat.solve(unit_cores(size), "dual").stats["sat_calls"] <= 4
    assert maxsat.solve(unit_cores(size), "primal").stats["sat_calls"] >= size


@pytest.mark.parametrize("size", [10, 40])
def test_proposition_4_primal_needs_few_calls_where_dual_needs_many(size):
    assert maxsat.solve(single_core(size), "primal").stats["sat_calls"] <= 3
    assert maxsat.solve(single_core(size), "dual").stats["correction_sets"] == size


def test_lemma_1_the_correction_set_transformation_keeps_costs():
    weights = [2, 5, 3, 2]
    formula = maxsat.from_clauses([], [[1], [2], [3], [4]], weights)
    search = Search(formula, Options(), Bounds(formula, lambda event: None), Stats())
    transform_correction_set(search, list(search.soft.active))
    for values in product((False, True), repeat=4):
        feasible = search.oracle.solve([x if v else -x for x, v in enumerate(values, 1)])
        assert feasible == any(values)
        if feasible:
            model = search.oracle.model(search.oracle.top)
            cost = sum(w for b, w in search.soft.items() if model[abs(b) - 1] != (b > 0))
            assert cost == sum(w for w, v in zip(weights, values, strict=True) if not v)


def test_bcd2_hardens_by_the_weight_that_the_bound_has_not_used():
    formula = maxsat.from_clauses([[-1, -2]], [[1], [2], [3], [4]], [9, 4, 5, 2])
    search = Search(formula, Options(), Bounds(formula, lambda event: None), Stats())
    blockers = search.block([1, 2])
    group = Group(blockers, search.cost_of(blockers), lower=4, entered={-1: 0, -2: 0})
    search.raise_lower_bound(4)
    search.solve([1, -3, 4])  # It costs 9, so the gap is 5.
    harden(search, [group], set())
    assert [search.oracle.solve([-x]) for x in (1, 2, 3, 4)] == [False, True, False, True]


def test_bcd2_still_bisects_once_hardening_has_ruled_out_the_best_model():
    case = random_case(215)  # weights near 2^58, which steps of 1 would never cross
    options = {"initial_bounds": "upper", "progression": True}
    case.check(maxsat.solve(case.formula, "bcd2", time_limit=60, **options))


def test_bcd2_rounds_a_bound_up_to_a_reachable_sum():
    assert [reachable(bound, [4, 7, 10]) for bound in (1, 5, 8, 12, 15, 18)] == [
        4,
        7,
        10,
        14,
        17,
        21,
    ]
    assert reachable(8, [3, 3, 3]) == 9

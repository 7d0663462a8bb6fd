"""The partition phase against the paper's loop and its three properties, and the propositions."""

import random
from itertools import combinations, product

import pytest

import maxsat
from maxsat.algorithms import relaxation_search
from maxsat.algorithms.primal_dual import reify
from maxsat.algorithms.relaxation_search import RelaxationSearch
from maxsat.options import Options
from maxsat.oracle import PROPAGATING_BACK_ENDS
from maxsat.search import Bounds, Search
from maxsat.stats import Stats
from maxsat_bench.instances.generators import single_core, unit_cores
from tests.solver.brute_force import Case, random_case


def new_search(formula, **options):
    search = Search(formula, Options(**options), Bounds(formula, lambda event: None), Stats())
    reify(search)
    return search


def propagated(clauses, true):
    """The literals that unit propagation sets, or None after a conflict."""
    while True:
        left = [{x for x in c if -x not in true} for c in clauses if true.isdisjoint(c)]
        if not all(left):
            return None
        if not (unit := next((c for c in left if len(c) == 1), None)):
            return true
        true = true | unit


def soft_units(seed, variables=10):
    rng = random.Random(seed)
    literals = lambda size: [  # noqa: E731
        x * rng.choice((-1, -1, 1)) for x in rng.sample(range(1, variables + 1), size)
    ]
    hard = [literals(rng.choice((1, 2, 2, 2, 2, 2, 3, 3, 3))) for _ in range(14)]
    weights = [rng.randint(1, 1 + seed % 3 * 4) for _ in range(variables - 2)]
    return Case(variables, hard, [[x] for x in range(1, variables - 1)], weights)


@pytest.mark.parametrize("sat_solver", PROPAGATING_BACK_ENDS)
def test_the_passes_give_what_lines_7_to_10_give(sat_solver):
    conflicts = 0
    for case in map(soft_units, range(200)):
        if (true := propagated(case.hard, set())) is None:
            continue
        false = set()
        for [b] in case.soft:
            if -b in true:
                false.add(b)
            elif after := propagated(case.hard, true | {b}):
                true = after
            else:
                false.add(b)
                conflicts += 1
        split = RelaxationSearch(new_search(case.formula, sat_solver=sat_solver)).partition()
        assert set(split.falsified) == false, case
    assert conflicts >= 20


def test_first_and_second_property():
    confirmed = 0
    for case in map(soft_units, range(100)):
        search = new_search(case.formula)
        split = RelaxationSearch(search).partition()
        if split.falsified:
            assert search.oracle.solve(split.known_core) is False
            confirmed += search.oracle.solve(split.satisfied)
            assert not any(search.oracle.solve([b, *split.satisfied]) for b in split.falsified)
    assert confirmed >= 50


@pytest.mark.parametrize(("best_cost", "falsified"), [(5, {2, 3, 4}), (3, {2, 3, 4}), (2, {1})])
def test_third_property_blocks_an_assignment_and_resumes(best_cost, falsified):
    """Deciding 1 falsifies three others. That is blocked only if a known model costs less."""
    formula = maxsat.from_clauses([[-1, -x] for x in (2, 3, 4)], [[x] for x in range(1, 6)])
    search = new_search(formula)
    search.solve([-x if x <= best_cost else x for x in range(1, 6)])
    assert search.upper_bound == best_cost
    assert set(RelaxationSearch(search).partition().falsified) == falsified
    assert search.oracle.solve([1]) == (1 not in falsified)


@pytest.mark.parametrize("solver", ["pd", "pd-min"])
@pytest.mark.parametrize("size", [1, 2, 10, 1000, 5000])
def test_proposition_3_takes_one_dual_step(solver, size):
    result = maxsat.solve(unit_cores(size), solver)
    assert (result.status, result.cost) == ("optimum", size)
    assert result.stats["sat_calls"] <= 3
    assert (result.stats["correction_sets"], result.stats["cores"]) == (1, 0)


def test_unit_cores_need_not_be_unit_clauses_or_neighbours():
    cores = range(1, 3000, 3)
    hard = [[-x, sign * (x + 1)] for x, sign in product(cores, (1, -1))]
    result = maxsat.solve(maxsat.from_clauses(hard, [[x + i] for x in cores for i in (0, 2)]), "pd")
    assert result.cost == len(cores)
    assert result.stats["sat_calls"] <= 5


def test_on_proposition_4_algorithm_1_is_the_dual_execution():
    """Propagation falsifies one clause of the core each time, and that is a correction set."""
    result = maxsat.solve(single_core(40), "pd")
    assert (result.cost, result.stats["correction_sets"], result.stats["cores"]) == (1, 40, 0)


def test_pd_meets_both_cores_and_correction_sets():
    hard = [[-a, -b] for group in (range(1, 5), range(5, 9)) for a, b in combinations(group, 2)]
    hard += [[-9, a * 10, b * 11] for a, b in product((1, -1), repeat=2)]
    result = maxsat.solve(maxsat.from_clauses(hard, [[x] for x in range(1, 10)]), "pd")
    assert result.cost == 7
    assert result.stats["cores"] >= 1
    assert result.stats["correction_sets"] >= 1


@pytest.mark.parametrize("passes", [None, 1, 2])
def test_the_optimum_holds_whenever_the_passes_run_out(passes, monkeypatch):
    if passes:
        monkeypatch.setattr(relaxation_search, "_FIRST_BUDGET", 0)
        monkeypatch.setattr(relaxation_search, "_LEAST_PASSES", passes)
    for case in [*map(soft_units, range(60)), *map(random_case, range(60))]:
        case.check(maxsat.solve(case.formula, "pd"))

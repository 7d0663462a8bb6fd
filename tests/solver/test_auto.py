"""Each engine and technique of `auto` alone."""

import math
import random
from itertools import combinations

import numpy as np
import pytest

import maxsat
from maxsat.auto.features import Features
from maxsat.engines import symmetry
from maxsat.engines.first_model import first_model
from maxsat.engines.local_search import local_search
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.engines.refutation import refutation
from maxsat.engines.symmetry import oll_without_symmetry
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.workers import EngineError
from maxsat.search.bounds import Improvement
from maxsat_bench.instances.generators import faulty_circuit
from tests.solver.brute_force import CORNER_CASES, Case, random_case
from tests.solver.engines import alone, first, here, supervisor


def covering(rng, weight):
    variables = range(1, 11)
    hard = [rng.sample(variables, rng.choice((2, 3))) for _ in range(18)]
    return Case(
        10, hard, [[-x] for x in variables], [weight - rng.randint(0, 2) for _ in variables]
    )


def pigeons(count, holes):
    seats = [[1 + p * holes + h for h in range(holes)] for p in range(count)]
    return [[-a[h], -b[h]] for h in range(holes) for a, b in combinations(seats, 2)], seats


def symmetric_case(seed):
    """Random clauses, closed under a random signed permutation."""
    rng, case = random.Random(seed), random_case(seed)
    images = rng.sample(range(1, case.variables + 1), case.variables)
    image = {x: y * rng.choice((1, 1, -1)) for x, y in enumerate(images, 1)}
    image |= {-x: -y for x, y in image.items()}

    def orbit(clause):
        found = [clause]
        while (clause := [image[x] for x in clause]) != found[0]:
            found.append(clause)
        return found

    soft = [
        (c, 1 + w % 5) for s, w in zip(case.soft[:5], case.weights, strict=False) for c in orbit(s)
    ]
    return Case(
        case.variables, orbit((case.hard or [[1, -1]])[0]), *map(list, zip(*soft, strict=True))
    )


@pytest.mark.parametrize("options", [{}, {"group_above": 1}, {"sat_solver": "cadical195"}])
def test_modern_oll_agrees_with_plain_oll_on_larger_formulas(options):
    for seed in range(60):
        rng = random.Random(seed)

        def clause(length, rng=rng):
            return [x * rng.choice((-1, -1, 1)) for x in rng.sample(range(1, 21), length)]

        soft = [[x] for x in range(1, 21)] + [clause(rng.randint(1, 3)) for _ in range(30)]
        weights = [rng.choice((1, 2, 3, 20, 21, 400)) for _ in soft]
        formula = maxsat.from_clauses([clause(rng.randint(2, 3)) for _ in range(22)], soft, weights)
        watcher = supervisor(formula, **options)
        watcher.run_here(Engine(modern_oll))
        expected = maxsat.solve(formula, "mscg-star").cost
        assert (
            (watcher.bounds.model is None) if expected is None else watcher.bounds.upper == expected
        )


def test_symmetry_breaking_keeps_an_optimum():
    symmetry.import_igraph()
    solved = 0
    for case in map(symmetric_case, range(80)):
        bounds = alone(oll_without_symmetry, case.formula)
        if bounds.met:
            solved += 1
            assert (None if bounds.model is None else bounds.upper) == case.optimum, case
    assert solved >= 60


def test_a_weight_breaks_a_symmetry():
    even, uneven = (maxsat.from_clauses([[-1, -2]], [[1], [2]], [2, w]) for w in (2, 3))
    assert symmetry.find_symmetries(even) == [{1: 2, 2: 1}]
    assert symmetry.find_symmetries(uneven) == []


def test_symmetry_breaking_refutes_a_large_pigeonhole():
    bounds = alone(oll_without_symmetry, maxsat.from_clauses(*pigeons(13, 12)))
    assert (bounds.lower, bounds.upper) == (1, 1)


@pytest.mark.parametrize("sat_solver", ["glucose4", "cadical195"])
def test_exclusive_literals_need_no_core(sat_solver):
    hard = [[-a, -b] for a, b in combinations(range(1, 7), 2)]
    formula = maxsat.from_clauses(hard, [[x] for x in range(1, 7)], [5, 3, 3, 8, 1, 2])
    result = maxsat.solve(formula, sat_solver=sat_solver)
    assert (result.cost, result.stats["cores"]) == (14, 0)


def test_grouping_saves_most_selectors():
    formula = faulty_circuit(60_000, seed=1, vectors=1)
    grouped, single = maxsat.solve(formula), maxsat.solve(formula, group_above=0)
    assert grouped.cost == single.cost == 1
    assert grouped.stats["added_variables"] < single.stats["added_variables"] / 2


def test_one_engines_model_meets_anothers_bound():
    def bound_and_wait(search):
        search.prove_lower_bound(1)
        while True:
            pass

    watcher = supervisor(maxsat.from_clauses(*pigeons(6, 5)))
    watcher.run_in_turn([Engine(bound_and_wait), Engine(local_search)], lambda: False)
    assert (watcher.bounds.lower, watcher.bounds.upper) == (1, 1)


def test_only_an_essential_engine_takes_the_run_down():
    def crash(search):
        raise ZeroDivisionError

    formula = maxsat.from_clauses([], [[1], [-1]])
    watcher = supervisor(formula)
    watcher.run_in_turn([Engine(crash, first, essential=False), Engine(modern_oll)], lambda: False)
    assert (watcher.bounds.met, len(watcher.failures)) == (True, 1)
    with pytest.raises(EngineError, match="ZeroDivisionError"):
        supervisor(formula).run_in_turn([Engine(crash)], lambda: False)


def test_a_model_below_a_proved_bound_is_an_error_and_not_an_optimum():
    watcher = supervisor(maxsat.from_clauses([], [[1], [2]]))
    watcher.run_here(Engine(lambda search: search.prove_lower_bound(2), essential=False))
    with pytest.raises(RuntimeError, match="below the bound"):
        watcher.bounds.record(Improvement(0, np.ones(2, bool)))


def test_features_tell_cuts_from_coverings_and_circuits():
    edges = list(combinations(range(1, 9), 2))
    cut = maxsat.from_clauses([], [[s * a, s * b] for a, b in edges for s in (1, -1)])
    shapes = map(Features, (cut, covering(random.Random(0), 5).formula, faulty_circuit(5000, 1)))
    assert [(s.short_conflicting_clauses, s.covering_or_packing) for s in shapes] == [
        (True, False),
        (False, True),
        (False, False),
    ]


def test_refutation_tells_cost_zero_from_more():
    for case in [*CORNER_CASES, *map(random_case, range(40))]:
        bounds = here(refutation, case.formula)
        if case.optimum == 0:
            assert (bounds.lower, bounds.upper) == (0, 0)
        else:
            assert bounds.lower == min(filter(None, case.weights), default=0)


def test_kissat_finds_a_first_model_or_that_there_is_none():
    for case in [*CORNER_CASES, *map(random_case, range(40))]:
        bounds = here(first_model, case.formula)
        assert (bounds.model is None) == (case.optimum is None)
        assert bounds.met or case.optimum is not None


def test_an_engine_waits_for_the_model_that_makes_it_worthwhile():
    def first_bounds(worthwhile_at):
        formula = maxsat.from_clauses([], [[1], [-1]], [2, 3])
        watcher = supervisor(formula)
        engines = [
            Engine(refutation, lambda _, b: 0 if b.upper <= worthwhile_at else math.inf, False),
            Engine(lambda search: search.offer(np.array([False])), essential=False),
        ]
        watcher.run_in_turn(engines, lambda: watcher.bounds.lower or watcher.bounds.upper < 6)
        return watcher.bounds.lower, watcher.bounds.upper

    assert first_bounds(worthwhile_at=6) == (2, 6)
    assert first_bounds(worthwhile_at=2) == (0, 2)


def test_modern_oll_hardens_against_a_model_that_it_starts_with():
    def after_a_model(search):
        search.solve([])
        modern_oll(search)

    for case in map(random_case, range(60)):
        bounds = here(after_a_model, case.formula)
        assert bounds.met
        assert (None if bounds.model is None else bounds.upper) == case.optimum

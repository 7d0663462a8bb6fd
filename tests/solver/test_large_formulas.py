"""What `auto` does only on large formulas, made to act on small ones."""

import random

import pytest

import maxsat
from maxsat.engines.core_sweep.engine import sweep
from maxsat.engines.modern_oll import components
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.formula import Clauses
from maxsat.scheduling.engine import Engine
from maxsat_bench.instances.generators import faulty_circuit
from tests.solver.brute_force import CORNER_CASES, Case, random_case
from tests.solver.engines import supervisor, treat_as_large


def solved(formula, **options):
    watcher = supervisor(formula, **options)
    watcher.run_here(Engine(modern_oll))
    return watcher


def optimum(formula, **options):
    bounds = solved(formula, **options).bounds
    assert bounds.met
    if bounds.model is None:
        return None
    assert formula.broken_hard_clause(bounds.model) is None
    return formula.cost(bounds.model)


def side_by_side(cases, rng):
    total = sum(case.variables for case in cases)
    names = iter(rng.sample(range(1, total + 1), total))
    hard, soft, weights = [], [], []
    for case in cases:
        own = {x: next(names) for x in range(1, case.variables + 1)}
        own |= {-x: -name for x, name in own.items()}
        hard += [[own[x] for x in clause] for clause in case.hard]
        soft += [[own[x] for x in clause] for clause in case.soft]
        weights += case.weights
    return maxsat.from_clauses(hard, soft, weights)


def test_a_sweep_gives_only_cores_and_keeps_within_the_weights():
    found = 0
    for seed in range(150):
        rng = random.Random(seed)
        literals = [sign * x for x in range(1, 9) for sign in (1, -1)]
        clauses = [rng.choices(literals, k=rng.choice((1, 2, 2, 2, 3, 3, 4))) for _ in range(9)]
        weights = {literal: rng.randint(1, 3) for literal in rng.sample(literals, 10)}
        for core in sweep(Clauses.from_lists(clauses), 8, dict(weights), 1):
            found += 1
            assert Case(8, clauses + [[x] for x in core], [], []).optimum is None
            paid = min((weights[x] for x in core), default=1)
            assert paid > 0 and len(set(core)) == len(core)
            weights |= {x: weights[x] - paid for x in core}
    assert found > 400


@pytest.mark.parametrize("options", [{}, {"group_above": 1}, {"delay_sums": False}])
def test_sweeps_rotation_and_narrowing_keep_the_optimum(monkeypatch, options):
    treat_as_large(monkeypatch)
    for case in [*CORNER_CASES, *map(random_case, range(100))]:
        assert optimum(case.formula, **options) == case.optimum


def test_sweeps_spare_the_sat_calls(monkeypatch):
    treat_as_large(monkeypatch)
    pairs = [[-x, -x - 1, -x - 2] for x in range(1, 300, 3)]
    formula = maxsat.from_clauses(pairs, [[x] for x in range(1, 301)])
    plain = {"exhaust": False, "minimise": False, "narrow": False, "delay_sums": True}
    [swept], [unswept] = (solved(formula, sweep=each, **plain).stats for each in (True, False))
    assert swept["cores"] == unswept["cores"] == 100
    assert swept["sat_calls"] < 10 and unswept["sat_calls"] > 100


def test_a_faulty_circuit_has_the_same_optimum_as_a_large_one(monkeypatch):
    treat_as_large(monkeypatch)
    assert optimum(faulty_circuit(6000, seed=2, vectors=3), group_above=100) == 3


def test_the_optimum_is_the_sum_over_the_components(monkeypatch):
    monkeypatch.setattr(components, "_FEWEST_LITERALS", 0)
    monkeypatch.setattr(components, "_LITERALS_OF_A_PART", 15)
    cases = [*CORNER_CASES, *map(random_case, range(80))]
    cases = [case for case in cases if sum(case.weights) < 2**60]
    in_parts = with_model = 0
    for seed in range(80):
        rng = random.Random(seed)
        chosen = rng.sample(cases, 4)
        formula, optima = side_by_side(chosen, rng), [case.optimum for case in chosen]
        assert optimum(formula) == (None if None in optima else sum(optima))
        in_parts += components.split(formula) is not None
        with_model += None not in optima
    assert in_parts > 50 and 20 < with_model < 75

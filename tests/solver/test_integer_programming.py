"""HiGHS proposes, and only integers prove."""

import random
from itertools import product
from pathlib import Path

import highspy
import numpy as np
import pytest

import maxsat
from maxsat.engines.integer_programming import engine, integer_programming
from maxsat.engines.integer_programming.cliques import Conflicts
from maxsat.engines.integer_programming.program import Program
from maxsat.engines.integer_programming.relaxation import FREE, refutes, safe_bound
from maxsat.engines.integer_programming.rows import Rows
from maxsat.engines.integer_programming.zero_half import halved
from tests.solver.brute_force import CORNER_CASES, random_case
from tests.solver.engines import alone, outcome
from tests.solver.heavy_weights import heavy_cover, larger_case

FAULTS = Path(__file__).parent / "faults"
SMALL = [*CORNER_CASES, *map(random_case, range(56))]


def solutions(case, program):
    """The columns and cost of every model."""
    for values in product((False, True), repeat=case.variables):
        model = np.array(values, bool)
        if case.formula.broken_hard_clause(model) is None:
            yield program.columns(model), case.formula.cost(model)


def test_the_cover_on_which_highs_proves_one_vertex_too_many():
    bounds = alone(integer_programming, maxsat.read(FAULTS / "heavy-cover-kernel.wcnf"))
    assert (bounds.lower, bounds.upper) == (1174387585, 1174387585)
    for exact in (False, True):
        result = maxsat.solve(maxsat.read(FAULTS / "heavy-cover.wcnf"), exact=exact)
        assert (result.status, result.cost) == ("optimum", 1207941516)


@pytest.mark.parametrize("seed", [438, 468, 998, 1270])
def test_more_such_covers_with_highs_asked_first(seed, monkeypatch):
    monkeypatch.setattr(engine, "_FIRST_TURN_SECONDS", -1, raising=False)
    assert outcome("integer-programming", heavy_cover(seed), seconds=60) == "proved"


def test_every_small_formula_is_proved():
    assert {outcome("integer-programming", case, seconds=60) for case in SMALL} == {"proved"}


def test_a_lying_linear_solver_cannot_change_the_optimum(monkeypatch):
    honest, rng = highspy.Highs.getSolution, random.Random(0)

    def lie(highs):
        solution = honest(highs)
        solution.row_dual = [y * rng.choice((1, 1, 1.5, -1)) for y in solution.row_dual]
        solution.col_value = [rng.choice((x, x, 1 - x)) for x in solution.col_value]
        return solution

    monkeypatch.setattr(highspy.Highs, "getSolution", lie)
    monkeypatch.setattr(highspy.Highs, "getObjectiveValue", lambda _: 1e30)
    monkeypatch.setattr(
        highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kInfeasible
    )
    assert {outcome("integer-programming", case, seconds=60) for case in SMALL[:30]} == {"proved"}
    assert outcome("integer-programming", larger_case(0, "one-light"), seconds=1) != "wrong"


def test_bounds_hold_whatever_the_multipliers():
    rng = np.random.default_rng(0)
    for case in SMALL:
        program = Program(case.formula, case.formula.total_weight + 1)
        rows, models = Rows.counting(program.clauses), list(solutions(case, program))
        for magnitude in (0, 2.0**40, 2.0**56, 2.0**70, 1e300):
            box = rng.choice(np.array([0, 1, FREE, FREE, FREE], np.int8), program.width)
            duals = rng.uniform(-0.2, 1, len(rows)) * magnitude
            costs = [cost for x, cost in models if ((box == FREE) | (box == x)).all()]
            if costs:
                assert safe_bound(program, rows, box, duals).cost <= min(costs)
                assert not refutes(rows, box, duals)


def test_cuts_keep_every_model_and_no_cost_is_skipped():
    rng = np.random.default_rng(0)
    for case in SMALL:
        program = Program(case.formula, case.formula.total_weight + 1)
        conflicts, point = Conflicts(program.clauses), rng.random(program.width)
        rows = Rows.joined([conflicts.rows(), conflicts.violated(point)])
        cuts = [halved(rows, rng.integers(0, 2, len(rows)), point > 0.5) for _ in range(5)]
        models = list(solutions(case, program))
        for columns, cost in models:
            assert (Rows.joined([rows, *cuts]).slack(columns) >= 0).all()
            lower = [other for _, other in models if other < cost]
            assert max(lower, default=-(2**70)) <= program.next_cost_below(cost) < cost

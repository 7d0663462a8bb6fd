"""The proof that `auto` drafts apart, where a model falsifies only one lightest clause."""

import signal

import numpy as np
import pytest

import maxsat
from maxsat.auto import policy
from maxsat.auto.members import MAIN, MEMBERS
from maxsat.engines.refutation import lightest_weight, logged_refutation
from tests.proofs.checker import needs_checker, prove
from tests.solver.brute_force import CORNER_CASES, Case, random_case
from tests.solver.engines import alone, hurry
from tests.solver.test_auto import pigeons

CASES = [*CORNER_CASES, *map(random_case, range(120))]


def stall_oll_at(model, monkeypatch):
    """It writes some steps of its own, finds this model and gets no further."""

    def stall(search):
        search.solve([])
        search.proof.log.steps(["pol x1"] * 10_000)
        search.offer(np.array(model) > 0)
        signal.pause()

    rows = ("", "", f"|{MAIN}|always|||0, 1||", "|refutation|one clause fails|||0, 1||")
    hurry(monkeypatch)
    monkeypatch.setattr(policy, "POLICY", "\n".join(rows))
    monkeypatch.setitem(MEMBERS, MAIN, MEMBERS[MAIN]._replace(run=stall))


@needs_checker
@pytest.mark.parametrize("threads", [1, 2])
def test_its_proof_replaces_that_of_oll(threads, tmp_path, monkeypatch):
    cases = [case for case in CASES if case.optimum == lightest_weight(case.formula) > 0]
    assert len(cases) >= 15
    for case in cases:
        stall_oll_at(maxsat.solve(case.formula, "oll").model, monkeypatch)
        result, bounds = prove(case.formula, tmp_path, threads=threads)
        case.check(result)
        assert (result.stats["proved_by"], bounds) == ("refutation", (case.optimum,) * 2), case


@needs_checker
def test_it_may_find_a_model_of_cost_zero_instead(tmp_path, monkeypatch):
    case = Case(12, [], [[variable] for variable in range(1, 13)], [1] * 12)
    stall_oll_at([-1, *range(2, 13)], monkeypatch)
    result, bounds = prove(case.formula, tmp_path)
    assert (result.stats["proved_by"], bounds) == ("refutation", (0, 0))


@needs_checker
def test_a_long_refutation_passes_its_deletions_on(tmp_path, monkeypatch):
    formula = maxsat.from_clauses(*pigeons(8, 7))
    stall_oll_at(maxsat.solve(formula, "oll").model, monkeypatch)
    assert prove(formula, tmp_path)[1] == (1, 1)
    assert b"\ndel id" in (tmp_path / "proof.pbp").read_bytes()


def test_it_proves_nothing_before_a_model_of_the_lightest_weight():
    bounds = alone(logged_refutation, maxsat.from_clauses([], [[1], [-1], [2], [-2]]))
    assert bounds.lower == 0

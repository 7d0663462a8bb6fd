"""Engines side by side, and the preset that spends its time on models."""

import mmap
import time

import pytest

import maxsat
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.turns import Turns
from tests.solver.engines import first, supervisor
from tests.solver.heavy_weights import larger_case
from tests.solver.test_command import CASES, run


@pytest.mark.parametrize(("threads", "together"), [(1, False), (2, True)])
def test_only_with_threads_does_an_engine_run_during_anothers_turn(threads, together):
    has_run = mmap.mmap(-1, 1)

    def wait_for_the_other(search):
        deadline = time.monotonic() + (30 if together else 0.5)
        while not has_run[0] and time.monotonic() < deadline:
            time.sleep(0.01)
        search.close_gap()

    def other(search):
        has_run[0] = 1

    watcher = supervisor(maxsat.from_clauses([[1], [-1]], []), threads=threads)
    engines = [Engine(wait_for_the_other, first), Engine(other, essential=False)]
    watcher.run_in_turn(engines, lambda: False)
    assert bool(has_run[0]) == together


@pytest.mark.parametrize(("solver", "threads"), [("auto", 2), ("auto", 5), ("anytime", 5)])
def test_threads_give_the_same_costs(solver, threads):
    for seed in range(3):
        case = larger_case(seed, "nearly-equal")
        case.check(maxsat.solve(case.formula, solver, threads=threads))


def test_the_flag_is_for_solvers_with_several_engines():
    instance = CASES / "paper-2008-example2.cnf"
    assert run("--threads", 2, instance).returncode == 30
    assert run("--threads", 1, "--solver", "msu3", instance).returncode == 30
    assert "cannot honour threads=2" in run("--threads", 2, "--solver", "msu3", instance).stderr


def test_a_turn_counts_for_less_if_it_brings_what_its_engine_is_rewarded_for():
    lucky, unlucky = Engine(print, rewarded_for="model"), Engine(print, rewarded_for="bound")
    bounds = supervisor(maxsat.from_clauses([], [[1]])).bounds
    turns = Turns([lucky, unlucky], threads=2)
    gains = {(lucky, "model"), (unlucky, "model")}
    turns.end(dict.fromkeys(turns.begin(bounds)[0], 1), gains, leader=None)
    assert turns.used[lucky] == turns.used[unlucky] / 4 > 0


def test_a_turn_costs_its_cpu_time_and_not_its_wall_time():
    def rest_and_prove(search):
        time.sleep(0.3)
        search.close_gap()

    watcher = supervisor(maxsat.from_clauses([[1], [-1]], []))
    later = Engine(print, lambda *_: 0.15, essential=False, label="later")
    watcher.run_in_turn([Engine(rest_and_prove), later], lambda: False)
    assert list(watcher.accounts) == ["rest-and-prove"]


def test_the_engine_that_holds_the_lower_bound_gets_a_larger_share():
    ahead, behind = (Engine(print, lead_bonus=8) for _ in range(2))
    turns = Turns([ahead, behind], threads=2)
    chosen, _ = turns.begin(supervisor(maxsat.from_clauses([], [[1]])).bounds)
    turns.end(dict.fromkeys(chosen, 1), gains=(), leader=ahead)
    assert turns.used[ahead] == turns.used[behind] / 8 > 0

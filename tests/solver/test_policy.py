"""`auto`'s policy as a table, its statistics, and its engines alone."""

import json
import random
import re
import time
from pathlib import Path

import pytest

import maxsat
from benchmarks import refit_policy
from benchmarks.replay import Instance, Trace, replay
from maxsat.attempts.formula import FormulaAttempt
from maxsat.auto.conditions import CONDITIONS
from maxsat.auto.features import Features
from maxsat.auto.members import MAIN, MEMBERS
from maxsat.auto.policy import POLICY, read_policy
from maxsat.auto.schedule import auto_engines
from maxsat.engines.integer_programming import engine as programming
from maxsat.options import OPTIONS
from maxsat.presets import configure
from maxsat.search import Bounds
from tests.solver.engines import MODEL_FINDERS, preload
from tests.solver.test_command import CASES, lines, run

ROOT = Path(__file__).parents[2]
ROWS = read_policy(POLICY)


def test_the_manual_shows_the_policy_and_its_conditions():
    page = (ROOT / "docs" / "algorithms.md").read_text()
    assert POLICY in page
    assert all(f"- {name}: {each.meaning}\n" in page for name, each in CONDITIONS.items())
    assert all(f"| `{name}` |" in page for name in MEMBERS)


def test_the_policy_and_the_option_name_every_engine_and_condition():
    rows = read_policy(POLICY)
    assert {row.condition for row in rows} == CONDITIONS.keys()
    assert {row.engine for row in rows} == MEMBERS.keys() == {*OPTIONS["engine"].allowed} - {"all"}
    assert rows[0].engine == MAIN


def test_an_engine_follows_its_first_row_that_holds():
    formula = maxsat.from_clauses([], [[x, -x - 1] for x in range(1, 5001)])
    engines = auto_engines(formula, configure("auto", {}).options("plain"))
    due, bounds = {e.name: e.due for e in engines}, Bounds(formula, lambda _: None)
    early, usual = [row.slots.get("auto") for row in ROWS if row.engine == "local-search"][:2]
    assert "branch-and-bound" not in due
    assert due["local-search"](0, bounds) == pytest.approx(early.start + early.delay / 100)
    assert (due["refutation"](0, bounds), due[MAIN](3, bounds)) == (float("inf"), 3)
    bounds.lower = bounds.upper = 1
    expected = usual.start + usual.delay / 100 + 1 / usual.share
    assert due["local-search"](MEMBERS["local-search"].first_turn + 1, bounds) == pytest.approx(
        expected
    )
    assert due["refutation"](0, bounds) < float("inf")


def test_refitting_gives_the_time_to_the_engines_that_close_the_gap_together():
    shape = Features(maxsat.from_clauses([[5000, 1, -2]], [[1], [-1]], [3, 4]))
    traces = {name: Trace(30, False) for name in MEMBERS}
    traces[MAIN] = Trace(30, False, [(0, "upper", 9), (0, "lower", 7)])
    traces["polish"] = Trace(30, False, [(0.5, "upper", 7)])
    instance = Instance("family", shape, 0.1, traces)
    fitted = refit_policy.fit(ROWS, [instance] * 5, 30)
    assert 0.6 < replay(fitted, instance, 30) < replay(ROWS, instance, 30) / 2 < 15
    assert read_policy(refit_policy.as_table(fitted)) == fitted
    assert refit_policy.as_table(ROWS) == POLICY


def test_the_command_runs_one_engine_and_says_what_it_did():
    done = run("-o", "engine=integer-programming", CASES / "paper-2008-example2.cnf")
    stats = json.loads(*lines(done.stdout, "c stats "))
    [(name, account)] = stats["engines"].items()
    assert (done.returncode, name, stats["proved_by"]) == (30, "integer-programming", name)
    assert account["models"] == len(lines(done.stdout, "o ")) > 0
    assert account["bounds"] == len(lines(done.stdout, "c LB ")) > 0
    assert account["time"] >= stats["import_time"] > 0


def twin_covers():
    rng = random.Random(3)
    sets = [rng.sample(range(1, 31), 3) for _ in range(110)]
    hard = sets + [[x + 30 for x in members] for members in sets]
    weights = [rng.randint(10, 20) for _ in range(30)]
    return maxsat.from_clauses(hard, [[-x] for x in range(1, 61)], 2 * weights)


@pytest.mark.parametrize("engine", MEMBERS)
def test_one_engine_with_one_seed_does_the_same_work_on_a_slower_machine(engine, monkeypatch):
    formula = twin_covers()
    good_enough = maxsat.solve(formula, engine=MAIN).cost if engine in MODEL_FINDERS else -1

    def work():
        events = []
        attempt = FormulaAttempt(
            formula, configure("auto", {"engine": engine, "seed": 1}), events.append
        )
        attempt.run(lambda: attempt.bounds.upper <= good_enough)
        news = [(event.cost, list(getattr(event, "model", []))) for event in events]
        [account] = attempt.stats()["engines"].values()
        return news, None if engine in MODEL_FINDERS else account | {"time": 0}

    preload()
    monkeypatch.setattr(programming, "_FIRST_TURN", 0.002)
    first, clock = work(), time.process_time
    monkeypatch.setattr(time, "process_time", lambda: 1e4 * clock())
    assert first[0] and work() == first


def test_no_engine_reads_a_clock():
    files = (Path(maxsat.__file__).parent / "engines").rglob("*.py")
    assert [f.name for f in files if re.search(r"(import|from) (date)?time\b", f.read_text())] == []

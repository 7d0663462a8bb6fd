"""The anytime score: at the limit, at any earlier time, and in claims."""

import random
from fractions import Fraction

import pytest

from maxsat_bench import (
    InputError,
    anytime_runs,
    anytime_table,
    at_time_limit,
    family_table,
    load_results,
    score_over_time,
)
from maxsat_bench.analysis.anytime import scores_over_time
from maxsat_bench.claims import evaluate_claims
from maxsat_bench.claims.model import Claim, Part
from maxsat_bench.figures import draw_figures
from maxsat_bench.tables import write_tables
from tests.outputs.samples import run, stored


def stopped(solver, instance, cost, **more):
    return run(solver, instance, "timeout", 10.2, cost=cost, **more)


def announced(solver, instance, steps, **more):
    which = {"solver": solver, "instance": instance, "bound": "upper", **more}
    return [{**which, "seconds": at, "value": cost} for at, cost in steps.items()]


def scores(results):
    return list(anytime_runs(results)["score"])


@pytest.mark.parametrize(
    ("rival", "known", "expected"),
    [
        ({"cost": 4}, {}, [0.5, 1]),
        ({"cost": None}, {}, [1, 0]),
        ({"cost": 4}, {"best_known_cost": 0}, [Fraction(1, 10), Fraction(1, 5)]),
        ({"cost": 4}, {"reference_cost": 7, "best_known_cost": 7}, [0.5, 1]),
        ({"cost": 4}, {"reference_cost": "unsat"}, [0.5, 1]),
        ({"cost": 4, "status": "optimum"}, {"reference_cost": 0}, [0.5, 1]),
        ({"cost": 0, "status": "wrong"}, {}, [1, 0]),
        ({"cost": 4, "status": "memout"}, {}, [0.5, 1]),
    ],
)
def test_the_best_known_cost(tmp_path, rival, known, expected):
    rows = [stopped("a", "f/x", 9, **known), stopped("b", "f/x", None, **known) | rival]
    assert scores(stored(tmp_path, rows)) == expected


def test_only_unsatisfiable_instances_are_left_out(tmp_path):
    rows = [stopped("a", "f/x", 3), stopped("a", "f/none", None), run("a", "f/no", "unsat")]
    rows += [
        run("b", "f/x", "unsupported"),
        stopped("b", "f/none", None),
        stopped("b", "f/no", None),
    ]
    for row in rows[0], rows[3]:
        row["best_known_cost"] = 1
    asked = [{"kind": "anytime-score", "name": "anytime-score"}]
    results = stored(tmp_path, rows, references={"f/x": {"matched_by_name": True}}, outputs=asked)
    assert anytime_table(results.runs).to_numpy().tolist() == [[2, 1, 0, 0, 0.25], [2, 0, 0, 0, 0]]
    assert family_table(results.runs, ["score"]).loc["f"].tolist() == [3, 0.25, 0]
    [table] = [each for each in write_tables(results, tmp_path) if each.name == "anytime-score"]
    assert "1 unsatisfiable instance" in table.caption
    assert "On 1 instance the best known cost is matched by name alone" in table.caption
    assert table.paths[0].read_text().splitlines()[1] == "a,2,1,0,0,0.250"


@pytest.mark.parametrize(("rivals_cost", "is_scored"), [(None, False), (7, True)])
def test_a_race_is_scored_unasked_only_if_every_solver_keeps_models(
    tmp_path, rivals_cost, is_scored
):
    results = stored(tmp_path, [stopped("a", "f/x", 5), stopped("b", "f/x", rivals_cost)])
    assert ("anytime-score" in [each.name for each in write_tables(results, tmp_path)]) == is_scored


def test_costs_that_differ_in_the_64th_bit_are_told_apart(tmp_path):
    costs = {"dear": 2**64 - 2, "cheap": 2**64 - 3}
    rows = [stopped(s, f"f/{n}", cost) for s, cost in costs.items() for n in range(6)]
    results = stored(tmp_path, rows)
    assert scores(results)[0] == Fraction(2**64 - 2, 2**64 - 1)
    assert list(anytime_table(results.runs)["best"].items()) == [("cheap", 6), ("dear", 0)]
    with pytest.raises(InputError, match="floats"):
        anytime_table(results.runs.astype({"cost": float}))
    claim = Claim("x", "", (Part("better", "cheap", "dear", "score"),))
    assert evaluate_claims([claim], results)[0].verdict == "reproduced"


def test_the_median_repeat_scores_and_any_repeat_sets_the_best(tmp_path):
    costs = {"a": [9, 39, 19], "b": [9, None], "c": [9, 9, 9]}
    rows = [stopped(s, "f/x", c, seed=n) for s, own in costs.items() for n, c in enumerate(own)]
    rows[-1]["status"] = "wrong"
    results = stored(tmp_path, rows)
    assert scores(results) == [0.5, 0, 0]
    assert scores_over_time(results, results.runs, [10]).loc[10].tolist() == [0.5, 0, 0]


def test_an_announcement_is_never_worth_more_than_the_checked_model(tmp_path):
    costs = {"honest": 9, "boastful": 19, "empty-handed": None, "silent": 9}
    bounds = announced("honest", "f/x", {1: 39, 4: 9})
    bounds += announced("boastful", "f/x", {1: 0}) + announced("empty-handed", "f/x", {1: 0})
    results = stored(tmp_path, [stopped(s, "f/x", cost) for s, cost in costs.items()], bounds)
    expected = {0.5: [0, 0, 0, 0], 2: [0.25, 0.5, 0, 0], 5: [1, 0.5, 0, 0], 10: [1, 0.5, 0, 1]}
    assert {at: scores(load_results(tmp_path, at)) for at in expected} == expected
    [axes] = score_over_time(results).axes
    assert [text.get_text() for text in axes.get_legend().get_texts()] == [
        "honest (1.000)",
        "silent (1.000)",
        "boastful (0.500)",
        "empty-handed (0.000)",
    ]
    assert sorted(set(axes.lines[0].get_ydata())) == [0, 0.25, 1]
    with pytest.raises(InputError, match="lost their costs"):
        anytime_table(at_time_limit(anytime_runs(results), 5))


def test_the_curve_agrees_with_redrawing_at_each_time(tmp_path):
    chance, rows, bounds = random.Random(0), [], []
    for solver, number, seed in ((s, n, r) for s in "ab" for n in range(8) for r in range(3)):
        costs = sorted(chance.sample(range(50), 3), reverse=True)
        times = sorted(chance.uniform(0, 10) for _ in costs)
        rows.append(stopped(solver, f"f/{number}", chance.choice([*costs, None]), seed=seed))
        bounds += announced(solver, f"f/{number}", dict(zip(times, costs, strict=True)), seed=seed)
    results = stored(tmp_path, rows, bounds)
    for at, curve in scores_over_time(results, results.runs, [2, 6, 10]).iterrows():
        table = anytime_table(anytime_runs(load_results(tmp_path, at)))
        assert table["score"].to_dict() == pytest.approx(curve.to_dict())


def test_under_a_wall_limit_an_earlier_stop_is_on_the_wall_clock(tmp_path):
    shared = {"time_limit": 20, "wall_limit": 10}
    rows = [run("two", "f/x", "optimum", 8, wall_time=4, threads=2, **shared)]
    rows.append(run("one", "f/x", "optimum", 6, wall_time=6, threads=1, **shared))
    limits = {"time": 20, "memory_mb": 99}
    stored(tmp_path, rows, announced("one", "f/x", {3: 3}), wall=10, clock="wall", limits=limits)
    results = load_results(tmp_path, 5)
    assert results.runs[["status", "cpu_time", "wall_time", "time_limit"]].to_numpy().tolist() == [
        ["optimum", 8, 4, 10],
        ["timeout", 5, 5, 10],
    ]
    assert scores(results) == [1, 0.5]
    assert score_over_time(results).axes[0].get_xlabel() == "wall time (s)"


@pytest.mark.parametrize(
    ("test", "margin", "rival", "verdict"),
    [
        ("better", 0, 110, "reproduced"),
        ("better", 0, 90, "contradicted"),
        ("better", 0.2, 110, "contradicted"),
        ("better", 0.2, None, "reproduced"),
        ("close", 0.2, 110, "reproduced"),
        ("no-worse", 0.05, 50, "contradicted"),
    ],
)
def test_claims_on_the_score(tmp_path, test, margin, rival, verdict):
    rows = [stopped("a", f"f/{n}", 100 + n) for n in range(12)]
    rows += [stopped("b", f"f/{n}", rival and rival + n) for n in range(12)]
    claim = Claim("x", "", (Part(test, "a", "b", "score", margin),))
    assert evaluate_claims([claim], stored(tmp_path, rows))[0].verdict == verdict


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rows", [[], [run("a", "f/x", "unsat")]])
def test_nothing_to_score(tmp_path, rows):
    outputs = [
        {"kind": "anytime-score", "name": "t"},
        {"kind": "score-over-time", "name": "cactus"},
    ]
    outputs.append({"kind": "by-family", "name": "u", "measures": ["score"]})
    results = stored(tmp_path, rows, outputs=outputs)
    assert len(draw_figures(results, tmp_path / "f")) == 1
    assert "nan" not in write_tables(results, tmp_path)[0].paths[0].read_text().lower()

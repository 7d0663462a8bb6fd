"""A solver is never better off for having no row, and our own names never pass for a user's."""

import csv
import json
import random

import pytest
from pandas.testing import assert_frame_equal

from maxsat_bench import anytime_table, cactus, family_table, load, pairwise_table, summary_table
from maxsat_bench.claims import evaluate_claims
from maxsat_bench.claims.model import Claim, Part
from maxsat_bench.results import load_results
from maxsat_bench.tables import abort_table, instance_table, write_tables
from tests.claims.synthetic import rows_of, stored

CAUSE = "the disk is full"


def without(folder, rows, lost, listed, **description):
    """A folder that lacks the `lost` rows, which experiment.json may list."""
    keys = ("solver", "instance", "family", "kind", "seed")
    missing = [{key: row.get(key) for key in keys} | {"reason": CAUSE} for row in lost]
    planned = stored(folder, rows, **description).description
    kept = [row for row in rows if row not in lost]
    return stored(folder, kept, **planned, **({"missing": missing} if listed else {}))


@pytest.mark.parametrize("listed", [True, False])
@pytest.mark.parametrize("seeds", [[], [1, 2, 3]])
def test_a_run_with_no_row_scores_as_a_timeout_would(tmp_path, listed, seeds):
    rng = random.Random(1)
    rows = [
        row
        for seed in seeds or [None]
        for row in rows_of(
            {name: [rng.uniform(1, 50) for _ in range(8)] for name in "abc"}, seed=seed
        )
    ]
    lost = [r for r in rows if r["solver"] == "c" or "i7" in r["instance"] or rng.random() < 0.3]
    failed = [r | {"status": "timeout", "cost": None} if r in lost else r for r in rows]
    without(tmp_path / "lost", rows, lost, listed, seeds=seeds)
    ours, honest = load(tmp_path / "lost"), stored(tmp_path / "honest", failed).runs
    assert len(ours) == len(rows) - len(lost)
    for table in (summary_table, anytime_table, pairwise_table):
        expected = table(honest)
        assert_frame_equal(table(ours).loc[expected.index, expected.columns], expected)
    assert abort_table(ours)["missing"].to_dict() == abort_table(honest)["time"].to_dict()
    assert family_table(ours).loc["total", ("c", "missing")] == 8
    assert summary_table(ours[ours["solver"] == "a"])["instances"].to_dict() == {"a": 8}
    assert summary_table(ours[ours["instance"] == "f/i1.wcnf"])["instances"].max() == 1


def test_every_table_and_plot_counts_them_and_names_the_cause(tmp_path):
    rows = rows_of({"flaky": [1] * 6, "sound": [2] * 6})
    results = without(tmp_path, rows, rows[3:6], listed=True)
    for table in write_tables(results, tmp_path / "tables"):
        assert f"3 runs of flaky ({CAUSE})" in table.caption
        assert "missing" in table.paths[0].read_text()
    with (tmp_path / "tables/summary.csv").open() as file:
        counts = [(r["solver"], r["instances"], r["solved"]) for r in csv.DictReader(file)]
    assert counts[:2] == [("sound", "6", "6"), ("flaky", "6", "3")]
    legend = cactus(load_results(tmp_path, time_limit=5).runs).axes[0].get_legend()
    assert [text.get_text() for text in legend.texts] == ["sound (6/6)", "flaky (3/6, 3 missing)"]


def test_a_solver_is_not_missing_on_a_kind_that_it_is_not_given(tmp_path):
    rows = rows_of({"all": [1, 1], "plain": [1, 1]}) + rows_of({"all": [1]}, "w", kind="weighted")
    table = summary_table(without(tmp_path, rows, rows[3:4], listed=False).runs)
    assert table["missing"].dropna().to_dict() == {"all": 0, "plain": 1}


@pytest.mark.parametrize(
    ("solver", "rival", "test", "verdict"),
    [
        ("flaky", "sound", {"test": "better", "measure": "par2"}, "inconclusive"),
        (
            "flaky",
            "sound",
            {"test": "no-worse", "measure": "solved", "margin": 0.1},
            "inconclusive",
        ),
        ("sound", "flaky", {"test": "better", "measure": "solved"}, "inconclusive"),
        ("flaky", "stuck", {"test": "better", "measure": "solved"}, "reproduced"),
    ],
)
def test_no_verdict_rests_on_missing_runs(tmp_path, solver, rival, test, verdict):
    rows = rows_of({"flaky": [1] * 60, "sound": [2] * 60, "stuck": ["timeout"] * 60})
    results = without(tmp_path, rows, rows[40:60], listed=True)
    claim = Claim("c", "", (Part(solver=solver, rival=rival, **test),))
    [outcome] = evaluate_claims([claim], results)
    assert outcome.verdict == verdict
    assert CAUSE in json.dumps(outcome.caveats)


def test_a_users_names_are_told_from_ours(tmp_path):
    runs = stored(tmp_path, rows_of({"Virtual best": [1, 4], "cost": [3, 2]}, "total")).runs
    assert summary_table(runs)["PAR-2"].to_dict() == {
        "Virtual best": 2.5,
        "cost": 2.5,
        "virtual best (computed)": 1.5,
    }
    legend = cactus(runs, virtual_best=True).axes[0].get_legend()
    assert legend.texts[0].get_text() == "virtual best (computed) (2/2)"
    assert list(family_table(runs).index) == ["total", "total (computed)"]
    assert list(instance_table(runs)["cost (solver)"]) == [3, 2]

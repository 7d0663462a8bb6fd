"""The results folder, and the shared measures."""

import csv
import json

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.results import (
    at_time_limit,
    caveats,
    load,
    load_results,
    par2,
    uniquely_solved,
    virtual_best,
)
from tests.outputs.samples import AWKWARD_NAMES, run, stored


def test_names_and_costs_survive_and_no_cell_is_a_formula(tmp_path):
    names = [*AWKWARD_NAMES, "'=x", "'plain", "NA", "007", "-1", "@a", 'a,"b"\nc', " =1"]
    rows = [run(name, name, "optimum", cost=2**64 - 2 - n) for n, name in enumerate(names)]
    runs = stored(tmp_path, [*rows, run("s", "i", "unsat", reference_cost="unsat")]).runs
    assert list(runs["solver"]) == [*names, "s"]
    assert list(runs["cost"]) == [row["cost"] for row in rows] + [None]
    assert runs["reference_cost"].iloc[-1] == "unsat"
    with (tmp_path / "runs.csv").open(encoding="utf-8", newline="") as file:
        assert not [
            c for row in csv.reader(file) for c in row if c.strip().startswith(tuple("=+-@"))
        ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_a_spreadsheet_reads_the_same(tmp_path, encoding):
    before = stored(tmp_path, [run("é", "f/a", "optimum", 1.5), run("é", "f/b", "timeout")]).runs
    path = tmp_path / "runs.csv"
    header, *rows = path.read_text("utf-8").replace(",", ";").replace("1.5", "1,5").splitlines()
    path.write_bytes("\r\n".join([header.upper(), ";;", *rows, ""]).encode(encoding))
    assert load(tmp_path).equals(before)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("optimum", "solved", r"runs.csv:2: status is 'solved'"),
        ("optimum,1,", "optimum,1.8E+19,", r"runs.csv:2: cost is '1.8E\+19'"),
        ("cpu_time", "time", r"runs.csv:1: no column named cpu_time"),
        ("f/b", "f/a", "s has two runs on f/a"),
        ("timeout,", "", r"runs.csv:3: \d+ cells under \d+ column names"),
    ],
)
def test_a_damaged_file_is_refused_with_its_line(tmp_path, old, new, message):
    stored(tmp_path, [run("s", "f/a", "optimum"), run("s", "f/b", "timeout")])
    path = tmp_path / "runs.csv"
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        load(tmp_path)


def test_a_later_format_is_refused(tmp_path):
    description = stored(tmp_path, []).description
    (tmp_path / "experiment.json").write_text(json.dumps(description | {"format_version": 3}))
    with pytest.raises(InputError, match="needs a newer maxsat-bench"):
        load_results(tmp_path)


def test_a_solver_s_nonsense_statistics_are_dropped(tmp_path):
    runs = stored(tmp_path, [run("s", "i", "optimum", cores="many", sat_calls=7)]).runs
    assert runs["cores"].isna().all()
    assert list(runs["sat_calls"]) == [7]


def test_measures(tmp_path):
    rows = [
        *(run("a", "1", "optimum", 4), run("b", "1", "optimum", 2)),
        *(run("a", "2", "wrong", 0.1), run("b", "2", "unsat", 9)),
        *(run("a", "3", "unsupported", 0.1), run("b", "3", "memout", 3)),
    ]
    runs = stored(tmp_path, rows).runs
    assert list(par2(runs).fillna(-1)) == [4, 2, 20, 9, -1, 20]
    assert list(uniquely_solved(runs)) == [False, False, False, True, False, False]
    assert list(par2(virtual_best(runs))) == [2, 9, 20]


def test_a_lower_limit_cuts_runs_short_and_hides_no_wrong_answer(tmp_path):
    statuses = ["optimum", "memout", "wrong", "unsupported"]
    rows = [run("s", status, status, 6, sat_calls=3) for status in statuses]
    runs = stored(tmp_path, [*rows, run("s", "quick", "optimum", 5, cost=2**63 + 1)]).runs
    cut = load_results(tmp_path, time_limit=5)
    assert list(cut.runs["status"]) == ["timeout", "timeout", "wrong", "unsupported", "optimum"]
    assert list(cut.runs["cost"]) == [None, None, None, None, 2**63 + 1]
    assert list(par2(cut.runs).dropna()) == [10, 10, 10, 5]
    assert cut.description["limits"]["time"] == 5
    assert at_time_limit(runs, 10).equals(runs)
    with pytest.raises(InputError, match="stopped at 10 s"):
        at_time_limit(runs, 11)


def test_caveats(tmp_path):
    rows = [run("a", "1", "optimum"), run("b", "1", "optimum")]
    assert caveats(stored(tmp_path, rows)) == []
    rows[1] |= {"cpu_model": "Other", "starved": True, "status": "wrong"}
    assert caveats(stored(tmp_path, rows, planned_runs=6)) == [
        "Unfinished: 2 of the experiment's 6 runs are done.",
        "Mixed machines: times from 2 CPU models are not comparable.",
        "Starved of CPU: 1 run, whose times are less reliable.",
        "1 wrong answer (b), never counted as solved.",
    ]


def test_a_cost_that_went_through_a_float_is_taken_only_while_exact(tmp_path):
    assert list(stored(tmp_path, [run("s", "i", "optimum", cost=24.0)]).runs["cost"]) == [24]
    with pytest.raises(InputError, match="not a whole number written out in full"):
        stored(tmp_path, [run("s", "i", "optimum", cost=float(2**53 + 1))])

"""The study's instances, and the fit of the default choice."""

from collections import defaultdict

import pandas as pd

from benchmarks.fit_encoding_rule import left_out, report
from maxsat_bench.instances.generators import SETS, generate, is_generated
from maxsat_bench.instances.suites import list_suites
from tests.outputs.samples import run, stored


def test_the_pseudo_boolean_instances_are_taken_by_family_and_hash():
    suites, families = list_suites(), defaultdict(list)
    for row in sorted(suites["public-pb"].rows, key=lambda row: row.pin.sha256):
        families[row.instance.split("/")[-2]].append(row)
    del families["syntax"]
    taken = [rows[:6] for rows in families.values() if len(rows) >= 5]
    assert len(taken) == 17
    assert {row for rows in taken for row in rows} == set(suites["public-study-pb"].rows)


def test_a_family_has_no_say_in_its_own_choice():
    won = pd.DataFrame({"a": [1, 1, 0], "b": [0, 0, 1]})
    assert left_out(won, 1 - won, pd.Series(list("xxy"))).to_dict() == {"x": 0, "y": 0}


def test_the_fit_finds_the_encoding_that_solves_everything(tmp_path):
    generate("generated-pb", tmp_path / "instances")
    paths = [recipe.path for recipe in SETS["generated-pb"]]
    assert all(is_generated(tmp_path / "instances" / path) for path in paths)
    names = ["auto", "bdd", "binary-merge", "sorters", "adder"]
    solvers = [{"name": n, "preset": "auto", "options": {"constraint_encoding": n}} for n in names]
    rows = [
        run(n, path, "optimum" if n == "sorters" else "timeout") for n in names for path in paths
    ]
    (tmp_path / "results").mkdir()
    stored(tmp_path / "results", rows, solvers=solvers)
    said = report(tmp_path / "results", tmp_path / "instances")
    [totals] = [line for line in said.splitlines() if line.startswith("all families")]
    assert totals.split()[2:] == ["6", "6", "0", "6", "6", "0"]
    assert "2^60: sorters" in said

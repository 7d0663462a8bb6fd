"""The encodings study."""

import numpy as np

from maxsat.options import CARDINALITY, WEIGHTED
from maxsat_bench.analysis.encoding_study import Contest
from maxsat_bench.experiment.variants import algorithms_and_encodings
from maxsat_bench.figures import encoding_heatmap
from maxsat_bench.results import encoding_runs
from maxsat_bench.tables import (
    best_encoding_table,
    encoding_advice_table,
    encoding_size_table,
    encoding_study_table,
)
from tests.outputs.samples import packaged, random_runs, run, stored

SOLVERS = [
    {"name": "a", "preset": "msu3"},
    {"name": "b", "preset": "msu3", "options": {"encoding": "totalizer"}},
    {"name": "c", "preset": "msu3", "options": {"encoding": "sorting-network"}},
]


def study(folder, times):
    rows = [
        run(solver, f"{family}/x", "optimum" if t else "timeout", t or 10, added_clauses=10 * n)
        for n, (family, row) in enumerate(times.items(), 1)
        for solver, t in zip("abc", row, strict=True)
    ]
    return encoding_runs(stored(folder, rows, solvers=SOLVERS))


def test_the_packaged_study_has_every_encoding_under_each_algorithm(tmp_path):
    description = packaged("encodings")
    rows = random_runs(description["solvers"], {"f/u": "plain", "f/w": "weighted"})
    runs = encoding_runs(stored(tmp_path, rows, **description))
    presets = runs["algorithm"].str.partition(" ")[0]
    assert list(presets + "-" + runs["encoding"]) == list(runs["solver"])
    unweighted = {*CARDINALITY} - {*WEIGHTED} | {"bdd"}
    assert {name: set(own["encoding"]) for name, own in runs.groupby("algorithm")} == {
        "msu2": {"pairwise", "bitwise", "ladder", "commander", "product", "bimander", *unweighted},
        "msu3 (bound=at-most)": unweighted,
        "msu4": unweighted,
        "mscg-star": unweighted,
        "bcd2": set(WEIGHTED),
    }


def test_another_option_makes_another_algorithm(tmp_path):
    solvers = [*SOLVERS, {"name": "d", "preset": "msu3", "options": {"trim": 2}}, {"name": "e"}]
    rows = [run(solver["name"], "f/x", "optimum") for solver in solvers]
    runs = encoding_runs(stored(tmp_path, rows, solvers=solvers))
    assert list(runs["algorithm"]) == ["msu3", "msu3", "msu3", "msu3 (trim=2)"]


def test_a_solver_that_is_given_translations_is_an_algorithm(tmp_path):
    solvers = [{"name": f"rc2-{name}", "encode": name} for name in ("bdd", "mine:X")]
    rows = [run(solver["name"], "f/x", "optimum") for solver in solvers]
    runs = encoding_runs(stored(tmp_path, rows, solvers=solvers))
    assert runs[["algorithm", "encoding"]].to_numpy().tolist() == [
        ["rc2", "bdd"],
        ["rc2", "mine:X"],
    ]


def test_timing_noise_is_a_tie(tmp_path):
    times = {
        "clear": (1, 3, 5),
        "close": (5, 2.1, 2),
        "instant": (0.1, 0.105, 0.11),
        "nothing": (None, None, None),
        "slow": (None, 9.9, None),
    }
    runs = study(tmp_path, times)
    assert list(best_encoding_table(runs)["best"])[:5] == [
        "bdd",
        "tie: totalizer, sorting-network",
        "tie: all 3",
        "nothing solved",
        "totalizer",
    ]
    solved, scores = encoding_heatmap(runs, "msu3").axes
    assert solved.collections[0].cmap(1.0) != scores.collections[0].cmap(1.0)
    assert [text.get_text() for text in solved.texts[-3:]] == ["3", "4", "3"]
    assert [(text.get_text(), text.get_weight()) for text in scores.texts[3:6]] == [
        ("5.00", "normal"),
        ("2.10", "bold"),
        ("2.00", "bold"),
    ]


def test_advice_is_as_sure_as_the_instances_allow(tmp_path):
    families = {
        "five": [(1, 3, 5)] * 5,
        "mixed": [(1, 2, 9), (2, 1.5, 9)] * 4,
        "nine": [(3, 1, 5)] * 9,
        "six": [(1, 3, None)] * 6,
    }
    rows = [
        run(solver, f"{family}/{number}", "optimum" if t else "timeout", t or 10)
        for family, instances in families.items()
        for number, times in enumerate(instances)
        for solver, t in zip("abc", times, strict=True)
    ]
    table = encoding_advice_table(encoding_runs(stored(tmp_path, rows, solvers=SOLVERS)))
    assert table[["use", "certainty", "shown worse"]].to_numpy().tolist()[:4] == [
        ["bdd", "too few instances", "none"],
        ["bdd", "open", "sorting-network"],
        ["totalizer", "sure", "all others"],
        ["bdd", "sure", "all others"],
    ]
    assert list(table["kept open by"])[:3] == ["totalizer, sorting-network", "totalizer", ""]


def test_sizes_are_compared_on_instances_that_all_solved(tmp_path):
    table = encoding_size_table(study(tmp_path, {"p": (1, 1, 1), "q": (1, None, 1)}))
    assert list(table["solved"]) == [2, 1, 2]
    assert list(table["added clauses"]) == [10, 10, 10]


def test_the_study_names_the_group_the_cost_and_the_cause(tmp_path):
    names = ["bdd", "generalised-totalizer", "sorters", "adder"]
    solvers = [
        {"name": name, "preset": "auto", "options": {"constraint_encoding": name}} for name in names
    ]
    families = {
        "by-size": [(4, None, 2, 1)] * 7,
        "by-strength": [(1, 1, 3, 5)] * 7,
        "even": [(1, 1, 1, 1)] * 7,
        "few": [(1, 2, 3, 4)] * 2,
    }
    rows = [
        run(name, f"{family}/{n}", "optimum" if t else "timeout", t or 10, translation_clauses=size)
        for family, instances in families.items()
        for n, times in enumerate(instances)
        for name, t, size in zip(names, times, (300, 900, 200, 100), strict=True)
    ]
    results = stored(tmp_path, rows, solvers=solvers, statistics=["translation_clauses"])
    table = encoding_study_table(encoding_runs(results))
    shown = ["winner", "certainty", "best group", "solved", "worst cost", "explained by"]
    assert table[shown].to_numpy().tolist()[:4] == [
        ["adder", "sure", "adder", "0 to 7", "20.00", "size"],
        ["bdd", "sure", "bdd, generalised-totalizer", "7 to 7", "5.00", "propagation"],
        ["tie", "open", "all 4", "7 to 7", "1.00", ""],
        ["bdd", "narrowed", "bdd, generalised-totalizer, sorters", "2 to 2", "4.00", "propagation"],
    ]


def test_equal_encodings_are_seldom_told_apart():
    rng = np.random.default_rng(0)
    names = list("abcdefghi")
    split = 0
    for _ in range(200):
        times = rng.lognormal(size=(6, len(names)))
        contest = Contest(names, times, times > 0, times[:, :, None] < times[:, None], times)
        split += contest.best_group() != names
    assert split <= 16  # 5% of 200 is 10, and two standard errors are 6.


def test_encodings_with_the_same_results_stay_or_go_together():
    names = list("abcdefghij")
    for wins, group in (3, names), (8, ["a"]):
        times = np.full((wins, len(names)), 20.0)
        times[:, 0] = 1
        contest = Contest(names, times, times < 20, times[:, :, None] < times[:, None], times)
        assert contest.best_group() == group


def test_a_preset_as_it_comes_is_no_part_of_a_study_of_it():
    def swept(name):
        options = {"linear_constraints": False, "constraint_encoding": name}
        return {"name": name, "preset": "auto", "options": options}

    solvers = [swept("bdd"), swept("adder"), {"name": "maxsat", "preset": "auto"}]
    assert algorithms_and_encodings(solvers)[1] == {"bdd": "bdd", "adder": "adder"}

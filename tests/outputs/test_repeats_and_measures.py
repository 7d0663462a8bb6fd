"""Repeats count once, a comparison has one measure, and generated instances stay apart."""

import csv

import pytest

from maxsat_bench import InputError, tables
from maxsat_bench.claims import evaluate_claims
from maxsat_bench.claims.model import Claim, Part
from maxsat_bench.figures import cactus, draw_figures, scatter
from maxsat_bench.results import at_time_limit, load, one_per_instance
from tests.outputs.samples import packaged, run, stored


def repeated(solver, instance, *outcomes):
    return [
        run(solver, instance, *((o, 10) if isinstance(o, str) else ("optimum", o)), seed=seed)
        for seed, o in enumerate(outcomes)
    ]


@pytest.mark.parametrize(
    ("outcomes", "seed"),
    [
        ((3, 1, 2), 2),
        ((1, "timeout", 4), 2),
        ((1, "timeout"), 1),
        ((1, 2, "wrong", 3, 4), 2),
        ((5,), 0),
    ],
)
def test_the_median_repeat_counts_unless_one_is_wrong(tmp_path, outcomes, seed):
    results = stored(tmp_path, repeated("a", "f/x", *outcomes))
    assert list(one_per_instance(results.runs)["seed"]) == [seed]
    assert len(load(tmp_path)) == len(outcomes)
    assert results.description["format_version"] == min(len(outcomes), 2)


def test_every_table_and_figure_counts_repeats_once(tmp_path):
    rows = repeated("a", "f/x", 1, 2, 9) + repeated("a", "f/y", 1, 1, "wrong")
    rows += repeated("b", "f/x", 1, "timeout", "timeout") + repeated("b", "f/y", 4, 3, 5)
    bounds = [
        {"solver": "a", "instance": "f/x", "seconds": 1, "bound": "upper", "value": 1, "seed": seed}
        for seed in range(3)
    ]
    results = stored(tmp_path, rows, bounds)
    runs, medians = results.runs, results.runs.iloc[[1, 5, 7, 9]]
    for name in ("summary", "abort", "pairwise", "family", "family_abort", "instance"):
        table = getattr(tables, f"{name}_table")
        assert table(runs).equals(table(medians))
    assert tables.summary_table(runs).loc["a", "wrong"] == 1
    assert [list(line.get_ydata()) for line in cactus(runs).axes[0].lines[:2]] == [[2], [4]]
    figures = draw_figures(results, tmp_path / "figures")
    assert len(figures) == 3
    assert all("3 repeats of an instance count once" in each.caption for each in figures)


@pytest.mark.parametrize(
    ("measure", "rival", "axis", "shown"),
    [
        ("solve_time", 3, "solve time (s)", 2),
        ("conflicts", 3, "conflicts", 2),
        ("solve_time", None, "CPU time (s)", 5),
    ],
)
def test_the_axis_says_which_measure_all_solvers_have(tmp_path, measure, rival, axis, shown):
    rows = [run("a", "f/x", "optimum", 5, **{measure: 2}), run("a", "f/y", "timeout", 10)]
    rows += [run("b", "f/x", "optimum", 6, **{measure: rival}), run("b", "f/y", "timeout", 10)]
    output = {"kind": "by-instance", "name": "t", "measure": measure}
    results = stored(tmp_path, rows, outputs=[output])
    [axes] = cactus(results.runs, measure=measure).axes
    assert (axes.get_ylabel(), {line.get_ydata()[0] for line in axes.lines[:2]}) == (
        axis,
        {shown, shown + 1},
    )
    assert scatter(results.runs, "a", "b", measure).axes[0].get_xlabel() == f"a: {axis}"
    assert tables.instance_table(results.runs, measure).loc["f/x", "a"] == shown
    caption = tables.write_tables(results, tmp_path)[0].caption
    assert ("solve_time is missing for b" in caption) == (rival is None)


@pytest.mark.parametrize("solvers", [["pbo", "minisat+"], ["pbo"]])
def test_published_numbers_go_to_the_real_solver_and_to_real_instances(tmp_path, solvers):
    names = [f"{family}/c5315-bug-gate-0.cnf" for family in ("a/generated-debug", "z-debug")]
    rows = [run(solver, name, "optimum") for solver in solvers for name in names]
    outputs = [
        {"kind": "by-instance", "name": "t2", "published": "table2"},
        {"kind": "aborts", "name": "t1", "published": "table1"},
    ]
    results = stored(tmp_path, rows, **packaged("msu-2007") | {"outputs": outputs})
    caption = tables.write_tables(results, tmp_path)[0].caption
    assert "2 instances, 1 of them generated" in caption
    by_instance, aborts = (
        [row[:2] for row in csv.reader((tmp_path / name).read_text().splitlines())]
        for name in ("t2.csv", "t1.csv")
    )
    assert by_instance[1:4] == [
        [names[0], "measured, generated"],
        ["c5315-bug-gate-0", "measured"],
        ["c5315-bug-gate-0", "published"],
    ]
    assert aborts[aborts.index([solvers[-1], "measured"]) + 1] == ["PBO (minisat+)", "published"]


def test_wall_time_is_held_to_the_wall_limit(tmp_path):
    shared = {"time_limit": 20, "wall_limit": 10}
    rows = [run("two", "f/x", "optimum", 6, wall_time=3, threads=2, **shared)]
    rows.append(run("two", "f/y", "timeout", 20, wall_time=10, threads=2, **shared))
    runs = stored(tmp_path, rows).runs
    assert tables.summary_table(runs).loc["two", "PAR-2"] == (6 + 40) / 2
    assert tables.summary_table(runs, "wall_time").loc["two", "PAR-2"] == (3 + 20) / 2


def test_the_summary_counts_certified_runs_and_a_lower_limit_takes_their_proofs(tmp_path):
    rows = [
        run("a", "f/x", "optimum", 1, certified=True, proof_bytes=2**20, check_time=2),
        run("a", "f/y", "unsat", 8, certified=True, proof_bytes=3 * 2**20, check_time=4),
        run("a", "f/z", "wrong", certified=False, proof_bytes=99 * 2**20, check_time=99),
        run("a", "f/w", "optimum", proof_bytes=99 * 2**20, check_time=120),
        *(run("b", f"f/{name}", "optimum") for name in "xyzw"),
    ]
    runs = stored(tmp_path, rows).runs
    assert runs["certified"].isna().tolist() == [False] * 3 + [True] * 5
    proofs = tables.summary_table(runs)[["certified", "proof MB", "check s"]]
    assert proofs.loc["a"].tolist() == [2, 2, 3]
    assert proofs.loc["b"].isna().all()
    assert tables.summary_table(at_time_limit(runs, 5)).loc["a", "certified"] == 1
    assert "certified" not in tables.summary_table(runs[runs["solver"] == "b"])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("scale", [1, 1e-5, -0.3])
def test_a_column_added_in_python_is_a_measure(tmp_path, scale):
    rows = [run(s, f"f/{n}", "optimum", 5) for s in ("a", "b", "mute") for n in range(1, 8)]
    results = stored(tmp_path, rows)
    runs = results.runs
    runs["effort"] = [scale * n * factor for factor in (1, 2) for n in range(1, 8)] + [None] * 7
    means = tables.summary_table(runs, "effort")["mean effort"]
    assert means[["a", "b"]].tolist() == pytest.approx([4 * scale, 8 * scale])
    assert means.isna()["mute"]
    assert tables.family_table(runs, ["effort"]).loc["f", ("b", "effort")] == means["b"]
    assert tables.instance_table(runs, "effort").loc["f/3", "a"] == pytest.approx(3 * scale)
    [axes] = scatter(runs, "a", "b", "effort").axes
    assert axes.lines[0].get_xydata()[0].tolist() == [scale, 2 * scale]
    assert axes.get_xlim()[0] < runs["effort"].min() < runs["effort"].max() < axes.get_xlim()[1]
    parts = [Part("better", "a", rival, "effort") for rival in ("b", "mute")]
    parts += [Part("often-faster", "a", rival, "effort", share=0.5) for rival in ("b", "mute")]
    verdicts = evaluate_claims([Claim("c", "", (part,)) for part in parts], results)
    lower = "reproduced" if scale > 0 else "contradicted"
    assert [each.verdict for each in verdicts] == [lower, "inconclusive"] * 2


def test_a_measure_that_no_run_has_costs_only_its_own_table(tmp_path):
    outputs = [{"kind": "summary", "name": "t", "measure": "restarts"}]
    results = stored(tmp_path, [run("a", "f/x", "optimum")], outputs=outputs)
    own, summary, *_ = tables.write_tables(results, tmp_path)
    assert own.left_out.startswith("no run has a measure named 'restarts'")
    assert not summary.left_out
    with pytest.raises(InputError, match="'host' holds text"):
        tables.summary_table(results.runs, "host")

"""Pseudo-Boolean problems from a folder to runs.csv, and the judge's rules for them."""

import lzma
import shutil
from fractions import Fraction

import pytest

from maxsat import read
from maxsat_bench.analysis.anytime import score_notes
from maxsat_bench.errors import InputError
from maxsat_bench.judge import Submission, examine, judge_instance
from maxsat_bench.judge.stored import gives_optimum
from maxsat_bench.results import anytime_runs, load_results
from maxsat_bench.run.formats import FormatFinder
from maxsat_bench.run.measure import Measurement
from tests.pseudo_boolean.test_solving import KNAPSACK, endless
from tests.store.bench import Bench
from tests.workflow.project import write

BIG = 10**24
SOFT = "soft: 6 ;\n[2] 1 x1 1 x2 = 2 ;\n[6] 1 x2 >= 1 ;\n[4] 1 x1 x3 >= 1;\n"
DECISION = "1 x1 1 x2 1 x3 = 2 ;\n"
TRANSLATED = 'c translation {"scale": 1, "offset": -12}\n'
OPTIMUM = "s OPTIMUM FOUND\n"


@pytest.mark.parametrize(
    ("text", "output", "code", "expected"),
    [
        (KNAPSACK, f"o -7\n{OPTIMUM}v own -c_1 b\nv -other a\n", 1, ("optimum", -7, "")),
        (KNAPSACK, f"o -12\n{OPTIMUM}v a b c_1\n", 30, ("wrong", None, "breaks constraint 1")),
        (KNAPSACK, f"o -8\n{OPTIMUM}v a b ~c_1\n", 30, ("wrong", None, "the model costs -7")),
        (KNAPSACK, f"o -13\n{OPTIMUM}", 30, ("wrong", None, "no assignment can cost -13")),
        (KNAPSACK, f"o -7\n{OPTIMUM}v a b\n", 30, ("error", None, "2 of 3 variables")),
        (KNAPSACK, f"{TRANSLATED}o 5\n{OPTIMUM}v 11011\n", 30, ("optimum", -7, "")),
        (KNAPSACK, "s UNSUPPORTED\n", 0, ("unsupported", None, "UNSUPPORTED")),
        (KNAPSACK, "s SATISFIABLE\nv a -b -c_1\n", 10, ("unknown", -3, "without a proof")),
        (DECISION, "s SATISFIABLE\nv x1 -x2 x3\n", 10, ("optimum", 0, "")),
        (DECISION, "s SATISFIABLE\n", 10, ("unknown", None, "")),
        (SOFT, f"o 6\n{OPTIMUM}v -x1 x2 x3\n", 30, ("wrong", None, "not below the top 6")),
        (f"max: {BIG} x1 1 x2;", f"o {BIG + 1}\n{OPTIMUM}v x1 x2\n", 0, ("optimum", -BIG - 1, "")),
        (f"{BIG} x1 1 x2 > {BIG};", f"{OPTIMUM}v x1 -x2\n", 30, ("wrong", None, "constraint 1")),
    ],
)
def test_the_judge_holds_an_answer_to_the_file(tmp_path, text, output, code, expected):
    evidence = examine(read(write(tmp_path / "f", text)), output.encode(), b"")
    used = Measurement(cpu_time=0, wall_time=0, peak_memory_mb=0, exit_code=code)
    [verdict] = judge_instance([Submission("it", used, evidence, 1, 1)]).verdicts
    assert (verdict.status, verdict.cost) == expected[:2]
    assert expected[2] in verdict.reason


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path, instances=0)


@pytest.mark.skipif(not shutil.which("clasp"), reason="clasp is not installed")
def test_every_kind_of_solver_ends_with_the_files_own_costs(bench):
    heavy = f"max: {3 * BIG} a {4 * BIG} b {5 * BIG} c ;\n2 a 3 b 4 c <= 5 ;\n"
    write(bench.folder / "set/f/1.opb", KNAPSACK)
    (bench.folder / "set/f/2.opb.xz").write_bytes(lzma.compress(heavy.encode()))
    write(bench.folder / "set/optima.csv", f"instance,cost\nf/1.opb,-7\nf/2.opb,{-7 * BIG}\n")
    clasp = {"command": "clasp --quiet=1", "format": "old"}
    solvers = [
        {"preset": "mscg-star", "encode": "adder"},
        {"preset": "rc2", "encode": "auto"},
        {"name": "own", "encode": ["bdd", "adder"], **clasp},
    ]
    runs = bench.run(solvers)
    assert set(runs["solver"]) == {"mscg-star", "rc2", "own-bdd", "own-adder"}
    assert set(runs["status"]) == {"optimum"}
    assert list(runs["cost"]) == list(runs["reference_cost"])
    assert set(runs["cost"]) == {-7, -7 * BIG}
    sizes = runs.groupby("solver")["translation_clauses"].max()
    assert sizes["own-bdd"] < sizes["own-adder"] == sizes["mscg-star"]
    results = load_results(bench.results())
    uppers = results.bounds[results.bounds["bound"] == "upper"]
    assert set(uppers.groupby(["solver", "instance"])["value"].last()) == {-7, -7 * BIG}
    assert set(anytime_runs(results)["score"]) == {Fraction(1)}


def test_a_maxsat_solver_is_never_handed_constraints(bench):
    write(bench.folder / "set/f/1.opb", KNAPSACK)
    write(bench.folder / "set/f/2.opb", "min: -2 x1 ;\n-1 x1 1 x2 >= 0 ;\n")
    script = 'grep -q "^h -1 2 0" "$1" && printf "o 0\\ns OPTIMUM FOUND\\nv 11\\n"'
    runs = bench.run([bench.solver("mine", script), "rc2"]).sort_values("instance")
    assert list(runs["status"]) == ["unsupported"] * 2 + ["optimum"] * 2
    assert "encode: auto" in runs["reason"].iloc[0]
    assert list(runs["cost"])[2:] == [-2, -2]


@pytest.mark.skipif(not shutil.which("clasp"), reason="clasp is not installed")
def test_only_a_solver_that_reads_opb_is_given_it(bench):
    write(bench.folder / "set/f/1.opb", KNAPSACK)
    write(bench.folder / "set/f/2.opb", "min: 2 x1 ;\n1 x1 1 x2 >= 1 ;\n")
    solvers = [
        {"name": "both", "command": "clasp --quiet=1"},
        bench.solver("opb", 'case $1 in *.opb) clasp --quiet=1 "$1";; esac'),
        bench.solver("wcnf", 'case $1 in *.wcnf) clasp --quiet=1 "$1";; esac'),
    ]
    finder = FormatFinder(bench.folder, gives_optimum)
    found = {
        (run.solver.name, run.instance.path.stem): finder.needed_format(
            run.solver, run.instance, run.limits
        )
        for run in bench.plan(solvers)[1]
    }
    assert [found[name, "1"] for name in ("both", "opb", "wcnf")] == ["opb", "opb", "old"]
    assert [found[name, "2"] for name in ("both", "opb", "wcnf")] == ["old", "opb", "old"]


def test_an_encoding_that_outgrows_the_limit_is_a_memout(bench):
    (bench.folder / "set").mkdir()
    endless(bench.folder / "set", "")
    solver = bench.solver("mine", "echo s UNKNOWN", encode=["generalised-totalizer", "adder"])
    runs = bench.run([solver], limits={"time": 30, "memory": "100MB"})
    statuses = dict(zip(runs["solver"], runs["status"], strict=True))
    assert statuses == {"mine-generalised-totalizer": "memout", "mine-adder": "unknown"}


def test_a_negative_cost_is_scored_by_its_distance(bench):
    write(bench.folder / "set/f/1.opb", KNAPSACK)
    write(bench.folder / "set/optima.csv", "instance,best_known_cost\nf/1.opb,-7\n")
    bench.run(
        [bench.solver("mine", 'printf "o -3\\ns SATISFIABLE\\nv a -b -c_1\\n"', format="opb")]
    )
    results = load_results(bench.results())
    runs = anytime_runs(results)
    assert list(runs["score"]) == [Fraction(8, 12)]
    assert "best known cost is negative" in " ".join(score_notes(results, runs))


def test_an_unknown_encoding_is_named(bench):
    write(bench.folder / "set/f/1.opb", KNAPSACK)
    with pytest.raises(InputError, match=r"mine.yaml:1.*did you mean 'adder'"):
        bench.plan([{"preset": "rc2", "encode": "addder"}])

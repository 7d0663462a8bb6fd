"""What the tables count, and what reaches their files."""

import csv
import random
import re

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.results import STATUSES
from maxsat_bench.tables import (
    abort_table,
    family_abort_table,
    family_table,
    pairwise_table,
    summary_table,
    write_tables,
)
from tests.outputs.documents import compiled, needs_latex, pdf_text
from tests.outputs.samples import AWKWARD_NAMES, packaged, random_runs, run, stored

SOLVED = ("optimum", "unsat")


def csv_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("seed", range(3))
def test_tables_agree_with_counting_run_by_run(tmp_path, seed):
    rng = random.Random(seed)
    rows = [
        run(solver, f"{family}/{n}", rng.choice([*STATUSES, "optimum"]), rng.uniform(0, 10))
        for solver in "abc"
        for family in "pq"
        for n in range(15)
        if solver != "c" or rng.random() < 0.8
    ]
    runs = stored(tmp_path, rows).runs
    summary, aborts = summary_table(runs), abort_table(runs)
    families, causes = family_table(runs, ["solved", "mean_time"]), family_abort_table(runs)
    pairs = pairwise_table(runs)

    def instances(solver, statuses, family=""):
        own = [r for r in rows if r["solver"] == solver and r["status"] in statuses]
        return {r["instance"]: r["cpu_time"] for r in own if r["instance"].startswith(family)}

    failing = set(STATUSES) - {*SOLVED, "unsupported"}
    for solver in "abc":
        won, lost = instances(solver, SOLVED), instances(solver, failing)
        others = [other for other in "abc" if other != solver]
        unique = set(won).difference(*(instances(other, SOLVED) for other in others))
        score = (sum(won.values()) + 20 * len(lost)) / (len(won) + len(lost))
        assert list(summary.loc[solver, ["solved", "aborts", "unique"]]) == [
            len(won),
            len(lost),
            len(unique),
        ]
        assert summary.loc[solver, "PAR-2"] == pytest.approx(score)
        assert aborts.loc[solver, "time":"wrong"].sum() == aborts.loc[solver, "aborts"] == len(lost)
        for other in others:
            assert pairs.loc[solver, other] == len(won.keys() & instances(other, failing))
        for family, row in [("p", "p"), ("q", "q"), ("", "total")]:
            times = instances(solver, SOLVED, family).values()
            assert families.loc[row, (solver, "solved")] == len(times)
            assert families.loc[row, (solver, "time")] == pytest.approx(sum(times) / len(times))
            assert causes.loc[row, (solver, "memory")] == len(instances(solver, ["memout"], family))
    anyone = {r["instance"] for r in rows if r["status"] in SOLVED and r["solver"] != "c"}
    assert summary.loc["virtual best", "solved"] == len(anyone)
    assert list(summary.index[2:]) == ["virtual best", "c"]
    write_tables(stored(tmp_path, rows), tmp_path)
    common = {row[1] for row in csv_rows(tmp_path / "summary-common.csv")[1:]}
    assert max(map(int, common)) <= sum(row["solver"] == "c" for row in rows) < 30


def test_solvers_are_ranked_only_against_those_on_the_same_instances(tmp_path):
    rows = [run("all", "u/1", "timeout"), run("all", "w/1", "timeout", kind="weighted")]
    rows += [run("some", "u/1", "optimum")]
    results = stored(tmp_path, rows)
    table = summary_table(results.runs)
    assert list(table.index) == ["all", "some", "virtual best"]
    assert table.loc["virtual best"].isna().all()
    write_tables(results, tmp_path)
    assert [row[:3] for row in csv_rows(tmp_path / "summary-plain.csv")[1:]] == [
        ["some", "1", "1"],
        ["all", "1", "0"],
        ["virtual best", "1", "1"],
    ]


def test_refusing_hard_instances_earns_no_better_shared_score(tmp_path):
    rows = [
        *(run("picky", "easy", "optimum", 2), run("picky", "hard", "unsupported")),
        *(run("all", "easy", "optimum", 1), run("all", "hard", "timeout")),
    ]
    table = summary_table(stored(tmp_path, rows).runs)
    assert table["PAR-2 shared"].to_dict() == {"picky": 2, "all": 1, "virtual best": 1}


def test_table_2_of_2007_row_by_row(tmp_path):
    name = "plain/design-debugging/s15850-bug-onevec-gate-0.dimacs.seq.filtered.cnf.xz"
    size = {"variables": 22136, "hard_clauses": 0, "soft_clauses": 51563}
    rows = [run("pbo", name, "memout", **size), run("msu2", name, "optimum", 2.5, **size)]
    description = packaged("msu-2007")
    description["solvers"] = [s for s in description["solvers"] if s["name"] in ("pbo", "msu2")]
    artifacts = write_tables(stored(tmp_path, rows, **description), tmp_path)
    header, ours, theirs, *rest = csv_rows(tmp_path / "table2-by-instance.csv")
    facts = ["22136", "51563", "1", "51562"]
    assert header[-2:] == ["pbo (published: PBO (minisat+))", "msu2"]
    assert ours == ["s15850-bug-onevec-gate-0", "measured", *facts, "memory", "2.5"]
    assert theirs == ["s15850-bug-onevec-gate-0", "published", *facts, "26.01", "1.07"]
    assert [row[1] for row in rest] == ["published"] * 28
    assert "Stand-ins, not the original solvers: pbo for PBO (minisat+)." in artifacts[1].caption
    assert [row[:4] for row in csv_rows(tmp_path / "table1-aborts.csv")[1:3]] == [
        ["pbo", "measured", "1", "1"],
        ["PBO (minisat+)", "published", "698", "261"],
    ]


@pytest.mark.parametrize(("generated", "next_row"), [(False, "routing"), (True, "aes")])
def test_only_real_families_are_paired_with_the_paper_s(tmp_path, generated, next_row):
    rows = [run("wbo", "routing/x", "optimum", kind="partial")]
    results = stored(tmp_path, rows, generated=generated, **packaged("partition-2013"))
    caption = write_tables(results, tmp_path)[0].caption
    table = csv_rows(tmp_path / "fig1-solved-by-family.csv")
    assert table[1][:4] == ["routing", "measured", "1", "1"]
    assert table[2][:2] == [next_row, "published"]
    assert table[-1] == ["total", "published", "504", "180", "269", "287", "280", "229"]
    assert ("1 generated instance;" in caption) == generated


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        ([{"kind": "aborts", "name": "../x"}], "cannot name"),
        ([{"kind": "aborts", "name": "x"}, {"kind": "summary", "name": "X"}], "two outputs"),
        ([{"kind": "aborts", "name": "x", "published": "table2"}], "it has table1"),
    ],
)
def test_mistaken_outputs(tmp_path, outputs, message):
    with pytest.raises(InputError, match=message):
        write_tables(stored(tmp_path, [], outputs=outputs, published="msu-2007"), tmp_path)


def awkward_results(folder):
    names = [*AWKWARD_NAMES, "long" * 20]
    rows = [run(a, f"{b}/{b}", "optimum", cpu_model=a) for a in names for b in names]
    outputs = [
        {"kind": kind, "name": kind, "title": "50% #1"} for kind in ("by-instance", "pairwise")
    ]
    return stored(folder, rows, outputs=outputs, name="a_b&c")


def test_names_stay_text_in_csv_and_markdown(tmp_path):
    write_tables(awkward_results(tmp_path), tmp_path)
    assert "'=1+1" in [row[0] for row in csv_rows(tmp_path / "aborts.csv")]
    assert "'=1+1" in csv_rows(tmp_path / "pairwise.csv")[0]
    lines = (tmp_path / "aborts.md").read_text("utf-8").splitlines()[2:]
    assert {line.replace("\\|", "").count("|") for line in lines} == {10}
    assert lines[3].startswith("| &lt;script&gt; |")


@needs_latex
def test_every_table_compiles_with_booktabs_alone_and_fits_the_page(tmp_path):
    kinds = ["plain", "partial", "weighted"]
    instances = {f"family-{n}/x": kinds[n % 3] for n in range(59)}
    instances["design-debugging/c5315-bug-gate-0.cnf"] = "plain"
    experiments = [awkward_results(tmp_path / "awkward"), stored(tmp_path / "empty", [])]
    for name in ("msu-2007", "msu4-2008", "partition-2013", "primal-dual-2015", "encodings"):
        description = packaged(name)
        # One experiment's tables are long enough to run over pages. The others' are wide.
        few = dict(list(instances.items())[0 if name == "primal-dual-2015" else -7 :])
        rows = random_runs(description["solvers"], few)
        experiments.append(stored(tmp_path / name, rows, **description))
    inputs = [
        rf"\input{{{path.relative_to(tmp_path)}}}\clearpage"
        for results in experiments
        for artifact in write_tables(results, results.folder)
        for path in artifact.paths
        if path.suffix == ".tex"
    ]
    text = compiled(tmp_path, "booktabs", inputs)
    assert all(name in text for name in ("b&c%$#", "<script>", "=1+1", "(U+4E2D)"))
    boxes = pdf_text(tmp_path / "all.pdf", "-bbox")
    edges = [float(x) for x in re.findall(r'xM..="([-\d.]+)"', boxes)]
    assert max(edges) - min(edges) < 530  # An A4 sheet is 595 points wide.

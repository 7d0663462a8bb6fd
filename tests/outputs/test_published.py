"""The transcribed numbers agree with themselves, and coverage claims no more than it knows."""

from itertools import permutations

import pytest

from maxsat_bench.analysis.published import SIZE_COLUMNS, load_paper
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.results import coverage
from tests.outputs.samples import run, stored


def paper(name):
    return load_paper(CONFIG_DIR / "published" / f"{name}.yaml")


def columns(table):
    return list(zip(*table.rows.values(), strict=True))


@pytest.mark.parametrize("name", ["msu-2007", "partition-2013"])
def test_families_add_up_to_the_paper_s_instances(name):
    published = paper(name)
    assert sum(map(published.family_size, published.families)) == published.instances
    surplus = {
        family
        for family in published.families
        if len(published.names[family]) != published.family_size(family)
    }
    expected = {"ibm-bmc", "circuit-testing", "fpga-routing"} if name == "msu-2007" else set()
    assert surplus == expected


def test_2013_columns_add_up():
    table = paper("partition-2013").tables["fig1"]
    assert list(map(sum, columns(table))) == table.total


@pytest.mark.parametrize("name", ["table2", "table3", "table4"])
def test_primal_dual_columns_add_up(name):
    table = paper("primal-dual-2015").tables[name]
    counts, times = columns(table)[::2], columns(table)[1::2]
    assert list(map(sum, counts)) == table.total[::2]
    means = [
        sum(n * t for n, t in zip(ns, ts, strict=True)) / sum(ns)
        for ns, ts in zip(counts, times, strict=True)
    ]
    assert means == pytest.approx(table.total[1::2], abs=0.1)  # Both are rounded to tenths.


def test_primal_dual_pairs_agree_with_the_totals():
    tables = paper("primal-dual-2015").tables
    solved = [sum(tables[f"table{n}"].total[2 * i] for n in (2, 3, 4)) for i in range(6)]
    pairs = list(tables["table1"].rows.values())
    for i, j in permutations(range(6), 2):
        assert pairs[i][j] - pairs[j][i] == solved[i] - solved[j]


def test_design_debugging_aborts_agree_with_the_2007_text_and_the_2008_table():
    table = paper("msu-2007").tables["table2"]
    aborts = [column.count(None) for column in columns(table)[SIZE_COLUMNS:]]
    later = paper("msu4-2008").tables["table2"]
    assert len(table.rows) == later.instances
    assert aborts == [*later.rows["branch-and-bound"], *later.rows["pbo"], 2, 1, 1]


def test_coverage_needs_family_and_name(tmp_path):
    names = [
        "partial/routing/normalized-s3-3-3-1pb.wcnf.xz",
        "copy/pbo-routing/normalized-s3-3-3-1pb.wcnf",
        "pbo-mqc/nencdr/10tree305p.wcnf",
        "pbo-mqc/nlogencdr/10tree305p.wcnf",
        "maxcut/sbox_4.wcnf",
        "aes/sbox_99.wcnf",
    ]
    rows = [run("wbo", name, "optimum") for name in names]
    assert coverage(stored(tmp_path, rows, published="partition-2013")).endswith(
        ": 3 of the paper's 504 instances by family and name; at 10 s and not 1800 s; "
        "in 2 GB and not 16 GB."
    )
    generated = stored(tmp_path, rows, published="partition-2013", generated=True)
    assert "none of the paper's 504" in coverage(generated)
    assert "cannot be established" in coverage(stored(tmp_path, rows, published="msu4-2008"))


def test_coverage_keeps_uncertain_matches_apart(tmp_path):
    rows = [
        run("msu1", "design-debugging/c5315-bug-gate-0.dimacs.seq.filtered.cnf", "timeout"),
        run("msu1", "ssa/ssa0432-003.cnf", "optimum"),
        run("msu1", "ssa/ssa7552-021.cnf", "optimum", cost=0),
    ]
    text = coverage(stored(tmp_path, rows, published="msu-2007"))
    assert ": 1 of the paper's 698 instances by family and name, and up to 1 more" in text


def test_a_short_row_is_refused_with_its_line(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(
        "source: s\nlimits: {time: 1}\nsolvers: {}\ntables:\n  t:\n    kind: by-family\n"
        "    label: T\n    columns: [a, b]\n    rows:\n      f: [1]\n"
    )
    with pytest.raises(InputError, match=r"mine.yaml:10: row f has 1 numbers, not 2"):
        load_paper(path)

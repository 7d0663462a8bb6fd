import gzip
import lzma

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import Layout, list_tables, parse_table
from tests.imported.tables import ANYTIME, ARFF, EXACT, page


@pytest.fixture
def parse(tmp_path):
    def parse(text, **layout):
        (tmp_path / "t").write_bytes(text if isinstance(text, bytes) else text.encode())
        return parse_table(tmp_path / "t", Layout(**layout))

    return parse


def brief(table):
    return [(run.solver, run.instance, run.status, run.seconds) for run in table.runs]


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lzma.compress])
def test_an_exact_table(parse, pack):
    table = parse(pack(EXACT.encode()))
    assert [(run.solver, run.status, run.seconds, run.cost) for run in table.runs] == [
        ("RC2-B", "optimum", 1.5, 7),
        ("Slow", "optimum", 30.25, 7),
        ("RC2-B", "optimum", 8, 2**64 + 1),
        ("Slow", "unknown", 3600, None),
        ("RC2-B", "unknown", 3600, None),
        ("Slow", "optimum", 3700.5, 4),
    ]
    assert (table.time_limit, table.refereed, table.anytime) == (3600, True, False)


def test_an_anytime_table_has_costs_and_proves_nothing(parse):
    table = parse(ANYTIME)
    assert [(run.solver, run.cost, run.cost_is_rounded) for run in table.runs] == [
        ("Walk", 7, False),
        ("Climb (v2)", 9, False),
        ("Walk", None, False),
        ("Climb (v2)", 125 * 10**14, True),
    ]
    assert {(run.status, run.seconds) for run in table.runs} == {("unknown", None)}
    assert table.best_costs == {"reef-knot-1.wcnf": 7}


def test_an_anytime_table_as_pandas_writes_it(parse):
    header = ["", "Best-Sol", "VBS", "a_result", "b_result"]
    table = parse(page(header, ["Instance", "", "", "", ""], ["x", 3, 4, 4, "&lt;NA&gt;"]))
    assert table.anytime
    assert [(run.solver, run.cost) for run in table.runs] == [("a_result", 4), ("b_result", None)]


def test_a_wide_table_keeps_both_columns_of_one_name_and_drops_the_virtual_best(parse):
    table = parse("Name,a,b,a,VBS\nx,1,FAILED,3,1\nTotal,1,0,3,1\n")
    assert brief(table) == [
        ("a (column 2)", "x", "optimum", 1),
        ("b", "x", "unknown", None),
        ("a", "x", "optimum", 3),
    ]


def test_an_aslib_scenario(tmp_path):
    (tmp_path / "algorithm_runs.arff.xz").write_bytes(lzma.compress(ARFF.encode()))
    (tmp_path / "description.txt").write_text("algorithm_cutoff_time: 100\n")
    assert [(run.instance, run.status) for run in parse_table(tmp_path).runs] == [
        ("knots/a,b.wcnf", "optimum"),
        ("knots/a,b.wcnf", "timeout"),
        ("knots/c.wcnf", "error"),
        ("knots/c.wcnf", "memout"),
    ]
    assert parse_table(tmp_path).time_limit == 100


@pytest.mark.parametrize(
    "text",
    [
        "solver,instance,time\na,x,1234.5\nb,x,TO\n",
        "sep=;\nMy runs\n\nAlgorithm;Benchmark;Runtime (s)\na;x;1.234,5\n;;\nb;x;>3600\n",
        'Tool,File,CPU time,wall time\na,x,"1,234.5",9\nb,x,timeout,9\n',
        "problem\tmethod\ttime_ms\tresult\nx\ta\t1234500\tOPTIMUM FOUND\nx\tb\t\tTime-out\n",
        "solver|instance|duration|timed out\na|x|20m34.5s|False\nb|x|1:00:00|True\n",
        "solver,instance,time\na,x,0:20:34.5\nb,x,T/O\na,x,1234.5\n".encode("utf-16"),
        ",a,b\nx,1234.5,t.o.\n",
        "instance,vars,a time,a status,b time,b status\nx,9,1234.5,ok,5,timeout\n",
        "instance,time_a,time_b\nx,1234.5,TO\n",
        "instance,a [min],b [min]\nx,20.575,TO\n",
    ],
)
def test_one_result_however_it_is_written(parse, text):
    a, b = brief(parse(text))
    assert (a, b[:3]) == (("a", "x", "optimum", 1234.5), ("b", "x", "timeout"))


@pytest.mark.parametrize(
    "text",
    [
        "solver,instance,time,status\na,x,1,WRONG\n",
        "solver,instance,time,status,correct\na,x,1,ok,no\n",
        "solver,instance,time,wrong\na,x,1,1\n",
        "solver,instance,time,seed,status\na,x,1,1,ok\na,x,1,2,wrong\na,x,1,3,ok\n",
        "instance,a\nx,1.5 (wrong)\n",
        page(["Benchmark", "a"], ["x", "<s>1.5 (3)</s>"]),
    ],
)
def test_an_answer_that_is_marked_wrong_is_not_solved(parse, text):
    assert [run.status for run in parse(text).runs] == ["wrong"]


def test_a_run_without_an_answer_is_not_solved(parse):
    for column in ("cost", "satisfied", "solved"):
        table = parse(f"solver,instance,time,{column}\na,x,1,1\na,y,1,\n")
        assert [run.solved for run in table.runs] == [True, False]


@pytest.mark.parametrize(
    ("text", "message", "remedy", "seconds"),
    [
        ("who,instance,time\na,x,2", "t:1: .*--solver-column", {"columns": {"solver": "who"}}, 2),
        ("instance,time\nx,2", "t:1: .*--solver", {"solver": "a"}, 2),
        ("solver,file,time,elapsed\na,x,2,3", "--time-column", {"columns": {"time": "4"}}, 3),
        ("solver;file;time\na;x;1.234", "t:2: .*--decimal", {"decimal": ","}, 1234),
        ('solver,file,time\na,x,"1,234"', "t:2: .*--decimal", {"decimal": ","}, 1.234),
        (
            "solver,file,time,status\na,x,2,30",
            "t:2: .*--status",
            {"statuses": {"30": "optimum"}},
            2,
        ),
        ("solver,file,time\na,x,2\na,x,3", "t:3: .*line 2.*--repeats", {"repeats": "worst"}, 3),
        ("year,solver,file,time\n1,a,x,2\n2,a,x,3", "--where", {"where": {"year": "1"}}, 2),
        ("file,a,author\nx,2,Ann", "t:2: 'Ann' is not a time", {"ignore": ["author"]}, 2),
        ("file,a\nx,0.5 (3)", "t:2: .*--cells", {"cells": "times"}, 0.5),
    ],
)
def test_what_is_ambiguous_is_refused_until_a_flag_settles_it(
    parse, text, message, remedy, seconds
):
    with pytest.raises(InputError, match=message):
        parse(text)
    assert brief(parse(text, **remedy)) == [("a", "x", "optimum", seconds)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table"),
        ("solver,instance,time\n", "no runs"),
        ("solver,instance,time\na,x,-1\n", "t:2: '-1' is not a time"),
        ("solver,instance,time\na,x,1,5\n", "t:2: 4 cells under 3"),
        ("solver,instance,time\na,x,1\nb,x", "t:3: 2 cells under 3"),
        ("solver,instance,time\n,x,1\n", "t:2: the solver has no name"),
        ("solver,instance,time,cost\na,x,1,2.5\n", "t:2: '2.5' is not a cost"),
        ("solver,instance,time,status\na,x,,ok\n", "t:2: .*has no time"),
        ("solver,instance,time\na,é,1\n".encode("latin-1"), "t:2: this is not UTF-8"),
        (lzma.compress(EXACT.encode())[:-30], "xz"),
        ("<html><body>Log in</body></html>", "no table"),
        (page(["Benchmark", "#Ins.", "a"], ["knots", 9, "5.5 (3)"]), "sums up families"),
    ],
)
def test_a_faulty_table_is_refused(parse, text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


def test_numbered_repeats_give_their_median_and_say_so(parse):
    table = parse("solver,instance,seed,time\na,x,1,TO\na,x,2,1\na,x,3,5\n")
    assert brief(table) == [("a", "x", "optimum", 5)]
    assert "Kept the median of the repeats of 1 run." in table.notes


def test_each_named_table_has_its_own_address_and_file():
    tables = list_tables().values()
    assert len({t.url for t in tables}) == len({t.source.file for t in tables}) == len(tables)
    assert list_tables()["mse22-exact-weighted"].url.endswith(
        "/2022/results/complete/weighted/table-all.html"
    )


def test_two_spellings_of_one_solver_are_pointed_out(parse):
    table = parse("solver,instance,time\nAlpha,x,1\nalpha.,y,2\n")
    assert any("'Alpha' and 'alpha.'" in note for note in table.notes)

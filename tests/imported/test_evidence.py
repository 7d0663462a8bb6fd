"""A run counts as solved only on evidence, and each question comes with flags that answer it."""

import json
import shutil
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import parse_table
from tests.imported.asking import printed_flags, question, read

PAGE = "<table><tr><th>instance<th>a<th>b<tr><td>x<td>1.5<td>3.5<tr><td>y<td>2.5"
FAULTS = Path(__file__).with_name("faults")


@pytest.fixture
def table(tmp_path):
    def table(text):
        (tmp_path / "t").write_text(text)
        return tmp_path / "t"

    return table


def with_column(name, *cells):
    """Two solvers on two instances, each run with a time below the limit."""
    runs = ["a,x,1.5", "a,y,2.5", "b,x,3.5", "b,y,0.1"]
    return "\n".join(
        [f"solver,instance,time,{name}", *map(",".join, zip(runs, cells, strict=True))]
    )


@pytest.mark.parametrize(
    ("file", "solved", "runs", "note"),
    [
        ("error-column-ignored.csv", {"alpha": 1, "beta": 1}, 4, "error 'segfault' for error"),
        ("import-crash-counts-as-solved.csv", {"a": 2, "b": 0}, 4, "exit code '139' for error"),
        ("float-yes-no-column.csv", {"alpha": 1, "beta": 1}, 4, "timed_out '1.0' for timeout"),
        ("import-footer-rows-solved.csv", {"a": 2, "b": 1}, 4, "'Geometric mean' (line 6)"),
        ("markdown-rule-row.md", {"alpha": 1, "beta": 2}, 4, "rules: line 2"),
        ("benchexec-table.csv", {"alpha": 1, "beta": 2}, 4, "time from 'cputime (s)'"),
    ],
)
def test_a_table_that_was_misread(file, solved, runs, note):
    counts, found = read(FAULTS / file)
    assert (counts, len(found.runs)) == (solved, runs)
    assert note in " ".join(found.notes)


@pytest.mark.parametrize("cutoff", ["1.0e+05", "1E5", "'100000'", "100000.0  # seconds"])
def test_a_scenarios_cutoff_is_read_whole(cutoff, tmp_path):
    assert parse_table(FAULTS / "aslib-cutoff-exponent").time_limit == 100_000
    shutil.copy(FAULTS / "aslib-cutoff-exponent/algorithm_runs.arff", tmp_path)
    (tmp_path / "description.txt").write_text(f"algorithm_cutoff_time: {cutoff}\n")
    assert parse_table(tmp_path).time_limit == 100_000
    (tmp_path / "description.txt").write_text("\nalgorithm_cutoff_time: 1 or 2\n")
    with pytest.raises(InputError, match=r"description\.txt:2: '1 or 2'"):
        parse_table(tmp_path)


@pytest.mark.parametrize("flags", [[], ["--status-column=status"], ["--status-column=result"]])
def test_starexecs_status_and_result_are_both_read(table, flags):
    path = table(
        "pair id,benchmark,benchmark id,solver,solver id,configuration,status,cpu time,"
        "wallclock time,memory usage,result,expected\n"
        "1,f/x,7,a,1,default,complete,1.5,1.6,9000.0,OPTIMUM,starexec-unknown\n"
        "2,f/y,8,a,1,default,complete,2.5,2.6,9000.0,UNSAT,unsat\n"
        "3,f/z,9,a,1,default,memout,2.5,2.6,9000.0,OPTIMUM,unsat\n"
        "4,f/x,7,b,2,default,complete,0.1,0.1,200.0,starexec-unknown,starexec-unknown\n"
        "5,f/y,8,b,2,default,complete,0.1,0.1,200.0,--,unsat\n"
    )
    statuses = [run.status for run in read(path, *flags)[1].runs]
    assert statuses == ["optimum", "unsat", "memout", "unknown", "unknown"]


@pytest.mark.parametrize(
    "text",
    [
        with_column("signal", "0", "0", "0", "11"),
        with_column("terminationreason", "", "", "", "killed"),
        with_column("category", "correct", "correct", "correct", "wrong"),
        with_column("status,cost", "done,3", "done,4", "done,3", "done,"),
        with_column("error,error", "0,0", "0,0", "0,0", "1,0"),
        with_column("error,error", "0,0", "0,0", "0,0", "0,1"),
        with_column("satisfied", "5", "7", "5", "crash"),
        with_column("satisfied", "5", "7", "5", "-1"),
        with_column("satisfied", "5", "7", "5", "core dumped"),
        with_column("status", "✅ OK", "OK!", "✔️ done", "❌ timeout"),
        f'{PAGE}<td class="time error">0.1</table>',
        f'{PAGE}<td title="out of memory"><b>0.1</b></table>',
        f'{PAGE}<td style="text-decoration: line-through">0.1</table>',
        "instance,a,b\nx,1.5 (3),3.5 (3)\ny,2.5 (4),0.1 (-1)",
        "instance,a,a_exit,b,b_exit\nx,1.5,0,3.5,0\ny,2.5,0,0.1,134",
        "instance a b\nx   1.5 3.5\ny 2.5\t60",
        "problems |a| b\nx 1.5 3.5\ny 2.5 60",
        "tool\ta\ta\tb\tb\nrun set\t\t\t\t\n\tstatus\tcputime\tstatus\tcputime\n"
        "x\tdone\t1\tdone\t1\ny\tdone\t1\tKILLED BY SIGNAL 9\t1",
        ",time,time,solved,solved\nsolver,a,b,a,b\ninstance,,,,\nx,1,1,1,1\ny,1,1,1,0",
        "| | a | b |\n|-|-|-|\n| x | **1.5** | 3.5 |\n| y | 2.5 | TO |\n| **Sum** | 4 | 3.5 |",
    ],
)
def test_a_plain_mark_of_failure_is_taken(table, text):
    assert read(table(text))[0] == {"a": 2, "b": 1}


@pytest.mark.parametrize(
    "text",
    [
        with_column("terminationreason", "", "", "", "memory"),
        with_column("exit code", "30", "30", "30", "10"),
        with_column("exit code", "0", "0", "0", "1"),
        with_column("Ende", "gut", "gut", "gut", "it's = kaputt"),
        with_column(",host", "0,h", "0,h", "0,h", "7,h"),
        with_column("note", "", "", "", "*"),
        with_column("status,stderr", "OPT,", "OPT,", "OPT,", "OPT,assertion x > 0 failed"),
        with_column("value", "17", "900", "17", ""),
        with_column("gap", "0", "0.0", "0", "0.25"),
        "instance,a time,a q,b time,b q\nx,1,0,1,0\ny,1,0,1,1",
    ],
)
def test_a_column_that_may_say_otherwise_is_asked_about(table, text):
    asked = question(path := table(text))
    assert "b on y would count as solved" in asked
    assert read(path, *printed_flags(asked, "status")[0])[0] == {"a": 2, "b": 1}
    assert read(path, *printed_flags(asked, "ignore")[0])[0] == {"a": 2, "b": 2}


@pytest.mark.parametrize(
    "text",
    [
        with_column("cputime,PAR10", "1.5,1.5", "2.5,2.5", "3.5,3.5", "0.1,600"),
        with_column("lb,cost", "3,3", "4,4", "3,3", "1,4"),
        with_column("timeout", "3", "3", "3", "3"),
        with_column("status,timeout", *["done,3"] * 4),
        with_column("not solved", *"1111"),
        with_column("no error", *"0000"),
        "instance,a,b,note\nx,1.5,3.5,\ny,2.5,0.1,b crashed",
    ],
)
def test_another_clock_a_bound_or_a_remark_is_asked_about(table, text):
    asked = question(path := table(text))
    assert "may say otherwise" in asked
    assert read(path, *printed_flags(asked, "ignore")[0])[0] == {"a": 2, "b": 2}


@pytest.mark.parametrize(
    "text",
    [
        with_column("exit code", "0", "0", "0", "0"),
        with_column("rc", "30", "20", "30", "20"),
        with_column("error", "", "none", "0", "-"),
        with_column("not solved", *"0000"),
        with_column("no error", *"1111"),
        with_column("restarts", "0", "0", "1", ""),
        with_column("weighted", "yes", "no", "yes", "no"),
        with_column("command", *(f"timeout 60 ./{s} {i}" for s in "ab" for i in "xy")),
        with_column("peak", "12.5", "80", "33.1", "9"),
        with_column("status,trick", "OPT,cores", "OPT,", "OPT,search", "OPT,cores"),
        "instance,a,b,vars,note\nx,1.5,3.5,139,\ny,2.5,0.1,0,from 2019",
        "instance,a,a-verified\nx,1.5,3.5\ny,2.5,4",
        "instance,a,b\nmax-cut,1,2\ntotal-order,2,2\nsum_3,3,5",
    ],
)
def test_a_harmless_column_or_row_needs_no_flag(table, text):
    counts, found = read(table(text))
    assert sum(counts.values()) == len(found.runs) >= 4


@pytest.mark.parametrize(
    "rows",
    [
        "x.wcnf,10,20\ny.wcnf,30,TO\nPunkte,7,3",
        "p1,10,20\np2,30,TO\nPunkte,7,3",
        "one,10,20\ntwo,30,TO\nΣ,40,20",
        "Moyenne,20,40\none,10,20\ntwo,30,TO",
        "one,10,20\nTotal for knots,10,20\ntwo,30,TO",
    ],
)
def test_a_row_that_may_be_no_instance_is_asked_about(table, rows):
    asked = question(path := table(f"instance,a,b\n{rows}"))
    assert read(path, *printed_flags(asked, "skip-row")[0])[0] == {"a": 2, "b": 1}
    assert read(path, *printed_flags(asked, "keep-row")[0])[0] == {"a": 3, "b": 2}


@pytest.mark.parametrize(
    "text",
    [
        (FAULTS / "negative-status-hint.csv").read_text(),
        "solver,instance,time,status\na,x,1,-9",
        "solver,instance,time,status\na,x,1,can't say",
        "solver,file,time,time\na,x,2,3",
        "who,instance,time\na,x,2",
        "solver,config,file,time\na,big one,x,2\na,small,x,3",
        "solver;file;time\na;x;1.234",
        "file,a time,a runtime\nx,1,2",
    ],
)
def test_each_flag_of_a_question_works_as_printed(table, text):
    offered = printed_flags(question(path := table(text)))
    assert offered
    assert [question(path, *flags) for flags in offered] == [""] * len(offered)


@pytest.mark.parametrize("column", ["status", "solved"])
@pytest.mark.parametrize("word", ["!OK", "¬ok", "ok?", "❌ ok", "OK ✗", "ok(?)"])
def test_a_negated_or_doubted_success_is_asked_about(table, column, word):
    asked = question(path := table(with_column(column, "ok", "ok", "ok", word)))
    assert read(path, *printed_flags(asked, "status")[0])[0] == {"a": 2, "b": 1}


@pytest.mark.parametrize(("column", "good", "bad"), [("status", "OPT", "crash"), ("oom", "0", "1")])
def test_rows_that_are_selected_by_their_failure_have_still_failed(table, column, good, bad):
    path = table(with_column(column, good, good, good, bad))
    assert read(path, f"--where={column}={bad}")[0] == {"b": 0}
    assert read(path, f"--where={column}={good}")[0] == {"a": 2, "b": 1}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (with_column("run", "1", "1", "1", "core dumped"), "'run' has 'core dumped'"),
        (with_column("memory", "10", "20", "30", "core dumped"), "'memory' has 'core dumped'"),
        (f"{PAGE}<td>0.1<sup>crash</sup></table>", "'0.1crash' is not a time"),
        ("instance,a,b\nx.cnf,1.5,3.5\ny.cnf,2.5,TO\nMean (no t/o.),2,3.5", "may be no instance"),
    ],
)
def test_words_where_none_belong_are_asked_about(table, text, cause):
    assert cause in question(table(text))


def test_a_run_that_json_gives_twice_is_asked_about(table):
    runs = '"x": {"status": false, "rtime": 1},\n"x": {"status": true, "rtime": 1}'
    assert ":2: 'x' is given twice" in question(table(f'{{"stats": {{{runs}}}}}'))


def test_a_code_of_the_status_column_is_not_taken_for_a_time(table):
    path = table("solver,instance,time,status\na,x,1,0\na,y,0,1")
    assert read(path, "--status=0=optimum", "--status=1=error")[0] == {"a": 1}


def test_mkplots_files_are_imported_together(command):
    for arguments, solved in ("-a", True), ("-b", False):
        stats = {"x": {"status": True, "rtime": 1.5}, "y": {"status": solved, "rtime": 0.1}}
        content = {"preamble": {"program": "s", "prog_args": arguments}, "stats": stats}
        Path(f"s{arguments}.json").write_text(json.dumps(content, indent=1))
    said = command("import", "s-a.json", "s-b.json", "--time=60s", "--name=both")
    assert "solved 'False' for unknown (1 run)" in said
    rows = [line.split()[:4] for line in said.splitlines() if line.startswith("s -")]
    assert rows == [["s", "-a", "2", "2"], ["s", "-b", "2", "1"]]

"""`maxsat-bench check-encoding`, on the built-in encodings and on faulty ones."""

import re
from functools import cache
from itertools import combinations
from pathlib import Path

import pytest

from maxsat.encodings import ENCODINGS, encoding
from maxsat.encodings.checks.correctness import check_correctness
from maxsat.encodings.choice import RULE
from maxsat_bench.analysis.encoding_study import PROPAGATION
from maxsat_bench.cli import main
from maxsat_bench.cli.check_encoding import row, table
from tests.encodings.sinks import ListSink

PAGE = Path(__file__).parents[2] / "docs" / "encodings.md"


@cache
def measured(name):
    return row(name, ENCODINGS[name])


def finds(name):
    """Whether unit propagation finds all conflicts, and all forced literals."""
    return [cell == "all" for cell in measured(name).split(" | ")[1:3]]


def test_the_textbook_results():
    for name in ("totalizer", "iterative-totalizer", "generalised-totalizer", "bdd"):
        assert finds(name) == [True, True]
    assert finds("polynomial-watchdog") == [True, False]
    assert finds("adder") == [False, False]


def test_the_docs_and_the_study_say_what_is_measured():
    assert table(list(map(measured, ENCODINGS))) in PAGE.read_text()
    assert str(RULE) in PAGE.read_text()
    assert {name: sum(finds(name)) for name in ENCODINGS} == PROPAGATION


def test_the_example_in_the_docs_is_right():
    names = {}
    exec(re.search(r"```python\n(.*?)```", PAGE.read_text(), re.DOTALL)[1], names)
    assert check_correctness(names["CHAIN"]).failure is None


def test_the_command_on_a_right_encoding(capsys):
    assert main(["check-encoding", "adder"]) == 0
    said = capsys.readouterr().out
    assert "adder is right on" in said
    assert "x1 + 3 x2 <= 3: x1 should give ~x2" in said
    assert "clauses grow as n^1.1" in said


@pytest.mark.parametrize(
    ("body", "case"),
    [
        ("list(pairs)[:-1]", "x1 + x2 <= 1, required: it allows x1 x2, where the sum is 2"),
        ("[p for p in pairs if p != (-3, -11)]", "x11 <= 1, required: it allows ~x1 ~x2 x3 ~x4"),
        ("[*pairs, [-literals[0]]]", "it forbids x1 ~x2, where the sum is 1"),
        ("[[-abs(a), -abs(b)] for a, b in pairs]", "~x"),
        ("[*pairs, [99]]", "the clause [99] has a literal of no variable"),
        ("[*pairs, [literals[2]]]", "mine.py, line 6: IndexError"),
    ],
)
def test_the_command_prints_the_smallest_failing_case(tmp_path, capsys, body, case):
    (tmp_path / "mine.py").write_text(
        "import itertools\nfrom maxsat.encodings import encoding\n@encoding('at-most-one')\n"
        "def MINE(literals, weights, bound, new_variable):\n"
        f"    pairs = itertools.combinations([-x for x in literals], 2)\n    return {body}\n"
    )
    assert main(["check-encoding", f"{tmp_path}/mine.py:MINE"]) == 1
    assert case in capsys.readouterr().out


@pytest.mark.parametrize("left_out", range(13))
def test_any_one_clause_left_out_of_one_counter_is_caught(left_out):
    @encoding("cardinality")
    def faulty(literals, weights, bound, new_variable):
        if (literals, bound) != ([1, 2, 3, 4, 5], 2):
            return combinations([-literal for literal in literals], bound + 1)
        sink = ListSink(5)
        ENCODINGS["sequential-counter"].sum(sink, literals).require_at_most(bound)
        for _ in range(sink.top - 5):
            new_variable()
        del sink.clauses[left_out]
        return sink.clauses

    assert "x5 <= 2, required: it allows" in check_correctness(faulty).failure

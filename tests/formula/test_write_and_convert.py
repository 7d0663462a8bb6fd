"""Writing, and conversion from lists and PySAT."""

import re
import shutil
import subprocess
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import Any, Literal

import numpy as np
import pytest
from pysat.formula import CNF, WCNF, WCNFPlus

from maxsat.formula import FormulaError, from_clauses, from_pysat, read, to_pysat, write
from tests.formula.enumeration import contents, enumerated_optimum

CORNERS = from_clauses([[1, -2]], [[], [-1], [2], [1, 1]], [4, 0, 2**63 - 1, 10], variables=3)


def test_the_text_of_both_formats(tmp_path: Path) -> None:
    soft = f"4 0\n0 -1 0\n{2**63 - 1} 2 0\n10 1 1 0\n"
    write(CORNERS, tmp_path / "new", comments=["two\nlines"])
    assert (tmp_path / "new").read_text() == "c two\nc lines\nh 1 -2 0\n" + soft
    write(CORNERS, tmp_path / "old", "old")
    top = 2**63 + 18
    soft = f"{2**63 - 1} 2 0\n10 1 1 0\n4 1 0\n4 -1 0\n"
    assert (tmp_path / "old").read_text() == f"p wcnf 3 5 {top}\n{top} 1 -2 0\n" + soft


@pytest.mark.filterwarnings("error")
def test_the_old_format_keeps_the_optimum_without_empty_or_weightless_clauses(tmp_path):
    random = Random(1)
    pool = [[], [], [1], [-1], [-2], [1, 2]]
    for _ in range(200):
        soft = random.choices(pool, k=random.randint(0, 4))
        weights = random.choices([0, 1, 7, 2**62 - 1], k=len(soft))
        formula = from_clauses(random.choices(pool, k=random.randint(0, 2)), soft, weights)
        write(formula, tmp_path / "f", "old")
        written = read(tmp_path / "f")
        assert written.hard.lengths.all() and written.soft.lengths.all() and written.weights.all()
        assert enumerated_optimum(written) == enumerated_optimum(formula)


SAT4J = Path("/usr/share/java/org.ow2.sat4j.maxsat.jar")


@pytest.mark.parametrize("command", [["clasp"], ["java", "-jar", SAT4J]], ids=["clasp", "sat4j"])
def test_real_solvers_read_the_old_format(tmp_path, command):
    if not shutil.which(command[0]) or (SAT4J in command and not SAT4J.exists()):
        pytest.skip("the solver is not installed")
    formula = from_clauses([[1, 2]], [[-1], [-2], [1], []], [1, 2, 0, 4])
    write(formula, tmp_path / "f.wcnf", "old")
    output = subprocess.run([*command, tmp_path / "f.wcnf"], capture_output=True, text=True).stdout
    assert "s OPTIMUM FOUND" in output
    assert re.findall(r"^o (\d+)", output, re.MULTILINE)[-1] == "5"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("format", ["new", "old"])
def test_round_trip_through_both_readers(tmp_path: Path, format: Literal["new", "old"]) -> None:
    random = Random(1)
    lengths = [*random.choices(range(1, 6), k=20_000), 100_000]
    clauses = [[random.randint(-(10**6), 10**6) or 1 for _ in range(n)] for n in lengths]
    formula = from_clauses(clauses[:9000], clauses[9000:], range(1, len(clauses) - 8999))
    write(formula, tmp_path / "f", format)
    assert contents(read(tmp_path / "f")) == contents(formula)
    assert contents(from_pysat(WCNF(from_file=str(tmp_path / "f")))) == contents(formula)


@pytest.mark.filterwarnings("error")
def test_only_hard_clauses_read_back_without_a_warning(tmp_path: Path) -> None:
    write(from_clauses([[1], [2]], []), tmp_path / "f", "old")
    assert contents(read(tmp_path / "f")) == ([[1], [2]], [], [])


def test_pysat_keeps_costs_with_weight_zero_and_empty_clauses() -> None:
    wcnf = to_pysat(CORNERS)
    assert (wcnf.nv, wcnf.soft, wcnf.wght) == (3, [[], [2], [1, 1]], [4, 2**63 - 1, 10])
    assert enumerated_optimum(from_pysat(wcnf.copy())) == enumerated_optimum(CORNERS) == 4


def test_pysat_objects_as_people_build_them() -> None:
    wcnf = WCNF()
    wcnf.append([1], weight=2.0)
    wcnf.append([-1], weight=3)
    wcnf.hard.append([7])
    assert contents(from_pysat(wcnf)) == ([[7]], [[1], [-1]], [2, 3])
    assert from_pysat(wcnf).variables == 7
    assert contents(from_pysat(CNF(from_clauses=[[1], [-1]]))) == ([], [[1], [-1]], [1, 1])


def test_native_cardinality_constraints_are_not_dropped() -> None:
    wcnf = WCNFPlus()
    wcnf.append([[1, 2], 1], is_atmost=True)
    with pytest.raises(FormulaError, match="cardinality"):
        from_pysat(wcnf)


def test_numpy_input() -> None:
    rows: Any = np.array([[1, -2], [2, 3]])
    assert contents(from_clauses([], rows, np.array([5, 6]))) == ([], [[1, -2], [2, 3]], [5, 6])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1], [2, 0]], []), "hard clause at index 1 holds 0"),
        (([], [[1.5]]), "list of integers"),
        (([1, 2], []), "list of integers"),
        (([[2**40]], []), "past the limit"),
        (([[-(2**31)]], []), "past the limit"),
        (([[3]], [], None, 2), "2 variables are declared, but 3 is used"),
        (([], [[1]], [1, 2]), "2 weights for 1 soft"),
        (([], [[1]], [-1]), "negative weight"),
        (([], [[1]], [Decimal("0.5")]), "whole numbers"),
        (([], [[1]], [float("inf")]), "whole numbers"),
        (([], [[1]], [2**63]), "too large"),
        (([], [[1]] * 3, [2**63 - 1, 2**63 - 1, 1]), "must sum"),
    ],
)
def test_bad_lists(arguments: tuple[Any, ...], message: str) -> None:
    with pytest.raises(FormulaError, match=message):
        from_clauses(*arguments)

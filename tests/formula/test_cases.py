"""Every file in tests/cases gives the answer in expected.csv."""

import csv
import re
from pathlib import Path

import pytest

from maxsat.formula import FormulaError, read
from tests.formula.enumeration import enumerated_optimum

CASES = Path(__file__).parents[1] / "cases"
ROWS = list(csv.DictReader((CASES / "expected.csv").read_text().splitlines()))


def test_every_case_has_an_answer() -> None:
    assert {path.name for path in CASES.glob("*.*cnf*")} == {row["file"] for row in ROWS}


@pytest.mark.filterwarnings("ignore:.*no header and no clauses")
@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_case(row: dict[str, str]) -> None:
    path = CASES / row["file"]
    if row["expected"] == "error":
        line = re.match(r"line (\d+)", row["note"])
        with pytest.raises(
            FormulaError, match=f"^{re.escape(str(path))}:{line[1] if line else 1}: "
        ):
            read(path)
    else:
        expected = None if row["expected"] == "unsat" else int(row["expected"])
        assert enumerated_optimum(read(path)) == expected


def test_declared_variables_are_kept() -> None:
    assert read(CASES / "unused-variables.wcnf").variables == 9

"""The reader on random formulas in random layouts, and on each fault that it names."""

from collections.abc import Callable
from pathlib import Path
from random import Random

import pytest

from maxsat.formula import Formula, FormulaError, FormulaWarning, blocks, read
from tests.formula.enumeration import contents

pytestmark = pytest.mark.filterwarnings("error")
Read = Callable[[str], Formula]


@pytest.fixture(params=[64, 1 << 18], ids=["tiny blocks", "one block"])
def read_text(
    request: pytest.FixtureRequest, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> Read:
    monkeypatch.setattr(blocks, "PIECE_BYTES", request.param)
    monkeypatch.chdir(tmp_path)

    def read_text(text: str) -> Formula:
        Path("f").write_bytes(text.encode())
        return read("f")

    return read_text


def random_clause(random: Random) -> list[int]:
    length = random.choice([0, 1, 2, 3, 3, 40])
    sizes = (min(10 ** random.randint(1, 9), 2**28) for _ in range(length))
    return [random.choice([-1, 1]) * random.randint(1, size) for size in sizes]


@pytest.mark.parametrize("format", ["cnf", "no top", "top", "new"])
def test_random_layouts(read_text: Read, format: str) -> None:
    for seed in range(60):
        random = Random(seed)
        top = random.choice([10**17 + 1, 2**63, 2**64 - 1, 10**30])
        hard, soft, weights, lines = [], [], [], []
        for _ in range(random.randint(1, 25)):
            clause = random_clause(random)
            if format in ("top", "new") and random.random() < 0.5:
                hard.append(clause)
                head = ["h" if format == "new" else str(top + random.randint(0, 1))]
            else:
                soft.append(clause)
                weights.append(
                    1 if format == "cnf" else random.randint(0, 10 ** random.randrange(18))
                )
                head = [] if format == "cnf" else [str(weights[-1])]
            lines.append([*head, *map(str, clause), "0"])
        counts = f"{2**28} {len(lines)}"
        headers = {"cnf": f"p cnf {counts}", "no top": f"p wcnf {counts}", "new": ""}
        text = "c " + "long " * random.randint(0, 50) + "\n"
        text += headers.get(format, f"p wcnf {counts} {top}") + "\n"
        for tokens in lines:
            gaps = [" ", " ", "\t", "   "]
            if seed % 2 and format != "new" and tokens[0] != "0":
                gaps += ["\n", "\nc 1 0\n"]
            text += "".join(token + random.choice(gaps) for token in tokens[:-1]) + "0"
            ends = ["\n", "\n", " \n", "\n\n", "\n c 5 0\n"]
            text += random.choice(ends if format == "new" else [*ends, " "])
        text = text.replace("\n", random.choice(["\n", "\r\n", "\r"]))
        assert contents(read_text(text.rstrip() if seed % 3 else text)) == (hard, soft, weights), (
            seed
        )


def test_the_line_of_a_fault_is_exact(read_text: Read) -> None:
    random = Random(1)
    choices = ["", "c " + "x" * 200, "h 1 -2 0", "5 " + "-17 " * 60 + "0", "0 0"]
    for _ in range(60):
        lines = random.choices(choices, k=random.randint(0, 30))
        fault = random.choice(["1 x 0", "-1 2 0", "h " + "1 " * 70 + "999999999 0", "h 1 2"])
        with pytest.raises(FormulaError, match=f"^f:{len(lines) + 1}: "):
            read_text(random.choice(["\n", "\r\n", "\r"]).join([*lines, fault, "3 1 0"]))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p cnf 2\n1 0\n", "1: the header 'p cnf 2' is not"),
        ("c\np cnf 2 1 5\n1 0\n", "2: the header"),
        ("p cnf 1 1\np cnf 1 1\n1 0\n", "2: a header must come once"),
        ("1 1 0\np wcnf 1 1\n", "2: a header must come once"),
        ("p cnf 1 99999999999999\n", "1: .* limit of 16 GiB"),
        ("p cnf 1 1\nh 1 0\n", "2: 'h' marks a hard clause"),
        ("p wcnf 2 9 9\n9 1 0\n3 -1", "3: the file ends inside a clause"),
        ("1 1 0\nh 1 0 -2 0\n", "2: '-2' follows a 0"),
        ("h 1 2 0 0\n1 1 0\n", "1: a stray 0"),
        ("1 1 0\nh 1 2 <= 1\n", "2: .* PySAT's cardinality"),
        ("p cnf 2 1\n-1 2 >= 1\n", "2: .* PySAT's cardinality"),
        ("h w 2*1 3*-2 <= 4\n", "1: .* PySAT's cardinality"),
        ("p wcnf+ 2 1 9\n9 1 2 <= 1\n", "1: .* PySAT's cardinality"),
        ("p cnf+ 2 1\n1 2 <= 1\n", "1: .* PySAT's cardinality"),
        ("c\np pwcnf 2 1 9 1\n1 9 1 2 0\n", "2: .* partitioned format pwcnf"),
        ("p cnf 2 1\nx1 -2 0\n", "2: .* XOR"),
        ("p cnf 2 1\na 1 0\n1 2 0\n", "2: .* QDIMACS"),
        ("h 1 0\no1 3 -1 0\n", "2: .* MCNF"),
        ("h 1 0\n* a note\n", "2: expected a weight"),
        ("p cnf 12 2\n1 0\n-1", "3: the file ends inside a clause"),
        ("p cnf 3 4\n1 0\n2\n3 0\n", "3: this line has no closing 0"),
        ("p wcnf 5 2 9\n9 1 2\n3 -1 0\n", "2: this line has no closing 0"),
        ("p wcnf 5 2 9\n9 1 0\n0\n3 -1 0\n", "3: a stray 0"),
        ("h 1 2\n3 -1 0\n", "1: this line has no closing 0"),
        ("h 1 2\nh -1 0\n", "2: 'h' inside a clause"),
        ("h 1 0\nh", "2: the file ends inside a clause"),
        ("h 1 0\n%\nh -1 0\n", "2: text follows this end mark"),
        ("1 268435457 0\n", "1: literal '268435457' is past the limit"),
        (f"1 -{2**64 + 1} 0\n", "1: literal .* is past the limit"),
        (f"1 1 0\n{2**63} 1 0\n", "2: weight .* is too large"),
        (f"{2**64 - 1} 1 0\n", "1: weight .* is too large"),
        (f"p wcnf 1 1 {10**30}\n{10**30 - 1} 1 0\n", "2: weight .* is too large"),
        (f"{2**63 - 1} 1 0\n{2**63 - 1} 2 0\n1 3 0\n", "3: the soft weights must sum"),
        ("9" * 5000 + " 1 0\n", "1: "),
        ("1e3 1 0\n", "1: weights and literals are whole numbers"),
        ("1.000 1 0\n", "1: weights and literals are whole numbers"),
        ("1 1 0\n\0\0\0\0\n", "2: .* binary data"),
        *((f"h 1 0\n1 {bad} 0\n", "2: expected") for bad in ["-", "-0", "1-2", "--1", "h1", "-h"]),
        ("1 \u22121 0\n", r"1: expected .* '\\u22121'"),
    ],
)
def test_faults(read_text: Read, text: str, message: str) -> None:
    with pytest.raises(FormulaError, match=f"^f:{message}"):
        read_text(text)


@pytest.mark.parametrize(
    ("text", "message", "soft"),
    [
        ("", "1: the file holds no header", []),
        ("p cnf 2 3\n1 0\n2 0\n", "1: .* it may be cut short", [[1], [2]]),
        ("p wcnf 2 9 9\n9 1 0\n3 -1 0\n", "1: .* declares 9 clauses, but .* 2: it may", [[-1]]),
        ("p cnf 2 4\n", "1: .* declares 4 clauses", []),
        ("p cnf 2 1\n1 0\n2 0\n", "1: .* declares 1 clauses, but the file holds 2", [[1], [2]]),
        ("p cnf 1 1\n1 -3 0\n", "1: .* declares 1 variables, but 3 is used", [[1, -3]]),
        ("p wcnf 1 2 1\n1 1 0\n1 -1 0\n", "1: no clause is soft", []),
        ("p cnf 2 3\n1 0\n1 2\n-2\n", "3: no closing 0 on 2 of 3 lines", [[1], [1, 2], [-2]]),
        ("p cnf 2 60\n" + "1 0\n1 2\n-2 0\n" * 20, "3: no closing 0", [[1], [1, 2], [-2]] * 20),
    ],
)
def test_doubts(read_text: Read, text: str, message: str, soft: list[list[int]]) -> None:
    with pytest.warns(FormulaWarning, match=f"^f:{message}"):
        formula = read_text(text)
    assert list(formula.soft) == soft
    assert formula.variables >= formula.soft.largest_variable


@pytest.mark.parametrize(
    "text",
    [
        "C note\nP WCNF 2 2 9\n9 1 2 0\n3 -1 0\n",
        "H 1 2 0\n3 -1 0",
        "3 -1 0 h 1 2 0\n",
        "h +1 2 0 c why\n3.0 -1 0\n",
        "p wcnf 2 2 9.0\nh 1 2 0\n003 -1 0\n0\n",
        "h 1 2 0\n3 -1 0\n\x1a",
    ],
)
def test_other_spellings(read_text: Read, text: str) -> None:
    assert contents(read_text(text)) == ([[1, 2]], [[-1]], [3])


@pytest.mark.parametrize("header", ["c", "p wcnf 3 3 9", "p cnf 9 3"])
@pytest.mark.parametrize("clause", ["1 0 2", "0 1", "1 0 2 3", "1 0 0 2", "1 " * 90 + "0 2 3"])
def test_a_zero_inside_a_clause_is_named(read_text: Read, header: str, clause: str) -> None:
    for padding in range(0, 70, 3):  # so that a block ends at the 0
        with pytest.warns(FormulaWarning) as doubts:
            read_text(f"{header}\n1 -1 0\n9 {' ' * padding}{clause} 0\n1 2 0\n")
        assert str(doubts[0].message).startswith("f:3: a 0 within this line")


def test_a_declared_empty_clause_is_kept(read_text: Read) -> None:
    assert list(read_text("p cnf 1 2\n1 0\n0\n0\n").soft) == [[1], []]


def test_a_file_that_cannot_be_opened(tmp_path: Path) -> None:
    with pytest.raises(FormulaError, match="absent: No such file"):
        read(tmp_path / "absent")
    with pytest.raises(FormulaError, match="Is a directory"):
        read(tmp_path)

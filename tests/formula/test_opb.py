"""OPB and WBO, as people write them."""

import lzma

import pytest

from maxsat.formula import FormulaError, FormulaWarning, read
from tests.formula.enumeration import contents

CLEAN = "min: +2 x1 +3 ~x3 ;\n+1 x1 -1 x2 >= 0 ;\n-1 x1 -1 x3 >= -1 ;\n"
CLAUSES = ([[1, -2], [-1, -3]], [[-1], [3]], [2, 3])


@pytest.fixture
def parse(tmp_path):
    def parse(text):
        path = tmp_path / "file"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return read(path)

    return parse


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "* #variable= 2 #constraint= 1\n*\n" + CLEAN,
        "min: 2*x1 +3 * ~x3;\n1*x1 -1 * x2>=+0;-1*x1\t- 1*x3\n\n>=\n-1;",
        "\n min : 2 x1 3 ~x3 0 x2; * a; b\n1 x1 1 ~x2 > 0;\n* c\n1 x1 1 x3 ≤ 1;\n>= 0;\n",
        "min: 1 x1 1 x1 3 ~x3;\n9 x1 -4 x2 1 x3 -1 x3 >= 0;\n1 x1 1 x3 < 2;\n1 x2 1 ~x2 = 1;",
        "soft: ;\n[2] -1 x1 >= 0 ;\n[ 3 ] 1 x3 = 1 ;\n[0] 1 x2 >= 1;\n" + CLEAN.partition("\n")[2],
        "min: 2 a_1 +0 b[2] +3 ~c{3}^-4 ;\n1 a_1 -1 b[2] >= 0;\n-1 a_1 -1\nc{3}^-4 >= -1;\n",
        CLEAN.replace(";", ""),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        lzma.compress(CLEAN.encode()),
        "*" + " x" * 300_000 + "\n" + CLEAN.replace("-1 x2", "+0 x1 " * 60_000 + "-1 x2"),
    ],
    ids=range(11),
)
def test_every_spelling_gives_the_same_clauses(parse, text):
    formula = parse(text)
    assert (formula.variables, contents(formula)) == (3, CLAUSES)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("min: 1 x1;\n1 x1 >= 1", "2: the file ends inside a statement"),
        ("min: 1 x1\n1 x1 >= 1;", "1: the objective lacks its closing ';'"),
        ("1 x1 >= 1\n1 x2 >= 1;", "1: expected ';', found '1'"),
        ("*\n1 x1 +1 x2 ;", "2: this constraint has no relation"),
        ("*\n\n1 x1 +2 >= 1;", "3: expected a variable after the coefficient, found '>='"),
        ("1 x1 >= x2;", "1: expected a whole number"),
        ("min: 1.5 x1;", "1: .* whole, .* '1.5'"),
        ("min: 1e3 x1;", "1: .* whole, .* '1e3'"),
        ("min: 1 x1 -x2;", "1: every term needs a coefficient"),
        ("min: 1 x1;\nmax: 1 x2;", "2: a file has only one"),
        ("min: 1 x1;\n[2] 1 x2 >= 1;", "2: .* cannot have soft constraints"),
        ("soft: ;\n[-2] 1 x2 >= 1;", "2: .* cannot be negative"),
        ("*\nmodels: count;", "2: .* 'models:'"),
        (f"min: {'9' * 4001} x1;", "1: .* limit of 4000 digits"),
        ("*\n" + "1 x1 >= 1;\n" * 50_000 + "1 x1 => 1;", "50002: expected a whole number"),
        ("3 x 0\nh 1 0\n", "1: expected a weight or a literal"),
    ],
    ids=range(16),
)
def test_a_fault_is_named_with_its_line(parse, text, message):
    with pytest.raises(FormulaError, match=f"file:{message}"):
        parse(text)


def test_too_few_constraints_draw_a_warning(parse):
    with pytest.warns(FormulaWarning, match="declares 3 constraints, but the file holds 2"):
        parse("* #variable= 3 #constraint= 3\n" + CLEAN)

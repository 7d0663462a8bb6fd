"""Published costs reach the right instances, from made-up files in the published shapes."""

import hashlib
import lzma
import sqlite3
from contextlib import closing

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.catalogue import fetch_table
from maxsat_bench.instances.references import content
from maxsat_bench.instances.references.known import Known
from maxsat_bench.instances.suites import fetch_suite, suite_coverage
from tests.downloads.server import zipped
from tests.workflow.test_discovery import find

NEW = b"c x\nh 1 2 0\nh -1 0\n3 1 0\nh 2 0\n1 -2 0\n"
OLD = b"c x\r\np wcnf 2 5 9\r\n9 1  2 0\r\n9 -1 0\r\n3 1 0\r\nc y\r\n9 2 0\r\n1\t-2 0"
# What gbdc 0.4.3 gives for the formula, in the old format and in the new.
HASHES = ["e13cc2f3e484ad26e420dde7c833ab91", "cb49842848284c78c1d0c994f6cbdefb"]


@pytest.mark.parametrize("piece", [1 << 18, 7])
@pytest.mark.parametrize("data", [NEW, OLD, lzma.compress(NEW)], ids=["new", "old", "xz"])
def test_the_hash_is_that_of_the_global_benchmark_database(tmp_path, monkeypatch, data, piece):
    padded = data if data.startswith(b"\xfd") else b"c" + b" " * 600 + b"\n" + data
    (tmp_path / "x.wcnf").write_bytes(padded)
    monkeypatch.setattr(content, "PIECE_BYTES", piece)
    assert content.gbd_hashes(tmp_path / "x.wcnf") == HASHES


def unit(weight):
    text = f"{weight} 1 0"
    return hashlib.md5(text.encode()).hexdigest(), f"{text}\n".encode()


def test_hashes_bind_only_if_the_content_has_them(mirror, tmp_path):
    (best, a), (unsat, b), (banned, c), (misnamed, _) = map(unit, (2, 3, 4, 5))
    rows = [
        (HASHES[1], "f", "4", "4", "false", "unknown"),
        (unsat, "f", "unknown", "unknown", "true", "unknown"),
        (banned, "f", "7", "unknown", "unknown", "malformed"),
        (misnamed, "f", "9", "9", "unknown", "unknown"),
    ]
    with closing(sqlite3.connect(tmp_path / "meta.db")) as database, database:
        columns = "hash, family, optimal_cost, best_known_cost, unsat, disqualified"
        database.execute(f"CREATE TABLE features ({columns})")
        database.executemany("INSERT INTO features VALUES (?, ?, ?, ?, ?, ?)", rows)
    files = {"renamed": lzma.compress(OLD), best: a, unsat: b, banned: c, misnamed: b"6 1 0\n"}
    mirror.files = {
        "mse26-exact-weighted.zip": zipped({f"{n}.wcnf.xz": data for n, data in files.items()}),
        "zenodo-21283148-meta.db": (tmp_path / "meta.db").read_bytes(),
        "mse26-benchmark-metadata.csv": (
            f"hash,family,optimal_cost,best_known_cost\n{best},f,unknown,8\n".encode()
        ),
    }
    fetch_suite("mse26-exact-weighted")
    found = find(tmp_path, "mse26-exact-weighted").values()
    assert {i.path.name.split(".")[0]: (i.reference, i.known) for i in found} == {
        "renamed": (4, Known(4, 4)),
        best: (None, Known(best_cost=8)),
        unsat: ("unsat", Known("unsat")),
        banned: (7, Known(7, disqualified="malformed")),
        misnamed: (None, Known(9, 9, by_name=True)),
    }


@pytest.mark.parametrize(
    ("written", "standard", "factor"),
    [
        ("p cnf 9 2\n7 -3 0\n-7 0\n", "1 2 -1 0 1 -2 0", 1),
        ("p wcnf 8 4 99\n5 8 0\n99 -8 2 0\n5 -2 0\n5 0\n", "1 2 0 h -2 1 0 1 -1 0 1 0", 5),
        ("h 4 4 0\nh 6 0\n2 -4 0\n4 -6 0\n", "h 1 1 0h 2 02 -1 0 4 -2 0", 1),
        ("3 5 0\n0 1 0\n3 -5 0\n", "1 1 0 1 -1 0", 3),
        ("3 5 0\n0 1 0\n3 -5 0\n", "3 2 0 3 -2 0", 1),
    ],
)
def test_a_file_matches_the_hash_of_its_standard_form(mirror, tmp_path, written, standard, factor):
    key = hashlib.md5(standard.encode()).hexdigest()
    costs = f"hash,optimal_cost,best_known_cost,disqualified\n{key},1.0,1,yes\n"
    mirror.files = {"x.cnf": written.encode(), "costs.csv": costs.encode()}
    definition = "description: x\nsources: [{url: x.cnf}]\nreferences: [{url: costs.csv}]"
    (tmp_path / "suites/mine.yaml").write_text(definition)
    fetch_suite("mine")
    [found] = find(tmp_path, "mine").values()
    assert (found.reference, found.known) == (factor, Known(factor, factor, "yes"))


TABLE = b"""<table><tr><th>Benchmark</th><th>A</th><th>B</th></tr>
<tr><td>cut/same.wcnf.gz</td><td>1.5 (10)</td><td>3600.0 (-)</td>
<tr><td>clique/same.wcnf.gz</td><td>2.5 (20)</td><td>3.5 (20)</td>
<tr><td>cut/disputed.wcnf.gz</td><td>1.5 (5)</td><td>1.5 (6)</td>
<tr><td>cut/open.wcnf.gz</td><td>3600.0 (-)</td><td>3600.0 (-)</td></table>"""


def test_names_never_bind_and_a_missing_table_is_reported(mirror, tmp_path):
    name = "mse20-complete-weighted"
    files = ["cut/same", "clique/same", "other/same", "cut/disputed", "cut/open"]
    mirror.files = {
        "ms20_complete_wt.zip": zipped({f"set/{file}.wcnf": NEW for file in files}),
        "mse20-exact-weighted.html": TABLE,
        "mse20-best-weighted.csv": b"cut-open.wcnf.gz,30\ncut-disputed.wcnf.gz,-1\n",
    }
    mirror.faults["mse20-best-weighted.csv"] = ["503"] * 2
    fetch_suite(name)
    assert "meta.db, mse20-best-weighted.csv could not be had" in suite_coverage(name)[0]
    mirror.requests.clear()
    fetch_suite(name)
    assert mirror.requests == []

    fetch_suite(name, retry_references=True)
    found = find(tmp_path, name)
    assert all(instance.reference is None for instance in found.values())
    known = [found[f"{file}.wcnf"].known for file in files]
    assert [(k.optimum, k.best_cost) for k in known] == [
        (10, None),
        (20, None),
        (None, None),
        (None, None),
        (None, 30),
    ]


def test_a_page_of_errors_is_not_pinned_in_place_of_a_table(mirror):
    mirror.files["mse20-exact-weighted.html"] = b"<html><body>Please log in</body></html>"
    with pytest.raises(InputError, match="rejected"):
        fetch_table("mse20-exact-weighted")
    mirror.files["mse20-exact-weighted.html"] = TABLE
    assert fetch_table("mse20-exact-weighted").read_bytes() == TABLE

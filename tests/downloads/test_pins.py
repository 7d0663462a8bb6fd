"""Suites of files that are pinned in git repositories, against git's own server on loopback."""

import hashlib
import random
import shutil
import subprocess
import sys
from urllib.parse import quote

import pytest

from maxsat_bench.cli import main
from maxsat_bench.downloads import transfer
from maxsat_bench.errors import InputError
from maxsat_bench.instances.references.known import Known
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.suites import fetch_suite, list_suites, suite_coverage
from tests.downloads.git_server import GitServer
from tests.downloads.server import serving
from tests.downloads.test_fetch import contents
from tests.downloads.test_samples import chosen
from tests.generators.test_circuits import COUNTER
from tests.workflow.project import write
from tests.workflow.test_discovery import find

FILES = {"a b/x #1.wcnf": b"1 1 0\n", "c%20d/100%é.wcnf": b"2 1 0\r\n", "-e/*.wcnf": b"3 1 0\n"}
FIRST, SECOND, THIRD = FILES


@pytest.fixture(autouse=True)
def git(tmp_path, monkeypatch, mirror):
    """The user's git settings send GitHub's addresses here."""
    with serving(GitServer(tmp_path / "repositories")) as server:
        settings = f'[url "{server.url}/"]\ninsteadOf = https://github.com/\n'
        monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(write(tmp_path / "gitconfig", settings)))
        monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
        monkeypatch.delenv("MAXSAT_BENCH_MIRROR")
        yield server


def sha256(data):
    return hashlib.sha256(data).hexdigest()


def pinned(repository, commit, files, **more):
    pin = {"repository": repository, "commit": commit}
    return [pin | {"path": path, "sha256": sha256(data)} | more for path, data in files.items()]


def define(tmp_path, rows, definition="description: x", delimiter="\t", encoding="utf-8"):
    headings = list(dict.fromkeys(name for row in rows for name in row))
    lines = [
        ["Our files"],
        headings,
        *([str(row.get(name, "")) for name in headings] for row in rows),
    ]
    table = "".join(delimiter.join(line) + "\r\n" for line in lines)
    (tmp_path / "suites/mine.tsv").write_text(table, encoding)
    (tmp_path / "suites/mine.yaml").write_text(f"pinned: mine.tsv\n{definition}")


def test_100_files_take_the_requests_of_5_and_nothing_else_is_sent(git, tmp_path):
    files = {f"f/{n}.cnf": random.Random(n).randbytes(1000) for n in range(105)}
    commit = git.commit("o/r", files | {"f/large.cnf": random.Random(0).randbytes(10**6)})
    requests = []
    for wanted in (dict(list(files.items())[:5]), dict(list(files.items())[5:])):
        git.requests, git.sent = [], 0
        define(tmp_path, pinned("o/r", commit, wanted))
        assert contents(fetch_suite("mine")) == wanted
        assert git.sent < 1100 * len(wanted) + 10_000
        requests.append(len(git.requests))
    assert requests[1] <= requests[0]


def test_files_keep_their_bytes_whatever_their_paths_and_nothing_is_run(git, tmp_path, monkeypatch):
    trap = write(tmp_path / "hooks/reference-transaction", f"#!/bin/sh\ntouch {tmp_path}/ran", True)
    with (tmp_path / "gitconfig").open("a") as settings:
        settings.write(f'[filter "f"]\nsmudge = {trap}\n[core]\nhooksPath = {trap.parent}\n')
    monkeypatch.setenv("GIT_OBJECT_DIRECTORY", str(tmp_path / "another repository's"))
    commit = git.commit("o/r", FILES | {".gitattributes": b"* filter=f text eol=lf"})
    define(tmp_path, pinned("o/r", commit, FILES), delimiter=";", encoding="utf-16")
    assert contents(fetch_suite("mine")) == FILES
    assert not (tmp_path / "ran").exists()
    assert suite_coverage("mine") == []
    git.requests.clear()
    shutil.rmtree(tmp_path / "cache/suites")
    assert (contents(fetch_suite("mine")), git.requests) == (FILES, [])


@pytest.mark.parametrize("has_git", [True, False], ids=["gone", "no git"])
def test_raw_files_and_then_software_heritage(git, mirror, tmp_path, monkeypatch, capsys, has_git):
    asker = write(tmp_path / "ask", f"#!/bin/sh\n: > {tmp_path}/asked", executable=True)
    monkeypatch.setenv("GIT_ASKPASS", str(asker))
    if not has_git:
        monkeypatch.setenv("PATH", str(tmp_path))
    define(tmp_path, pinned("o/gone", "a" * 40, FILES))
    raw = {f"raw/o/gone/{'a' * 40}/{quote(path)}": data for path, data in FILES.items()}
    archived = f"heritage/api/1/content/sha256:{sha256(FILES[FIRST])}/raw/"
    mirror.files = raw | {next(iter(raw)): b"changed", archived: FILES[FIRST]}
    assert contents(fetch_suite("mine")) == FILES
    assert [name for name, _ in mirror.requests if name not in raw] == [archived]
    assert ("is gone or private" if has_git else "git is not installed") in capsys.readouterr().err
    assert not (tmp_path / "asked").exists()


def test_each_failure_is_named_and_the_rest_goes_on(git, tmp_path, capsys):
    commit = git.commit("o/r", FILES | {SECOND: b"2 1 0\r\r"})
    rows = pinned("o/r", commit, FILES | {"f/absent.cnf": b"4"})
    rows[2]["commit"] = "a" * 40
    define(tmp_path, rows)
    assert list(contents(fetch_suite("mine"))) == [FIRST]
    said = capsys.readouterr().err.split(" could not be had")
    assert f"not {sha256(FILES[SECOND])}" in said[1]
    assert "the repository does not have the commit" in said[2]
    assert "the commit has no file f/absent.cnf" in said[3]
    assert suite_coverage("mine") == [
        f"mine: 1 of 4 pinned files could be had. Left out: {SECOND}, {THIRD}, f/absent.cnf."
    ]


def test_servers_that_never_answer_are_given_up(git, mirror, tmp_path, monkeypatch, capsys):
    files = {f"f/{n}.cnf": b"%d 0" % n for n in range(9)}
    define(tmp_path, pinned("o/r", git.commit("o/r", files), files))
    git.silent.add("o/r")
    mirror.faults.default_factory = lambda: ["silent"]
    monkeypatch.setattr(transfer, "BRIEF_SILENCE_SECONDS", 0.3)
    with pytest.raises(InputError, match="no instance of the suite mine was found"):
        fetch_suite("mine")
    said = capsys.readouterr().err
    assert "the server said nothing for 0.3 s" in said
    assert "the server did not answer in time" in said
    assert len(mirror.requests) == 3


def test_a_fetch_that_is_killed_carries_on(git, tmp_path):
    rows = [
        pinned(f"o/{n}", git.commit(f"o/{n}", {path: data}), {path: data})[0]
        for n, (path, data) in enumerate(FILES.items())
    ]
    define(tmp_path, rows)
    git.silent.add("o/1")
    with subprocess.Popen([sys.executable, "-m", "maxsat_bench.cli", "fetch", "mine"]) as fetch:
        assert git.is_stalling.wait(60)
        fetch.kill()
    git.silent, git.requests = set(), []
    assert contents(fetch_suite("mine")) == FILES
    assert set(git.requests) == {"o/1", "o/2"}
    assert not list(tmp_path.glob("cache/downloads/.git*"))


def test_a_mirror_serves_by_hash_and_what_it_lacked_is_tried_again(git, mirror, tmp_path, capsys):
    define(tmp_path, pinned("o/r", "a" * 40, FILES))
    whole = {sha256(data): data for data in FILES.values()}
    mirror.files = whole | {sha256(FILES[FIRST]): b"1 2 0\n"}
    assert set(contents(fetch_suite("mine", mirror=mirror.url))) == {SECOND, THIRD}
    assert "its SHA-256 is" in capsys.readouterr().err
    assert {name for name, _ in mirror.requests} == set(whole)

    mirror.files = whole
    (tmp_path / "cache/downloads" / sha256(FILES[THIRD])).write_text("damaged since")
    assert contents(fetch_suite("mine", mirror=mirror.url)) == FILES
    assert (suite_coverage("mine"), git.requests, len(mirror.requests)) == ([], [], 5)


def test_a_sample_fetches_only_itself_and_is_that_of_the_whole(mirror, tmp_path):
    files = {f"f{n % 3}/{n}.wcnf": b"%d 1 0\n" % (n + 1) for n in range(12)}
    rows = pinned("o/r", "a" * 40, files)
    define(tmp_path, [row | {"instance": f"kind/{row['path']}"} for row in rows])
    mirror.files = {sha256(data): data for data in files.values()}
    fetch_suite("mine", mirror=mirror.url, selection=Selection(4))
    sample = chosen(tmp_path, Selection(4), "mine")
    assert len(sample) == len(mirror.requests) == 4
    fetch_suite("mine", mirror=mirror.url)
    assert chosen(tmp_path, Selection(4), "mine") == sample


def test_lists_optima_and_circuits(mirror, tmp_path):
    netlist = {"c/counter.bench": COUNTER.encode()}
    rows = pinned("o/r", "a" * 40, FILES | netlist, lists="all")
    rows[0] |= {"optimum": 0, "optimum_from": "two solvers", "lists": "all few"}
    rows[1] |= {"optimum": 7, "optimum_from": "Evaluation 2018, matched by name"}
    rows[2] |= {"best_known_cost": 3.0}
    rows[3] |= {"instance": "debugging/counter.wcnf", "frames": 20, "traces": 1}
    define(tmp_path, rows, "suites: {all: {description: x}, few: {description: x, list: few}}")
    mirror.files = {sha256(data): data for data in (FILES | netlist).values()}
    assert list(contents(fetch_suite("few", mirror=mirror.url))) == [FIRST]
    fetch_suite("all", mirror=mirror.url)
    assert {
        name: (i.reference, i.known, i.generated) for name, i in find(tmp_path, "all").items()
    } == {
        FIRST: (0, Known(0), False),
        SECOND: (None, Known(7, by_name=True), False),
        THIRD: (None, Known(best_cost=3), False),
        "debugging/counter.wcnf": (None, Known(), True),
    }


def test_check_asks_each_repository(git, tmp_path, capsys):
    rows = pinned("o/r", git.commit("o/r", FILES), FILES)
    rows[2]["repository"] = f"{git.url}/o/gone"
    define(tmp_path, rows)
    assert main(["fetch", "--check", "mine"]) == 0
    first, second, _ = capsys.readouterr().out.splitlines()
    assert first == "ok      https://github.com/o/r  (a git repository)"
    assert second.startswith(f"absent  {git.url}/o/gone  (the repository is gone or private")


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"commit": "abc123"}, "tsv:4: commit: 'abc123' is not a full commit"),
        ({"repository": "--upload-pack=x"}, "tsv:4: repository: "),
        ({"sha256": "../x"}, "tsv:4: sha256: "),
        ({"instance": "../x.cnf"}, "tsv:4: instance: "),
        ({"instance": FIRST}, "tsv:4: .* is there twice"),
        ({"optimum": "1.5"}, "tsv:4: optimum: "),
        ({"frames": 5}, "tsv:4: give 1 to 1,000 frames"),
    ],
)
def test_mistakes_in_a_table(tmp_path, cells, cause):
    first, second, _ = pinned("o/r", "a" * 40, FILES)
    define(tmp_path, [first, second | cells])
    with pytest.raises(InputError, match=cause):
        list_suites()

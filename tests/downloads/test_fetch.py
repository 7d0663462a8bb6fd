"""Fetching a suite from a server that fails in the ways that real ones do."""

import hashlib
import json
import random
import shutil
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version
from pathlib import Path

import pytest
import yaml

from maxsat_bench.downloads.pacing import told_wait
from maxsat_bench.downloads.transfer import TransferError, download
from maxsat_bench.errors import InputError
from maxsat_bench.instances.suites import fetch_suite, suite_coverage, suite_folder
from tests.downloads.server import Mirror, tarred, zipped

FILES = {"a/x.cnf": random.Random(0).randbytes(400_000), "b/y.wcnf.xz": b"y"}
ARCHIVE = zipped(FILES)


def contents(folder: Path) -> dict[str, bytes]:
    return {str(file.relative_to(folder)): file.read_bytes() for file in folder.glob("*/*")}


def define(tmp_path: Path, mirror: Mirror, *sources: dict[str, object], name="mine") -> None:
    suite = {"description": "test", "base": f"{mirror.url}/original/", "sources": list(sources)}
    (tmp_path / f"suites/{name}.yaml").write_text(yaml.safe_dump(suite))


@pytest.fixture(autouse=True)
def one_archive(tmp_path: Path, mirror: Mirror) -> None:
    define(tmp_path, mirror, {"url": "set.zip"})
    mirror.files["set.zip"] = ARCHIVE


def test_a_second_fetch_needs_neither_server_nor_archive(mirror, tmp_path):
    assert contents(fetch_suite("mine")) == FILES
    shutil.rmtree(tmp_path / "cache/downloads")
    assert fetch_suite("mine") == suite_folder("mine")
    assert mirror.requests == [("set.zip", None)]


def test_without_a_mirror_the_suites_own_address_is_used(mirror, monkeypatch):
    monkeypatch.delenv("MAXSAT_BENCH_MIRROR")
    mirror.files = {"original/set.zip": ARCHIVE}
    assert contents(fetch_suite("mine")) == FILES


def test_simultaneous_fetches_download_once(mirror):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda _: contents(fetch_suite("mine")), range(4))) == [FILES] * 4
    assert len(mirror.requests) == 1


def test_a_broken_transfer_resumes_for_as_long_as_it_advances(mirror):
    mirror.faults["set.zip"] = ["503", "cut", "429", "cut", "cut", "cut"]
    assert contents(fetch_suite("mine")) == FILES
    assert mirror.requests[2] == ("set.zip", f"bytes={len(ARCHIVE) // 2}-")


def test_a_server_that_cannot_resume_starts_again(mirror):
    mirror.faults["set.zip"] = ["cut", "no ranges"]
    assert contents(fetch_suite("mine")) == FILES


@pytest.mark.parametrize("later", [FILES, {**FILES, "a/x.cnf": bytes(400_000)}])
def test_a_later_command_resumes_unless_the_file_has_changed(mirror, later):
    mirror.faults["set.zip"] = ["cut", "503", "503"]
    with pytest.raises(InputError, match="503"):
        fetch_suite("mine")
    assert not suite_folder("mine").exists()
    mirror.files["set.zip"] = zipped(later)
    assert contents(fetch_suite("mine")) == later
    assert mirror.requests[-1][1] == f"bytes={len(ARCHIVE) // 2}-"


@pytest.mark.parametrize(
    ("first", "then", "later"),
    [("cut", "short range", b"1"), ("cut", "no If-Range", b"2"), ("cut, no ETag", "", b"2")],
)
def test_a_resumed_file_is_whole_and_of_one_version(mirror, tmp_path, first, then, later):
    mirror.files["x"], mirror.faults["x"] = b"1" * 400_000, [first, "404", then]
    with pytest.raises(TransferError, match="404"):
        download(f"{mirror.url}/x", tmp_path / "x")
    mirror.files["x"] = later * 400_000
    download(f"{mirror.url}/x", tmp_path / "x")
    assert Counter((tmp_path / "x").read_bytes()) == Counter(mirror.files["x"])


def test_a_partial_file_that_is_too_long_is_dropped(tmp_path):
    (tmp_path / "cache/downloads").mkdir(parents=True)
    tag = f'"{hashlib.sha256(ARCHIVE).hexdigest()}"'
    (tmp_path / "cache/downloads/set.zip.part.validator").write_text(tag)
    (tmp_path / "cache/downloads/set.zip.part").write_bytes(ARCHIVE * 2)
    assert contents(fetch_suite("mine")) == FILES


@pytest.mark.parametrize(
    ("served", "cause"),
    [
        (None, "404"),
        (b"\n<!DOCTYPE html><title>Log in</title>", "web page"),
        (ARCHIVE[:-100], "cut short"),
        (b"", "cut short"),
    ],
    ids=["dead", "page", "cut", "empty"],
)
def test_a_failure_names_the_address_and_a_way_out_that_works(mirror, tmp_path, served, cause):
    mirror.files = {} if served is None else {"set.zip": served}
    with pytest.raises(InputError, match=cause) as failure:
        fetch_suite("mine")
    by_hand = tmp_path / "cache/downloads/set.zip"
    assert f"{mirror.url}/set.zip" in str(failure.value)
    assert f"save it as {by_hand}" in str(failure.value)
    by_hand.write_bytes(ARCHIVE)
    assert contents(fetch_suite("mine")) == FILES


def test_a_server_that_is_down(mirror):
    mirror.shutdown()
    mirror.server_close()
    with pytest.raises(InputError, match=r"no connection: .*refused"):
        fetch_suite("mine")


def test_pinned_checksum_and_size(mirror, tmp_path):
    for wrong, cause in [({"sha256": "a" * 64}, "SHA-256"), ({"bytes": 5}, "bytes, not 5")]:
        define(tmp_path, mirror, {"url": "set.zip", **wrong})
        with pytest.raises(InputError, match=cause):
            fetch_suite("mine")
    right = {"sha256": hashlib.sha256(ARCHIVE).hexdigest(), "bytes": len(ARCHIVE)}
    define(tmp_path, mirror, {"url": "set.zip", **right})
    assert contents(fetch_suite("mine")) == FILES


def test_the_first_checksum_is_recorded_and_enforced(mirror, tmp_path):
    shutil.rmtree(fetch_suite("mine"))
    (tmp_path / "cache/downloads/set.zip").unlink()
    mirror.files["set.zip"] = zipped({"a/x.cnf": b"other"})
    with pytest.raises(InputError, match=hashlib.sha256(ARCHIVE).hexdigest()):
        fetch_suite("mine")


def test_too_little_space_is_found_before_the_download(mirror, tmp_path):
    mirror.faults["set.zip"] = ["huge"]
    with pytest.raises(InputError, match="MB are needed to download"):
        fetch_suite("mine")
    define(tmp_path, mirror, {"url": "set.zip", "bytes": 10**18})
    with pytest.raises(InputError, match="MB are needed"):
        fetch_suite("mine")
    assert len(mirror.requests) == 1


def test_a_cache_that_cannot_be_made(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="MAXSAT_BENCH_CACHE"):
        fetch_suite("mine", cache=tmp_path / "file")


def test_a_dead_guess_is_reported_every_time_until_supplied(mirror, tmp_path, capsys):
    guess = {"url": "guess.tar.gz", "unconfirmed": True, "family": "c"}
    define(tmp_path, mirror, {"url": "set.zip"}, guess)
    for _ in range(2):
        assert contents(fetch_suite("mine")) == FILES
        assert "left out: guess.tar.gz" in capsys.readouterr().err
    (tmp_path / "cache/downloads/guess.tar.gz").write_bytes(tarred({"z.cnf": b"z"}))
    assert contents(fetch_suite("mine")) == {**FILES, "c/z.cnf": b"z"}
    assert suite_coverage("mine") == []


def test_an_outage_is_not_taken_for_a_dead_guess(mirror, tmp_path):
    define(tmp_path, mirror, {"url": "set.zip"}, {"url": "guess.zip", "unconfirmed": True})
    mirror.faults["guess.zip"] = ["503"] * 3
    with pytest.raises(InputError, match="503"):
        fetch_suite("mine")


def test_single_instances_and_namesakes(mirror, tmp_path):
    mirror.files |= {"x.cnf": b"7 1 0", "y.wcnf.xz": b"2 1 0"}
    singles = {"url": "0123?context=wcnf", "file": "x.cnf", "family": "a"}
    define(tmp_path, mirror, {"url": "set.zip"}, singles, {"url": "y.wcnf.xz", "family": "b"})
    added = {"a/2-x.cnf": b"7 1 0", "b/2-y.wcnf.xz": b"2 1 0"}
    assert contents(fetch_suite("mine")) == FILES | added


@pytest.mark.parametrize("excuse", [b"404 page not found", b"Back soon.\nSorry!", b"[]"])
@pytest.mark.parametrize(
    ("name", "real"), [("x.wcnf", b"1 1 0"), ("x.bench", b"INPUT(a)\nOUTPUT(b)\nb = NOT(a)")]
)
def test_no_excuse_is_pinned_in_place_of_a_single_file(mirror, tmp_path, name, real, excuse):
    define(tmp_path, mirror, {"url": name})
    mirror.files[name] = excuse
    with pytest.raises(InputError, match="rejected"):
        fetch_suite("mine")
    mirror.files[name] = real
    assert list(contents(fetch_suite("mine")).values()) == [real]


def test_a_wait_may_have_a_fraction():
    assert told_wait({"Retry-After": "35.5"}) == 35.5


def test_the_product_names_itself(mirror):
    fetch_suite("mine")
    assert mirror.agents == {f"maxsat-bench/{version('maxsat-bench')}"}


def test_a_folder_of_an_earlier_layout_is_built_again_or_else_marked(mirror, tmp_path):
    mirror.files["set.zip"] = zipped({"a/deep/x.cnf": b"x", "b/y.cnf": b"y"})
    folder = fetch_suite("mine")
    manifest = json.loads((folder / ".suite.json").read_text())
    del manifest["layout"]
    (folder / ".suite.json").write_text(json.dumps(manifest))
    (folder / "a-deep").rename(folder / "a")
    shutil.rmtree(tmp_path / "cache/downloads")

    mirror.faults["set.zip"] = ["503"] * 3
    assert set(contents(fetch_suite("mine"))) == {"a/x.cnf", "b/y.cnf"}
    assert "An earlier version laid out this copy" in suite_coverage("mine")[0]
    assert set(contents(fetch_suite("mine"))) == {"a-deep/x.cnf", "b/y.cnf"}
    assert suite_coverage("mine") == []


@pytest.mark.parametrize("second", ["other", "mine"], ids=["two suites", "an edited one"])
def test_addresses_that_end_alike_have_their_own_files(mirror, tmp_path, monkeypatch, second):
    monkeypatch.delenv("MAXSAT_BENCH_MIRROR")
    for year, name in (("2023", "mine"), ("2024", second)):
        mirror.files[f"original/{year}/set.zip"] = zipped({f"{year}.cnf": b"1 0"})
        define(tmp_path, mirror, {"url": f"{year}/set.zip", "family": "a"}, name=name)
        assert list(contents(fetch_suite(name))) == [f"a/{year}.cnf"]


def test_a_cache_is_a_mirror_for_addresses_that_end_alike(mirror, tmp_path, monkeypatch):
    monkeypatch.delenv("MAXSAT_BENCH_MIRROR")
    for name in "ab":
        mirror.files[f"original/{name}/x.cnf"] = f"c {name}\n1 1 0".encode()
        define(tmp_path, mirror, {"url": f"{name}/x.cnf", "family": "f"}, name=name)
    for name in "ab":
        fetch_suite(name)
    downloads = tmp_path / "cache/downloads"
    mirror.files = {str(f.relative_to(downloads)): f.read_bytes() for f in downloads.rglob("*.cnf")}
    for name in "ba":
        folder = fetch_suite(name, tmp_path / "second", mirror.url)
        assert contents(folder) == {"f/x.cnf": f"c {name}\n1 1 0".encode()}


@pytest.mark.parametrize(
    ("served", "cause"),
    [
        (b'{"status": 500, "message": "busy"}', "a message came in its place.*busy"),
        (b"404: Not Found\n", "a message came in its place"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n", "Git LFS pointer"),
        (b"<!DOCTYPE html><html><head><title>Google Drive - Quota exceeded</title>", "quota"),
    ],
)
def test_what_comes_in_place_of_a_file_is_not_kept(mirror, tmp_path, served, cause):
    define(tmp_path, mirror, {"url": "x.cnf", "family": "a"})
    mirror.files["x.cnf"] = served
    with pytest.raises(InputError, match=cause):
        fetch_suite("mine")
    downloads = tmp_path / "cache/downloads"
    assert list(downloads.glob("x*")) == []
    # As version 0.2.0 left it.
    (downloads / "x.cnf").write_bytes(served)
    (downloads / "x.cnf.sha256").write_text(hashlib.sha256(served).hexdigest())
    mirror.files["x.cnf"] = b"1 0"
    assert contents(fetch_suite("mine")) == {"a/x.cnf": b"1 0"}


@pytest.mark.parametrize(
    "refusal", ["429 Retry-After: 35", "503 Retry-After: 35", "503 Retry-After: {date}"]
)
def test_it_waits_as_long_as_it_is_told(mirror, waits, capsys, refusal):
    date = time.strftime("%a, %d %b %Y %H:%M:%S GMT", time.gmtime(time.time() + 35))
    mirror.faults["set.zip"] = [refusal.format(date=date)]
    assert contents(fetch_suite("mine")) == FILES
    assert waits == [pytest.approx(35, abs=5 * ("date" in refusal))]
    assert f"trying again in {waits[0]:g} s, as it asks" in capsys.readouterr().err


def test_a_spent_allowance_is_awaited_unless_that_takes_hours(mirror, waits):
    spent = "403 X-RateLimit-Remaining: 0\nX-RateLimit-Reset: {:.0f}"
    mirror.faults["set.zip"] = [spent.format(time.time() + wait) for wait in (600, 86_400)]
    with pytest.raises(InputError, match="asks us to come back in 86,"):
        fetch_suite("mine")
    assert waits == [pytest.approx(600, abs=5)]

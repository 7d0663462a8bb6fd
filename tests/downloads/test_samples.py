"""Samples of folders and of suites, and how little of a remote zip they cost."""

import random
import shutil
import zipfile
from collections import Counter

import pytest

from maxsat_bench.downloads import pacing
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Source
from maxsat_bench.instances.discovery import Finder
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.sources import locate
from maxsat_bench.instances.suites import fetch_suite
from tests.downloads.server import tarred, zipped
from tests.downloads.test_fetch import contents, define
from tests.generators.test_circuits import COUNTER
from tests.workflow.project import write


def formula(seed, size=4000):
    return b"c %s\n1 1 0\n" % random.Random(seed).randbytes(size // 2).hex().encode()


FILES = {f"family{n % 10}/{n}.wcnf": formula(n) for n in range(1000)}
FEW = dict(list(FILES.items())[:40])


@pytest.fixture(autouse=True)
def one_archive(tmp_path, mirror):
    define(tmp_path, mirror, {"url": "set.zip"})
    mirror.files["set.zip"] = zipped(FEW)


def chosen(folder, selection, *sources, **options):
    locations = [locate(Source(text, folder, "test")) for text in sources]
    found = Finder(folder / "workspace", None).collect(locations, selection, **options)
    return [instance.name for instance in found.instances]


def fetch_sample(size):
    files = contents(fetch_suite("mine", selection=Selection(size)))
    assert len(files) == size
    assert files.items() <= FILES.items()
    return sorted(files)


@pytest.mark.parametrize("zip64", [False, True])
def test_a_sample_of_3_from_1000_moves_under_5_percent(mirror, monkeypatch, zip64):
    with monkeypatch.context() as patch:
        if zip64:
            patch.setattr(zipfile, "ZIP64_LIMIT", 100)
            patch.setattr(zipfile, "ZIP_FILECOUNT_LIMIT", 100)
        archive = zipped(FILES)
    assert (b"PK\6\6" in archive) == zip64
    mirror.files, mirror.redirects = {"moved.zip": archive}, {"set.zip": "moved.zip"}
    fetch_sample(3)
    print(mirror.sent.total(), "of", len(archive), "bytes")
    assert mirror.sent.total() < 0.05 * len(archive)
    mirror.requests.clear()
    fetch_sample(3)
    assert mirror.requests == []


def test_a_sample_is_the_same_however_it_comes(mirror, tmp_path):
    by_ranges = fetch_sample(13)
    assert sorted(chosen(tmp_path, Selection(13), "mine")) == by_ranges
    assert sorted(Counter(name.split("/")[0] for name in by_ranges).values()) == [1] * 7 + [2] * 3
    assert set(fetch_sample(4)) < set(by_ranges)

    shutil.rmtree(tmp_path / "cache")
    mirror.has_ranges = False
    assert fetch_sample(13) == by_ranges

    mirror.files["set.tgz"] = tarred(FEW)
    define(tmp_path, mirror, {"url": "set.tgz"})
    assert fetch_sample(13) == by_ranges

    whole = fetch_suite("mine")
    assert fetch_suite("mine", selection=Selection(13)) == whole
    for source in ("mine", str(whole)):
        assert sorted(chosen(tmp_path, Selection(13), source)) == by_ranges


@pytest.mark.parametrize("passed", range(7))
@pytest.mark.parametrize("fault", ["cut", "503", "no ranges"])
def test_a_fault_at_any_request(mirror, fault, passed):
    mirror.faults["set.zip"] = [""] * passed + [fault]
    fetch_sample(3)
    assert not mirror.faults["set.zip"]


def test_a_large_sample_keeps_within_a_servers_allowance(mirror, monkeypatch, waits):
    mirror.files["set.zip"] = archive = zipped(FILES)
    monkeypatch.setitem(pacing.ALLOWANCES, mirror.url.removeprefix("http://"), (60, 60))
    mirror.faults["set.zip"] = [""] * 30 + ["429 Retry-After: 7"]
    fetch_sample(200)
    assert len(mirror.requests) < 110
    assert all(wanted for _, wanted in mirror.requests)
    assert mirror.sent.total() < 0.4 * len(archive)
    assert waits[0] == 7
    assert 60 < sum(waits) < 70


def test_a_server_that_wants_fewer_requests_is_not_asked_for_everything(mirror):
    mirror.faults["set.zip"] = [""] * 5 + ["429"] * 3
    with pytest.raises(InputError, match=r"429.*Try again later"):
        fetch_sample(3)
    assert all(wanted for _, wanted in mirror.requests)


def test_a_damaged_member_is_never_kept(mirror):
    mirror.files["set.zip"] = zipped(FEW).replace(b"1 1 0", b"1 2 0")
    with pytest.raises(InputError, match="CRC"):
        fetch_sample(3)


def test_a_pinned_checksum_is_still_checked(mirror, tmp_path):
    define(tmp_path, mirror, {"url": "set.zip", "sha256": "a" * 64})
    with pytest.raises(InputError, match="SHA-256"):
        fetch_sample(3)


def test_large_files_are_not_transferred(mirror, tmp_path):
    mirror.files["set.zip"] = zipped({**FEW, "family0/large.wcnf": formula(0, 2_000_000)})
    small = Selection(max_size=5000)
    assert contents(fetch_suite("mine", selection=small)) == FEW
    assert mirror.sent.total() < 200_000
    assert sorted(chosen(tmp_path, small, str(fetch_suite("mine")))) == sorted(FEW)


def test_a_sample_spans_sources_and_counts_only_what_can_be_used(tmp_path):
    for number in range(6):
        write(tmp_path / f"set/plain/{number}.wcnf", "1 1 0\n")
        write(tmp_path / f"set/partial/{number}.wcnf", "h 1 0\n1 -1 0\n")
        write(tmp_path / f"other/listed/{number}.wcnf", "1 1 0\n")
    write(tmp_path / "set/broken/x.wcnf", "oops")
    write(tmp_path / "set/counter.bench", COUNTER)
    write(tmp_path / "other/some.txt", "listed/0.wcnf\nlisted/1.wcnf\nlisted/2.wcnf\n")
    names = chosen(
        tmp_path, Selection(6), "set", "other/some.txt", is_usable=lambda i: i.facts.kind == "plain"
    )
    families = Counter(name.replace("-", "/").split("/")[0] for name in names)
    assert [families[name] for name in ("plain", "listed", "counter")] == [2, 2, 2]

import gzip
import os
import shutil
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Source
from maxsat_bench.instances.discovery import Finder, Instance
from maxsat_bench.instances.optima import Optima
from maxsat_bench.instances.sources import locate
from tests.workflow.project import instance_text, write


def find(folder: Path, *sources: str) -> dict[str, Instance]:
    locations = [locate(Source(text, folder, "test")) for text in sources]
    instances = Finder(folder / "workspace", None).collect(locations).instances
    assert len({instance.name for instance in instances}) == len(instances)
    return {instance.name: instance for instance in instances}


def test_a_folder_as_people_have_it(tmp_path: Path) -> None:
    top = tmp_path / "my {set}"
    for name in ("a/x.wcnf", "b c/x.wcnf", "a/no-extension", "a/text.txt", "{top}.cnf"):
        write(top / name, instance_text(1))
    for name in ("README", "a/notes.md", ".DS_Store", "a/._x.wcnf", ".git/x.wcnf", "a/paper.pdf"):
        write(top / name, "Collected in 2007.")
    write(top / "a" / "placeholder", "")
    write(top / "a" / "cut.wcnf", "h 1 0\n2 oops 0\n")
    write(top / os.fsdecode(b"caf\xe9.wcnf"), instance_text(1))
    (top / "linked").symlink_to(write(tmp_path / "elsewhere" / "y.wcnf", instance_text(2)).parent)
    (top / "a" / "loop").symlink_to(top)
    (top / "dangling.wcnf").symlink_to(tmp_path / "gone")
    os.mkfifo(top / "pipe")

    found = find(tmp_path, "my {set}")
    assert {name: i.family for name, i in found.items() if not i.facts.problem} == {
        "a/x.wcnf": "a",
        "a/no-extension": "a",
        "a/text.txt": "a",
        "b c/x.wcnf": "b c",
        "linked/y.wcnf": "linked",
        "{top}.cnf": "my {set}",
        "caf\\xe9.wcnf": "my {set}",
    }
    problems = {name: i.facts.problem for name, i in found.items() if i.facts.problem}
    assert set(problems) == {"a/cut.wcnf", "dangling.wcnf"}
    assert problems["a/cut.wcnf"].startswith("{file}:2: ")


def test_names_stay_apart_across_folders(tmp_path: Path) -> None:
    for name in ("old/set/f/x.wcnf", "new/set/f/x.wcnf", "other/g/x.wcnf"):
        write(tmp_path / name, instance_text(1))
    found = find(tmp_path, "old/set", "new/set", "other", "other/g/x.wcnf")
    assert list(found) == ["set-1/f/x.wcnf", "set-2/f/x.wcnf", "g/x.wcnf"]


def test_a_list_takes_the_optima_beside_it(tmp_path: Path) -> None:
    write(tmp_path / "kind/f/unlisted.wcnf", instance_text(1))
    (tmp_path / "kind/f/x.wcnf.gz").write_bytes(gzip.compress(instance_text(4).encode()))
    write(tmp_path / "optima.csv", "instance,cost\nkind/f/x.wcnf,4\n")
    write(tmp_path / "easy.txt", "# The easy ones\r\nkind\\f\\x.wcnf.gz\r\n\r\n")
    (instance,) = find(tmp_path, "easy.txt").values()
    assert (instance.name, instance.family, instance.reference) == ("kind/f/x.wcnf.gz", "f", 4)


def test_an_archive_is_a_folder(tmp_path: Path) -> None:
    write(tmp_path / "set/f/x.wcnf", instance_text(4))
    write(tmp_path / "set/optima.csv", "instance,cost\nf/x.wcnf,4\n")
    shutil.make_archive(str(tmp_path / "packed"), "gztar", tmp_path, "set")
    assert find(tmp_path, "packed.tar.gz")["f/x.wcnf"].reference == 4


def test_only_a_changed_file_is_parsed_again(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    path = write(tmp_path / "set/x.wcnf", instance_text(1))
    first = find(tmp_path, "set")["x.wcnf"].facts
    with monkeypatch.context() as patch:
        patch.delattr("maxsat_bench.instances.catalogue.read")
        assert find(tmp_path, "set")["x.wcnf"].facts == first
    status = path.stat()
    path.write_text(instance_text(2))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert find(tmp_path, "set")["x.wcnf"].facts.hash != first.hash


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "instance,cost\nf/a,18446744073709551613\nf/b,unsat\nf/c,\n",
        "sep=;\r\nInstance;COST\r\n;\r\nf\\a;18446744073709551613\r\n\r\nf/b;UNSAT\r\n",
        'Optima\n\n"cost"\t"instance"\tby\n18446744073709551613.0\t"./f/a"\tme\nunsat\t f/b \n',
    ],
)
def test_optima_as_people_save_them(tmp_path: Path, text: str, encoding: str) -> None:
    (tmp_path / "Optima.CSV").write_bytes(text.encode(encoding))
    optima = Optima(tmp_path)
    assert [optima.find(name) for name in ("f/a", "f/b", "f/c")] == [2**64 - 3, "unsat", None]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("b,1.8E+19", "not a cost"),
        ("b,1.000", "not a cost"),
        ("b,1,000", "more cells"),
        ("a,2", "two costs"),
    ],
)
def test_a_doubtful_optimum_is_refused(tmp_path: Path, row: str, cause: str) -> None:
    write(tmp_path / "optima.csv", f"instance,cost\na,1\n{row}\n")
    with pytest.raises(InputError, match=rf"optima\.csv:3: .*{cause}"):
        Optima(tmp_path)


@pytest.mark.parametrize("suffix", ["gz", "bz2", "xz", "lzma", "zst", "zstd"])
def test_an_optimum_outlasts_compression(tmp_path: Path, suffix: str) -> None:
    write(tmp_path / "optima.csv", "instance,cost\nf/a.wcnf,4\n")
    assert Optima(tmp_path).find(f"f/a.wcnf.{suffix}") == 4


def test_best_known_costs_beside_optima(tmp_path: Path) -> None:
    write(tmp_path / "optima.csv", "instance;cost;Best known cost\na;3;\nb;;7\nb;;5\nc;;-1\n")
    optima = Optima(tmp_path)
    assert [optima.known(name).upper_bound for name in "abc"] == [3, 5, None]
    assert [optima.find(name) for name in "abc"] == [3, None, None]
    write(tmp_path / "optima.csv", "instance,cost,best_known_cost\na,3,2\n")
    with pytest.raises(InputError, match=r"csv:2: a is given 3, but a best known cost of 2"):
        Optima(tmp_path)

"""Judging a saved answer."""

import gzip
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.judge import Verdict, check

ANSWER = "o 2\nc café\ns OPTIMUM FOUND\nv 10\n"


@pytest.fixture
def instance(tmp_path: Path) -> Path:
    path = tmp_path / "instance.wcnf"
    path.write_text("h 1 2 0\n2 -1 0\n3 -2 0\n")
    return path


@pytest.mark.parametrize(
    "content",
    [
        *(ANSWER.encode(name) for name in ("utf-8", "utf-8-sig", "latin-1", "utf-16", "utf-32")),
        ANSWER.encode("utf-16-be"),
        ANSWER.replace("\n", "\r").encode(),
        gzip.compress(ANSWER.encode(), mtime=0),
    ],
)
def test_however_it_was_saved(instance: Path, content: bytes) -> None:
    output = instance.with_name("output")
    output.write_bytes(content)
    assert check(instance, output) == Verdict("optimum", 2)


def test_against_a_reference(instance: Path) -> None:
    output = instance.with_name("output")
    output.write_text(ANSWER, encoding="utf-8")
    assert check(instance, output, 1).status == "wrong"
    verdict = check(instance, output, 3)
    assert verdict.status == "optimum"
    assert "the reference says 3" in verdict.reason


def test_unreadable_files_are_named(instance: Path) -> None:
    output = instance.with_name("output")
    with pytest.raises(InputError, match="output: No such file"):
        check(instance, output)
    output.write_bytes(gzip.compress(ANSWER.encode())[:-9])
    with pytest.raises(InputError, match="output: Compressed file ended"):
        check(instance, output)
    output.write_text(ANSWER, encoding="utf-8")
    with pytest.raises(InputError, match="output:1: "):
        check(output, instance)
    with pytest.raises(InputError, match="absent"):
        check(instance.with_name("absent"), output)

"""Compression, text encodings, standard input and the size limit."""

import bz2
import gzip
import lzma
import subprocess
import sys
import tarfile
import tracemalloc
import zipfile
from collections.abc import Callable
from pathlib import Path

import pytest
import zstandard

from maxsat.formula import FormulaError, limits, read, write
from tests.formula.enumeration import contents

Pack = Callable[[bytes], bytes]
COUNT = 30_000  # enough for more than one block
TEXT = "c Größe\nh 1 2 0\n" + "".join(f"{i} -{i} 0\n" for i in range(1, COUNT))
EXPECTED = [[1, 2]], [[-i] for i in range(1, COUNT)], list(range(1, COUNT))
PACKERS: dict[str, Pack] = {
    "gzip": lambda data: gzip.compress(data, 1),
    "bzip2": bz2.compress,
    "xz": lambda data: lzma.compress(data, preset=0),
    "lzma": lambda data: lzma.compress(data, lzma.FORMAT_ALONE, preset=0),
    "zstd": zstandard.ZstdCompressor(write_checksum=True).compress,
}
every_packer = pytest.mark.parametrize("pack", PACKERS.values(), ids=list(PACKERS))


def saved(folder: Path, data: bytes) -> Path:
    (folder / "f").write_bytes(data)
    return folder / "f"


@every_packer
def test_compression_is_told_by_content(tmp_path: Path, pack: Pack) -> None:
    data = TEXT.encode()
    for packed in pack(data), pack(data[:999]) + pack(data[999:]), gzip.compress(pack(data)):
        assert contents(read(saved(tmp_path, packed))) == EXPECTED


@every_packer
def test_a_cut_or_damaged_stream_is_refused(tmp_path: Path, pack: Pack) -> None:
    packed = pack(TEXT.encode())
    for length in 8, len(packed) // 2, len(packed) - 1:
        with pytest.raises(FormulaError, match=r"f:\d+: .* cut short"):
            read(saved(tmp_path, packed[:length]))
    for damaged in packed[:500] + b"damage" + packed[506:], packed + b"\xff" * 20:
        with pytest.raises(FormulaError):
            read(saved(tmp_path, damaged))


@pytest.mark.parametrize("mark", ["", "\ufeff"], ids=["no mark", "mark"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_text_encodings(tmp_path: Path, encoding: str, mark: str) -> None:
    data = (mark + TEXT.replace("\n", "\r\n")).encode(encoding)
    assert contents(read(saved(tmp_path, data))) == EXPECTED


def test_cut_utf16_is_refused(tmp_path: Path) -> None:
    with pytest.raises(FormulaError, match="UTF-16-LE text is damaged"):
        read(saved(tmp_path, TEXT.encode("utf-16-le")[:-1]))


def test_archives_are_named(tmp_path: Path) -> None:
    member = saved(tmp_path, b"h 1 0\n")
    with tarfile.open(tmp_path / "tar", "w:gz") as tar, zipfile.ZipFile(tmp_path / "zip", "w") as z:
        tar.add(member)
        z.write(member)
    for name in "tar", "zip":
        with pytest.raises(FormulaError, match="archive of files"):
            read(tmp_path / name)


def test_standard_input_needs_no_pysat() -> None:
    script = "import sys, maxsat.formula as f; print(len(f.read('-').soft), 'pysat' in sys.modules)"
    output = subprocess.check_output(
        [sys.executable, "-c", script], input=gzip.compress(TEXT.encode())
    )
    assert output.decode().split() == [str(COUNT - 1), "False"]


@every_packer
def test_the_size_limit(tmp_path: Path, pack: Pack, monkeypatch: pytest.MonkeyPatch) -> None:
    path = saved(tmp_path, pack(TEXT.encode()))
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", len(TEXT.encode()))
    assert len(read(path).soft) == COUNT - 1
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", len(TEXT.encode()) - 1)
    with pytest.raises(FormulaError, match="larger than the limit"):
        read(path)


@pytest.mark.parametrize("pack", [bytes, PACKERS["xz"], PACKERS["zstd"]])
def test_a_known_size_is_refused_before_parsing(
    tmp_path: Path, pack: Pack, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 2_000_000)
    with pytest.raises(FormulaError, match=r"f:1: .* larger than the limit"):
        read(saved(tmp_path, pack(b"junk\n" * 400_001)))


@pytest.mark.parametrize(("name", "between"), [("xz", b""), ("xz", bytes(8)), ("zstd", b"")])
def test_every_stream_counts_towards_the_size(tmp_path: Path, name: str, between: bytes) -> None:
    stream = PACKERS[name](b"junk\n" * 400_000) + between
    with pytest.raises(FormulaError, match=r"f:1: .* larger than the limit"):
        read(saved(tmp_path, stream * 8600))
    with pytest.raises(FormulaError, match="found 'junk'"):
        read(saved(tmp_path, stream * 8500))


@pytest.mark.parametrize("suffix", ["gz", "bz2", "xz", "lzma", "zst"])
def test_a_file_is_compressed_as_it_is_named(tmp_path: Path, suffix: str) -> None:
    path = tmp_path / f"copy.wcnf.{suffix}"
    write(read(saved(tmp_path, TEXT.encode())), path)
    assert path.stat().st_size < len(TEXT) // 2
    assert contents(read(path)) == EXPECTED


@pytest.mark.parametrize("filler", [b" ", b"c"], ids=["blanks", "a comment"])
def test_an_endless_line_takes_little_memory(tmp_path: Path, filler: bytes) -> None:
    path = saved(tmp_path, PACKERS["xz"](filler * 30_000_000 + b"\nh 1 0\n"))
    tracemalloc.start()
    try:
        assert list(read(path).hard) == [[1]]
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()

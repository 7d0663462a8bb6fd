"""Unpacks zip and tar archives without trusting them."""

import errno
import gzip
import lzma
import shutil
import stat
import sys
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

import zstandard

from maxsat_bench.downloads.disk import require_space
from maxsat_bench.errors import InputError

# zipfile raises RuntimeError for a password, or for a compression method that it lacks.
DAMAGE = (
    EOFError,
    RuntimeError,
    gzip.BadGzipFile,
    lzma.LZMAError,
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
    zstandard.ZstdError,
)


class DamagedFileError(InputError):
    """The fault is in the file itself, not in the place where it was going."""


def unpack(archive: Path, folder: Path) -> None:
    """Unpack the regular files of an archive as `folder`, which must be new or empty.

    The folder appears whole or not at all. Links and devices are left out, with a warning.
    """
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".unpacking-") as scratch:
            staged = Path(scratch) / "files"
            staged.mkdir()
            is_zip = _signature(archive) in (b"PK\x03\x04", b"PK\x05\x06")
            left_out = (_unpack_zip if is_zip else _unpack_tar)(archive, staged)
            staged.rename(folder)
    except (OSError, *DAMAGE) as error:
        # bz2 reports damage as an OSError with no number, and a bad zip offset fails a seek.
        if isinstance(error, OSError) and error.errno not in (None, errno.EINVAL):
            raise InputError(f"{archive}: cannot unpack into {folder}: {error.strerror}") from None
        cause = str(error).splitlines()[0].rstrip(":") if str(error) else "it ends early"
        raise DamagedFileError(
            f"{archive}: cut short, damaged, or not a zip or tar archive ({cause})"
        ) from None
    if left_out:
        names = ", ".join(left_out[:3])
        print(f"{archive}: left out {len(left_out)} links or devices ({names})", file=sys.stderr)


def _signature(archive: Path) -> bytes:
    with archive.open("rb") as stream:
        return stream.read(4)


@contextmanager
def _open_tar(archive: Path) -> Iterator[tarfile.TarFile]:
    if _signature(archive) == zstandard.FRAME_HEADER:
        with zstandard.open(archive) as stream, tarfile.open(fileobj=stream, mode="r|") as opened:
            yield opened
    else:
        with tarfile.open(archive) as opened:
            yield opened


def _unpack_zip(archive: Path, folder: Path) -> list[str]:
    with zipfile.ZipFile(archive) as opened:
        members = regular_members(opened, archive)
        require_space(folder, sum(m.file_size for m in members.values()), f"unpack {archive}")
        for path, member in members.items():
            write_member(opened, member, folder / path)
        return [member.filename for member in opened.infolist() if _is_link(member)]


def regular_members(opened: zipfile.ZipFile, archive: Path) -> dict[Path, zipfile.ZipInfo]:
    members = [member for member in opened.infolist() if not (member.is_dir() or _is_link(member))]
    return {Path(_inner_path(archive, member.filename)): member for member in members}


def write_member(opened: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> None:
    with opened.open(member) as content:
        _write(content, target)


def _is_link(member: zipfile.ZipInfo) -> bool:
    return stat.S_ISLNK(member.external_attr >> 16)


def _unpack_tar(archive: Path, folder: Path) -> list[str]:
    left_out = []
    with _open_tar(archive) as opened:
        for member in opened:
            if member.isfile() and (content := opened.extractfile(member)):
                require_space(folder, member.size, f"unpack {archive}")
                _write(content, folder / _inner_path(archive, member.name))
            elif not member.isdir():
                left_out.append(member.name)
        # tarfile takes a cut between two members for the end, and stops short of the compressed
        # stream's checksum. A whole archive has a second block of zeros after the one just read.
        assert opened.fileobj is not None
        if opened.fileobj.read(tarfile.BLOCKSIZE) != bytes(tarfile.BLOCKSIZE):
            raise EOFError("its end marker is missing")
        while opened.fileobj.read(1 << 20):
            pass
    return left_out


def _inner_path(archive: Path, name: str) -> PurePosixPath:
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts:
        raise DamagedFileError(f"{archive}: its member {name!r} points outside the archive")
    return path


def _write(content: IO[bytes], target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with target.open("wb") as stream:
        shutil.copyfileobj(content, stream)

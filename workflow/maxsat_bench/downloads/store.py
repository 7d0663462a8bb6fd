"""The cache's downloaded files: each is fetched once and checked whenever it is unpacked."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

from maxsat_bench.downloads.archives import DamagedFileError
from maxsat_bench.downloads.disk import locked, require_space
from maxsat_bench.downloads.impostors import impostor
from maxsat_bench.downloads.source import Source
from maxsat_bench.errors import InputError
from maxsat_bench.files import hash_file, write_atomically


class AbsentSourceError(InputError):
    """A source's address is dead. `brief` says so in one line."""

    def __init__(self, message: str, brief: str) -> None:
        super().__init__(message)
        self.brief = brief


def cache_folder(cache: Path | None) -> Path:
    usual = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache", "maxsat-bench")
    return Path(cache or os.environ.get("MAXSAT_BENCH_CACHE") or usual).expanduser().absolute()


def stored_path(name: str, cache: Path) -> Path:
    return cache / "downloads" / name


def stored_name(source: Source, cache: Path) -> str:
    """Its path in the downloads. A name belongs to the address that first left data under it."""
    file = stored_path(source.key, cache)
    is_used = any(_beside(file, end).exists() for end in ("", ".part", ".sha256"))
    owner = _beside(file, ".address")
    is_taken = is_used and owner.exists() and owner.read_bytes() != source.url.encode()
    return replace(source, is_namesake=True).key if is_taken else source.key


def chosen_mirror(mirror: str | None) -> str | None:
    return (mirror or os.environ.get("MAXSAT_BENCH_MIRROR", "")).rstrip("/") or None


def address_of(source: Source, mirror: str | None) -> str:
    mirror = chosen_mirror(mirror)
    return f"{mirror}/{quote(source.key)}" if mirror else source.url


@contextmanager
def stored(source: Source, cache: Path, mirror: str | None, patient: bool = True) -> Iterator[Path]:
    """The source's file, checked, and downloaded first if the cache lacks it."""
    address = address_of(source, mirror)
    with locked(stored_path(source.file, cache)):
        file = stored_path(stored_name(source, cache), cache)
        _forget_impostor(file)
        if not file.exists():
            write_atomically(_beside(file, ".address"), source.url.encode())
            _download(source, address, file, patient)
        try:
            checksum = _verify(source, file)
            yield file
        except DamagedFileError as error:
            # Out of the next attempt's way, but kept: it may be the user's only copy.
            kept = file.replace(_beside(file, ".rejected"))
            raise InputError(
                f"{error}. Its address is {address}; it is now {kept.name}. {_by_hand(file)}"
            ) from None
        # Only after use, so that a damaged first download does not become the standard.
        if not _record(file).exists():
            write_atomically(_beside(file, ".address"), source.url.encode())
            _record(file).write_text(f"{checksum}  {file.name}\n")


def _forget_impostor(file: Path) -> None:
    """A browser may have saved an error page under the name, or an earlier version pinned one."""
    if file.exists():
        with file.open("rb") as stream:
            is_impostor = impostor(stream.read(1 << 16), file.name)
        if is_impostor:
            file.replace(_beside(file, ".rejected"))
            _record(file).unlink(missing_ok=True)


def _download(source: Source, address: str, file: Path, patient: bool) -> None:
    # requests and rich are slow to import, and most calls find the cache filled.
    from maxsat_bench.downloads import transfer

    try:
        transfer.download(address, file, patient)
    except transfer.TransferError as error:
        brief = f"{address}: {error}"
        origin = "" if address == source.url else f" The original is at {source.url}."
        message = f"{brief}.{origin} {_by_hand(file)}"
        if not _beside(file, ".part").exists() and not _record(file).exists():
            _beside(file, ".address").unlink()
        if isinstance(error, transfer.DeadAddressError):
            raise AbsentSourceError(message, brief) from None
        raise InputError(message) from None


def require_room(sources: Sequence[Source], cache: Path) -> None:
    """Fail before the first byte if the sizes that are known do not fit, packed and unpacked."""
    needed = 0
    for source in sources:
        file = stored_path(stored_name(source, cache), cache)
        copies = [path for path in (file, _beside(file, ".part")) if path.exists()]
        if source.bytes:
            needed += 2 * source.bytes - (copies[0].stat().st_size if copies else 0)
    require_space(cache, needed, "download and unpack the suite")


def _by_hand(file: Path) -> str:
    return (
        f"To supply the file by hand, save it as {file} and run the command again; "
        "or set MAXSAT_BENCH_MIRROR to a server that has it"
    )


def _record(file: Path) -> Path:
    return _beside(file, ".sha256")


def _beside(file: Path, ending: str) -> Path:
    return file.with_name(file.name + ending)


def _verify(source: Source, file: Path) -> str:
    size = file.stat().st_size
    if source.bytes not in (None, size):
        raise DamagedFileError(f"{file}: it has {size:,} bytes, not {source.bytes:,}")
    checksum = hash_file(file)
    if source.sha256:
        expected, origin = source.sha256.lower(), "the suite gives"
    else:
        record = _record(file)
        expected = record.read_text()[: len(checksum)] if record.exists() else checksum
        origin = f"the first download had (to accept the change, delete {record})"
    if checksum != expected:
        raise DamagedFileError(f"{file}: its SHA-256 is {checksum}, not {expected} as {origin}")
    return checksum

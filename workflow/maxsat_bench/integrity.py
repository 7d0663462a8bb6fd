"""Checksums for what the store keeps, so that a damaged file is noticed and never believed."""

import hashlib
import json
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from maxsat_bench.files import hash_file, write_atomically
from maxsat_bench.terminal import say

Stamp: TypeAlias = Mapping[str, Any]

_SEAL = b', "checksum": "'
_ALWAYS_READ_BYTES = 1 << 16
_CONTENTS = ".contents.json"


def sealed(content: Mapping[str, Any]) -> bytes:
    """One line of JSON, whose last key is the SHA-256 of the bytes before it."""
    return _with_seal(json.dumps(content).encode()[:-1])


def unsealed(data: bytes) -> dict[str, Any] | None:
    """What `sealed` was given, which was not empty, or None if a byte has changed."""
    body = data.rpartition(_SEAL)[0]
    return dict(json.loads(body + b"}")) if _with_seal(body) == data else None


def _with_seal(body: bytes) -> bytes:
    return b'%b%b%b"}' % (body, _SEAL, hashlib.sha256(body).hexdigest().encode())


def write_sealed(path: Path, content: Mapping[str, Any]) -> None:
    write_atomically(path, sealed(content))


def read_sealed(path: Path) -> dict[str, Any] | None:
    """A cache's content. It is None if the file is missing, or is damaged, which is then said."""
    try:
        content = unsealed(path.read_bytes())
    except FileNotFoundError:
        return None
    except OSError:
        content = None
    if content is None:
        name_damage(path, "it is made again")
    return content


def name_damage(path: Path, consequence: str) -> None:
    say(f"{path} is {'damaged' if path.exists() else 'missing'}, so {consequence}.")


def stamp(path: Path) -> Stamp:
    status = path.stat()
    return {"sha256": hash_file(path), "size": status.st_size, "modified": status.st_mtime_ns}


def is_intact(path: Path, then: Stamp) -> bool:
    """A large file is read only if its time has changed, since every `run` asks about each."""
    try:
        status = path.stat()
        if status.st_size != then["size"]:
            return False
        if status.st_size > _ALWAYS_READ_BYTES and status.st_mtime_ns == then["modified"]:
            return True
        return bool(hash_file(path) == then["sha256"])
    except OSError:
        return False


def keep_folder(folder: Path, fill: Callable[[Path], object], outdated: Path | None = None) -> None:
    """Have `fill` make a cached folder, unless it is there with every file as it was made.

    `outdated` is a folder around it, whose other content goes when this one is made.
    """
    if listed := read_sealed(folder / _CONTENTS):
        files = listed["files"].items()
        damaged = [folder / name for name, then in files if not is_intact(folder / name, then)]
        if not damaged:
            return
        for path in damaged:
            name_damage(path, "its folder is made again")
    shutil.rmtree(outdated or folder, ignore_errors=True)
    fill(folder)
    made = (path for path in folder.rglob("*") if path.is_file())
    stamps = {str(path.relative_to(folder)): stamp(path) for path in made}
    write_sealed(folder / _CONTENTS, {"files": stamps})

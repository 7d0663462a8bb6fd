"""Files: their compressed names, writing them whole, and telling whether they have changed."""

import gzip
import hashlib
import json
import os
import shutil
import uuid
import zlib
from collections.abc import Iterable
from pathlib import Path

# A pattern for the last part of a compressed file's name. The reader itself goes by content.
COMPRESSED = "gz|bz2|xz|lzma|zstd?"
FORMATS = "w?cnf|opb|wbo"  # and for the part before it


def write_atomically(path: Path, data: bytes) -> None:
    """Leave either the old file or the whole new one, whenever the process or machine stops."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}.draft")
    try:
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def link_or_copy(file: Path, twin: Path) -> None:
    """A hard link takes no space. Whoever rewrites either file must unlink it first."""
    twin.unlink(missing_ok=True)
    try:
        os.link(file, twin)
    except OSError:
        shutil.copy2(file, twin)


def read_gzip(path: Path) -> bytes | None:
    """None if the file is missing or damaged."""
    try:
        packed = path.read_bytes()
        return gzip.decompress(packed) if packed else None
    except (OSError, EOFError, zlib.error):
        return None


def read_json(path: Path) -> dict[str, object]:
    """A mapping, which is empty if the file is missing or damaged."""
    try:
        return dict(json.loads(path.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}


def signature(path: Path) -> str:
    """Changes whenever the file does, even if its modification time is put back."""
    try:
        status = path.stat()
    except OSError:
        return "missing"
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def hash_file(path: Path) -> str:
    # `hashlib.file_digest` clears a large buffer for each file, and most of ours are tiny.
    digest = hashlib.sha256()
    with path.open("rb", buffering=0) as file:
        while piece := file.read(1 << 16):
            digest.update(piece)
    return digest.hexdigest()


def hash_value(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def hash_files(paths: Iterable[Path]) -> str:
    return hash_value([hash_file(path) for path in paths])


def source_files(*folders: Path) -> list[Path]:
    """The code and data under the folders, without compiled caches and editors' droppings."""
    suffixes = {".py", ".yaml", ".html", ".js", ".css"}
    return [
        path
        for folder in folders
        for path in sorted(folder.rglob("*"))
        if path.suffix in suffixes and not path.name.startswith(".")
    ]

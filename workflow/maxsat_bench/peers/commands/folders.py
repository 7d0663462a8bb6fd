"""Tells a solver's files from the instances, results and system files around them."""

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from maxsat_bench.files import COMPRESSED, FORMATS

_SYSTEM = tuple(
    f"{top}/{name}/"
    for top in ("", "/usr")
    for name in ("bin", "sbin", "lib", "lib32", "lib64", "libexec", "etc", "dev", "proc", "sys")
)
_CODE = re.compile(r".*\.(py|sh|pl|rb|jl|js|awk|jar|class|dylib|so(\.\d+)*|ini|cfg|conf|toml)")
_INSTANCE = re.compile(rf".*\.({FORMATS})(\.({COMPRESSED}))?", re.IGNORECASE)
_NOT_A_SOLVERS = {".git", ".hg", ".svn", ".snakemake"}
_MOST_FILES, _MOST_BYTES = 2000, 256 << 20


def is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 - Path's raises on a long script given inline


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112


def is_results(path: Path) -> bool:
    return is_folder(path / ".store")


def is_system(path: Path) -> bool:
    return str(path).startswith(_SYSTEM)


def is_instance(path: Path) -> bool:
    return bool(_INSTANCE.fullmatch(path.name))


def head(path: Path, size: int = 256) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError:
        return b""


def is_binary(path: Path) -> bool:
    return head(path).startswith((b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"))


def is_code(path: Path) -> bool:
    """A program, a library or settings, which a run reads and does not write.

    The content decides, since archives lose the executable bit and some disks set it everywhere.
    """
    if not is_file(path):
        return False
    return bool(_CODE.fullmatch(path.name)) or head(path).startswith(b"#!") or is_binary(path)


def walk(folder: Path) -> Iterator[Path]:
    """Files, links and empty folders, in a fixed order, without results and instances."""
    for parent, folders, files in os.walk(folder):
        here = Path(parent)
        if not folders and not files and here != folder:
            yield here
        links = [name for name in folders if (here / name).is_symlink()]
        folders[:] = sorted(
            name for name in folders if name not in _NOT_A_SOLVERS and not is_results(here / name)
        )
        yield from (here / name for name in sorted(files + links) if not is_instance(here / name))


def is_shared(folder: Path, workplace: Path) -> bool:
    """Whether the user works or lives in this folder, or somewhere under it."""
    places = (workplace, Path.cwd(), Path(os.environ.get("HOME", "/")))
    return any(place.resolve().is_relative_to(folder.resolve()) for place in places)


def is_dedicated(folder: Path, workplace: Path) -> bool:
    """Whether a folder is the solver's own, and small enough to copy for every run."""
    if is_shared(folder, workplace) or is_results(folder / "results"):
        return False
    files = list(islice(walk(folder), _MOST_FILES + 1))
    return len(files) <= _MOST_FILES and sum(f.lstat().st_size for f in files) <= _MOST_BYTES

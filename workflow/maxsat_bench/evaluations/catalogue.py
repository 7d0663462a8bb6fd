"""The published tables that have names, in config/evaluations.yaml, and their download."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from maxsat_bench.downloads.archives import DamagedFileError
from maxsat_bench.downloads.source import Source
from maxsat_bench.downloads.store import cache_folder, stored, stored_name, stored_path
from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.model import Layout, Table
from maxsat_bench.evaluations.reading import parse_table
from maxsat_bench.experiment.rivals import named_tables
from maxsat_bench.text import suggest


@dataclass(frozen=True)
class KnownTable:
    name: str
    title: str
    url: str
    time_limit: float
    kinds: tuple[str, ...]
    anytime: bool

    @property
    def source(self) -> Source:
        """Many addresses end alike, so in the cache and on a mirror the file has our name."""
        return Source(self.url, self.name + PurePosixPath(self.url).suffix)


def list_tables() -> dict[str, KnownTable]:
    return {name: KnownTable(name, **fields) for name, fields in named_tables().items()}


def fetch_table(name: str, cache: Path | None = None, mirror: str | None = None) -> Path:
    """The named table's file, downloaded if the cache lacks it."""
    if name not in list_tables():
        raise InputError(f"{name}: no such file or published table; {suggest(name, list_tables())}")
    folder, source = cache_folder(cache), list_tables()[name].source
    try:
        is_new = not stored_path(stored_name(source, folder), folder).exists()
        with stored(source, folder, mirror) as file:
            if is_new:
                _require_table(file)
            return file
    except OSError as error:
        raise InputError(f"{folder}: cannot store the table {name}: {error.strerror}") from None


def _require_table(file: Path) -> None:
    """Most tables are web pages, so only reading one tells it from a page of errors."""
    try:
        parse_table(file)
    except InputError as error:
        raise DamagedFileError(str(error)) from None


def open_table(
    source: str,
    layout: Layout | None = None,
    cache: Path | None = None,
    mirror: str | None = None,
    limit: float | None = None,
    further: Sequence[Path] = (),
) -> Table:
    """Read a file, a folder, or the published table of that name. See `parse_table`."""
    path = Path(source).expanduser()
    if source not in list_tables() and (path.exists() or "/" in source or path.suffix):
        return parse_table(path, layout, limit, further)
    table = parse_table(fetch_table(source, cache, mirror), layout, limit, further)
    table.time_limit = table.time_limit or list_tables()[source].time_limit
    return table

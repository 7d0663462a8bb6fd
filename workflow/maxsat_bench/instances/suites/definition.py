"""Reads the suite definitions in config/suites/, and the user's own."""

import hashlib
import os
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import unquote, urlsplit

import yaml

from maxsat_bench.downloads.source import Pin, Source
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.instances.references.known import Known
from maxsat_bench.instances.suites.table import Row, read_table
from maxsat_bench.instances.suites.tracks import TRACKS, track_definitions
from maxsat_bench.text import read_text, suggest

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# Raise it when the same references would be matched to other files.
_MATCHING = 2
_ZENODO = "https://zenodo.org/api/records/"


@dataclass(frozen=True)
class References:
    """A file of published costs."""

    origin: Source | str
    """Its source, or the name of a published table of runs."""
    track: str | None = None


@dataclass(frozen=True)
class Suite:
    """A named set of instances, and where they come from."""

    name: str
    description: str
    sources: tuple[Source, ...]
    caveat: str | None = None
    roster: Path | None = None
    zenodo_listing: Source | None = None
    family_database: Source | None = None
    references: tuple[References, ...] = ()
    may_be_empty: bool = False
    rows: tuple[Row, ...] = ()

    @property
    def pins(self) -> list[Pin]:
        return list(dict.fromkeys(row.pin for row in self.rows if row.pin))

    @property
    def download_bytes(self) -> int | None:
        """None unless the size of every file is known."""
        files: list[Source | Pin] = [*self.sources, *self.pins]
        sizes = [file.bytes for file in files if file.bytes is not None]
        return sum(sizes) if sizes and len(sizes) == len(files) else None

    def fingerprint(self) -> str:
        """Changes when the suite's definition would give other instances."""
        roster = read_text(self.roster) if self.roster else ""
        definition = self.sources, roster, self.zenodo_listing, self.family_database
        rows = [(row.instance, row.pin and row.pin.sha256, row.shape) for row in self.rows]
        return _digest((*definition, *rows, *(s.key for s in self.sources if s.is_namesake)))

    def pinned_references(self) -> dict[str, Known]:
        """What the table says of the file with each SHA-256."""
        rows = (row for row in self.rows if row.known != Known() and not row.shape)
        return {row.pin.sha256: row.known for row in rows if row.pin}

    def references_fingerprint(self) -> str:
        references = (*self.references, *self.pinned_references().items())
        return _digest((_MATCHING, references)) if references else ""

    def addressed(self) -> list[Source]:
        """The files whose addresses the definition spells out."""
        origins = [*self.sources, self.family_database, *(r.origin for r in self.references)]
        return [origin for origin in origins if isinstance(origin, Source)]


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()


def list_suites() -> dict[str, Suite]:
    """The bundled suites, and those in the folder that MAXSAT_BENCH_SUITES names."""
    own: dict[str, Suite] = {}
    if named := os.environ.get("MAXSAT_BENCH_SUITES"):
        folder = Path(named).expanduser()
        if not folder.is_dir():
            raise InputError(f"{folder}: MAXSAT_BENCH_SUITES does not name a folder")
        for path in sorted(folder.glob("*.yaml")):
            document = Document(path)
            document.validate("suite.schema.yaml")
            own |= {suite.name: suite for suite in _read_suites(path, document.data)}
    suites = _bundled_suites() | own
    addresses = defaultdict(set)
    for source in (source for suite in suites.values() for source in suite.addressed()):
        addresses[source.file].add(source.url)
    shared_names = {file for file, urls in addresses.items() if len(urls) > 1}
    return suites | {name: _kept_apart(suite, shared_names) for name, suite in own.items()}


@cache
def _bundled_suites() -> dict[str, Suite]:
    paths = sorted((CONFIG_DIR / "suites").glob("*.yaml"))
    suites = [s for path in paths for s in _read_suites(path, yaml.load(read_text(path), _LOADER))]
    suites += [_read_suite(name, track, TRACKS, read_table) for name, track in track_definitions()]
    return {suite.name: suite for suite in sorted(suites, key=lambda suite: suite.name)}


def _kept_apart(suite: Suite, shared_names: set[str]) -> Suite:
    def marked(origin: Any) -> Any:
        is_namesake = isinstance(origin, Source) and origin.file in shared_names
        return replace(origin, is_namesake=True) if is_namesake else origin

    return replace(
        suite,
        sources=tuple(map(marked, suite.sources)),
        family_database=marked(suite.family_database),
        references=tuple(replace(r, origin=marked(r.origin)) for r in suite.references),
    )


def find_suite(name: str) -> Suite:
    suites = list_suites()
    if name not in suites:
        raise InputError(f"there is no suite named {name}; {suggest(name, suites)}")
    return suites[name]


def _read_suites(path: Path, document: dict[str, Any]) -> Iterator[Suite]:
    tables = cache(read_table)
    for name, own in document.get("suites", {path.stem: {}}).items():
        yield _read_suite(name, document | own, path, tables)


def _read_suite(
    name: str, document: dict[str, Any], path: Path, tables: Callable[[Path], list[Row]]
) -> Suite:
    base = document.get("base", "")
    sources = tuple(_read_source(entry, base) for entry in document.get("sources", ()))
    files = [source.file for source in sources]
    for source in sources:
        if not source.file or files.count(source.file) > 1:
            raise InputError(f"{path}: {source.url} needs a `file` name of its own")
    keys = "roster", "zenodo_record", "families", "pinned"
    roster, record, families, table = map(document.get, keys)
    return Suite(
        name=name,
        description=document["description"],
        sources=sources,
        caveat=document.get("caveat"),
        roster=path.parent / roster if roster else None,
        zenodo_listing=Source(_ZENODO + str(record), f"zenodo-{record}.json") if record else None,
        family_database=_read_source(families, base) if families else None,
        references=tuple(_read_references(entry, base) for entry in document.get("references", ())),
        may_be_empty=document.get("may_be_empty", False),
        rows=_listed(tables(path.parent / table) if table else [], document.get("list"), path),
    )


def _listed(rows: list[Row], name: str | None, path: Path) -> tuple[Row, ...]:
    chosen = tuple(row for row in rows if name is None or name in row.lists)
    if name and not chosen:
        hint = suggest(name, sorted({each for row in rows for each in row.lists}) or ["none"])
        raise InputError(f"{path}: no row of its table is on the list '{name}'; {hint}")
    return chosen


def _read_source(entry: dict[str, Any], base: str) -> Source:
    url = entry["url"] if "://" in entry["url"] else base + entry["url"]
    file = entry.get("file", PurePosixPath(unquote(urlsplit(url).path)).name)
    exclude = tuple(entry.get("exclude", ()))
    split = tuple((family, tuple(names)) for family, names in entry.get("split", {}).items())
    return Source(**{**entry, "url": url, "file": file, "exclude": exclude, "split": split})


def _read_references(entry: dict[str, Any], base: str) -> References:
    source = {key: value for key, value in entry.items() if key != "track"}
    return References(entry.get("table") or _read_source(source, base), entry.get("track"))

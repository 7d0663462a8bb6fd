"""Asks every address of some suites for its first bytes, all at once."""

import shutil
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from maxsat_bench.downloads import transfer
from maxsat_bench.downloads.git import Repository
from maxsat_bench.downloads.source import Pin, Source
from maxsat_bench.downloads.store import address_of, chosen_mirror
from maxsat_bench.instances.suites.definition import Suite
from maxsat_bench.instances.suites.references import source_of

TIMEOUT_SECONDS = 5.0
_AT_ONCE = 128


@dataclass(frozen=True)
class Answer:
    address: str
    is_needed: bool
    """Whether a fetch stops without it."""
    problem: str | None = None
    size: int | None = None
    has_ranges: bool = False
    is_repository: bool = False


def check_addresses(suites: Iterable[Suite], mirror: str | None = None) -> list[Answer]:
    sources: dict[str, Source] = {}
    repositories: dict[str, Pin] = {}
    needed = set()
    mirror = chosen_mirror(mirror)
    for suite in suites:
        own = [*suite.sources, *filter(None, (suite.zenodo_listing, suite.family_database))]
        examples = [repositories.setdefault(pin.url, pin) for pin in suite.pins]
        if mirror:
            own += [Source(pin.url, pin.sha256, bytes=pin.bytes) for pin in examples]
        needed |= {source.key for source in own if not source.unconfirmed}
        for source in (*own, *map(source_of, suite.references)):
            sources.setdefault(source.key, source)
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        files = pool.map(lambda s: _ask(s, mirror, s.key in needed), sources.values())
        return [*pool.map(_greet, [] if mirror else repositories), *files]


def _greet(url: str) -> Answer:
    """A fetch can do without a repository, since its files have two more addresses."""
    if not shutil.which("git"):
        return Answer(url, False, "git is not installed")
    try:
        with TemporaryDirectory() as scratch:
            Repository(url, Path(scratch)).greet(TIMEOUT_SECONDS)
    except transfer.TransferError as error:
        return Answer(url, False, str(error))
    return Answer(url, False, is_repository=True)


def _ask(source: Source, mirror: str | None, is_needed: bool) -> Answer:
    address = address_of(source, mirror)
    try:
        response = transfer.probe(address, source.file, TIMEOUT_SECONDS)
    except transfer.TransferError as error:
        return Answer(address, is_needed, str(error))
    size = transfer.whole_size(response)
    if size and source.bytes not in (None, size):
        return Answer(address, is_needed, f"it has {size:,} bytes, not {source.bytes:,}")
    return Answer(address, is_needed, None, size, transfer.starts_at(response, 0))

"""Asks every address of some suites for its first bytes, all at once."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from maxsat_bench.downloads import transfer
from maxsat_bench.downloads.source import Source
from maxsat_bench.downloads.store import address_of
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


def check_addresses(suites: Iterable[Suite], mirror: str | None = None) -> list[Answer]:
    sources: dict[str, Source] = {}
    needed = set()
    for suite in suites:
        own = [*suite.sources, *filter(None, (suite.zenodo_listing, suite.family_database))]
        needed |= {source.file for source in own if not source.unconfirmed}
        for source in (*own, *map(source_of, suite.references)):
            sources.setdefault(source.file, source)
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        return list(pool.map(lambda s: _ask(s, mirror, s.file in needed), sources.values()))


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

"""Builds a suite's folder from its sources, so that it appears whole or not at all."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from maxsat_bench.downloads.ranges import NeedsWholeFileError, RemoteZip
from maxsat_bench.downloads.source import Source
from maxsat_bench.downloads.store import (
    AbsentSourceError,
    address_of,
    require_room,
    stored,
    stored_name,
    stored_path,
)
from maxsat_bench.errors import InputError
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.suites.assembly import Assembly
from maxsat_bench.instances.suites.catalogues import families_by_hash, zenodo_archives
from maxsat_bench.instances.suites.definition import Suite
from maxsat_bench.instances.suites.manifest import Manifest, supplied_folder, supplied_state
from maxsat_bench.instances.suites.pinned import PinnedFiles


class Builder:
    def __init__(self, suite: Suite, selection: Selection, cache: Path, mirror: str | None) -> None:
        self._suite, self._selection, self._cache, self._mirror = suite, selection, cache, mirror
        self._needed_whole: set[Source] = set()
        self._dead: dict[Source, str] = {}

    def build(self, folder: Path) -> None:
        scratch = folder.with_name(f".{folder.name}.building")
        try:
            built = self._assemble(scratch)
            if folder.exists():
                folder.rename(scratch / "previous")
            built.rename(folder)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)

    def _assemble(self, scratch: Path) -> Path:
        sources, families = self._catalogues()
        while True:
            shutil.rmtree(scratch, ignore_errors=True)
            assembly = Assembly(self._suite, scratch, families)
            try:
                self._gather(sources, assembly).write(assembly.folder)
            except NeedsWholeFileError as error:
                self._give_up_ranges(error)
            else:
                return assembly.folder

    def _catalogues(self) -> tuple[list[Source], dict[str, str]]:
        sources, families = list(self._suite.sources), {}
        if listing := self._suite.zenodo_listing:
            with stored(listing, self._cache, self._mirror) as file:
                sources += zenodo_archives(file)
        if not self._selection:
            require_room(sources, self._cache)
        if database := self._suite.family_database:
            with (
                self._tolerating_absence(database),
                stored(database, self._cache, self._mirror) as file,
            ):
                families = families_by_hash(file)
        return sources, families

    def _gather(self, sources: list[Source], assembly: Assembly) -> Manifest:
        suite, cache = self._suite, self._cache
        supplied, state = supplied_folder(suite, cache), supplied_state(suite, cache)
        assembly.offer_supplied(supplied)
        pinned = PinnedFiles(suite.rows, cache, self._mirror)
        assembly.offer_pinned(pinned)
        coverage = []
        for source in sources:
            with self._tolerating_absence(source):
                if source not in self._dead and not self._offer(source, assembly):
                    coverage.append(f"{source.file} holds no instance of the suite.")
        advice = (
            f"To supply files by hand, save archives in {cache / 'downloads'} or instances as "
            f"{supplied / 'FAMILY' / 'FILE'}, and run the command again"
        )
        taken, arrived = assembly.build(self._selection)
        if not (suite.may_be_empty or arrived or (assembly.offers and not taken)):
            heading = f"no instance of the suite {suite.name} was found."
            raise InputError("\n".join([heading, *self._dead.values(), *coverage, advice]))
        if self._dead:
            dead = ", ".join(source.file for source in self._dead)
            coverage.append(f"These downloads were not found, and are left out: {dead}.")
        coverage += assembly.coverage()
        if coverage:
            print(advice, file=sys.stderr)
        if taken < len(assembly.offers):
            print(f"{suite.name}: took {taken:,} of {len(assembly.offers):,}", file=sys.stderr)
        dead_files = [stored_name(source, cache) for source in self._dead] + pinned.missing_files()
        return Manifest(suite.fingerprint(), state, dead_files, coverage + pinned.coverage())

    def _offer(self, source: Source, assembly: Assembly) -> int:
        if self._is_worth_ranges(source):
            try:
                remote = RemoteZip(source, address_of(source, self._mirror))
                return assembly.offer_remote(remote, source)
            except NeedsWholeFileError as error:
                self._give_up_ranges(error)
        with stored(source, self._cache, self._mirror) as file:
            return assembly.offer_download(file, source)

    def _is_worth_ranges(self, source: Source) -> bool:
        return (
            bool(self._selection)
            and source.file.lower().endswith(".zip")
            and source.sha256 is None  # A checksum can be held only against the whole.
            and source not in self._needed_whole
            and not stored_path(stored_name(source, self._cache), self._cache).exists()
        )

    def _give_up_ranges(self, error: NeedsWholeFileError) -> None:
        print(f"{error}; trying the whole file", file=sys.stderr)
        self._needed_whole.add(error.source)

    @contextmanager
    def _tolerating_absence(self, source: Source) -> Iterator[None]:
        """Note a dead address that was only a guess. Any other failure stops the fetch."""
        try:
            yield
        except AbsentSourceError as error:
            if not source.unconfirmed:
                raise
            self._dead[source] = error.brief
            print(f"{error.brief}; going on without it", file=sys.stderr)

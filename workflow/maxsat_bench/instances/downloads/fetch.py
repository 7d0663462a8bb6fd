"""Builds a suite's folder in the cache, and says how much of the suite it holds."""

import json
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.instances.downloads.assembly import Assembly
from maxsat_bench.instances.downloads.catalogues import families_by_hash, zenodo_archives
from maxsat_bench.instances.downloads.disk import locked
from maxsat_bench.instances.downloads.layout import instance_files
from maxsat_bench.instances.downloads.store import (
    AbsentSourceError,
    require_room,
    stored,
    stored_path,
)
from maxsat_bench.instances.downloads.suites import Source, Suite, find_suite

_MANIFEST = ".suite.json"


@dataclass
class _Manifest:
    """What a suite's folder was built from."""

    definition: str
    supplied: list[str]
    dead: list[str]
    coverage: list[str]


def suite_folder(name: str, cache: Path | None = None) -> Path:
    """Where the suite is, or will be once fetched."""
    return _cache_folder(cache) / "suites" / name


def fetch_suite(name: str, cache: Path | None = None, mirror: str | None = None) -> Path:
    """The suite's folder of FAMILY/FILE, downloaded if need be. Reports gaps on stderr."""
    suite, cache = find_suite(name), _cache_folder(cache)
    folder = suite_folder(name, cache)
    try:
        # A finished cache needs no lock, so it may be read-only.
        if not _is_current(suite, cache):
            with locked(folder):
                if not _is_current(suite, cache):
                    _build(suite, cache, mirror or os.environ.get("MAXSAT_BENCH_MIRROR"))
    except OSError as error:
        raise InputError(
            f"{error.filename or cache}: cannot store the suite {name}: {error.strerror}. "
            "MAXSAT_BENCH_CACHE chooses another folder"
        ) from None
    for line in suite_coverage(name, cache):
        print(line, file=sys.stderr)
    return folder


def suite_coverage(name: str, cache: Path | None = None) -> list[str]:
    """How the fetched suite differs from the set it stands for, in lines fit for a report."""
    manifest = _read_manifest(suite_folder(name, cache))
    lines = [find_suite(name).caveat, *(manifest.coverage if manifest else [])]
    return [f"{name}: {line}" for line in lines if line]


def _cache_folder(cache: Path | None) -> Path:
    usual = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache", "maxsat-bench")
    return Path(cache or os.environ.get("MAXSAT_BENCH_CACHE") or usual).expanduser().absolute()


def _supplied_folder(suite: Suite, cache: Path) -> Path:
    return cache / "supplied" / suite.name


def _supplied_state(suite: Suite, cache: Path) -> list[str]:
    folder = _supplied_folder(suite, cache)
    statuses = {file: (folder / file).stat() for file in instance_files(folder)}
    return [f"{file} {status.st_size} {status.st_mtime_ns}" for file, status in statuses.items()]


def _read_manifest(folder: Path) -> _Manifest | None:
    try:
        return _Manifest(**json.loads((folder / _MANIFEST).read_text()))
    except (FileNotFoundError, ValueError, TypeError):
        return None


def _is_current(suite: Suite, cache: Path) -> bool:
    manifest = _read_manifest(suite_folder(suite.name, cache))
    return (
        manifest is not None
        and manifest.definition == suite.fingerprint()
        and manifest.supplied == _supplied_state(suite, cache)
        and not any(stored_path(file, cache).exists() for file in manifest.dead)
    )


def _build(suite: Suite, cache: Path, mirror: str | None) -> None:
    """Assemble the folder beside its place and move it in, so that it is never seen half made."""
    folder = suite_folder(suite.name, cache)
    scratch = folder.with_name(f".{folder.name}.building")
    shutil.rmtree(scratch, ignore_errors=True)
    try:
        assembly = Assembly(suite, scratch / "suite")
        manifest = _gather(suite, cache, mirror, assembly)
        (assembly.folder / _MANIFEST).write_text(json.dumps(asdict(manifest), indent=1))
        if folder.exists():
            folder.rename(scratch / "previous")
        assembly.folder.rename(folder)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _gather(suite: Suite, cache: Path, mirror: str | None, assembly: Assembly) -> _Manifest:
    sources, families = list(suite.sources), {}
    dead: dict[str, str] = {}
    coverage = []
    if suite.zenodo_listing:
        with stored(suite.zenodo_listing, cache, mirror) as file:
            sources += zenodo_archives(file)
    require_room(sources, cache)
    if database := suite.family_database:
        with _tolerating_absence(database, dead), stored(database, cache, mirror) as file:
            families = families_by_hash(file)
    supplied, supplied_state = _supplied_folder(suite, cache), _supplied_state(suite, cache)
    assembly.link(supplied)
    for source in sources:
        with _tolerating_absence(source, dead), stored(source, cache, mirror) as file:
            if not assembly.take(file, source, families):
                coverage.append(f"{source.file} holds no instance of the suite.")
    advice = (
        f"To supply files by hand, save archives in {cache / 'downloads'} or instances as "
        f"{supplied / 'FAMILY' / 'FILE'}, and run the command again"
    )
    if not assembly.sizes:
        heading = f"no instance of the suite {suite.name} was found."
        raise InputError("\n".join([heading, *dead.values(), *coverage, advice]))
    if dead:
        coverage.append(f"These downloads were not found, and are left out: {', '.join(dead)}.")
    coverage += assembly.coverage()
    if coverage:
        print(advice, file=sys.stderr)
    return _Manifest(suite.fingerprint(), supplied_state, list(dead), coverage)


@contextmanager
def _tolerating_absence(source: Source, dead: dict[str, str]) -> Iterator[None]:
    """Note a dead address that was only a guess. Any other failure stops the fetch."""
    try:
        yield
    except AbsentSourceError as error:
        if not source.unconfirmed:
            raise
        dead[source.file] = error.brief
        print(f"{error.brief}; going on without it", file=sys.stderr)

"""Puts a suite in the cache, and says how much of the suite its folder holds."""

import sys
from contextlib import suppress
from pathlib import Path

from maxsat_bench.downloads.disk import locked
from maxsat_bench.downloads.source import Pin
from maxsat_bench.downloads.store import cache_folder
from maxsat_bench.errors import InputError
from maxsat_bench.instances.references.published import Published
from maxsat_bench.instances.sampling import EVERYTHING, Selection
from maxsat_bench.instances.suites.definition import Suite, find_suite
from maxsat_bench.instances.suites.manifest import LAYOUT, Manifest, has_references, is_current

_OUTDATED = (
    "An earlier version laid out this copy, and it could not be built again. "
    "It may lack instances, and merge families that the papers keep apart."
)


def suite_folder(name: str, cache: Path | None = None, selection: Selection = EVERYTHING) -> Path:
    """Where the suite is, or will be once fetched. The whole suite serves any selection."""
    cache = cache_folder(cache)
    whole = cache / "suites" / name
    if not selection or is_current(whole, find_suite(name), cache):
        return whole
    part = _part_folder(name, cache, selection)
    return whole if _is_outdated(whole) and not part.exists() else part


def is_fetched(name: str, cache: Path | None, selection: Selection) -> bool:
    """Whether `fetch_suite` would find nothing to do."""
    suite, cache = find_suite(name), cache_folder(cache)
    folder = suite_folder(name, cache, selection)
    is_whole = is_current(folder, suite, cache) and not _missing_pins(suite, folder, cache)
    return is_whole and has_references(folder, suite, cache, retry=False)


def fetch_suite(
    name: str,
    cache: Path | None = None,
    mirror: str | None = None,
    selection: Selection = EVERYTHING,
    retry_references: bool = False,
) -> Path:
    """The suite's folder of FAMILY/FILE, downloaded if need be. Reports gaps on stderr."""
    suite, cache = find_suite(name), cache_folder(cache)
    try:
        _lay_out(suite, cache, mirror, selection)
    except InputError as error:
        if not _is_outdated(suite_folder(name, cache, selection)):
            raise
        print(error, file=sys.stderr)
    folder = suite_folder(name, cache, selection)
    if not has_references(folder, suite, cache, retry_references):
        from maxsat_bench.instances.suites.references import gather_references

        gather_references(suite, folder, cache, mirror)
    for line in suite_coverage(name, cache, selection):
        print(line, file=sys.stderr)
    return folder


def suite_coverage(
    name: str, cache: Path | None = None, selection: Selection = EVERYTHING
) -> list[str]:
    """How the fetched suite differs from the set it stands for, in lines fit for a report."""
    folder = suite_folder(name, cache, selection)
    manifest = Manifest.read(folder)
    missing = ", ".join(Published.read(folder).missing)
    lines = [
        find_suite(name).caveat,
        _is_outdated(folder) and _OUTDATED,
        missing
        and f"The published costs in {missing} could not be had; `maxsat-bench fetch` tries again.",
        *(manifest.coverage if manifest else []),
    ]
    return [f"{name}: {line}" for line in lines if line]


def _is_outdated(folder: Path) -> bool:
    manifest = Manifest.read(folder)
    return manifest is not None and manifest.layout < LAYOUT


def _lay_out(suite: Suite, cache: Path, mirror: str | None, selection: Selection) -> None:
    folder = _part_folder(suite.name, cache, selection)
    _try_missing_pins(suite, suite_folder(suite.name, cache, selection), cache, mirror)
    try:
        # A finished cache needs no lock, so it may be read-only.
        if not is_current(suite_folder(suite.name, cache, selection), suite, cache):
            # requests and rich are slow to import, and most calls find the cache filled.
            from maxsat_bench.instances.suites.building import Builder

            with locked(folder):
                if not is_current(folder, suite, cache):
                    Builder(suite, selection, cache, mirror).build(folder)
    except OSError as error:
        raise InputError(
            f"{error.filename or cache}: cannot store the suite {suite.name}: {error.strerror}. "
            "MAXSAT_BENCH_CACHE chooses another folder"
        ) from None


def _missing_pins(suite: Suite, folder: Path, cache: Path) -> dict[Pin, str]:
    manifest = Manifest.read(folder)
    dead = manifest.dead if manifest and is_current(folder, suite, cache) else []
    return {row.pin: row.instance for row in suite.rows if row.pin and row.pin.sha256 in dead}


def _try_missing_pins(suite: Suite, folder: Path, cache: Path, mirror: str | None) -> None:
    """One that arrives makes the folder out of date. A read-only cache stays as it is."""
    if names := _missing_pins(suite, folder, cache):
        from maxsat_bench.downloads.pins import fetch_pins

        with suppress(OSError):
            fetch_pins(names, cache, mirror)


def _part_folder(name: str, cache: Path, selection: Selection) -> Path:
    part = f"@{selection.sample or 'all'}-{selection.max_size or 'any'}" if selection else ""
    return cache / "suites" / f"{name}{part}"

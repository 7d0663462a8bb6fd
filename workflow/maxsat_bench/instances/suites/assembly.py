"""Gathers the instances of several archives in one folder of FAMILY/FILE."""

import filecmp
import os
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from maxsat.formula import FormulaError
from maxsat_bench.downloads.archives import DamagedFileError, unpack
from maxsat_bench.downloads.ranges import RemoteZip
from maxsat_bench.downloads.source import Source
from maxsat_bench.errors import InputError
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.instances.circuits import debugging_family, is_netlist_name
from maxsat_bench.instances.circuits.bench import read_netlist
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.suites.definition import Suite
from maxsat_bench.instances.suites.layout import (
    Roster,
    instance_files,
    is_instance_name,
    is_wanted,
    place_by_family,
)
from maxsat_bench.instances.suites.pinned import PinnedFiles

_LONGEST_MESSAGE = 1 << 12

Put = Callable[[Path, Path], object]
"""Writes the file of the first path, which is one within its source, as the second."""
Fetch = Callable[[list[Path]], object]
"""Gets all the chosen files of one source, before any is put."""


@dataclass(frozen=True)
class _Offer:
    file: Path
    size: int
    place: Path
    put: Put
    fetch: Fetch | None = None


class Assembly:
    """A suite's folder in the making: first all that the sources offer, then what is chosen."""

    def __init__(self, suite: Suite, scratch: Path, families: Mapping[str, str]) -> None:
        self.folder = scratch / "suite"
        self.offers: list[_Offer] = []
        self._scratch, self._families = scratch, families
        self._roster = Roster(suite.roster) if suite.roster else None
        self._listed: set[tuple[str, str]] = set()
        self._undecided: Counter[str] = Counter()
        self.folder.mkdir(parents=True)

    def offer_download(self, file: Path, source: Source) -> int:
        """Offer an archive, instance or netlist. Returns how many files belong to the suite."""
        unpacked = self._unpacked(source)
        if not file.stat().st_size:
            raise DamagedFileError(f"{file}: it is empty, so it was cut short")
        if not source.sha256 and file.stat().st_size < _LONGEST_MESSAGE:
            _require_readable(file)
        if is_netlist_name(file.name):
            place = Path(debugging_family(file), file.name)
            self.offers.append(_Offer(file, file.stat().st_size, place, shutil.copyfile))
            return 1
        if is_instance_name(file.name):
            unpacked.mkdir(parents=True)
            shutil.copyfile(file, unpacked / file.name)
        else:
            unpack(file, unpacked)
        return self._offer(_sizes(unpacked), source, None)

    def offer_remote(self, archive: RemoteZip, source: Source) -> int:
        fetch = partial(archive.extract, folder=self._unpacked(source))
        return self._offer(archive.sizes, source, fetch)

    def offer_pinned(self, files: PinnedFiles) -> None:
        rows = files.rows.items()
        self.offers += [_Offer(at, row.size, at, files.put, files.fetch) for at, row in rows]

    def offer_supplied(self, origin: Path) -> None:
        """Offer links to the instances that the user keeps as FAMILY/FILE in a folder."""
        sizes = _sizes(origin)
        places = {file: Path("-".join(file.parts[:-1]) or "supplied", file.name) for file in sizes}
        self._add(places, sizes, None, lambda at, to: to.symlink_to(origin / at))

    def build(self, selection: Selection) -> tuple[int, int]:
        """Lay out the chosen files. Says how many were chosen, and how many of those arrived."""
        chosen = selection.take(self.offers, lambda o: (o.place.parent.name, str(o.place), o.size))
        batches = defaultdict(list)
        for offer in chosen:
            if offer.fetch:
                batches[offer.fetch].append(offer.file)
        for fetch, files in batches.items():
            fetch(files)
        arrival, arrived = self._scratch / "arrival", 0
        for offer in chosen:
            offer.put(offer.file, arrival)
            if not os.path.lexists(arrival):
                continue
            arrived += 1
            if target := _vacancy(arrival, self.folder / offer.place):
                target.parent.mkdir(parents=True, exist_ok=True)
                arrival.rename(target)
            arrival.unlink(missing_ok=True)
        return len(chosen), arrived

    def coverage(self) -> list[str]:
        """What is lacking from the roster, if there is one."""
        found = Counter(family for family, _ in self._listed)
        if self._roster is None or found == self._roster.sizes:
            return []
        short = ", ".join(
            f"{family} {found[family]} of {size}"
            for family, size in self._roster.sizes.items()
            if found[family] < size
        )
        listed = self._roster.sizes.total()
        return [
            f"The family {family} holds {count} more whose names are listed in several families. "
            "Their archive does not say which these are from."
            for family, count in self._undecided.items()
        ] + [f"{found.total()} of the {listed} listed instances were found ({short})."]

    def _unpacked(self, source: Source) -> Path:
        return self._scratch / "unpacked" / source.file

    def _offer(self, sizes: Mapping[Path, int], source: Source, fetch: Fetch | None) -> int:
        files = sorted(file for file in sizes if is_wanted(file.name, source.exclude))
        places, folder = place_by_family(files, source, self._families), self._unpacked(source)
        return self._add(places, sizes, source.family, lambda a, b: (folder / a).rename(b), fetch)

    def _add(
        self,
        places: dict[Path, Path],
        sizes: Mapping[Path, int],
        family: str | None,
        put: Put,
        fetch: Fetch | None = None,
    ) -> int:
        belonging = 0
        for file, place in places.items():
            if self._roster:
                listings = self._roster.listings(file)
                if len(listings) == 1:
                    is_new = listings[0] not in self._listed
                    self._listed.add(listings[0])
                    place = Path(listings[0][0], file.name)
                elif is_new := bool(listings and family):
                    self._undecided[place.parts[0]] += 1
                else:
                    continue
            belonging += 1
            if not self._roster or is_new:
                self.offers.append(_Offer(file, sizes[file], place, put, fetch))
        return belonging


def _require_readable(file: Path) -> None:
    """A server's excuse has any wording, so only reading tells it from an instance or a netlist."""
    try:
        if is_netlist_name(file.name):
            read_netlist(file)
        elif is_instance_name(file.name):
            read_again(file)
    except (InputError, FormulaError) as error:
        raise DamagedFileError(str(error)) from None


def _sizes(folder: Path) -> dict[Path, int]:
    return {file: (folder / file).stat().st_size for file in instance_files(folder)}


def _vacancy(file: Path, place: Path) -> Path | None:
    """A name for the file that no other formula has, or None if it is there already."""
    target, number = place, 1
    while target.exists():
        filecmp.clear_cache()  # Every file arrives under one name, perhaps with one size and time.
        if filecmp.cmp(file, target, shallow=False):
            return None
        number += 1
        target = place.with_name(f"{number}-{place.name}")
    return target

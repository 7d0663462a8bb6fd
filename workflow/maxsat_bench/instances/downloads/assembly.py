"""Gathers the instances of several archives in one folder of FAMILY/FILE."""

import filecmp
import shutil
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path

from maxsat_bench.instances.circuits import is_netlist_name
from maxsat_bench.instances.downloads.archives import unpack
from maxsat_bench.instances.downloads.layout import (
    Roster,
    instance_files,
    is_instance_name,
    place_by_family,
)
from maxsat_bench.instances.downloads.suites import Source, Suite


class Assembly:
    """A suite's folder in the making. `sizes` counts its instances by family."""

    def __init__(self, suite: Suite, folder: Path) -> None:
        self.folder = folder
        self.sizes: Counter[str] = Counter()
        self._roster = Roster(suite.roster) if suite.roster else None
        self._listed: set[tuple[str, str]] = set()
        folder.mkdir(parents=True)

    def take(self, file: Path, source: Source, families: Mapping[str, str]) -> int:
        """Add a downloaded archive or instance. Returns how many instances belong to the suite."""
        if is_netlist_name(file.name):
            family = self.folder / (source.family or "netlists")
            family.mkdir(exist_ok=True)
            shutil.copyfile(file, family / file.name)
            self.sizes[family.name] += 1
            return 1
        unpacked = self.folder.with_name("unpacked")
        if is_instance_name(file.name):
            unpacked.mkdir()
            shutil.copyfile(file, unpacked / file.name)
        else:
            unpack(file, unpacked)
        places = place_by_family(instance_files(unpacked, source.exclude), source.family, families)
        belonging = self._add(unpacked, places, Path.rename)
        shutil.rmtree(unpacked)
        return belonging

    def link(self, origin: Path) -> None:
        """Link to the instances that the user keeps as FAMILY/FILE in a folder."""
        places = {
            file: Path(file.parts[0], "-".join(file.parts[1:]))
            if len(file.parts) > 1
            else "supplied" / file
            for file in instance_files(origin)
        }
        self._add(origin, places, lambda file, target: target.symlink_to(file))

    def coverage(self) -> list[str]:
        """What is lacking from the roster, if there is one."""
        if self._roster is None or self.sizes == self._roster.sizes:
            return []
        short = ", ".join(
            f"{family} {self.sizes[family]} of {size}"
            for family, size in self._roster.sizes.items()
            if self.sizes[family] < size
        )
        found, listed = self.sizes.total(), self._roster.sizes.total()
        return [f"{found} of the {listed} listed instances were found ({short})."]

    def _add(
        self, origin: Path, places: dict[Path, Path], put: Callable[[Path, Path], object]
    ) -> int:
        belonging = 0
        for file, place in places.items():
            identity = self._roster.identify(file) if self._roster else None
            if self._roster and identity is None:
                continue
            belonging += 1
            if identity in self._listed:
                continue
            if identity:
                self._listed.add(identity)
                place = Path(identity[0], file.name)
            if target := self._vacancy(origin / file, self.folder / place):
                target.parent.mkdir(exist_ok=True)
                put(origin / file, target)
                self.sizes[target.parent.name] += 1
        return belonging

    @staticmethod
    def _vacancy(file: Path, place: Path) -> Path | None:
        """A name for the file that no other formula has, or None if it is there already."""
        target, number = place, 1
        while target.exists():
            if filecmp.cmp(file, target, shallow=False):
                return None
            number += 1
            target = place.with_name(f"{number}-{place.name}")
        return target

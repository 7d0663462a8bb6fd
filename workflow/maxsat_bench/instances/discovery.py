"""Finds an experiment's instances, and gives each a name, a family and its references."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from maxsat_bench.instances.candidates import Candidate, Instance, Shelf, file_size
from maxsat_bench.instances.catalogue import Catalogue
from maxsat_bench.instances.references.known import Known
from maxsat_bench.instances.sampling import EVERYTHING, Selection, sampling_ranks
from maxsat_bench.instances.sources import Location, is_document, list_files
from maxsat_bench.instances.suites import suite_coverage
from maxsat_bench.terminal import track

__all__ = ["Collection", "Finder", "Instance"]


@dataclass
class Collection:
    instances: list[Instance] = field(default_factory=list)
    """Unreadable files too: their facts have a `problem`."""
    warnings: list[str] = field(default_factory=list)
    sources: dict[str, list[str]] = field(default_factory=dict)
    """The instances' names, under the label of the location that gave them."""


@dataclass
class _Part:
    location: Location
    shelf: Shelf
    candidates: list[Candidate]
    taken: dict[int, Instance] = field(default_factory=dict)


class Finder:
    def __init__(self, workspace: Path, cache: Path | None) -> None:
        self._workspace = workspace.absolute()
        self._cache = cache
        self._catalogue = Catalogue(workspace / "catalogue")

    def collect(
        self,
        locations: Iterable[Location],
        selection: Selection = EVERYTHING,
        is_usable: Callable[[Instance], bool] = lambda instance: not instance.facts.problem,
    ) -> Collection:
        """The instances of all the locations, each file once, under names that differ.

        Only those that are usable count towards a sample.
        """
        seen: set[Path] = set()
        parts = [self._search(location, selection, seen) for location in dict.fromkeys(locations)]
        _take(parts, selection, is_usable)
        uses = Counter(instance.name for part in parts for instance in part.taken.values())
        whole = Collection()
        for prefix, part in zip(_prefixes([part.location for part in parts]), parts, strict=True):
            instances = [part.taken[index] for index in sorted(part.taken)]
            if any(uses[instance.name] > 1 for instance in instances):
                instances = [replace(i, name=f"{prefix}/{i.name}") for i in instances]
            whole.instances += instances
            whole.sources[prefix] = [instance.name for instance in instances]
            whole.warnings += self._warnings(part, selection)
        return whole

    def _search(self, location: Location, selection: Selection, seen: set[Path]) -> _Part:
        folder, files = list_files(location, self._workspace, self._cache, selection)
        listed = location.form in ("file", "list")
        shelf = Shelf(folder, listed, self._catalogue, self._workspace / "circuits")
        files = [path for path in dict.fromkeys(files) if listed or not is_document(path)]
        # A suite gives the same files whether the cache holds all of it or only the sample.
        own = selection if location.form == "suite" else replace(selection, sample=None)
        files = own.take([path for path in files if path not in seen], shelf.describe)
        seen.update(files)
        return _Part(location, shelf, [c for path in files for c in shelf.candidates(path)])

    def _warnings(self, part: _Part, selection: Selection) -> list[str]:
        label, warnings = part.location.label, []
        unknown = all(instance.known == Known() for instance in part.taken.values())
        if part.shelf.optima.entries and part.taken and unknown and not selection:
            warnings.append(f"{label}: optima.csv names none of these instances")
        if part.location.form == "suite":
            warnings += suite_coverage(label, self._cache, selection)
        return warnings


def _take(parts: list[_Part], selection: Selection, is_usable: Callable[[Instance], bool]) -> None:
    queue = [
        (rank, part, index)
        for part in parts
        for index, rank in enumerate(sampling_ranks([(c.family, c.name) for c in part.candidates]))
    ]
    if selection.sample:
        queue.sort(key=lambda entry: entry[0])
    usable = 0
    paths: set[Path] = set()
    names: set[tuple[Location, str]] = set()
    for _, part, index in track(queue, "Reading instances"):
        if usable == selection.sample:
            break
        instance = part.candidates[index].read()
        if instance is None or not selection.admits(file_size(instance.path)):
            continue
        # Two copies of a netlist give the same instances.
        if instance.path not in paths and (part.location, instance.name) not in names:
            paths.add(instance.path)
            names.add((part.location, instance.name))
            part.taken[index] = instance
            usable += is_usable(instance)


def _prefixes(locations: list[Location]) -> list[str]:
    """The labels, numbered where two are the same."""
    labels = [at.path.parent.name if at.form == "file" else at.label for at in locations]
    return [
        label if labels.count(label) == 1 else f"{label}-{labels[: index + 1].count(label)}"
        for index, label in enumerate(labels)
    ]

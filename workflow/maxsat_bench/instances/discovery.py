"""Finds an experiment's instances, and gives each a name, a family and its reference optimum."""

import os
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.files import signature
from maxsat_bench.instances.catalogue import Catalogue, Facts
from maxsat_bench.instances.circuits import instances_of, is_netlist_name
from maxsat_bench.instances.downloads import suite_coverage
from maxsat_bench.instances.generators import is_generated
from maxsat_bench.instances.optima import Optima, Reference
from maxsat_bench.instances.sources import Location, is_document, is_named_as_instance, list_files
from maxsat_bench.terminal import track


@dataclass(frozen=True)
class Instance:
    name: str
    family: str
    path: Path
    facts: Facts
    reference: Reference
    generated: bool = False
    """Made by maxsat-bench, and so no paper's instance."""


@dataclass
class Collection:
    instances: list[Instance] = field(default_factory=list)
    """Unreadable files too: their facts have a `problem`."""
    warnings: list[str] = field(default_factory=list)


class Finder:
    def __init__(self, workspace: Path, cache: Path | None) -> None:
        self._workspace = workspace.absolute()
        self._cache = cache
        self._catalogue = Catalogue(workspace / "catalogue")

    def collect(self, locations: Iterable[Location]) -> Collection:
        """The instances of all the locations, each file once, under names that differ."""
        parts = {location: self._search(location) for location in locations}
        paths: set[Path] = set()
        for part in parts.values():
            unseen = {i.path: i for i in reversed(part.instances) if i.path not in paths}
            part.instances = [i for i in part.instances if unseen.get(i.path) is i]
            paths.update(instance.path for instance in part.instances)
        uses = Counter(instance.name for part in parts.values() for instance in part.instances)
        whole = Collection()
        for prefix, part in zip(_prefixes(list(parts)), parts.values(), strict=True):
            if any(uses[instance.name] > 1 for instance in part.instances):
                part.instances = [replace(i, name=f"{prefix}/{i.name}") for i in part.instances]
            whole.instances += part.instances
            whole.warnings += part.warnings
        return whole

    def _search(self, location: Location) -> Collection:
        folder, files = list_files(location, self._workspace, self._cache)
        optima = Optima(folder)
        listed = location.form in ("file", "list")
        files = [path for path in dict.fromkeys(files) if listed or not is_document(path)]
        netlists = [path for path in files if is_netlist_name(path.name)]
        files = [path for path in files if not is_netlist_name(path.name)]
        unread = [path for path in files if not self._catalogue.knows(path)]
        for path in track(unread, f"Reading {location.label}"):
            self._catalogue.facts(path)
        found = Collection()
        for path in files:
            facts = self._catalogue.facts(path)
            is_blank = not (facts.problem or facts.hard_clauses or facts.soft_clauses)
            if is_blank and not listed and not is_named_as_instance(path):
                continue
            name = _printable(os.path.relpath(path, folder))
            family = _printable(path.parent.name) or "instances"
            found.instances.append(
                Instance(name, family, path, facts, optima.find(name), is_generated(path))
            )
        for path in track(netlists, f"Making instances from the netlists of {location.label}"):
            taken = {instance.name for instance in found.instances}
            made = self._debugging_instances(path, folder, optima)
            found.instances += [instance for instance in made if instance.name not in taken]
        if optima.costs and all(instance.reference is None for instance in found.instances):
            found.warnings.append(f"{location.label}: optima.csv names none of these instances")
        if location.form == "suite":
            found.warnings += suite_coverage(location.label, self._cache)
        return found

    def _debugging_instances(self, netlist: Path, folder: Path, optima: Optima) -> list[Instance]:
        place = Path(_printable(os.path.relpath(netlist, folder)))
        try:
            paths = instances_of(netlist, self._workspace / "circuits")
        except InputError as error:
            facts = Facts(signature(netlist), str(error).replace(str(netlist), "{file}"))
            return [Instance(str(place), "netlists", netlist, facts, None)]
        names = {path: str(place.with_name(path.name)) for path in paths}
        return [
            Instance(
                name, path.parent.name, path, self._catalogue.facts(path), optima.find(name), True
            )
            for path, name in names.items()
        ]


def _prefixes(locations: list[Location]) -> list[str]:
    """The labels, numbered where two are the same."""
    labels = [at.path.parent.name if at.form == "file" else at.label for at in locations]
    return [
        label if labels.count(label) == 1 else f"{label}-{labels[: index + 1].count(label)}"
        for index, label in enumerate(labels)
    ]


def _printable(name: str) -> str:
    return os.fsencode(name).decode(errors="backslashreplace")

"""The files of one source, each of which is read, or generated, only if it is wanted."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.files import signature
from maxsat_bench.instances.catalogue import Catalogue, Facts
from maxsat_bench.instances.circuits import (
    USUAL_TRACES,
    debugging_family,
    instances_of,
    is_netlist_name,
)
from maxsat_bench.instances.generators import is_generated
from maxsat_bench.instances.optima import Optima
from maxsat_bench.instances.references.known import Known, Reference
from maxsat_bench.instances.references.published import Published
from maxsat_bench.instances.sources import is_named_as_instance


@dataclass(frozen=True)
class Instance:
    name: str
    family: str
    path: Path
    facts: Facts
    reference: Reference
    """The optimum that a run must agree with."""
    generated: bool = False
    """Made by maxsat-bench, and so no paper's instance."""
    known: Known = field(default_factory=Known)


@dataclass(frozen=True)
class Candidate:
    name: str
    family: str
    read: Callable[[], Instance | None]
    """None if the file turns out to be no instance."""


class Shelf:
    """The folder that a source's names start from, with the references that it holds."""

    def __init__(self, folder: Path, is_list: bool, catalogue: Catalogue, circuits: Path) -> None:
        self._folder, self._is_list = folder, is_list
        self._catalogue, self._circuits = catalogue, circuits
        self._published = Published.read(folder)
        self.optima = Optima(folder)

    def describe(self, path: Path) -> tuple[str, str, int]:
        """The file's family, name and size."""
        name = _printable(os.path.relpath(path, self._folder))
        family = debugging_family(path) if is_netlist_name(path.name) else path.parent.name
        return _printable(family) or "instances", name, file_size(path)

    def candidates(self, path: Path) -> Iterator[Candidate]:
        family, name, _ = self.describe(path)
        if not is_netlist_name(path.name):
            yield Candidate(name, family, partial(self._read, name, family, path))
            return
        for index, traces in enumerate(USUAL_TRACES):
            generate = partial(self._generate, name, family, path, index)
            yield Candidate(f"{name} {traces}", family, generate)

    def _read(self, name: str, family: str, path: Path) -> Instance | None:
        facts = self._catalogue.facts(path)
        is_blank = not (facts.problem or facts.hard_clauses or facts.soft_clauses)
        if is_blank and not self._is_list and not is_named_as_instance(path):
            return None
        known = self.optima.known(name)
        if known == Known():
            known = self._published.find(family, path.name, facts.hash, facts.kind)
        reference = known.optimum if known.is_binding else None
        return Instance(name, family, path, facts, reference, is_generated(path), known)

    def _generate(self, name: str, family: str, netlist: Path, index: int) -> Instance | None:
        try:
            path = instances_of(netlist, self._circuits)[index]
        except InputError as error:
            facts = Facts(signature(netlist), str(error).replace(str(netlist), "{file}"))
            return Instance(name, family, netlist, facts, None)
        return self._read(str(Path(name).with_name(path.name)), family, path)


def file_size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0  # Reading it will fail, and be reported with the cause.


def _printable(name: str) -> str:
    return os.fsencode(name).decode(errors="backslashreplace")

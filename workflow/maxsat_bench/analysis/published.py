"""A paper's own numbers, and which of our instances are the paper's."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from maxsat_bench.analysis.families import matches, plain_spelling
from maxsat_bench.analysis.origin import replacements
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.files import COMPRESSED, FORMATS
from maxsat_bench.folders.reading import Results

PublishedRow = Sequence[float | None]

# A by-instance row starts with variables, clauses and satisfied clauses.
SIZE_COLUMNS = 3

_SUFFIXES = re.compile(rf"(\.({FORMATS}|dimacs|seq|filtered|{COMPRESSED}))+$")


@dataclass(frozen=True)
class PublishedTable:
    """One table of a paper. published.schema.yaml describes the fields."""

    kind: str
    label: str
    rows: Mapping[str, PublishedRow]
    note: str = ""
    instances: int | None = None
    columns: Sequence[str] = ()
    measures: Sequence[str] = ("solved",)
    total: PublishedRow | None = None

    @property
    def width(self) -> int:
        """How many numbers each row holds."""
        return {
            "aborts": 1,
            "by-family": len(self.columns) * len(self.measures),
            "by-instance": SIZE_COLUMNS + len(self.columns),
            "pairwise": len(self.columns),
        }[self.kind]


@dataclass(frozen=True)
class Paper:
    """One file of config/published."""

    path: Path
    source: str
    limits: Mapping[str, float]
    solvers: Mapping[str, str]
    tables: Mapping[str, PublishedTable]
    names: Mapping[str, frozenset[str]]
    machine: str = ""
    instances: int | None = None
    families: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    prefer: Mapping[str, str] = field(default_factory=dict)

    @property
    def setting(self) -> str:
        return ", ".join(filter(None, [f"{self.limits['time']:g} s", self.machine]))

    def with_solvers(self, chosen: Mapping[str, str]) -> Paper:
        """The paper, with its numbers set against other solvers of ours."""
        tables = {
            key: replace(
                table,
                columns=[chosen.get(name, name) for name in table.columns],
                rows={chosen.get(label, label): row for label, row in table.rows.items()},
            )
            for key, table in self.tables.items()
        }
        counterparts = {chosen.get(ours, ours): theirs for ours, theirs in self.solvers.items()}
        return replace(self, tables=tables, solvers={**self.solvers, **counterparts})

    def table(self, name: str, kind: str) -> PublishedTable:
        fitting = {key: table for key, table in self.tables.items() if table.kind == kind}
        if name not in fitting:
            raise InputError(
                f"{self.path}: no {kind} table is named {name}; "
                f"it has {', '.join(fitting) or 'none of that kind'}"
            )
        return fitting[name]

    def family_size(self, family: str) -> int | None:
        return self.families.get(family, {}).get("instances")

    def family_of(self, family: str, instance: str, among: Sequence[str]) -> str | None:
        """Which of the paper's families `among` an instance's folders are named after."""
        folders = f"{family}/{instance.rpartition('/')[0]}"
        for name in among:
            if matches(folders, [name, *self.families.get(name, {}).get("folders", [])]):
                return name
        return None

    def listed_family(self, family: str, instance: str) -> str | None:
        """The paper's family that lists this instance. A name alone identifies nothing."""
        stem = instance_stem(family, instance)
        listing = [name for name, stems in self.names.items() if stem in stems]
        return self.family_of(family, instance, listing)


def instance_stem(family: str, instance: str) -> str:
    """An instance's name without folders, suffixes, or the prefix of a flat FAMILY-NAME file."""
    stem = _SUFFIXES.sub("", plain_spelling(instance.rpartition("/")[2]))
    return stem.removeprefix(plain_spelling(family) + "-")


def paper_of(results: Results) -> Paper | None:
    """The paper that an experiment reproduces, if it names one."""
    name = results.description.get("published")
    if not name:
        return None
    paper = paper_named(name, results.folder)
    return paper.with_solvers(replacements(results, paper.prefer))


def paper_named(name: str, folder: Path = Path()) -> Paper:
    return load_paper(folder / name) if name.endswith((".yaml", ".yml")) else _bundled_paper(name)


@cache
def _bundled_paper(name: str) -> Paper:
    return load_paper(CONFIG_DIR / "published" / f"{name}.yaml")


def load_paper(path: Path) -> Paper:
    """Read and check a published-numbers file."""
    from maxsat_bench.experiment.document import Document

    file = Document(path)
    file.validate("published.schema.yaml")
    document = file.data
    tables = {name: PublishedTable(**table) for name, table in document.get("tables", {}).items()}
    for name, table in tables.items():
        for label, row in [*table.rows.items(), ("total", table.total)]:
            if row is not None and len(row) != table.width:
                raise InputError(
                    f"{file.place('tables', name, 'rows', label)}: "
                    f"row {label} has {len(row)} numbers, not {table.width}"
                )
    names = {
        family: frozenset(instance_stem(family, name) for name in text.split())
        for family, text in document.get("names", {}).items()
    }
    return Paper(path, **{**document, "tables": tables, "names": names})

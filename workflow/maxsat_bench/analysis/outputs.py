"""One entry of an experiment's `outputs`, and the runs that it asks for."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from inspect import signature
from pkgutil import resolve_name
from typing import Any

import pandas as pd

from maxsat_bench.analysis.anytime import anytime_runs
from maxsat_bench.analysis.cohorts import cohorts
from maxsat_bench.analysis.encodings import encoding_runs
from maxsat_bench.analysis.families import matching, related_families
from maxsat_bench.analysis.measures import one_per_instance
from maxsat_bench.analysis.origin import replacements
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.output_kinds import KINDS, NAME_PATTERN
from maxsat_bench.folders.reading import Results


@dataclass(frozen=True)
class Output:
    """A figure or table to make. docs/outputs.md has the keys that an experiment may set."""

    kind: str
    name: str
    title: str = ""
    solvers: Sequence[str] = ()
    kinds: Sequence[str] = ()
    families: Sequence[str] = ()
    instances: Sequence[str] = ()
    measures: Sequence[str] = ()
    published: str = ""
    measure: str = "cpu_time"
    prefer: Mapping[str, str] = field(default_factory=dict, hash=False)
    width: str | float | None = None
    size: int = 3
    standard: bool = False
    in_common: bool = False
    """Whether it shows only the most instances that the same solvers ran on."""

    @property
    def is_scored(self) -> bool:
        return KINDS[self.kind].scored or "score" in self.measures

    @property
    def maker(self) -> Any:
        return resolve_name(f"maxsat_bench.{KINDS[self.kind].maker}")

    @property
    def parameters(self) -> Collection[str]:
        return signature(self.maker).parameters

    def make(self, results: Results, runs: pd.DataFrame, algorithm: str = "") -> Any:
        """The figure or table. Its function is given those of these arguments that it names."""
        offered = {
            "results": results,
            "runs": runs,
            "algorithm": algorithm,
            "measure": self.measure,
            "size": self.size,
            "virtual_best": self.standard,
            "solvers": [solver["name"] for solver in results.solvers],
            "labels": results.looks("label"),
            "colors": results.looks("color"),
            "width": self.width or results.description.get("width"),
            **({"groups": related_families(results)} if "groups" in self.parameters else {}),
            **dict(zip("xy", self.solvers, strict=False)),
            **({"measures": self.measures} if self.measures else {}),
        }
        return self.maker(**{name: offered[name] for name in self.parameters if name in offered})

    def solvers_in(self, results: Results) -> list[str]:
        """The solvers to show, in order: those asked for, as far as the experiment has them."""
        present = [solver["name"] for solver in results.solvers]
        return [name for name in self.solvers or present if name in present]

    def select(self, results: Results) -> pd.DataFrame:
        """The runs to show, one for each solver and instance, ordered by solver."""
        place = {name: index for index, name in enumerate(self.solvers_in(results))}
        if self.is_scored:
            results = replace(results, runs=anytime_runs(results))
        runs = encoding_runs(results) if KINDS[self.kind].of_encodings else results.planned
        runs = one_per_instance(runs[runs["solver"].isin(place)])
        filters = {"kind": self.kinds, "family": self.families, "instance": self.instances}
        for column, patterns in filters.items():
            runs = runs[matching(runs[column], patterns)] if patterns else runs
        runs = cohorts(runs)[0] if self.in_common else runs
        if "solvers" in self.parameters:
            runs = _with_encodings(results, runs)
        return runs.sort_values("solver", key=lambda names: names.map(place), kind="stable")


def _with_encodings(results: Results, runs: pd.DataFrame) -> pd.DataFrame:
    """In a study of encodings, the runs with the columns by which lines are put into panels."""
    try:
        known = encoding_runs(results)
    except InputError:  # A preset that this version does not know must not cost the figure.
        return runs
    if not runs.index.isin(known.index).all():
        return runs
    study = runs.join(known[["algorithm", "encoding"]])
    return study if (study.groupby("algorithm")["encoding"].nunique() > 1).all() else runs


def requested(results: Results, kinds: Collection[str]) -> list[Output]:
    """The experiment's own outputs of these kinds."""
    where = results.folder / "experiment.json"
    own: dict[str, Output] = {}
    for entry in results.description.get("outputs") or []:
        try:
            output = Output(**entry)
        except TypeError:
            raise InputError(f"{where}: cannot read the output {entry}") from None
        chosen = replacements(results, output.prefer)
        output = replace(output, solvers=[chosen.get(name, name) for name in output.solvers])
        # Results folders are passed around, and a name must not lead out of one.
        if not re.fullmatch(NAME_PATTERN, output.name):
            raise InputError(f"{where}: {output.name!r} cannot name an output's files")
        if output.kind in kinds and own.setdefault(output.name.lower(), output) is not output:
            raise InputError(f"{where}: two outputs are named {output.name}")
    return list(own.values())

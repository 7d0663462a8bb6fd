"""One entry of an experiment's `outputs`, and the runs that it asks for."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING

from maxsat_bench.analysis.anytime import anytime_runs
from maxsat_bench.analysis.encodings import encoding_runs
from maxsat_bench.analysis.measures import aborted, one_per_instance
from maxsat_bench.analysis.origin import replacements
from maxsat_bench.errors import InputError
from maxsat_bench.folders.reading import Results

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Output:
    """A figure or table to make. outputs.schema.yaml describes the fields."""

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

    @property
    def is_scored(self) -> bool:
        return self.kind in ("anytime-score", "score-over-time") or "score" in self.measures

    def solvers_in(self, results: Results) -> list[str]:
        """The solvers to show, in order: those asked for, as far as the experiment has them."""
        listed = [solver["name"] for solver in results.description.get("solvers", [])]
        present = dict.fromkeys([*listed, *results.runs["solver"]])
        return [name for name in self.solvers or present if name in present]

    def select(self, results: Results) -> pd.DataFrame:
        """The runs to show, one for each solver and instance, ordered by solver."""
        place = {name: index for index, name in enumerate(self.solvers_in(results))}
        if self.is_scored:
            results = replace(results, runs=anytime_runs(results))
        runs = encoding_runs(results) if self.kind.startswith("encoding-") else results.runs
        runs = one_per_instance(runs[runs["solver"].isin(place)])
        filters = {"kind": self.kinds, "family": self.families, "instance": self.instances}
        for column, patterns in filters.items():
            if patterns:
                wanted = [name for name in runs[column].unique() if matches(name, patterns)]
                runs = runs[runs[column].isin(wanted)]
        return runs.sort_values("solver", key=lambda names: names.map(place), kind="stable")


def matches(path: str, patterns: Iterable[str]) -> bool:
    """Whether a pattern fits the path or a part of it, ignoring case and `_` against `-`."""
    names = [plain_spelling(name) for name in (path, *path.split("/"))]
    return any(
        name == pattern or fnmatchcase(name, pattern)
        for pattern in map(plain_spelling, patterns)
        for name in names
    )


def plain_spelling(name: str) -> str:
    return name.lower().replace("_", "-").replace(" ", "-")


def requested(results: Results, kinds: Collection[str], standard: list[Output]) -> list[Output]:
    """The experiment's own outputs of these kinds, then the standard ones it has not replaced."""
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
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", output.name):
            raise InputError(f"{where}: {output.name!r} cannot name an output's files")
        if output.kind in kinds and own.setdefault(output.name.lower(), output) is not output:
            raise InputError(f"{where}: two outputs are named {output.name}")
    return [*own.values(), *(output for output in standard if output.name.lower() not in own)]


def scores_tell_more(results: Results) -> bool:
    """Whether to score a plain race, in which some run ended with a model and no proof.

    A solver that never has a model when it is stopped may just not print one. Its zeros would
    flatter the others.
    """
    runs, description = results.as_measured, results.description
    stopped = runs[aborted(runs)]
    keeps_models = stopped["cost"].notna().groupby(stopped["solver"]).any()
    is_plain = not description.get("outputs") and "imported" not in description
    return is_plain and len(stopped) > 0 and bool(keeps_models.all())

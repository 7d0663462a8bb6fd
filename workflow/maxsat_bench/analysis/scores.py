"""The measures that a cell of a table or a heat map can hold."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import pandas as pd

from maxsat_bench.analysis.cohorts import entered
from maxsat_bench.analysis.effort import CPU_TIME, Effort, values_of
from maxsat_bench.analysis.measures import aborted, attempted, one_per_instance, par2, solved


@dataclass(frozen=True)
class Measure:
    """A value for each run, and how a group of runs combines them. Missing values are skipped."""

    heading: str
    meaning: str
    of_run: Callable[[pd.DataFrame], pd.Series]
    combine: Literal["sum", "mean"]
    among: Callable[[pd.DataFrame], pd.DataFrame] = lambda runs: runs[attempted(runs)]


def _core_size(runs: pd.DataFrame) -> pd.Series:
    return runs["mean_core_size"].where((runs["mean_core_size"] > 0) & (runs["status"] != "wrong"))


def _mean_of(column: str, heading: str) -> Measure:
    meaning = f"mean {heading} over the solver's own solved instances"
    return Measure(heading, meaning, lambda own: values_of(own, column).where(solved(own)), "mean")


MEASURES = {
    "solved": Measure("solved", "instances solved", solved, "sum"),
    "aborts": Measure("aborts", "instances attempted and not solved", aborted, "sum"),
    "mean_time": Measure(
        "time",
        "mean CPU seconds over the solver's own solved instances",
        lambda runs: runs["cpu_time"].where(solved(runs)),
        "mean",
    ),
    "par2": Measure(
        "PAR-2", "PAR-2 (mean CPU seconds, an abort counting twice the limit)", par2, "mean"
    ),
    "mean_core_size": Measure(
        "core size",
        "mean soft clauses in a core (averaged over the runs that reported a core, solved or not)",
        _core_size,
        "mean",
    ),
    "sat_calls": _mean_of("sat_calls", "SAT calls"),
    "score": Measure(
        "score",
        "anytime score (the mean of (1 + best known cost) / (1 + cost found), with 0 for no model)",
        lambda runs: runs["score"].astype("float64"),
        "mean",
        among=entered,
    ),
}


def score(runs: pd.DataFrame, measure: Measure, by: Sequence[str]) -> pd.Series:
    """A measure for each group of attempted runs. A group with no attempt has no entry."""
    attempts = measure.among(runs)
    groups = measure.of_run(attempts).groupby([attempts[key] for key in by], sort=False)
    return groups.agg(measure.combine).astype("Int64" if measure.combine == "sum" else "float64")


def measure_named(name: str, effort: Effort = CPU_TIME) -> Measure:
    """A measure, or any column's mean, worded for runs whose times are given as `effort`."""
    if name not in MEASURES:
        return _mean_of(name, name)
    measure = MEASURES[name]
    meaning = measure.meaning.replace(CPU_TIME.unit, effort.unit)
    heading = effort.label if name == "mean_time" and not effort.is_time else measure.heading
    return replace(measure, heading=heading, meaning=meaning.replace("the limit", effort.ceiling))


def on_shared_instances(runs: pd.DataFrame) -> pd.DataFrame:
    """The attempts at instances that every solver with an attempt has attempted."""
    runs = one_per_instance(runs)
    attempts = runs[attempted(runs)]
    solvers_on_instance = attempts.groupby("instance")["solver"].transform("size")
    return attempts[solvers_on_instance == attempts["solver"].nunique()]


def paired_runs(runs: pd.DataFrame, x: str, y: str) -> pd.DataFrame:
    """Both solvers' runs on the instances that both attempted."""
    shared = on_shared_instances(runs[runs["solver"].isin([x, y])])
    return shared if set(shared["solver"]) == {x, y} else shared.iloc[:0]


def explained(names: Sequence[str], effort: Effort) -> str:
    return "; ".join(measure_named(name, effort).meaning for name in names)

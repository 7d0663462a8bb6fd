"""Which solvers ran on the same instances, and so may be ranked against one another."""

import pandas as pd

from maxsat_bench.analysis.measures import attempted
from maxsat_bench.experiment.solvers import KINDS


def entered(runs: pd.DataFrame) -> pd.DataFrame:
    """The runs, less a solver's on a kind of instance of which it refused every one.

    A solver that refuses only some has run on them, and has not solved them.
    """
    return runs[attempted(runs).groupby([runs["solver"], _kinds(runs)]).transform("any")]


def cohorts(runs: pd.DataFrame) -> list[pd.DataFrame]:
    """The runs, split by instance so that within a part every solver ran on every instance.

    The part with the most instances comes first.
    """
    return _split(entered(runs), "instance", by_set_of="solver")


def leagues(runs: pd.DataFrame) -> list[list[str]]:
    """The solvers, grouped by the instances that they ran on, those with the most first."""
    parts = _split(entered(runs), "solver", by_set_of="instance")
    return [list(part["solver"].unique()) for part in parts]


def cohort_name(part: pd.DataFrame, runs: pd.DataFrame) -> str:
    """The kinds of a cohort's instances, if those set it apart from the rest of `runs`."""
    kinds = set(_kinds(part))
    is_whole = runs.loc[_kinds(runs).isin(kinds), "instance"].isin(part["instance"]).all()
    return " and ".join(kind for kind in KINDS if kind in kinds) if is_whole else ""


def _kinds(runs: pd.DataFrame) -> pd.Series:
    return runs.reindex(columns=["kind"])["kind"].astype(object).fillna("")


def _split(runs: pd.DataFrame, column: str, by_set_of: str) -> list[pd.DataFrame]:
    members: dict[str, set[str]] = {}
    for name, member in zip(runs[column], runs[by_set_of], strict=True):
        members.setdefault(name, set()).add(member)
    alike: dict[frozenset[str], list[str]] = {}
    for name, own in members.items():
        alike.setdefault(frozenset(own), []).append(name)
    parts = (runs[runs[column].isin(names)] for names in alike.values())
    return sorted(parts, key=lambda part: -part["instance"].nunique())

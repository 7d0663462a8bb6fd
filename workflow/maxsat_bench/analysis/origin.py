"""Which instances are generated, which runs imported, and which solver plays a paper's."""

from collections.abc import Mapping

import pandas as pd

from maxsat_bench.analysis.measures import attempted
from maxsat_bench.folders.columns import imported
from maxsat_bench.folders.reading import Results

IMPORTED = "published, unchecked"

_LABEL = r"(?:^|/)generated[-_]"
# The families of these sets bear no label.
_UNLABELLED_SETS = {"generated-plain", "generated-partial", "generated-weighted", "generated-small"}


def generated(results: Results, runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs on generated instances: all, where they cannot be told from real ones."""
    labelled = runs["family"].str.contains(_LABEL, case=False)
    if not results.description.get("generated"):
        return labelled
    sources = results.description.get("instance_sources")
    told_apart = (
        sources
        and _UNLABELLED_SETS.isdisjoint(sources)
        and results.runs["family"].str.contains(_LABEL, case=False).any()
    )
    return labelled | (not told_apart)


def count_generated(results: Results, runs: pd.DataFrame) -> int:
    return int(runs.loc[generated(results, runs), "instance"].nunique())


def with_origin(runs: pd.DataFrame) -> pd.DataFrame:
    """Where measured and imported runs are mixed, the runs with the latter's solvers named so."""
    theirs = imported(runs)
    if theirs.all() or not theirs.any():
        return runs
    return runs.assign(solver=runs["solver"].mask(theirs, runs["solver"] + " (published)"))


def replacements(results: Results, prefer: Mapping[str, str]) -> dict[str, str]:
    """The entries of `prefer` whose preferred solver ran, or the roles of an import."""
    if roles := results.description.get("roles"):
        return dict(roles)
    ran = set(results.runs.loc[attempted(results.runs), "solver"])
    return {name: preferred for name, preferred in prefer.items() if preferred in ran}

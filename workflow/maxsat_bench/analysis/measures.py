"""What counts as solved, as an abort, and as a score. Each function takes the runs DataFrame."""

import pandas as pd

from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.folders.columns import numbers
from maxsat_bench.folders.planned import MISSING, with_missing
from maxsat_bench.text import distinct

VIRTUAL_BEST = "virtual best"


def solved(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that ended in a proof which passed every check."""
    return runs["status"].isin(["optimum", "unsat"])


def attempted(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs whose solver takes that kind of instance."""
    return runs["status"] != "unsupported"


def aborted(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that were attempted and not solved, wrong and missing ones among them."""
    return attempted(runs) & ~solved(runs)


def missing(runs: pd.DataFrame) -> pd.Series:
    """Mask of the planned runs that have no result."""
    return runs["status"] == MISSING


def with_proof(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that wrote a proof, checked or not."""
    return numbers(runs, "certified").notna() | numbers(runs, "proof_bytes").notna()


def certified(runs: pd.DataFrame) -> pd.Series:
    """Mask of the solved runs whose proof VeriPB verified."""
    return solved(runs) & (numbers(runs, "certified") == 1)


def proof_megabytes(runs: pd.DataFrame) -> pd.Series:
    return numbers(runs, "proof_bytes") / MEGABYTE


def par2(runs: pd.DataFrame) -> pd.Series:
    """Each run's score: its CPU time if solved, else twice the limit; NaN if unsupported."""
    return runs["cpu_time"].where(solved(runs), 2 * runs["time_limit"]).where(attempted(runs))


def one_per_instance(runs: pd.DataFrame) -> pd.DataFrame:
    """Of a solver's repeats on an instance, a wrong one if there is any, or else the median.

    Repeats are ordered by PAR-2 score, and of two in the middle the worse is taken. So an instance
    is solved when more than half of its repeats are. A planned run with no row is `missing`.
    """
    runs, keys = with_missing(runs), ["solver", "instance"]
    if not runs.duplicated(keys).any():
        return runs
    numbered = runs.reset_index(drop=True)
    ranked = numbered.loc[par2(numbered).sort_values(kind="stable").index]
    repeats = ranked.groupby(keys)
    median = ranked[repeats.cumcount() == repeats["status"].transform("size") // 2]
    candidates = numbered.loc[[*numbered.index[numbered["status"] == "wrong"], *median.index]]
    return runs.iloc[sorted(candidates.drop_duplicates(keys).index)]


def virtual_best(runs: pd.DataFrame, name: str = "") -> pd.DataFrame:
    """The best attempt at each instance, as the runs of one solver with a name of its own."""
    runs = one_per_instance(runs)
    attempts = runs[attempted(runs)].reset_index(drop=True)
    ranks = attempts.assign(unsolved=~solved(attempts), score=par2(attempts))
    best_first = attempts.loc[ranks.sort_values(["unsolved", "score"], kind="stable").index]
    name = name or distinct(VIRTUAL_BEST, runs["solver"])
    return best_first.drop_duplicates("instance").sort_index().assign(solver=name)


def uniquely_solved(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that solved an instance which no other solver solved."""
    solvers = runs["solver"].where(solved(runs)).groupby(runs["instance"]).transform("nunique")
    return solved(runs) & (solvers == 1)


def most_solved_first(runs: pd.DataFrame) -> list[str]:
    """The solvers, by instances solved and then by PAR-2."""
    merits = {name: (-solved(own).sum(), par2(own).mean()) for name, own in runs.groupby("solver")}
    return sorted(merits, key=merits.__getitem__)

"""What counts as solved, as an abort, and as a score. Each function takes the runs DataFrame."""

from __future__ import annotations

from typing import TYPE_CHECKING

from maxsat_bench.errors import InputError
from maxsat_bench.results.columns import PROOF_COLUMNS, STATISTICS

if TYPE_CHECKING:
    import pandas as pd

VIRTUAL_BEST = "virtual best"

_STILL_RUNNING = "still running at"
_FROM_THE_END = (
    *("cost", "lower_bound", "cpu_time", "wall_time", "peak_memory_mb"),
    *STATISTICS,
    *PROOF_COLUMNS,
)


def solved(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that ended in a proof which passed every check."""
    return runs["status"].isin(["optimum", "unsat"])


def attempted(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs whose solver takes that kind of instance."""
    return runs["status"] != "unsupported"


def aborted(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that were attempted and not solved, wrong answers among them."""
    return attempted(runs) & ~solved(runs)


def imported(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that others published."""
    return runs.reindex(columns=["origin"])["origin"].fillna("") != ""


def numbers(runs: pd.DataFrame, column: str) -> pd.Series:
    """A column as floats, all NaN in a frame that lacks it."""
    return runs.reindex(columns=[column])[column].astype("float64")


def par2(runs: pd.DataFrame) -> pd.Series:
    """Each run's score: its CPU time if solved, else twice the limit; NaN if unsupported."""
    return runs["cpu_time"].where(solved(runs), 2 * runs["time_limit"]).where(attempted(runs))


def one_per_instance(runs: pd.DataFrame) -> pd.DataFrame:
    """Of a solver's repeats on an instance, a wrong one if there is any, or else the median.

    Repeats are ordered by PAR-2 score, and of two in the middle the worse is taken. So an instance
    is solved when more than half of its repeats are.
    """
    keys = ["solver", "instance"]
    if not runs.duplicated(keys).any():
        return runs
    numbered = runs.reset_index(drop=True)
    ranked = numbered.loc[par2(numbered).sort_values(kind="stable").index]
    repeats = ranked.groupby(keys)
    median = ranked[repeats.cumcount() == repeats["status"].transform("size") // 2]
    candidates = numbered.loc[[*numbered.index[numbered["status"] == "wrong"], *median.index]]
    return runs.iloc[sorted(candidates.drop_duplicates(keys).index)]


def virtual_best(runs: pd.DataFrame) -> pd.DataFrame:
    """The best attempt at each instance, as the runs of one solver named `VIRTUAL_BEST`."""
    runs = one_per_instance(runs)
    attempts = runs[attempted(runs)].reset_index(drop=True)
    best_first = attempts.loc[par2(attempts).sort_values(kind="stable").index]
    return best_first.drop_duplicates("instance").sort_index().assign(solver=VIRTUAL_BEST)


def uniquely_solved(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that solved an instance which no other solver solved."""
    solvers = runs["solver"].where(solved(runs)).groupby(runs["instance"]).transform("nunique")
    return solved(runs) & (solvers == 1)


def at_time_limit(runs: pd.DataFrame, seconds: float) -> pd.DataFrame:
    """The runs as they would have ended under a lower limit on CPU time.

    A run that is cut short loses its cost, bound and statistics, which date from its end.
    A wrong answer stays wrong however late it came, so that a lower limit cannot hide it.
    """
    return _cut(runs, seconds, "cpu_time", "time_limit")


def at_wall_limit(runs: pd.DataFrame, seconds: float) -> pd.DataFrame:
    """The same on the wall clock. The limit on CPU time falls to what the threads could use."""
    cut = _cut(runs, seconds, "wall_time", "wall_limit")
    threads = numbers(runs, "threads").fillna(1)
    return cut.assign(
        cpu_time=cut["cpu_time"].fillna(runs["cpu_time"].clip(upper=seconds * threads)),
        time_limit=runs["time_limit"].clip(upper=seconds * threads.max()),
    )


def was_cut(runs: pd.DataFrame) -> pd.Series:
    """Mask of the measured runs that a lower limit has cut short."""
    return runs["reason"].str.startswith(_STILL_RUNNING) & ~imported(runs)


def _cut(runs: pd.DataFrame, seconds: float, clock: str, limit: str) -> pd.DataFrame:
    if not seconds > 0:
        raise InputError(f"the time limit must be above 0 s, not {seconds:g} s")
    if (runs[limit] < seconds).any():
        raise InputError(
            f"cannot redraw at {seconds:g} s: these runs were stopped at "
            f"{runs[limit].min():g} s; run the experiment again with the higher limit"
        )
    cut = runs.assign(**{limit: float(seconds)}).drop(columns="score", errors="ignore")
    late = (
        (runs[clock] > seconds)
        & (runs[limit] > seconds)
        & ~runs["status"].isin(["wrong", "unsupported"])
    )
    # A published abort of no known cause may have come at any time.
    timed = late & ~((runs["status"] == "unknown") & imported(runs))
    cut.loc[timed, "status"] = "timeout"
    cut.loc[timed, "reason"] = f"{_STILL_RUNNING} {seconds:g} s"
    for column in runs.columns.intersection(_FROM_THE_END):
        cut.loc[late, column] = None
    cut.loc[late, clock] = float(seconds)
    return cut

"""Runs as they would have ended under a lower time limit."""

from __future__ import annotations

from typing import TYPE_CHECKING

from maxsat_bench.errors import InputError
from maxsat_bench.folders.columns import FURTHER, PROOF_COLUMNS, STATISTICS, imported, numbers

if TYPE_CHECKING:
    import pandas as pd

_STILL_RUNNING = "still running at"
_FROM_THE_END = (
    *("cost", "lower_bound", "cpu_time", "wall_time", "peak_memory_mb"),
    *STATISTICS,
    *PROOF_COLUMNS,
)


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
    for column in runs.columns.intersection([*_FROM_THE_END, *runs.attrs.get(FURTHER, ())]):
        cut.loc[late, column] = None
    cut.loc[late, clock] = float(seconds)
    return cut

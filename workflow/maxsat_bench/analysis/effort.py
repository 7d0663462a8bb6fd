"""What a run's effort is measured in: a time, a counter, or any numeric column."""

import math
from dataclasses import dataclass, replace

import pandas as pd

from maxsat_bench.analysis.measures import one_per_instance, solved
from maxsat_bench.errors import InputError
from maxsat_bench.folders.columns import numbers
from maxsat_bench.text import counted, suggest


class NothingToShowError(InputError):
    """What a figure or a table would show was not run, or not measured."""


@dataclass(frozen=True)
class Effort:
    """A quantity by which solvers are compared. `note` explains a fallback."""

    name: str
    label: str
    unit: str
    is_time: bool = True
    note: str = ""
    step: float = 0.01
    """The least difference that means anything."""
    is_signed: bool = False

    @property
    def axis(self) -> str:
        return f"{self.label} (s)" if self.is_time else self.label

    @property
    def ceiling(self) -> str:
        kind = "count" if self.step == 1 else "value"
        return "the limit" if self.is_time else f"the largest {kind} of a solved run"


CPU_TIME = Effort("cpu_time", "CPU time", "CPU seconds")
WALL_TIME = Effort("wall_time", "wall time", "wall-clock seconds")
NET_SOLVE_TIME = Effort(
    "net_solve_time",
    "solve time less reloading",
    "CPU seconds outside start-up and the reloading of SAT solvers",
)
EFFORTS = {
    effort.name: effort
    for effort in (
        CPU_TIME,
        Effort("solve_time", "solve time", "CPU seconds after start-up"),
        NET_SOLVE_TIME,
        WALL_TIME,
        Effort("conflicts", "conflicts", "conflicts", is_time=False, step=1),
        Effort("propagations", "propagations", "propagations", is_time=False, step=1),
    )
}


def measured_by(runs: pd.DataFrame, measure: str) -> tuple[pd.DataFrame, Effort]:
    """A run for each solver and instance, with `measure` in the place of `cpu_time`.

    If a solved run lacks one of `EFFORTS`, all keep their CPU time. Only a time has a limit, so
    the largest value of a solved run takes the place of `time_limit`.
    """
    if measure not in EFFORTS:
        return _measured_by_column(one_per_instance(runs), measure)
    runs, effort = one_per_instance(runs), EFFORTS[measure]
    if effort is CPU_TIME:
        return runs, effort
    if effort is NET_SOLVE_TIME:
        values = (numbers(runs, "solve_time") - numbers(runs, "reload_time")).clip(lower=0)
    else:
        values = numbers(runs, measure)
    if lacking := sorted(set(runs.loc[solved(runs) & ~(values >= 0), "solver"])):
        who = "these runs" if len(lacking) > 3 or values.isna().all() else ", ".join(lacking)
        note = f"CPU time is used throughout, as {measure} is missing for {who}."
        return runs, replace(CPU_TIME, note=note)
    runs = runs.assign(cpu_time=values)
    if effort is WALL_TIME:
        runs = runs.assign(time_limit=numbers(runs, "wall_limit").fillna(runs["time_limit"]))
    if not effort.is_time:
        runs = runs.assign(time_limit=max([1.0, *values[solved(runs)]]))
    return runs, effort


def values_of(runs: pd.DataFrame, column: str) -> pd.Series:
    """Any numeric column as floats, with NaN for what is not a finite number."""
    if column not in runs:
        known = [*EFFORTS, *runs.select_dtypes("number")]
        raise NothingToShowError(f"no run has a measure named '{column}'; {suggest(column, known)}")
    values = pd.to_numeric(runs[column], errors="coerce").astype("float64")
    if values.isna().all() and runs[column].dropna().astype(bool).any():
        raise NothingToShowError(f"'{column}' holds text, so it cannot be a measure")
    return values.where(values.abs() < math.inf)


def column_effort(column: str, values: pd.Series) -> Effort:
    sizes = values.dropna().abs()
    step = 1.0 if (sizes % 1 == 0).all() else float(sizes[sizes > 0].min()) / 2
    return Effort(column, column, column, False, step=step, is_signed=bool((values < 0).any()))


def _measured_by_column(runs: pd.DataFrame, column: str) -> tuple[pd.DataFrame, Effort]:
    """CPU time is no stand-in for just any column, so a run that lacks it gets no value."""
    values = values_of(runs, column).where(solved(runs))
    effort = column_effort(column, values)
    if len(lacking := runs[solved(runs) & values.isna()]):
        who = f"{counted(len(lacking), 'solved run')} of {', '.join(lacking['solver'].unique())}"
        effort = replace(effort, note=f"Left out, as they report no {column}: {who}.")
    ceiling = max([effort.step, *values.dropna().abs()])
    # A mean without its solved runs would hold only a solver's penalties.
    silent = set(lacking["solver"]) - set(runs.loc[values.notna(), "solver"])
    limits = runs["solver"].isin(silent).map({False: ceiling, True: math.nan}).astype("float64")
    return runs.assign(cpu_time=values, time_limit=limits), effort

"""What a run's effort is measured in: a time, or a counter."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from maxsat_bench.analysis.measures import one_per_instance, solved
from maxsat_bench.errors import InputError
from maxsat_bench.folders.columns import numbers

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Effort:
    """A quantity by which solvers are compared. `note` explains a fallback."""

    name: str
    label: str
    unit: str
    is_time: bool = True
    note: str = ""

    @property
    def axis(self) -> str:
        return f"{self.label} (s)" if self.is_time else self.label

    @property
    def ceiling(self) -> str:
        return "the limit" if self.is_time else "the largest count of a solved run"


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
        Effort("conflicts", "conflicts", "conflicts", is_time=False),
        Effort("propagations", "propagations", "propagations", is_time=False),
    )
}


def measured_by(runs: pd.DataFrame, measure: str) -> tuple[pd.DataFrame, Effort]:
    """A run for each solver and instance, with `measure` in the place of `cpu_time`.

    If a solved run lacks the measure, all keep their CPU time. A counter has no limit of its own,
    so the largest count of a solved run takes the place of `time_limit`.
    """
    if measure not in EFFORTS:
        raise InputError(f"no measure is named {measure!r}; choose from {', '.join(EFFORTS)}")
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

"""An experiment's limits, as experiment.json has them, in numbers and in words."""

from collections.abc import Mapping
from typing import Any

from maxsat_bench.experiment.limits import USUAL_GRACE

Description = Mapping[str, Any]


def on_wall_clock(description: Description) -> bool:
    """Whether the wall limit comes first. bounds.csv is then in wall time too."""
    return description.get("clock") == "wall"


def deadline(description: Description) -> float:
    """The seconds that a run had, on the clock whose limit comes first."""
    return float(
        description["wall"] if on_wall_clock(description) else description["limits"]["time"]
    )


def time_limits(description: Description) -> str:
    text = f"{description['limits']['time']:g} s of CPU time"
    if wall := description.get("wall"):
        text += f", {wall:g} s of wall time"
    if (grace := description.get("grace")) not in (None, USUAL_GRACE):
        text += f" (plus {grace:g} s of grace)"
    return text


def memory_limit(megabytes: float | None) -> str:
    if megabytes is None:
        return "an unstated amount of memory"
    return f"{megabytes / 1024:.3g} GB" if megabytes >= 1024 else f"{megabytes:.0f} MB"


def clock_name(description: Description) -> str:
    return "wall" if on_wall_clock(description) else "CPU"

"""An experiment's limits, as experiment.json has them, in numbers and in words."""

from collections.abc import Mapping
from typing import Any

Description = Mapping[str, Any]

_USUAL_GRACE = 2.0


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
    if (grace := description.get("grace")) not in (None, _USUAL_GRACE):
        text += f" (plus {grace:g} s of grace)"
    return text


def clock_name(description: Description) -> str:
    return "wall" if on_wall_clock(description) else "CPU"

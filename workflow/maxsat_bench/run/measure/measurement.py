"""What a run used, and how it ended."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Measurement:
    """Plain data: `Measurement(**json.loads(json.dumps(asdict(m)))) == m`."""

    cpu_time: float
    """User and system seconds of the whole process tree."""
    wall_time: float
    peak_memory_mb: float
    """In units of 2^20 bytes."""
    limit: Literal["time", "wall", "memory"] | None = None
    """The first limit that the run passed."""
    exit_code: int | None = None
    """None if the command died of a signal."""
    signal: int | None = None
    starved: bool = False
    """Whether the run spent much of its time waiting for a core or a disk."""
    bounds: list[list[float | str | int]] = field(default_factory=list)
    """`[seconds, "lower" or "upper", value]` as the solver announced them in time, unchecked.

    The seconds are of wall time if its limit is no later than the CPU's, and else of CPU time.
    """
    searched_on: bool = False
    """Whether it went on searching after it was stopped, and announced more than `bounds` has."""
    shortage: str | None = None
    """What the machine had run out of when the run ended, which may be why it failed."""

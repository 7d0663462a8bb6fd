"""Time and memory limits, as people write them."""

import re
from dataclasses import dataclass

MEGABYTE = 1 << 20
USUAL_GRACE = 2.0

_SECONDS = {
    **dict.fromkeys(("ms", "millisecond"), 0.001),
    **dict.fromkeys(("", "s", "sec", "second"), 1.0),
    **dict.fromkeys(("m", "min", "minute"), 60.0),
    **dict.fromkeys(("h", "hr", "hour"), 3600.0),
    **dict.fromkeys(("d", "day"), 86400.0),
}
_MEGABYTES = {
    **dict.fromkeys(("k", "kb", "kib", "kilobyte"), 1 / 1024),
    **dict.fromkeys(("m", "mb", "mib", "megabyte"), 1.0),
    **dict.fromkeys(("g", "gb", "gib", "gigabyte"), 1024.0),
    **dict.fromkeys(("t", "tb", "tib", "terabyte"), 1024.0**2),
}
_QUANTITY = r"(\d{1,12}(?:\.\d*)?|\.\d+)\s*([a-z]*)\s*"


@dataclass(frozen=True)
class Limits:
    time: float = 1000.0
    """CPU seconds of the whole process tree."""
    memory_mb: int = 2048
    wall: float | None = None
    grace: float = USUAL_GRACE
    """Seconds from SIGTERM to SIGKILL."""

    @property
    def deadline(self) -> float:
        """The seconds that a busy solver on one core has."""
        return min(self.time, self.wall or self.time)

    @property
    def clock(self) -> str:
        """The one whose limit comes first, and so the one that improvements are timed on."""
        return "wall" if self.wall == self.deadline else "cpu"

    @property
    def time_and_memory(self) -> dict[str, float]:
        """As experiment.json has them."""
        return {"time": self.time, "memory_mb": self.memory_mb}

    def __str__(self) -> str:
        wall = f" of CPU time, {self.wall:g} s of wall time" if self.wall else ""
        return f"{self.time:g} s{wall} and {format_size(self.memory_mb * MEGABYTE)}"


def parse_time(value: object) -> float:
    """Seconds, from `90`, `10 minutes`, `1h 30m` or `0:30:00`. Raises ValueError."""
    text = re.sub(r"^(\d+):(\d\d):(\d\d)$", r"\1h\2m\3s", str(value).strip())
    if seconds := _total(text, _SECONDS):
        return seconds
    raise ValueError(f"'{value}' is not a time limit; write it like 10s, 5 min or 1.5h")


def parse_memory(value: object) -> int:
    """Megabytes of 2^20 bytes, from `2G` or `512 MiB`. Raises ValueError."""
    if megabytes := round(_total(str(value).strip(), _MEGABYTES)):
        return megabytes
    raise ValueError(f"'{value}' is not a memory limit; write it with a unit, like 512MB or 2GB")


def parse_size(value: object) -> int:
    """Bytes, from `500kB` or `2G`. Raises ValueError."""
    if size := round(_total(str(value).strip(), {**_MEGABYTES, "b": 1 / MEGABYTE}) * MEGABYTE):
        return size
    raise ValueError(f"'{value}' is not a size; write it with a unit, like 500kB or 20MB")


def _total(text: str, units: dict[str, float]) -> float:
    """The sum of the quantities in the text, or 0 if it cannot be read."""
    text = text.lower()
    quantities = list(re.finditer(_QUANTITY, text))
    if "".join(quantity[0] for quantity in quantities) != text:
        return 0
    total = 0.0
    for number, unit in (quantity.groups() for quantity in quantities):
        unit = unit if unit in units else unit.removesuffix("s")
        if unit not in units or (not unit and len(quantities) > 1):
            return 0
        total += float(number) * units[unit]
    return total


def format_duration(seconds: float) -> str:
    for unit, length in (("days", 86400), ("h", 3600), ("min", 60)):
        if seconds >= 2 * length:
            return f"{seconds / length:,.1f} {unit}"
    return f"{seconds:.0f} s"


def format_size(size: float) -> str:
    unit, length = ("GB", 1024 * MEGABYTE) if size >= 1024 * MEGABYTE else ("MB", MEGABYTE)
    return f"{round(size / length, 1):,g} {unit}"

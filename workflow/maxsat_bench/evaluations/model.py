"""A published run, a table of them, and what a user may say about the table's layout."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

# The reason of an abort that may as well have been a crash or a lack of memory.
NO_CAUSE = "not solved; the source gives no cause"
# The cell of a solver that lacks a column which others have. No file can hold this text.
ABSENT = "\0"


@dataclass(frozen=True)
class Row:
    path: Path
    line: int
    cells: list[str]

    @property
    def at(self) -> str:
        return f"{self.path}:{self.line}"


@dataclass(frozen=True)
class Sheet:
    path: Path
    rows: list[Row]
    delimiter: str = ""


@dataclass(frozen=True)
class PublishedRun:
    """One solver on one instance, as the source has it.

    `status` is one of runs.csv's. `cost` is claimed to be optimal only if the status is `optimum`.
    """

    solver: str
    instance: str
    status: str
    seconds: float | None = None
    cost: int | None = None
    reason: str = ""
    cost_is_rounded: bool = False

    @property
    def solved(self) -> bool:
        return self.status in ("optimum", "unsat")

    def is_late(self, limit: float) -> bool:
        """A time that equals the limit is how a table of bare times writes an abort."""
        seconds = self.seconds or 0
        return seconds > limit or (seconds == limit and self.cost is None)


@dataclass
class Table:
    """The runs of one source, and in `notes` each decision that reading it took."""

    runs: list[PublishedRun] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    anytime: bool = False
    """The table has costs and no times."""
    time_limit: float | None = None
    refereed: bool = False
    """An Evaluation's organisers have judged each run against `time_limit`."""
    best_costs: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """What cannot be told from the table itself. docs/published-runs.md explains each field."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """The column for a role: solver, instance, time, status, cost or family."""
    ignore: Sequence[str] = ()
    where: Mapping[str, str] = field(default_factory=dict)
    statuses: Mapping[str, str] = field(default_factory=dict)
    solver: str | None = None
    unit: str | None = None
    decimal: str | None = None
    cells: str | None = None
    repeats: str | None = None
    skip_rows: Sequence[str] = ()
    keep_rows: Sequence[str] = ()

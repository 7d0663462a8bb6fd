"""A solver's own numbers: the keys of its `c stats` lines, and what patterns find in its log."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from maxsat_bench.files import read_gzip
from maxsat_bench.folders.columns import COLUMNS, STATISTICS
from maxsat_bench.text import counted

_MOST_COLUMNS = 500
# The last three are measures that are computed from the others.
_OURS = {*COLUMNS, "score", "par2", "solved"}
_OMISSION = re.compile(r"^c \[\d+ bytes omitted\]$", re.MULTILINE)


class Statistics:
    """Gives each run its cells, and remembers the columns and what was amiss."""

    def __init__(self, solvers: list[dict[str, Any]]) -> None:
        self._patterns: dict[str, dict[str, re.Pattern[str]]] = {
            solver["name"]: {
                name: re.compile(pattern, re.MULTILINE)
                for name, pattern in (solver.get("statistics") or {}).items()
            }
            for solver in solvers
        }
        self._columns: dict[str, str] = {}
        self._searched: set[str] = set()
        self._matched: set[tuple[str, str]] = set()
        self._doubtful: Counter[tuple[str, str]] = Counter()

    @property
    def columns(self) -> list[str]:
        """Those beyond the standard ones."""
        named = [_column(name) for own in self._patterns.values() for name in own]
        every = dict.fromkeys([*named, *self._columns.values()])
        return [column for column in every if column not in STATISTICS]

    def cells(self, solver: str, stats: Mapping[str, object], log: Path) -> dict[str, object]:
        found = {**stats, **dict(self._search(solver, log))}
        for name in [name for name in found if name not in self._columns]:
            self._columns[name] = _column(name)
        return {self._columns[name]: value for name, value in found.items()}

    def _search(self, solver: str, log: Path) -> Iterator[tuple[str, object]]:
        if not self._patterns.get(solver):
            return
        self._searched.add(solver)
        text = (read_gzip(log) or b"").decode(errors="replace").replace("\r\n", "\n")
        for name, pattern in self._patterns[solver].items():
            if matches := list(pattern.finditer(text)):
                last = matches[-1]
                self._matched.add((solver, name))
                self._doubtful[solver, name] += bool(_OMISSION.search(text, last.end()))
                yield name, _number_or_text((last[1] or "").strip())

    def kept_columns(self) -> list[str]:
        return self.columns[:_MOST_COLUMNS]

    def warnings(self) -> Iterator[str]:
        for solver, own in self._patterns.items():
            for name, pattern in own.items():
                if solver in self._searched and (solver, name) not in self._matched:
                    yield f"the pattern for {name}, '{pattern.pattern}', matches no log of {solver}"
        for (solver, name), count in (+self._doubtful).items():
            yield (
                f"{name} of {solver} may not be the last value printed in {counted(count, 'run')}, "
                "since the middle of a long log is not kept"
            )
        for name, column in self._columns.items():
            if column != name.strip():
                yield f"a solver's own '{name}' is in the column {column}, as that name is taken"
        if (count := len(self.columns)) > _MOST_COLUMNS:
            yield f"the solvers print {count:,} statistics, and the first {_MOST_COLUMNS} are kept"


def _column(name: str) -> str:
    """A solver's key never replaces a column of ours, whose letter case the reader ignores."""
    name = name.strip()
    is_taken = name not in STATISTICS and (not name or name.lower() in _OURS)
    return f"stats_{name}" if is_taken else name


def _number_or_text(text: str) -> object:
    try:
        return int(text)
    except ValueError:
        try:
            return number if math.isfinite(number := float(text)) else None
        except ValueError:
            return text

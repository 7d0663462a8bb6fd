"""Read a results folder."""

from __future__ import annotations

import csv
import io
import json
import math
import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from maxsat_bench.errors import InputError
from maxsat_bench.folders.columns import (
    BOUND_COLUMNS,
    COLUMNS,
    FORMAT_VERSION,
    FURTHER,
    STATISTICS,
    STATUSES,
    ColumnType,
    unguard,
)
from maxsat_bench.folders.limits import deadline, on_wall_clock
from maxsat_bench.folders.lower_limits import at_time_limit, at_wall_limit
from maxsat_bench.folders.planned import note_missing, with_missing
from maxsat_bench.text import read_text

if TYPE_CHECKING:
    import pandas as pd

_REQUIRED_OF_RUNS = ("solver", "instance", "status", "cpu_time", "time_limit")
_REQUIRED_OF_BOUNDS = ("solver", "instance", "seconds", "bound", "value")
_WORDS = {"status": STATUSES, "bound": ("lower", "upper")}
_NAMELESS = re.compile(r"|Unnamed: \d+")
_NO_NUMBER = re.compile(r"\s*'?(?:n/?a|nan|[-+]?inf|null|none|-|\?)\s*", re.IGNORECASE)
_GROUPED = re.compile(r"'?-?[1-9]\d{0,2},\d{3}")
_DTYPES = {
    "text": "str",
    "exact": "object",
    "count": "Int64",
    "real": "float64",
    "flag": "bool",
    "optional flag": "boolean",
}


@dataclass(frozen=True)
class Results:
    """Everything that tables, figures and the report may read."""

    folder: Path
    runs: pd.DataFrame
    bounds: pd.DataFrame
    description: dict[str, Any]
    uncut: pd.DataFrame | None = None
    """The runs before a lower time limit was applied, if one was."""

    @property
    def solvers(self) -> list[dict[str, Any]]:
        """What the description says of each solver, then the name of any other that has runs."""
        described = {solver["name"]: solver for solver in self.description.get("solvers", [])}
        names = dict.fromkeys([*described, *self.runs["solver"].unique()])
        return [described.get(name, {"name": name}) for name in names]

    def looks(self, key: str) -> dict[str, str]:
        """The `label` or `color` of each solver that was given one."""
        looks = self.description.get("looks") or {}
        return {solver: own[key] for solver, own in looks.items() if key in own}

    @property
    def stand_ins(self) -> dict[str, str]:
        """What each of our stand-ins for another's solver stands in for."""
        return {s["name"]: s["stands_in_for"] for s in self.solvers if s.get("stands_in_for")}

    @property
    def as_measured(self) -> pd.DataFrame:
        return self.runs if self.uncut is None else self.uncut

    @property
    def planned(self) -> pd.DataFrame:
        """The runs, with a row of status `missing` for each that was planned and has none."""
        return with_missing(self.runs)


def load(folder: Path | str) -> pd.DataFrame:
    """The runs of a results folder (or of its runs.csv), a row each. Costs are Python integers."""
    path = Path(folder)
    if path.is_dir():
        path /= "runs.csv"
    if not path.is_file():
        raise InputError(f"{path}: not found; give an experiment's folder, such as results/NAME")
    runs = _frame(path, COLUMNS, _REQUIRED_OF_RUNS)
    _check_version(path, max(runs["format_version"].dropna(), default=FORMAT_VERSION))
    for run in runs[runs.duplicated(["solver", "instance", "seed"])].itertuples():
        raise InputError(f"{path}: {run.solver} has two runs on {run.instance} with one seed")
    if path.name == "runs.csv":
        try:
            note_missing(runs, _description(path.with_name("experiment.json")))
        except InputError:  # The runs can be read without their description.
            return runs
        except (KeyError, TypeError, AttributeError):
            described = path.with_name("experiment.json")
            raise InputError(f"{described}: cannot tell from it which runs were planned") from None
    return runs


def load_results(folder: Path | str, time_limit: float | None = None) -> Results:
    """Read a results folder, as it would be under `time_limit` seconds if that is given."""
    folder = Path(folder)
    runs = load(folder / "runs.csv")
    bounds = _frame(folder / "bounds.csv", BOUND_COLUMNS, _REQUIRED_OF_BOUNDS)
    description = _description(folder / "experiment.json")
    if time_limit is None:
        return Results(folder, runs, bounds, description)
    limits, measured = description["limits"], deadline(description)
    if description.get("imported", {}).get("anytime") and time_limit < measured:
        raise InputError(f"{folder}: costs at {measured:g} s tell nothing of {time_limit:g} s")
    description["measured_time_limit"] = measured
    if on_wall_clock(description):
        cut = at_wall_limit(runs, time_limit)
        description["wall"] = time_limit
        description["limits"] = {**limits, "time": max(cut["time_limit"], default=time_limit)}
    else:
        cut = at_time_limit(runs, time_limit)
        description["limits"] = {**limits, "time": time_limit}
    return Results(folder, cut, bounds[bounds["seconds"] <= time_limit], description, runs)


def _description(path: Path) -> dict[str, Any]:
    if not path.is_file():
        raise InputError(f"{path}: not found; it is written beside runs.csv, so copy both")
    try:
        description = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: {error.msg}") from None
    if not isinstance(description, dict) or "limits" not in description:
        raise InputError(f"{path}:1: not the description of an experiment")
    _check_version(path, description.get("format_version", FORMAT_VERSION))
    return description


def _check_version(path: Path, version: int) -> None:
    if version > FORMAT_VERSION:
        raise InputError(f"{path}: format version {version} needs a newer maxsat-bench")


def _frame(
    path: Path, columns: Mapping[str, ColumnType], required: tuple[str, ...]
) -> pd.DataFrame:
    import pandas as pd

    values: dict[str, list[object]] = {name: [] for name in columns}
    further: defaultdict[str, list[str]] = defaultdict(list)
    for line, cells in _records(path, columns, required) if path.exists() else ():
        for name, column_type in columns.items():
            text = cells.pop(name, "")
            try:
                if not text and name in required:
                    raise ValueError("is empty")
                values[name].append(_value(name, column_type, text))
            except ValueError as error:
                raise InputError(f"{path}:{line}: {name} {error}") from None
        for name, text in cells.items():
            further[name].append(text)
    typed = {name: (columns[name], values[name]) for name in columns}
    # pandas and spreadsheets add nameless columns.
    typed |= {name: _guess(further[name]) for name in further if not _NAMELESS.fullmatch(name)}
    frame = pd.DataFrame(
        {name: pd.Series(own, dtype=_DTYPES[kind]) for name, (kind, own) in typed.items()}
    )
    if own_columns := [name for name in typed if name not in columns]:
        frame.attrs[FURTHER] = own_columns
    return frame


def _guess(cells: list[str]) -> tuple[ColumnType, list[object]]:
    """A column that is not one of ours, such as a solver's own, as the first type that fits."""
    numbers = ["" if _NO_NUMBER.fullmatch(text) else text.strip() for text in cells]
    types: tuple[ColumnType, ...] = ("count", "real")
    # With a comma, 1,234 might be either of two numbers.
    for column_type in () if any(map(_GROUPED.fullmatch, numbers)) else types:
        with suppress(ValueError):
            parse = _NUMBERS[column_type][0]
            return column_type, [parse(unguard(text)) if text else None for text in numbers]
    return "text", [*map(unguard, cells)]


def _records(
    path: Path, known: Container[str], required: tuple[str, ...]
) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row with its line number, also from a file that a spreadsheet has saved again."""
    text = read_text(path)
    first_line = text.lstrip().partition("\n")[0]
    delimiter = max(",;\t", key=first_line.count)
    spaced = f"{delimiter} " in first_line
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=spaced)
    rows = (row for row in reader if any(cell.strip() for cell in row))
    try:
        names = [unguard(name.strip()) for name in next(rows, [])]
        header = [name.lower() if name.lower() in known else name for name in names]
        if missing := [name for name in required if name not in header]:
            raise InputError(f"{path}:1: no column named {', '.join(missing)}")
        for row in rows:
            if len(row) != len(header):
                raise csv.Error(f"{len(row)} cells under {len(header)} column names")
            yield reader.line_num, dict(zip(header, row, strict=True))
    except csv.Error as error:
        raise InputError(f"{path}:{reader.line_num}: {error}") from None


def _value(name: str, column_type: ColumnType, text: str) -> object:
    if name in _WORDS:
        if (word := text.strip().lower()) not in _WORDS[name]:
            raise ValueError(f"is {text!r}, not one of {', '.join(_WORDS[name])}")
        return word
    if column_type == "text":
        return unguard(text)
    text = text.strip()
    if column_type == "flag" or (column_type == "optional flag" and text):
        return text.lower() in ("true", "1")
    if not text:
        return None
    if name == "reference_cost" and text.lower() == "unsat":
        return "unsat"
    parse, expected = _NUMBERS[column_type]
    try:
        return parse(text)
    except ValueError:
        if name in STATISTICS:  # Any solver may print these: nonsense must not block the report.
            return None
        raise ValueError(f"is {text!r}, not {expected}") from None


def _real(text: str) -> float:
    value = float(text.replace(",", "."))
    if not math.isfinite(value):
        raise ValueError
    return value


def _exact(text: str) -> int:
    # pandas writes 24 as 24.0. A float of sixteen digits or more may have been rounded.
    return int(text.removesuffix(".0") if len(text) < 18 else text)


def _count(text: str) -> int:
    value = _real(text)
    if not value.is_integer() or abs(value) > 2**53:
        raise ValueError
    return int(value)


_NUMBERS: dict[str, tuple[Callable[[str], object], str]] = {
    "exact": (_exact, "a whole number written out in full"),
    "count": (_count, "a whole number"),
    "real": (_real, "a number"),
}

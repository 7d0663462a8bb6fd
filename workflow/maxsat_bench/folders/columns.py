"""The layout of runs.csv and bounds.csv, and how text is kept from running as a formula."""

from __future__ import annotations

from typing import TYPE_CHECKING

from maxsat_bench.columns import COLUMNS as COLUMNS
from maxsat_bench.columns import STATISTICS as STATISTICS
from maxsat_bench.columns import ColumnType as ColumnType

if TYPE_CHECKING:
    import pandas as pd

# Version 2 lets a solver have a run for each seed on one instance, and runs be imported.
FORMAT_VERSION = 2

STATUSES = ("optimum", "unsat", "timeout", "memout", "unknown", "unsupported", "error", "wrong")

FURTHER = "further_columns"
"""The key in a loaded frame's `attrs` for the columns of runs.csv that are not in `COLUMNS`."""

PROOF_COLUMNS = ("certified", "proof_bytes", "check_time")

BOUND_COLUMNS: dict[str, ColumnType] = {
    "solver": "text",
    "instance": "text",
    "seconds": "real",
    "bound": "text",
    "value": "exact",
    "seed": "exact",
}

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _needs_guard(text: str) -> bool:
    return text.lstrip("' ").startswith(_FORMULA_STARTS)


def guard(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would evaluate."""
    return "'" + text if _needs_guard(text) else text


def unguard(text: str) -> str:
    """Undo `guard`."""
    return text.removeprefix("'") if _needs_guard(text) else text


def imported(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that others published."""
    return runs.reindex(columns=["origin"])["origin"].fillna("") != ""


def numbers(runs: pd.DataFrame, column: str) -> pd.Series:
    """A column as floats, all NaN in a frame that lacks it."""
    return runs.reindex(columns=[column])[column].astype("float64")

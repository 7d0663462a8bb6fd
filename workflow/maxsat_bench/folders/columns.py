"""The columns of runs.csv and bounds.csv, and how text is kept from running as a formula."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    import pandas as pd

# Version 2 lets a solver have a run for each seed on one instance, and runs be imported.
FORMAT_VERSION = 2

STATUSES = ("optimum", "unsat", "timeout", "memout", "unknown", "unsupported", "error", "wrong")

# An "exact" column holds Python integers: a cost can pass 2^63, and a float would round it.
# An empty "flag" is false, and an empty "optional flag" is missing.
ColumnType = Literal["text", "exact", "count", "real", "flag", "optional flag"]

# The statistics that have a column even where no solver prints them. A new one needs no row here:
# every key of `c stats` becomes a column.
STATISTICS: dict[str, ColumnType] = {
    "sat_calls": "count",
    "cores": "count",
    "mean_core_size": "real",
    "correction_sets": "count",
    "added_variables": "count",
    "added_clauses": "count",
    "parse_time": "real",
    "encode_time": "real",
    "partition_time": "real",
    "sat_time": "real",
    "partitions": "count",
    "modularity": "real",
    "solve_time": "real",
    "conflicts": "count",
    "propagations": "count",
    "reload_time": "real",
    "proved_by": "text",
}

COLUMNS: dict[str, ColumnType] = {
    "solver": "text",
    "instance": "text",
    "family": "text",
    "kind": "text",
    "status": "text",
    "cost": "exact",
    "cpu_time": "real",
    "wall_time": "real",
    "peak_memory_mb": "real",
    "reason": "text",
    "reference_cost": "exact",
    "time_limit": "real",
    "memory_limit_mb": "real",
    "starved": "flag",
    "variables": "count",
    "hard_clauses": "count",
    "soft_clauses": "count",
    "lower_bound": "exact",
    **STATISTICS,
    "command": "text",
    "solver_version": "text",
    "instance_hash": "text",
    "seed": "exact",
    "host": "text",
    "cpu_model": "text",
    "format_version": "count",
    "log": "text",
    "best_known_cost": "exact",
    "origin": "text",
    "certified": "optional flag",
    "proof_bytes": "count",
    "check_time": "real",
    "threads": "count",
    "wall_limit": "real",
}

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

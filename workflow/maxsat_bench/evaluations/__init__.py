"""Runs that others have published: the Evaluations' tables, ASlib's scenarios, and any CSV."""

from maxsat_bench.evaluations.catalogue import (
    KnownTable,
    fetch_table,
    list_tables,
    open_table,
)
from maxsat_bench.evaluations.model import NO_CAUSE, Layout, PublishedRun, Table
from maxsat_bench.evaluations.reading import parse_table, read_table

__all__ = [
    "NO_CAUSE",
    "KnownTable",
    "Layout",
    "PublishedRun",
    "Table",
    "fetch_table",
    "list_tables",
    "open_table",
    "parse_table",
    "read_table",
]

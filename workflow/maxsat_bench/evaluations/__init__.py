"""Runs that others have published: the Evaluations' tables, ASlib's scenarios, and any CSV."""

from maxsat_bench.evaluations.catalogue import list_tables, open_table
from maxsat_bench.evaluations.model import Layout, PublishedRun, Table
from maxsat_bench.evaluations.reading import parse_table

__all__ = ["Layout", "PublishedRun", "Table", "list_tables", "open_table", "parse_table"]

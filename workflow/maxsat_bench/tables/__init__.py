"""Tables. Each `*_table` function takes the runs DataFrame and returns a DataFrame."""

from maxsat_bench.tables.anytime import anytime_table
from maxsat_bench.tables.counts import abort_table, pairwise_table, summary_table
from maxsat_bench.tables.encodings import (
    best_encoding_table,
    encoding_advice_table,
    encoding_size_table,
    encoding_study_table,
)
from maxsat_bench.tables.families import family_abort_table, family_table
from maxsat_bench.tables.instances import instance_table
from maxsat_bench.tables.portfolio import portfolio_table
from maxsat_bench.tables.writing import write_tables

__all__ = [
    "abort_table",
    "anytime_table",
    "best_encoding_table",
    "encoding_advice_table",
    "encoding_size_table",
    "encoding_study_table",
    "family_abort_table",
    "family_table",
    "instance_table",
    "pairwise_table",
    "portfolio_table",
    "summary_table",
    "write_tables",
]

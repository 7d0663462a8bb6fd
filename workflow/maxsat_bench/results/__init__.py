"""A results folder, and the measures that every table, figure and claim shares."""

from maxsat_bench.results.anytime import anytime_runs
from maxsat_bench.results.artifact import Artifact
from maxsat_bench.results.captions import caveats
from maxsat_bench.results.columns import COLUMNS, FORMAT_VERSION, STATUSES
from maxsat_bench.results.coverage import coverage
from maxsat_bench.results.encodings import encoding_runs
from maxsat_bench.results.measures import (
    VIRTUAL_BEST,
    aborted,
    at_time_limit,
    attempted,
    one_per_instance,
    par2,
    solved,
    uniquely_solved,
    virtual_best,
)
from maxsat_bench.results.reading import Results, load, load_results
from maxsat_bench.results.writing import write_results

__all__ = [
    "COLUMNS",
    "FORMAT_VERSION",
    "STATUSES",
    "VIRTUAL_BEST",
    "Artifact",
    "Results",
    "aborted",
    "anytime_runs",
    "at_time_limit",
    "attempted",
    "caveats",
    "coverage",
    "encoding_runs",
    "load",
    "load_results",
    "one_per_instance",
    "par2",
    "solved",
    "uniquely_solved",
    "virtual_best",
    "write_results",
]

"""The public names for reading a results folder and measuring its runs."""

from maxsat_bench.analysis.anytime import anytime_runs
from maxsat_bench.analysis.encodings import encoding_runs
from maxsat_bench.analysis.measures import (
    VIRTUAL_BEST,
    aborted,
    attempted,
    one_per_instance,
    par2,
    solved,
    uniquely_solved,
    virtual_best,
)
from maxsat_bench.captions.artifact import Artifact
from maxsat_bench.captions.caveats import caveats
from maxsat_bench.captions.coverage import coverage
from maxsat_bench.folders.columns import COLUMNS, FORMAT_VERSION, STATUSES
from maxsat_bench.folders.lower_limits import at_time_limit
from maxsat_bench.folders.models import load_model
from maxsat_bench.folders.reading import Results, load, load_results
from maxsat_bench.folders.writing import write_results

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
    "load_model",
    "load_results",
    "one_per_instance",
    "par2",
    "solved",
    "uniquely_solved",
    "virtual_best",
    "write_results",
]

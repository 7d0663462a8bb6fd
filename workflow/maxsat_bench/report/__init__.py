"""Everything that is drawn from a results folder, and the pages that present it."""

from maxsat_bench.report.drawing import draw
from maxsat_bench.report.headlines import headlines
from maxsat_bench.report.index import write_index
from maxsat_bench.report.overview import summary_notes
from maxsat_bench.report.publishing import publish, write_report

__all__ = ["draw", "headlines", "publish", "summary_notes", "write_index", "write_report"]

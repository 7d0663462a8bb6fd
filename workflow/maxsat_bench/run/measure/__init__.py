"""Run one command under time and memory limits, and measure its whole process tree."""

from maxsat_bench.run.measure.client import MEMORY_VARIABLE, measure
from maxsat_bench.run.measure.measurement import Measurement

__all__ = ["MEMORY_VARIABLE", "Measurement", "measure"]

"""Figures. Each function takes runs or results, and returns a matplotlib Figure."""

from maxsat_bench.figures.anytime import score_over_time
from maxsat_bench.figures.bounds import bounds_over_time
from maxsat_bench.figures.drawing import draw_figures
from maxsat_bench.figures.heatmap import encoding_heatmap
from maxsat_bench.figures.run_times import cactus, scatter

__all__ = [
    "bounds_over_time",
    "cactus",
    "draw_figures",
    "encoding_heatmap",
    "scatter",
    "score_over_time",
]

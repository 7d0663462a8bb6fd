"""Where the measured solvers would have placed among the entries of a published table."""

from maxsat_bench.rivals.keeping import keep_rivals
from maxsat_bench.rivals.ranking import Ranking, rank_among_rivals

__all__ = ["Ranking", "keep_rivals", "rank_among_rivals"]

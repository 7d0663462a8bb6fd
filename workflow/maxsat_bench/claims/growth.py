"""The test `grows`: how a count, such as SAT calls, scales with the number of soft clauses."""

import math

import pandas as pd

from maxsat_bench.analysis import statistics
from maxsat_bench.analysis.effort import column_effort, values_of
from maxsat_bench.analysis.inference import UNDECIDED, Finding, describe_interval, no_data, placed
from maxsat_bench.analysis.measures import solved
from maxsat_bench.claims.model import Part

# "linear" means at least linear, as in Omega(m).
_EXPONENTS = {"constant": (-math.inf, 0.25), "linear": (0.75, math.inf)}
# Counts carry no timing noise, so few instances will do, if their sizes are far enough apart.
_FEWEST_SIZES = 3
_LEAST_SPAN = 2


def grows(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    counted = runs.assign(count=values_of(runs, part.measure))
    points = counted.loc[solved(runs), ["soft_clauses", "count"]].dropna().astype(float)
    points = points[points["soft_clauses"] > 0].sort_values(["soft_clauses", "count"])
    sizes, counts = points.to_numpy().T
    if len(set(sizes)) < _FEWEST_SIZES or sizes[-1] < _LEAST_SPAN * sizes[0]:
        reason = (
            f"too few instances: this test needs solved ones of {_FEWEST_SIZES} sizes, "
            f"the largest at least {_LEAST_SPAN} times the smallest"
        )
        return Finding("inconclusive", len(sizes), "", reason)
    if counts.min() < 0:
        return no_data(f"{part.measure} has values below 0, and so no exponent")
    least = column_effort(part.measure, points["count"]).step
    exponent, interval = statistics.growth_exponent(sizes, counts.clip(min=least), alpha)
    evidence = (
        f"{part.measure} {counts[0]:g} at {sizes[0]:g} soft clauses and {counts[-1]:g} at "
        f"{sizes[-1]:g}; exponent {exponent:.2f}, {describe_interval(interval, alpha, '.2f')}"
    )
    verdict = placed(interval, _EXPONENTS[part.growth])
    if verdict == "inconclusive":
        return Finding(verdict, len(sizes), evidence, UNDECIDED, exponent, interval)
    return Finding(verdict, len(sizes), evidence, "", exponent, interval, population="these sizes")

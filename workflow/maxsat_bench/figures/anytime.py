"""The anytime score, as it grows with time."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from maxsat_bench.analysis.anytime import RULE, anytime_runs, mean_scores, scores_over_time
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import NothingToDrawError, Page, add_legend, explain_empty
from maxsat_bench.figures.panels import explain_panels, lay_out, panels_of
from maxsat_bench.folders.limits import clock_name, deadline
from maxsat_bench.folders.reading import Results

_MOMENTS = 240
_MARKERS_ON_A_LINE = 8


def score_over_time(
    results: Results, runs: pd.DataFrame | None = None, solvers: Sequence[str] = ()
) -> Page:
    """Each solver's score, had it been stopped at any earlier time. The legend gives the last.

    `runs` is a part of `anytime_runs(results)`, by default all. Panels and `solvers` are as in
    `cactus`.
    """
    if "imported" in results.description:
        raise NothingToDrawError("imported runs do not say when a cost was found")
    given = anytime_runs(results) if runs is None else runs
    runs = given.dropna(subset="score")
    limit = deadline(results.description)
    announced = results.bounds.loc[results.bounds["bound"] == "upper", "seconds"]
    low = max(limit / 10_000, min([limit / 10, *(announced.nsmallest(1) / 1.3)]))
    times = [*np.geomspace(low, limit, _MOMENTS)[:-1], limit]
    page, panels = Page(), panels_of(runs, _highest_first, solvers)
    for axes, panel in zip(lay_out(page, panels), panels, strict=True):
        scores = scores_over_time(results, panel.cohort, times)
        handles, labels = [], []
        for each in panel.series:
            curve, marked = scores[each.solver], style.marked(_MOMENTS, _MARKERS_ON_A_LINE)
            handles += axes.step(times, curve, where="post", markevery=marked, **each.look)
            labels.append(f"{each.label} ({curve.iloc[-1]:.3f})")
        for name in panel.others:
            axes.step(times, scores[name], where="post", **style.FAINT)
        clock = clock_name(results.description)
        axes.set(xscale="log", xlabel=f"{clock} time (s)", ylabel="anytime score")
        style.tick_seconds(axes.xaxis, low, limit)
        axes.set(xlim=(low, limit * 1.1), ylim=(-0.02, 1.03))
        axes.grid(**style.GRID)
        if not panel.series:
            explain_empty(axes, "no run to score")
        add_legend(axes, handles, labels, under=len(panels) > 1)
    meaning = f"The anytime score at any earlier stop; the legend gives the last. {RULE}"
    return page.finish(f"{meaning} {explain_panels(runs)}", given)


def _highest_first(runs: pd.DataFrame) -> list[str]:
    means = mean_scores(runs)
    return sorted(means, key=lambda name: -means[name])

"""The anytime score, as it grows with time."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from maxsat_bench.analysis.anytime import RULE, anytime_runs, mean_scores, scores_over_time
from maxsat_bench.analysis.effort import NothingToShowError
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import Page, Width
from maxsat_bench.figures.panels import explain_panels, lay_out, panels_of
from maxsat_bench.folders.limits import clock_name, deadline
from maxsat_bench.folders.reading import Results

_MOMENTS = 240
_MARKERS_ON_A_LINE = 8


def score_over_time(
    results: Results,
    runs: pd.DataFrame | None = None,
    solvers: Sequence[str] = (),
    *,
    width: Width = None,
) -> Page:
    """Each solver's score, had it been stopped at any earlier time. The legend gives the last.

    `runs` is a part of `anytime_runs(results)`, by default all. Panels and `solvers` are as in
    `cactus`.
    """
    if "imported" in results.description:
        raise NothingToShowError("imported runs do not say when a cost was found")
    given = anytime_runs(results) if runs is None else runs
    runs = given.dropna(subset="score")
    limit = deadline(results.description)
    announced = results.bounds.loc[results.bounds["bound"] == "upper", "seconds"]
    low = max(limit / 10_000, min([limit / 10, *(announced.nsmallest(1) / 1.3)]))
    times = [*np.geomspace(low, limit, _MOMENTS)[:-1], limit]
    looks = results.looks("label"), results.looks("color")
    page, panels = Page(), panels_of(runs, _highest_first, solvers, *looks)
    for plot, panel in zip(lay_out(page, panels), panels, strict=True):
        axes, scores = plot.axes, scores_over_time(results, panel.cohort, times)
        handles, labels = [], []
        for each in panel.series:
            curve, marked = scores[each.solver], style.marked(_MOMENTS, _MARKERS_ON_A_LINE)
            handles += axes.step(times, curve, where="post", markevery=marked, **each.look)
            labels.append(f"{each.label} ({curve.iloc[-1]:.3f})")
        for name in panel.others:
            axes.step(times, scores[name], where="post", **style.FAINT)
        clock = clock_name(results.description)
        axes.set(xlabel=f"{clock} time (s)", ylabel="anytime score")
        style.scale(axes.xaxis, low, limit)
        axes.set(xlim=(low, limit * 1.1), ylim=(-0.02, 1.03))
        axes.grid(**style.GRID)
        if not panel.series:
            page.explain_empty(plot, "no run to score")
        elif announced.empty:
            page.explain_empty(plot, "no bounds were kept, so only the final scores are known")
        elif not scores.iloc[:-1].any(axis=None):
            page.explain_empty(plot, "no solver announced a cost before the limit")
        plot.handles, plot.labels = handles, labels
    meaning = f"The anytime score at any earlier stop; the legend gives the last. {RULE}"
    return page.finish(f"{meaning} {explain_panels(runs)}", given, width)


def _highest_first(runs: pd.DataFrame) -> list[str]:
    means = mean_scores(runs)
    return sorted(means, key=lambda name: -means[name])

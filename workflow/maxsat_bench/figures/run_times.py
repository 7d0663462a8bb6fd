"""Run times of all solvers (cactus) and of two (scatter)."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from maxsat_bench import results
from maxsat_bench.analysis.effort import Effort, measured_by
from maxsat_bench.analysis.measures import (
    attempted,
    missing,
    most_solved_first,
    one_per_instance,
    solved,
)
from maxsat_bench.analysis.origin import with_origin
from maxsat_bench.analysis.scores import paired_runs
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import (
    NothingToDrawError,
    Page,
    add_legend,
    explain_empty,
    mark_published,
)
from maxsat_bench.figures.panels import explain_panels, lay_out, panels_of
from maxsat_bench.text import distinct, suggest

_MARKERS_ON_A_LINE = 14
_VIRTUAL_BEST = {"color": "#999999", "linewidth": 2.5}


def cactus(
    runs: pd.DataFrame,
    virtual_best: bool = False,
    solvers: Sequence[str] = (),
    measure: str = "cpu_time",
) -> Page:
    """Each solver's solved runs, sorted by `measure`. The legend counts solved of all.

    Solvers that ran on different instances get different panels, and so do more than eleven.
    A solver's look follows its place in `solvers`, so that several figures can agree.
    """
    given = runs
    runs, effort = _plottable(with_origin(runs), measure)
    page, panels = Page(), panels_of(runs, most_solved_first, solvers)
    low, limit = _time_range(runs)
    best_name = distinct(results.VIRTUAL_BEST, runs["solver"])
    for axes, panel in zip(lay_out(page, panels), panels, strict=True):
        cohort = panel.cohort
        own = dict(list(cohort.groupby("solver")))
        curves = [(each.label, own[each.solver], each.look) for each in panel.series]
        if virtual_best and len(own) > 1:
            curves.insert(0, (best_name, results.virtual_best(cohort), _VIRTUAL_BEST))
        size = cohort["instance"].nunique()
        handles = [_curve(axes, part, look) for _, part, look in curves]
        labels = [f"{label} ({_counts(part, size)})" for label, part, _ in curves]
        for name in panel.others:
            _curve(axes, own[name], style.FAINT)
        most = max((np.size(line.get_xdata()) for line in axes.lines), default=0)
        axes.set(yscale="log", xlabel="instances solved", ylabel=effort.axis)
        style.tick_seconds(axes.yaxis, low, limit)
        axes.set(xlim=(0, max(most, 1) * 1.03 + 0.3), ylim=(low, limit * 1.15))
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
        if size and effort.is_time:
            axes.axhline(limit, color=style.GREY, linewidth=0.6, linestyle=":")
        axes.grid(**style.GRID)
        if not most:
            explain_empty(axes, "nothing solved" if size else "no runs")
        add_legend(axes, handles, labels, under=len(panels) > 1)
    mark_published(page.axes[0], runs)
    meaning = f"Solved instances, sorted by {effort.unit}. The legend gives solved/instances."
    return page.finish(f"{meaning} {explain_panels(runs)}", given, effort)


def _curve(axes: Axes, runs: pd.DataFrame, look: Mapping[str, Any]) -> Line2D:
    times = np.sort(runs.loc[solved(runs), "cpu_time"])
    marked = style.marked(len(times), _MARKERS_ON_A_LINE)
    return axes.plot(range(1, len(times) + 1), times, markevery=marked or None, **look)[0]


def _counts(runs: pd.DataFrame, size: int) -> str:
    apart = {"refused": (~attempted(runs)).sum(), "missing": missing(runs).sum()}
    remarks = (f", {count} {word}" for word, count in apart.items() if count)
    return f"{solved(runs).sum()}/{size}{''.join(remarks)}"


def scatter(runs: pd.DataFrame, x: str, y: str, measure: str = "cpu_time") -> Page:
    """Two solvers' `measure` on the instances that both attempted, with aborts on the border."""
    runs = one_per_instance(runs)
    known = list(runs["solver"].unique())
    for name in (x, y):
        if name not in known:
            raise NothingToDrawError(f"no runs of '{name}'; {suggest(name, known)}")
    pair, effort = _plottable(paired_runs(runs, x, y), measure)
    page = Page()
    axes = page.add_plot(2.9, 2.9)
    low, limit = _time_range(pair)
    border = limit * (limit / low) ** 0.125
    times = pair["cpu_time"].where(solved(pair), border)
    place = {family: index for index, family in enumerate(sorted(set(runs["family"])))}
    handles, labels = [], []
    for family, own in pair.assign(time=times).groupby("family"):
        points = own.pivot(index="instance", columns="solver", values="time")
        look = style.marks(place[family])
        handles += axes.plot(points[x], points[y], linestyle="", clip_on=False, zorder=3, **look)
        labels.append(style.label(family or "no family"))
    _frame_scatter(axes, low, limit, border)
    if effort.is_time:
        axes.plot([low, limit, limit], [limit, limit, low], ":", color=style.GREY, linewidth=0.6)
    names = dict(zip(pair["solver"], with_origin(pair)["solver"], strict=True))
    across, up = (f"{style.label(names.get(name, name))}: {effort.axis}" for name in (x, y))
    axes.set(xlabel=across, ylabel=up)
    mark_published(axes, pair)
    if pair.empty:
        explain_empty(axes, "no instance attempted by both")
    add_legend(axes, handles, labels)
    dotted = " The dotted line is the time limit." if effort.is_time else ""
    meaning = f"{x} against {y}, which needs fewer {effort.unit} below the diagonal.{dotted}"
    return page.finish(f"{meaning} Aborts of any cause lie on the border.", pair, effort)


def _plottable(runs: pd.DataFrame, measure: str) -> tuple[pd.DataFrame, Effort]:
    """A logarithmic axis has no place for 0."""
    runs, effort = measured_by(runs, measure)
    return runs.assign(cpu_time=runs["cpu_time"].clip(lower=0.001 if effort.is_time else 1)), effort


def _frame_scatter(axes: Axes, low: float, limit: float, border: float) -> None:
    axes.set(xscale="log", yscale="log")
    for axis in (axes.xaxis, axes.yaxis):
        style.tick_seconds(axis, low, limit)
        ticks = list(axis.get_majorticklocs())
        axis.set_ticks([*ticks, border], [*(style.tick_label(tick) for tick in ticks), "abort"])
    axes.set(xlim=(low, border), ylim=(low, border))
    axes.plot([low, border], [low, border], color=style.GREY, linewidth=0.7)
    axes.grid(color="#ececec", linewidth=0.5)


def _time_range(runs: pd.DataFrame) -> tuple[float, float]:
    """From just under the fastest solved run to the limit, and at least a factor of ten."""
    times = runs.loc[solved(runs), "cpu_time"]
    limit = max([*runs["time_limit"].unique(), *times.nlargest(1)], default=1.0)
    return min([limit / 10, *(times.nsmallest(1) / 1.3)]), limit

"""Run times of all solvers (cactus) and of two (scatter)."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from maxsat_bench.analysis import measures
from maxsat_bench.analysis.effort import EFFORTS, Effort, NothingToShowError, measured_by
from maxsat_bench.analysis.families import Groups, few_groups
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
from maxsat_bench.figures.canvas import Page, Width, mark_published
from maxsat_bench.figures.panels import Looks, explain_panels, lay_out, panels_of
from maxsat_bench.text import distinct, suggest

_MARKERS_ON_A_LINE = 14
_VIRTUAL_BEST = {"color": "#999999", "linewidth": 2.5}


def cactus(
    runs: pd.DataFrame,
    virtual_best: bool = False,
    solvers: Sequence[str] = (),
    measure: str = "cpu_time",
    *,
    labels: Looks = None,
    colors: Looks = None,
    width: Width = None,
) -> Page:
    """Each solver's solved runs, sorted by `measure`. The legend counts solved of all.

    Solvers that ran on different instances get different panels, and so do more than eleven.
    A solver's look follows its place in `solvers`, so that several figures can agree.
    """
    given = runs
    runs, effort = _plottable(with_origin(runs), measure)
    page, panels = Page(), panels_of(runs, most_solved_first, solvers, labels, colors)
    low, limit = _value_range(runs, effort)
    best_name = distinct(measures.VIRTUAL_BEST, [*runs["solver"], *(labels or {}).values()])
    for plot, panel in zip(lay_out(page, panels), panels, strict=True):
        axes, cohort = plot.axes, panel.cohort
        own = dict(list(cohort.groupby("solver")))
        curves = [(each.label, own[each.solver], each.look) for each in panel.series]
        if virtual_best and len(own) > 1:
            curves.insert(0, (best_name, measures.virtual_best(cohort), _VIRTUAL_BEST))
        size = cohort["instance"].nunique()
        plot.handles = [_curve(axes, part, look) for _, part, look in curves]
        plot.labels = [f"{label} ({_counts(part, size)})" for label, part, _ in curves]
        for name in panel.others:
            _curve(axes, own[name], style.FAINT)
        most = max((np.size(line.get_xdata()) for line in axes.lines), default=0)
        axes.set(xlabel="instances solved", ylabel=style.label(effort.axis))
        style.scale(axes.yaxis, low, limit)
        axes.set(
            xlim=(0, max(most, 1) * 1.03 + 0.3),
            ylim=(low, limit * 1.15 if low > 0 else _beyond(low, limit)),
        )
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
        if size and effort.is_time:
            axes.axhline(limit, color=style.GREY, linewidth=0.6, linestyle=":")
        axes.grid(**style.GRID)
        if not most:
            page.explain_empty(plot, "nothing solved" if size else "no runs")
    mark_published(page.axes[0], runs)
    meaning = f"Solved instances, sorted by {effort.unit}. The legend gives solved/instances."
    return page.finish(f"{meaning} {explain_panels(runs)}", given, width, effort)


def _curve(axes: Axes, runs: pd.DataFrame, look: Mapping[str, Any]) -> Line2D:
    times = np.sort(runs.loc[solved(runs), "cpu_time"].dropna())
    marked = style.marked(len(times), _MARKERS_ON_A_LINE)
    return axes.plot(range(1, len(times) + 1), times, markevery=marked or None, **look)[0]


def _counts(runs: pd.DataFrame, size: int) -> str:
    apart = {"refused": (~attempted(runs)).sum(), "missing": missing(runs).sum()}
    remarks = (f", {count} {word}" for word, count in apart.items() if count)
    return f"{solved(runs).sum()}/{size}{''.join(remarks)}"


def scatter(
    runs: pd.DataFrame,
    x: str,
    y: str,
    measure: str = "cpu_time",
    *,
    labels: Looks = None,
    groups: Groups | None = None,
    width: Width = None,
) -> Page:
    """Two solvers' `measure` on the instances that both attempted, with aborts on the border."""
    runs = one_per_instance(runs)
    known = list(runs["solver"].unique())
    for name in (x, y):
        if name not in known:
            raise NothingToShowError(f"no runs of '{name}'; {suggest(name, known)}")
    pair, effort = _plottable(paired_runs(runs, x, y), measure)
    page = Page()
    plot = page.add_plot(2.9, 2.9)
    axes, (low, limit) = plot.axes, _value_range(pair, effort)
    border = _beyond(low, limit)
    group_of = few_groups(runs["family"], groups or {})
    order = sorted(set(group_of.values()))
    placed = pair.assign(time=pair["cpu_time"].where(solved(pair), border))
    for group, own in placed.groupby(pair["family"].map(group_of)):
        points = own.pivot(index="instance", columns="solver", values="time")
        look = style.marks(order.index(group))
        marks = axes.plot(points[x], points[y], linestyle="", clip_on=False, zorder=3, **look)
        plot.handles = [*plot.handles, *marks]
        plot.labels = [*plot.labels, style.label(group or "no family")]
    for axis in (axes.xaxis, axes.yaxis):
        style.scale(axis, low, limit, border)
    axes.set(xlim=(low, border), ylim=(low, border))
    axes.plot([low, border], [low, border], color=style.GREY, linewidth=0.7)
    axes.grid(**style.GRID)
    if effort.is_time:
        axes.plot([low, limit, limit], [limit, limit, low], ":", color=style.GREY, linewidth=0.6)
    names = dict(zip(pair["solver"], with_origin(pair)["solver"], strict=True)) | dict(labels or {})
    across, up = names.get(x, x), names.get(y, y)
    axes.set_xlabel(style.literal(f"{across}: {effort.axis}"))
    axes.set_ylabel(style.literal(f"{up}: {effort.axis}"))
    if not solved(pair).any():
        page.explain_empty(plot, "nothing solved" if len(pair) else "no instance attempted by both")
    mark_published(axes, pair)
    less = (
        f"needs fewer {effort.unit}" if effort.name in EFFORTS else f"has the lower {effort.unit}"
    )
    dotted = " The dotted line is the time limit." if effort.is_time else ""
    lost = ", and missing runs," if missing(pair).any() else ""
    meaning = f"{across} against {up}, which {less} below the diagonal.{dotted}"
    meaning += f" Aborts of any cause{lost} lie on the border."
    return page.finish(meaning, pair, width, effort)


def _plottable(runs: pd.DataFrame, measure: str) -> tuple[pd.DataFrame, Effort]:
    """A logarithmic axis has no place for 0."""
    runs, effort = measured_by(runs, measure)
    least = None if effort.is_signed else effort.step / 10 if effort.is_time else effort.step
    return runs.assign(cpu_time=runs["cpu_time"].clip(lower=least)), effort


def _value_range(runs: pd.DataFrame, effort: Effort) -> tuple[float, float]:
    """From just under the least solved run to the limit, and at least a factor of ten."""
    values = runs.loc[solved(runs), "cpu_time"].dropna()
    if effort.is_signed:
        return 1.1 * values.min(), max(values.max(), 0)
    limit = max([*runs["time_limit"].dropna().unique(), *values.nlargest(1)], default=1.0)
    return min([limit / 10, *(values.nsmallest(1) / 1.3)]), limit


def _beyond(low: float, high: float) -> float:
    """An eighth of the axis further on."""
    return high * (high / low) ** 0.125 if low > 0 else high + (high - low) / 8

"""How one run's bounds close in."""

import pandas as pd
from matplotlib.ticker import MaxNLocator

from maxsat_bench.analysis.effort import NothingToShowError
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import Page, Width
from maxsat_bench.figures.panels import Looks
from maxsat_bench.folders.limits import clock_name
from maxsat_bench.folders.reading import Results

_MOST_MARKERS = 40


def bounds_over_time(
    bounds: pd.DataFrame,
    solver: str,
    instance: str,
    clock: str = "CPU",
    *,
    labels: Looks = None,
    width: Width = None,
) -> Page:
    """The bounds that a run announced, against time. `bounds` is `load_results(...).bounds`.

    Of several repeats, the first is drawn.
    """
    own = bounds[(bounds["solver"] == solver) & (bounds["instance"] == instance)]
    if "seed" in own and own["seed"].nunique() > 1:
        own = own[own["seed"] == own["seed"].iloc[0]]
    own = own.sort_values("seconds", kind="stable")
    page = Page()
    plot = page.add_plot(3.7, 2.4)
    axes, name = plot.axes, (labels or {}).get(solver, solver)
    offset = _offset(list(own["value"]))
    if any(abs(value - offset) > 10**300 for value in own["value"]):
        raise NothingToShowError("these costs are too large to draw")
    handles, entries = [], []
    for index, side in enumerate(("upper", "lower")):
        steps = own[own["bound"] == side]
        if len(steps):
            values = [float(value - offset) for value in steps["value"]]
            handles += axes.step(
                [*steps["seconds"], own["seconds"].max()],
                [*values, values[-1]],
                where="post",
                markevery=style.marked(len(values), _MOST_MARKERS),
                **style.line(index),
            )
            entries.append(f"{side} bound\n(last: {steps['value'].iloc[-1]})")
    axes.set(xlabel=f"{clock} time (s)", ylabel=f"cost above {offset}" if offset else "cost")
    axes.set_xlim(left=0)
    axes.yaxis.set_major_locator(MaxNLocator("auto", integer=True, min_n_ticks=1))
    axes.yaxis.get_offset_text().set_fontsize(style.SMALL_FONT_SIZE)
    axes.set_title(f"{style.label(name)} on {style.label(instance)}", size=style.FONT_SIZE)
    axes.grid(**style.GRID)
    if own.empty:
        page.explain_empty(plot, "no bounds announced")
    plot.handles, plot.labels = handles, entries
    return page.finish(f"The bounds that {name} announced on {instance}", own, width)


def _offset(values: list[int]) -> int:
    """What to subtract, exactly, when floats would blur large costs that lie close together."""
    if values and abs(min(values)) > 10_000 * (max(values) - min(values) + 1):
        return min(values)
    return 0


def most_eventful_bounds(results: Results, runs: pd.DataFrame, labels: Looks, width: Width) -> Page:
    """Of the `runs` that are not wrong, the one whose stiller bound moved most often."""
    keys = ["solver", "instance"]
    eligible = results.bounds.merge(
        runs.loc[runs["status"] != "wrong", [*keys, "seed"]], on=keys, suffixes=("", "_shown")
    )
    eligible = eligible[eligible["seed"].isna() | (eligible["seed"] == eligible["seed_shown"])]
    if eligible.empty:
        raise NothingToShowError("no bounds were kept")
    moves = eligible.groupby([*keys, "bound"]).size().unstack(fill_value=0)
    moves = moves.reindex(columns=["lower", "upper"], fill_value=0)
    ranking = pd.DataFrame({"fewer": moves.min(axis=1), "all": moves.sum(axis=1)})
    solver, instance = ranking.sort_values(["fewer", "all"], kind="stable").index[-1]
    clock = clock_name(results.description)
    page = bounds_over_time(eligible, solver, instance, clock, labels=labels, width=width)
    page.runs = runs[(runs["solver"] == solver) & (runs["instance"] == instance)]
    page.meaning += f" ({page.runs['status'].iloc[0]})."
    return page

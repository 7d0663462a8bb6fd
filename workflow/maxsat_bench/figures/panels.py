"""Figures with a line for each solver, as small multiples where one plot would mislead or blur."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any

import pandas as pd

from maxsat_bench.analysis.cohorts import cohort_name, cohorts
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import Page
from maxsat_bench.figures.layout import Plot
from maxsat_bench.text import counted

Ranker = Callable[[pd.DataFrame], list[str]]

_MOST_LINES = 11
_LINES_IF_SPLIT = 8
_MOST_COHORTS, _LEAST_SHARE = 6, 0.01
Looks = Mapping[str, str] | None
"""A label or a colour for some solvers."""


@dataclass(frozen=True)
class Series:
    solver: str
    label: str
    look: Mapping[str, Any]


@dataclass(frozen=True)
class Panel:
    """One plot: some solvers of a cohort, best first. The others are drawn faintly behind them."""

    title: str
    cohort: pd.DataFrame
    series: Sequence[Series]

    @property
    def others(self) -> list[str]:
        shown = {each.solver for each in self.series}
        return [name for name in self.cohort["solver"].unique() if name not in shown]


def panels_of(
    runs: pd.DataFrame, rank: Ranker, solvers: Sequence[str], labels: Looks, colors: Looks
) -> list[Panel]:
    """At least one panel. A solver's look follows its place in `solvers`, or else in `runs`."""
    parts, _ = _shown_cohorts(runs)
    order = list(dict.fromkeys([*solvers, *runs["solver"]]))
    # A look must mean one thing throughout, so it follows the encoding everywhere or nowhere.
    by_encoding = "encoding" in runs and runs["solver"].nunique() > _MOST_LINES
    names = dict(zip(runs["solver"], runs["encoding" if by_encoding else "solver"], strict=True))
    looks = list(runs["encoding"].unique()) if by_encoding else order
    labels, colors = labels or {}, colors or {}

    def series(name: str) -> Series:
        look = style.line(looks.index(names[name]), colors.get(name), list(colors.values()))
        return Series(name, style.literal(labels.get(name, names[name])), look)

    panels = []
    for part in parts:
        noun = f"{cohort_name(part, runs)} instance".lstrip()
        extent = counted(part["instance"].nunique(), noun) if len(parts) > 1 else ""
        for heading, members in _groups(part, rank(part), by_encoding):
            title = ", ".join(filter(None, [heading, extent]))
            panels.append(Panel(title, part, list(map(series, members))))
    return panels or [Panel("", runs.iloc[:0], [])]


def explain_panels(runs: pd.DataFrame) -> str:
    """What a caption must say of the panels; empty if there is just one."""
    parts, left_out = _shown_cohorts(runs)
    sentences = [
        len(parts) > 1 and "Each panel holds solvers that ran on the same instances.",
        any(part["solver"].nunique() > _MOST_LINES for part in parts)
        and "Faint lines are the other solvers on the same instances; any virtual best is of all.",
        left_out and f"Instances not shown, as other solvers ran on them: {left_out:,}.",
    ]
    return " ".join(sentence for sentence in sentences if isinstance(sentence, str))


def lay_out(page: Page, panels: Sequence[Panel]) -> list[Plot]:
    if len(panels) == 1:
        return [page.add_plot(3.7, 2.7)]
    page.columns = 2 if len(panels) in (2, 4) else 3
    for panel in panels:
        axes = page.add_plot(1.75, 1.5).axes
        axes.set_title(style.literal(panel.title), size=style.SMALL_FONT_SIZE)
    return page.plots


def _shown_cohorts(runs: pd.DataFrame) -> tuple[list[pd.DataFrame], int]:
    """Those that earn a panel, and how many instances the others have."""
    parts = cohorts(runs)
    sizes = [part["instance"].nunique() for part in parts]
    shown = sum(size >= _LEAST_SHARE * sizes[0] for size in sizes[:_MOST_COHORTS])
    return parts[:shown], sum(sizes[shown:])


def _groups(
    part: pd.DataFrame, ranking: list[str], by_algorithm: bool
) -> Iterator[tuple[str, list[str]]]:
    if by_algorithm:
        for algorithm, own in part.groupby("algorithm", sort=False):
            members = set(own["solver"])
            yield algorithm, [name for name in ranking if name in members]
    elif len(ranking) <= _MOST_LINES:
        yield "", ranking
    else:
        size = ceil(len(ranking) / ceil(len(ranking) / _LINES_IF_SPLIT))
        for start in range(0, len(ranking), size):
            chosen = ranking[start : start + size]
            yield f"places {start + 1} to {start + len(chosen)}", chosen

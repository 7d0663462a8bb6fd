"""Plots on a page of any size. Text keeps its size, so legends move and long lines wrap."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import Any, cast

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.legend import Legend
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Bbox, ScaledTranslation, Transform

from maxsat_bench.figures.style import SMALL_FONT_SIZE

# Lengths are in inches.
_MARGIN, _OVERHANG = 0.06, 0.3
# Any nearer, and a legend's markers would pass for aborts on the plot's edge.
_LEGEND_GAP, _WIDEST_LEGEND = 0.22, 3.2
_HANDLE, _COLUMN_GAP = (ems * SMALL_FONT_SIZE / 72 for ems in (2.8, 1.2))
_ROW = 1.65 * SMALL_FONT_SIZE / 72
# A plot is left at least this share of its own size before legends or panels move.
_AMPLE = 0.7

Size = tuple[float, float]


@dataclass
class Plot:
    axes: Axes
    size: Size
    """What it gets on a page of no set size."""
    least: Size = (0.6, 0.6)
    handles: Sequence[Artist] = ()
    labels: Sequence[str] = ()
    rows: Sequence[str] = ()
    """The names of a heat map's rows."""
    _legend: Legend | None = None
    _unwrapped: dict[tuple[Text, str], str] = field(default_factory=dict)

    def dress(self, size: Size, room: float, is_first: bool, beside: bool) -> list[float]:
        """Fit the text to a plot of this size. Returns what it takes left, right, above, below."""
        axes, (width, height) = self.axes, size
        _place(axes, 0, 0, size)
        axes.yaxis.label.set_visible(is_first)
        for text in (axes.title, axes.xaxis.label, *filter(Text.get_in_layout, axes.texts)):
            self._wrap(text, width + _OVERHANG * (text not in axes.texts))
        self._wrap(axes.yaxis.label, height + _OVERHANG)
        if self.rows:
            left = max(room - self.least[0] - 0.75, 0.7)
            rows = [_wrapped(row, left, SMALL_FONT_SIZE) for row in self.rows]
            axes.set_yticks([row + 0.5 for row in range(len(rows))], rows)
            axes.tick_params(labelleft=is_first)
            lines = 1 + max(row.count("\n") for row in rows)
            self.least = self.least[0], len(rows) * (lines * 0.12 + 0.03)
        if is_ours := bool(self.handles) and axes.get_legend() is self._legend:
            axes.legend_ = None
        whole = axes.get_tightbbox()
        assert whole
        if not is_ours:
            return self._pads(whole)
        left, right, _, below = self._pads(whole)
        if beside:
            legend = self._add_legend(_WIDEST_LEGEND, 1, (width + _LEGEND_GAP, height))
        elif room < math.inf:
            legend = self._add_legend(left + width + right, 4, (-left, -below - _MARGIN))
        else:
            columns = 4 if len(self.labels) > 12 else 1
            legend = self._add_legend(max(width + right, 2.6), columns, (0, -below - _MARGIN))
        return self._pads(Bbox.union([whole, legend.get_window_extent()]))

    def _pads(self, whole: Bbox) -> list[float]:
        plot, dpi = self.axes.bbox, self.axes.figure.dpi
        sides = plot.x0 - whole.x0, whole.x1 - plot.x1, whole.y1 - plot.y1, plot.y0 - whole.y0
        return [side / dpi for side in sides]

    def _wrap(self, text: Text, room: float) -> None:
        whole = self._unwrapped.get((text, text.get_text()), text.get_text())
        text.set_text(_wrapped(whole, room, float(text.get_fontsize())))
        self._unwrapped[text, text.get_text()] = whole

    def _add_legend(self, room: float, most_columns: int, corner: Size) -> Legend:
        labels = [_wrapped(label, room - _HANDLE, SMALL_FONT_SIZE) for label in self.labels]
        widths = [_width(label, SMALL_FONT_SIZE) + _HANDLE + _COLUMN_GAP for label in labels]
        columns = max(
            count
            for count in range(1, min(most_columns, len(labels)) + 1)
            if count == 1 or sum(map(max, np.array_split(widths, count))) <= room + _COLUMN_GAP
        )
        self._legend = self.axes.legend(
            self.handles,
            labels,
            ncols=columns,
            loc="upper left",
            bbox_to_anchor=corner,
            bbox_transform=inches_from(self.axes, 0, 0),
            fontsize=SMALL_FONT_SIZE,
            frameon=False,
            borderaxespad=0,
            borderpad=0,
            labelspacing=0.4,
            columnspacing=1.2,
        )
        return self._legend


def arrange(
    figure: Figure, plots: Sequence[Plot], columns: int, width: float | None, height: float | None
) -> Size:
    """Lay the plots out, and size the figure: as asked, unless the plots need more than that."""
    lead = plots[0]
    may_be_beside = len(plots) == 1 and 0 < len(lead.labels) * _ROW <= lead.size[1]
    choices = list(product(range(columns, 0, -1), [True, False][not may_be_beside :]))
    merits = {}
    for choice in choices:
        size, pads = _settle(plots, *choice, width, height)
        page = _extent(size, pads, choice[0])
        excess = max(page[0] - (width or math.inf), page[1] - (height or math.inf), 0)
        share = min(size[0] / lead.size[0], size[1] / lead.size[1])
        merits[choice] = -round(excess, 2), share
        if merits[choice] >= (0, _AMPLE):
            break
    if (best := max(merits, key=merits.__getitem__)) != choice:
        size, pads = _settle(plots, *best, width, height)
    columns = best[0]
    needed = _extent(size, pads, columns)
    page = _allowed(width, needed[0]), _allowed(height, needed[1])
    Figure.set_size_inches(figure, page)
    across, down = _gutters(pads, columns)
    for number, plot in enumerate(plots):
        row, column = divmod(number, columns)
        left = (page[0] - needed[0]) / 2 + sum(across[: 2 * column + 1]) + column * size[0]
        top = (page[1] - needed[1]) / 2 + sum(down[: 2 * row + 1]) + row * size[1]
        _place(plot.axes, left, page[1] - top - size[1], size)
    return page


def _allowed(asked: float | None, needed: float) -> float:
    return asked if asked and needed < asked + _MARGIN else needed


def _settle(
    plots: Sequence[Plot], columns: int, beside: bool, width: float | None, height: float | None
) -> tuple[Size, list[list[float]]]:
    """The size at which the plots and their text fill the page, and the text's extents."""
    lead, rows = plots[0], math.ceil(len(plots) / columns)
    room = width / columns if width else math.inf
    size = min(lead.size[0], max(room - 0.7, lead.least[0])), lead.size[1]
    for attempt in range(1, 9):
        pads = [plot.dress(size, room, n % columns == 0, beside) for n, plot in enumerate(plots)]
        used = _extent(size, pads, columns)
        across = size[0] + ((width - used[0]) / columns if width else 0)
        down = lead.size[1] * (1 if lead.rows else min(max(across / lead.size[0], 0.7), 1.2))
        down = size[1] + (height - used[1]) / rows if height else down
        if lead.size[0] == lead.size[1] and not lead.rows:  # A square's diagonal has a meaning.
            across = down = min(across, down) if height else across
        if attempt > 3:  # Wrapping can undo itself for ever, unless the plots only shrink.
            across, down = min(across, size[0]), min(down, size[1])
        better = max(across, lead.least[0]), max(down, lead.least[1])
        if math.dist(better, size) < 0.01 or attempt == 8:
            break
        size = better
    return size, pads


def _gutters(pads: list[list[float]], columns: int) -> tuple[list[float], list[float]]:
    """The space before and after each column, and above and below each row."""
    by_column = [pads[column::columns] for column in range(columns)]
    by_row = [pads[start : start + columns] for start in range(0, len(pads), columns)]
    across = [max(pad[side] for pad in own) + _MARGIN for own in by_column for side in (0, 1)]
    return across, [max(pad[side] for pad in own) + _MARGIN for own in by_row for side in (2, 3)]


def _extent(size: Size, pads: list[list[float]], columns: int) -> Size:
    across, down = _gutters(pads, columns)
    return sum(across) + columns * size[0], sum(down) + len(down) // 2 * size[1]


def inches_from(axes: Axes, x: float, y: float) -> Transform:
    """Coordinates in inches from a corner of the axes, wherever that may move."""
    return axes.figure.dpi_scale_trans + ScaledTranslation(x, y, cast(Any, axes.transAxes))


def _place(axes: Axes, left: float, bottom: float, size: Size) -> None:
    width, height = (side / axes.figure.dpi for side in axes.figure.bbox.size)
    axes.set_position((left / width, bottom / height, size[0] / width, size[1] / height))


@lru_cache(4096)
def _width(text: str, points: float) -> float:
    """A slight overestimate, since each output format sets text a little differently."""
    font, measure = FontProperties(size=points), text_to_path.get_text_width_height_descent
    return float(max(measure(line, font, False)[0] for line in text.split("\n")) * 1.04 / 72)


def _wrapped(text: str, room: float, points: float) -> str:
    # A backslash must stay with its dollar sign, or mathematics would begin.
    lines, wrapped = text.replace(r"\$", "\0").split("\n"), text
    letters = max(map(len, lines))
    while wrapped and letters > 6 and (width := _width(wrapped, points)) > room:
        letters = max(min(letters - 1, math.ceil(letters * room / width)), 6)
        wrapped = "\n".join(textwrap.fill(line, letters) for line in lines).replace("\0", r"\$")
    return wrapped

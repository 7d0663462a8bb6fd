"""Encoding against family, for one algorithm."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colorbar import Colorbar
from matplotlib.colors import ListedColormap

from maxsat_bench.analysis.anytime import scored
from maxsat_bench.analysis.effort import NothingToShowError, measured_by
from maxsat_bench.analysis.encodings import TIES, best_encodings, by_algorithm, by_family
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.scores import explained, measure_named, score
from maxsat_bench.figures import style
from maxsat_bench.figures.canvas import Page, Width
from maxsat_bench.figures.layout import inches_from
from maxsat_bench.text import suggest

_CELL_WIDTH, _CELL_HEIGHT = 0.29, 0.15  # inches
_DARKEST_RATIO = 10


@dataclass(frozen=True)
class _Scale:
    """One hue whose lightness falls steadily, so that the order survives grey print."""

    hue: str
    meaning: str
    ticks: tuple[str, str, str]

    @property
    def colours(self) -> ListedColormap:
        return ListedColormap(colormaps[self.hue](np.linspace(0.04, 0.9, 32)))


_ABORTED = _Scale("Oranges", "share aborted", ("0%", "50%", "100%"))
_RATIO = _Scale("Blues", "times the row's least", ("1", "3.2", f"{_DARKEST_RATIO}+"))
_SCORE = _Scale("Purples", "score", ("1", "0.5", "0"))
_SCALES = {"solved": _ABORTED, "aborts": _ABORTED, "score": _SCORE}


def encoding_heatmap(
    runs: pd.DataFrame,
    algorithm: str,
    measures: Sequence[str] = ("solved", "par2"),
    measure: str = "cpu_time",
    *,
    width: Width = None,
) -> Page:
    """A panel for each measure, with each family's best PAR-2 in bold, ties included.

    Takes the runs that `encoding_runs` returns.
    """
    algorithms = by_algorithm(scored(runs) if "score" in measures else runs)
    if algorithm not in algorithms:
        raise NothingToShowError(f"no runs of '{algorithm}'; {suggest(algorithm, algorithms)}")
    own, effort = measured_by(algorithms[algorithm], measure)
    encodings = list(own["encoding"].unique())
    rows = by_family(own)
    sizes = np.array([[part["instance"].nunique()] for _, part in rows])
    best = np.array([np.isin(encodings, best_encodings(part, effort)) for _, part in rows])
    page = Page()
    page.columns = len(measures)
    labels = [f"{style.label(name)} ({part['instance'].nunique()})" for name, part in rows]
    for name in measures:
        shown = measure_named(name, effort)
        cells = score(own, shown, ["family", "encoding"]).unstack().sort_index()
        table = pd.concat([cells, score(own, shown, ["encoding"]).to_frame().T])
        values = table[encodings].to_numpy(dtype=float, na_value=np.nan)
        plot = page.add_plot(max(_CELL_WIDTH * len(encodings), 1.25), _CELL_HEIGHT * len(rows))
        plot.rows, plot.least = labels, (0.26 * len(encodings), plot.size[1])
        axes = plot.axes
        bold = best & (name == "par2")
        scale = _SCALES.get(name, _RATIO)
        _paint(axes, values, _badness(name, values, sizes), bold, scale)
        _add_key(axes, scale)
        unit = f"\n{effort.axis}" if name in ("par2", "mean_time") else ""
        axes.set_title(f"{style.label(algorithm)}: {shown.heading}{unit}", size=style.FONT_SIZE)
        centres = np.arange(len(encodings)) + 0.5
        axes.set_xticks(
            centres,
            list(map(style.label, encodings)),
            rotation=45,
            ha="right",
            rotation_mode="anchor",
        )
    if not solved(own).any() and "score" not in measures:
        page.left_out = "nothing solved"
    meaning = (
        f"Encodings under {algorithm}, by family (with its size): {explained(measures, effort)}. "
        f"Darker is worse, on each panel's own scale. The best PAR-2 is bold. {TIES}"
    )
    return page.finish(meaning, own, width, effort)


def _badness(measure: str, values: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    if measure in ("solved", "aborts"):
        return np.asarray(values / sizes if measure == "aborts" else 1 - values / sizes)
    if measure == "score":
        return np.asarray(1 - values)
    positive = np.maximum(values, 1e-3)
    ratios = positive / np.fmin.reduce(positive, axis=1, keepdims=True)
    return np.asarray(np.minimum(np.log(ratios) / np.log(_DARKEST_RATIO), 1))


def _paint(
    axes: Axes, values: np.ndarray, badness: np.ndarray, bold: np.ndarray, scale: _Scale
) -> None:
    axes.pcolormesh(badness, cmap=scale.colours, vmin=0, vmax=1, ec="white", lw=0.4)
    axes.invert_yaxis()
    axes.axhline(len(values) - 1, color="black", linewidth=0.6)
    axes.tick_params(length=0)
    for (row, column), value in np.ndenumerate(values):
        if not np.isnan(value):
            axes.text(
                column + 0.5,
                row + 0.55,
                _short(value, whole=scale is _ABORTED),
                ha="center",
                va="center",
                size=6,
                weight="bold" if bold[row, column] else "normal",
                color="white" if badness[row, column] > 0.6 else "black",
                in_layout=False,
            )


def _add_key(axes: Axes, scale: _Scale) -> None:
    key = axes.inset_axes((0.06, -1, 0.07, 1), transform=inches_from(axes, 1, 1))
    bar = Colorbar(key, cmap=scale.colours)
    bar.set_ticks([0, 0.5, 1], labels=scale.ticks, size=6)
    bar.set_label(scale.meaning, size=6, labelpad=1)
    key.tick_params(length=2, width=0.4, pad=1)
    key.spines[:].set_linewidth(0.4)


def _short(value: float, whole: bool) -> str:
    if value >= 10_000_000:
        return f"{value / 1e6:.0f}M"
    if value >= 10_000:
        return f"{value / 1000:.0f}k"
    return f"{value:.{0 if whole or value >= 100 else 1 if value >= 10 else 2}f}"

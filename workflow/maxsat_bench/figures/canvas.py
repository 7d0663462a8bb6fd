"""Figures whose plots have a fixed size in inches, with the page fitted around them."""

import io
from collections.abc import Sequence
from typing import Any

import pandas as pd
from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import offset_copy
from PIL import Image
from PIL.PngImagePlugin import PngInfo

from maxsat_bench.analysis.effort import CPU_TIME, Effort
from maxsat_bench.errors import InputError
from maxsat_bench.figures.style import FONT_SIZE, GREY, SMALL_FONT_SIZE, label
from maxsat_bench.folders.columns import imported

_DPI = 160
_MARGIN_INCHES = 0.05
_LEGEND_ROWS_BESIDE = 16


class NothingToDrawError(InputError):
    """What a figure would show was not run."""


class Page(Figure):
    """A Figure that needs no pyplot and no display, and shows itself in a notebook."""

    meaning = ""
    """How a caption starts."""
    runs: pd.DataFrame
    """Those that it shows."""
    effort = CPU_TIME
    left_out = ""
    """Why there is nothing to see, if that is so."""

    def __init__(self) -> None:
        # At one inch square, a position in the figure is a position in inches.
        super().__init__(figsize=(1, 1), dpi=_DPI)
        self.set_layout_engine("none")
        FigureCanvasAgg(self)

    def add_plot(self, width: float, height: float, left: float = 0, bottom: float = 0) -> Axes:
        """Add axes, measured in inches. All plots are added before `fit`."""
        axes = self.add_axes((left, bottom, width, height))
        axes.tick_params(which="both", labelsize=SMALL_FONT_SIZE, width=0.6)
        for text in (axes.xaxis.label, axes.yaxis.label):
            text.set_fontsize(FONT_SIZE)
        axes.spines[:].set_linewidth(0.6)
        axes.set_axisbelow(True)
        return axes

    def finish(self, meaning: str, runs: pd.DataFrame, effort: Effort = CPU_TIME) -> "Page":
        self.meaning, self.runs, self.effort = meaning.rstrip(), runs, effort
        return self.fit()

    def fit(self) -> "Page":
        """Make the page just hold its plots, labels and legends."""
        box = self.get_tightbbox().padded(_MARGIN_INCHES)
        width, height = self.get_size_inches()
        for axes in self.axes:
            x, y, w, h = axes.get_position().bounds
            left, bottom = (x * width - box.x0) / box.width, (y * height - box.y0) / box.height
            axes.set_position((left, bottom, w * width / box.width, h * height / box.height))
        self.set_size_inches(box.width, box.height)
        return self

    def as_pdf(self, caption: str) -> bytes:
        """In vectors, with the caption in its metadata. Equal figures give equal bytes."""
        pdf = io.BytesIO()
        with rc_context({"pdf.fonttype": 42}):  # Publishers refuse the default, Type 3.
            self.savefig(pdf, format="pdf", metadata={"Subject": caption, "CreationDate": None})
        return pdf.getvalue()

    def as_png(self, caption: str = "") -> bytes:
        raw = io.BytesIO()
        self.savefig(raw, format="png", dpi=_DPI, pil_kwargs={"compress_level": 0})
        # A palette makes the file a third of the size, and reports embed these files.
        palette = Image.open(raw).convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
        png, metadata = io.BytesIO(), PngInfo()
        metadata.add_text("Description", caption)
        palette.save(png, "png", dpi=(_DPI, _DPI), pnginfo=metadata)
        return png.getvalue()

    _repr_png_ = as_png


def add_legend(
    axes: Axes, handles: Sequence[Artist], labels: Sequence[str], under: bool = False
) -> None:
    """A short legend goes beside the plot, or `under` it; a long one always under, in columns."""
    if not handles:
        return
    place: dict[str, Any]
    below = offset_copy(axes.transAxes, axes.get_figure(root=True), y=-0.47)
    if under:
        place = {"loc": "upper left", "bbox_to_anchor": (0, 0), "bbox_transform": below}
    elif len(handles) <= _LEGEND_ROWS_BESIDE:
        # Any nearer, and its markers would pass for aborts on the plot's edge.
        place = {"loc": "upper left", "bbox_to_anchor": (1.07, 1)}
    else:
        columns = max(1, min(4, 110 // (max(map(len, labels)) + 6)))
        place = {
            "loc": "upper center",
            "bbox_to_anchor": (0.5, 0),
            "bbox_transform": below,
            "ncols": columns,
        }
    axes.legend(
        handles,
        labels,
        fontsize=SMALL_FONT_SIZE,
        frameon=False,
        borderaxespad=0,
        borderpad=0,
        labelspacing=0.4,
        columnspacing=1.2,
        **place,
    )


def explain_empty(axes: Axes, message: str) -> None:
    axes.text(0.5, 0.5, message, transform=axes.transAxes, ha="center", color=GREY, size=FONT_SIZE)


def blank_page(reason: str, runs: pd.DataFrame) -> Page:
    """What takes the place of a figure that was asked for, so that its files exist."""
    page = Page()
    axes = page.add_plot(3, 0.5)
    axes.set_axis_off()
    page.left_out = reason.partition(";")[0]
    explain_empty(axes, label(page.left_out))
    return page.finish(f"Nothing to draw: {page.left_out}.", runs)


def mark_published(axes: Axes, runs: pd.DataFrame) -> None:
    """Say on the figure itself that runs are not ours: a file travels without its caption."""
    theirs = imported(runs)
    if theirs.any():
        mark = "Published by others, unchecked"
        axes.annotate(
            mark if theirs.all() else '"(published)" runs are by others, unchecked',
            (0, 1),
            xycoords="axes fraction",
            xytext=(0, 17 if axes.get_title() else 4),
            textcoords="offset points",
            size=SMALL_FONT_SIZE,
        )

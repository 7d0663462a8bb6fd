"""The page that a figure is drawn on."""

import io
import warnings
from typing import Any

import pandas as pd
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from PIL.PngImagePlugin import PngInfo

from maxsat_bench.analysis.effort import CPU_TIME, Effort
from maxsat_bench.experiment.output_kinds import inches
from maxsat_bench.figures.layout import Plot, arrange
from maxsat_bench.figures.style import FONT_SIZE, GREY, SMALL_FONT_SIZE, literal
from maxsat_bench.folders.columns import imported

_DPI = 160
_QUIET: dict[str, Any] = {"color": GREY, "size": FONT_SIZE}

Width = str | float | None
"""Inches, or a length such as `3.3in` or `84mm`."""


class Page(Figure):
    """A Figure that needs no pyplot and no display, and shows itself in a notebook."""

    meaning = ""
    """How a caption starts."""
    runs: pd.DataFrame
    """Those that it shows."""
    effort = CPU_TIME
    asked_width: float | None = None
    left_out = ""
    """Why there is nothing to see, if that is so."""

    def __init__(self) -> None:
        super().__init__(dpi=_DPI)
        self.set_layout_engine("none")
        FigureCanvasAgg(self)
        self.plots: list[Plot] = []
        self.columns = 1

    def add_plot(self, width: float, height: float) -> Plot:
        """Add axes, of the size in inches that they would like. All of a page's have one size."""
        axes = self.add_axes((0, 0, 1, 1))
        axes.tick_params(which="both", labelsize=SMALL_FONT_SIZE, width=0.6)
        for text in (axes.xaxis.label, axes.yaxis.label):
            text.set_fontsize(FONT_SIZE)
        # Measuring a spine lays out its ticks again, and their labels reach further anyway.
        axes.spines[:].set(linewidth=0.6, in_layout=False)
        axes.set_axisbelow(True)
        self.plots.append(Plot(axes, (width, height)))
        return self.plots[-1]

    def finish(
        self, meaning: str, runs: pd.DataFrame, width: Width, effort: Effort = CPU_TIME
    ) -> "Page":
        """Say what the page shows, and fit it around its plots, or them into `width`."""
        self.meaning, self.runs, self.effort = meaning.rstrip(), runs, effort
        self.asked_width = None if width is None else inches(width)
        arrange(self, self.plots, self.columns, self.asked_width, None)
        return self

    def set_size_inches(self, w: Any, h: Any = None, forward: bool = True) -> None:
        """Lay the plots out again. A page that is too small for them grows, with a warning."""
        asked = tuple(map(float, w if h is None else (w, h)))
        if asked == tuple(self.get_size_inches()) or not (self.plots and min(asked) > 0):
            super().set_size_inches(w, h, forward)
        elif (size := arrange(self, self.plots, self.columns, *asked)) != asked:
            needed = "{:.2f} by {:.2f} inches".format(*size)
            warnings.warn(f"this figure needs {needed}, or its text would be cut", stacklevel=2)

    def explain_empty(self, plot: Plot, message: str) -> None:
        axes = plot.axes
        axes.text(0.5, 0.5, message, transform=axes.transAxes, ha="center", va="center", **_QUIET)
        if all(each.axes.texts for each in self.plots):
            self.left_out = message

    def as_pdf(self, caption: str) -> bytes:
        """In vectors, with the caption in its metadata. Equal figures give equal bytes."""
        pdf = io.BytesIO()
        with rc_context({"pdf.fonttype": 42}):  # Publishers refuse the default, Type 3.
            self.savefig(pdf, format="pdf", metadata={"Subject": caption, "CreationDate": None})
        return pdf.getvalue()

    def as_png(self, caption: str = "") -> bytes:
        raw = io.BytesIO()
        self.savefig(raw, format="tiff", dpi=_DPI)  # It costs nothing to write and read.
        # A palette makes the file a third of the size, and reports embed these files.
        palette = Image.open(raw).convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
        png, metadata = io.BytesIO(), PngInfo()
        metadata.add_text("Description", caption)
        palette.save(png, "png", dpi=(_DPI, _DPI), pnginfo=metadata)
        return png.getvalue()

    _repr_png_ = as_png


def blank_page(reason: str, runs: pd.DataFrame, width: Width = None) -> Page:
    """What takes the place of a figure that was asked for, so that its files exist."""
    page = Page()
    plot = page.add_plot(3, 0.7)
    plot.axes.set_axis_off()
    page.explain_empty(plot, literal(reason))
    page.left_out = reason
    return page.finish(f"Nothing to draw: {reason}.", runs, width)


def mark_published(axes: Axes, runs: pd.DataFrame) -> None:
    """Say on the figure itself that runs are not ours: a file travels without its caption."""
    theirs = imported(runs)
    if theirs.any():
        mark = "Published by others" if theirs.all() else '"(published)" runs are by others'
        # Above the title, if there is one.
        axes.annotate(
            f"{mark}, unchecked",
            (0, 1),
            xycoords=("axes fraction", axes.title if axes.get_title() else "axes fraction"),
            xytext=(0, 3),
            textcoords="offset points",
            size=SMALL_FONT_SIZE,
            va="bottom",
        )

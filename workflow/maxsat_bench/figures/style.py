"""Colours, markers and text. Shape tells series apart wherever colour does, so grey print works."""

from functools import cache
from typing import Any

from matplotlib.axis import Axis
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

FONT_SIZE = 8
SMALL_FONT_SIZE = 7
GREY = "#666666"
GRID: dict[str, Any] = {"color": "#e6e6e6", "linewidth": 0.5}
FAINT: dict[str, Any] = {"color": "#d4d4d4", "linewidth": 0.5, "zorder": 1}

# Okabe and Ito's colour-blind safe palette, without its yellow, which is faint on white.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9")
_MARKERS = ("o", "s", "^", "D", "v", "P", "<", "X", ">", "*", "p", "d")
_FILLS = ("none", "full", "left", "bottom", "right")
_DASHES = ("-", "--", "-.", (0, (1, 1)), (0, (5, 1, 1, 1, 1, 1)))
_LONGEST_LABEL = 48


def marks(index: int) -> dict[str, Any]:
    """The look of the index-th series. Sixty series differ in marker and fill alone."""
    return {
        "color": _COLOURS[index % len(_COLOURS)],
        "marker": _MARKERS[index % len(_MARKERS)],
        "fillstyle": _FILLS[index // len(_MARKERS) % len(_FILLS)],
        "markersize": 4.5,
        "markeredgewidth": 0.8,
    }


def line(index: int) -> dict[str, Any]:
    return {**marks(index), "linestyle": _DASHES[index % len(_DASHES)], "linewidth": 1.1}


def marked(points: int, most: int) -> list[int]:
    """The points of a line that get a marker. Counting back from the end marks where it stops."""
    return list(range(points - 1, -1, -(points // most + 1)))


def literal(text: str) -> str:
    """Text that is drawn as it is: no mathematics, and U+XXXX where the font has no glyph."""
    glyphs = _glyphs()
    drawable = (c if ord(c) in glyphs else f"(U+{ord(c):04X})" for c in " ".join(text.split()))
    return "".join(drawable).replace("$", r"\$")


def label(name: str) -> str:
    """A name as a label, shortened in the middle if it would crowd out the plot."""
    if len(name) > _LONGEST_LABEL:
        name = f"{name[: _LONGEST_LABEL // 2]}…{name[-_LONGEST_LABEL // 2 :]}"
    return literal(name)


@cache
def _glyphs() -> frozenset[int]:
    return frozenset(get_font(findfont(FontProperties())).get_charmap())


def tick_label(value: float) -> str:
    for size, suffix in ((1e9, "G"), (1e6, "M"), (1e3, "k")):
        if value >= max(size, 10_000):
            return f"{value / size:g}{suffix}"
    return f"{value:g}"


def tick_seconds(axis: Axis, low: float, high: float) -> None:
    """Plain numbers on a logarithmic axis, at 1, 2 and 5 when it spans few decades."""
    steps = (1, 2, 5) if high / low < 300 else (1,)
    candidates = LogLocator(subs=steps, numticks=20).tick_values(low, high)
    axis.set_ticks([tick for tick in candidates if low <= tick <= high * 1.001])
    axis.set_major_formatter(FuncFormatter(lambda value, _: tick_label(value)))
    axis.set_minor_formatter(NullFormatter())
    minor = LogLocator(subs=range(2, 10), numticks=20).tick_values(low, high)
    axis.set_ticks([tick for tick in minor if low <= tick <= high], minor=True)

"""Colours, markers and text. Shape tells series apart wherever colour does, so grey print works."""

from collections.abc import Collection
from functools import cache
from itertools import pairwise, starmap
from typing import Any, cast

from matplotlib.axis import Axis
from matplotlib.colors import to_hex
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.ticker import Locator, LogLocator, MaxNLocator, NullFormatter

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


def line(index: int, color: str | None = None, taken: Collection[str] = ()) -> dict[str, Any]:
    """In the user's `color`, or else in one of ours that the user has not `taken`."""
    used = {to_hex(each) for each in taken}
    free = [each for each in _COLOURS if each.lower() not in used] or _COLOURS
    own = {"linestyle": _DASHES[index % len(_DASHES)], "color": color or free[index % len(free)]}
    return {**marks(index), **own, "linewidth": 1.1}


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
        if abs(value) >= max(size, 10_000):
            return f"{value / size:g}{suffix}"
    return f"{value:g}"


class _FittingTicks(Locator):
    """The first list of ticks whose labels stay apart, however long the axis is by then."""

    def __init__(self, choices: list[list[float]], border: float | None) -> None:
        self._choices, self._border = choices, border

    def __call__(self) -> list[float]:
        for ticks in self._choices:
            if all(starmap(self._apart, pairwise(ticks))):
                break
        if self._border is None:
            return ticks
        return [*(tick for tick in ticks if self._apart(tick, self._border)), self._border]

    def label(self, value: float, _: object = None) -> str:
        return "abort" if value == self._border else tick_label(value)

    def _apart(self, *ticks: float) -> bool:
        axis = cast(Axis, self.axis)
        is_across = axis is axis.axes.xaxis
        start, end, first, second = axis.get_transform().transform(
            [*axis.get_view_interval(), *ticks]
        )
        points = axis.axes.bbox.size[int(not is_across)] * 72 / axis.axes.figure.dpi
        ems = 0.3 * len("".join(map(self.label, ticks))) + 0.25 if is_across else 1.2
        return bool((second - first) / (end - start) * points >= ems * SMALL_FONT_SIZE)


def scale(axis: Axis, low: float, high: float, border: float | None = None) -> None:
    """Plain numbers, on a logarithmic axis unless it reaches 0. Aborts lie at the `border`."""
    axis.axes.set(
        **{"xscale" if axis is axis.axes.xaxis else "yscale": "log" if low > 0 else "linear"}
    )

    def within(locator: Locator) -> list[float]:
        return [tick for tick in locator.tick_values(low, high) if low <= tick <= high * 1.001]

    if low > 0:
        fine, decades, minor = (
            within(LogLocator(subs=steps, numticks=99)) for steps in ((1, 2, 5), (1,), range(2, 10))
        )
        choices = [decades[::-step][::-1] for step in (1, 2, 3, 5)]
        choices = [fine, *choices] if high / low < 300 else choices
        axis.set_tick_params("minor", label1On=False)  # Even an empty label would be measured.
        axis.set_ticks(minor, minor=True)
        axis.set_minor_formatter(NullFormatter())
    else:
        choices = [within(MaxNLocator(most)) for most in (8, 4, 2)]
    axis.set_major_locator(ticks := _FittingTicks(choices, border))
    axis.set_major_formatter(ticks.label)

"""A grid as LaTeX that needs booktabs and nothing else.

A wide grid gets a smaller font, then reaches into the margins, and at last becomes several floats,
as a long one does.
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise, product, takewhile

from maxsat_bench.captions.latex_text import ems, escape
from maxsat_bench.tables.grid import Grid, Row, printed
from maxsat_bench.tables.instances import FACTS

_TEXT_POINTS = 345  # The article class's line.
_PAGE_POINTS = 520
_GAP_POINTS = 5
_FONT_SIZES = (9, 8, 7)
_LABEL_EMS = 23
_PHRASE_EMS = 36
_HEADING_EMS = 6
_BODY_HEIGHT_POINTS = 385  # A page, less a long caption and the headings.
_WAITING_FLOATS = 12  # LaTeX gives up when too many are waiting for a place.
_FACTS = ("instances", *FACTS)


@dataclass(frozen=True)
class _Group:
    """Neighbouring columns under one name, which stay in one float."""

    name: list[str]
    counterpart: list[str]
    indices: list[int]
    ems: float


def as_latex(grid: Grid, caption: str, label: str, points: float | None = None) -> str:
    """In floats of at most `points` in width, or else of the page's."""
    line, widest = points or _TEXT_POINTS, points or _PAGE_POINTS
    groups = _groups(grid)
    fitting = [size for size in _FONT_SIZES if len(_panels(grid, groups, size, line)) == 1]
    size = max(fitting, default=min(_FONT_SIZES))
    floats: list[str] = []
    for panel in _panels(grid, groups, size, widest):
        for rows in _pages(grid, _BODY_HEIGHT_POINTS // (size + 2)):
            if floats:
                heading = r"Table~\thetable, continued.\par"
            else:
                heading = rf"\caption{{{escape(caption, breakable=True)}}}\label{{tab:{label}}}"
            lines = [
                r"\begin{table}[htbp]",
                r"\centering",
                heading,
                r"\smallskip",
                rf"\fontsize{{{size}}}{{{size + 2}}}\selectfont",
                rf"\setlength{{\tabcolsep}}{{{_GAP_POINTS / 2}pt}}",
                r"\makebox[\linewidth]{%",
                *_tabular(grid, panel, rows),
                "}",
                r"\end{table}",
            ]
            if len(floats) % _WAITING_FLOATS == _WAITING_FLOATS - 1:
                lines.append(r"\clearpage")
            floats.append("\n".join(lines))
    return "% Needs \\usepackage{booktabs}.\n" + "\n\n".join(floats) + "\n"


def _groups(grid: Grid) -> list[_Group]:
    groups = []
    for (name, counterpart), members in groupby(
        enumerate(grid.columns), lambda member: (member[1].name, member[1].counterpart)
    ):
        indices = [index for index, _ in members]
        body = sum(_column_ems(grid, index) for index in indices)
        ours, theirs = (_broken(text, max(body, _HEADING_EMS)) for text in (name, counterpart))
        heading = max([*map(ems, ours), *(ems(line, italic=True) for line in theirs)])
        groups.append(_Group(ours, theirs, indices, max(body, min(heading, _LABEL_EMS))))
    return groups


def _broken(heading: str, most_ems: float) -> list[str]:
    """A heading's lines, so that a long name does not widen a column of short numbers."""
    lines = [""]
    for word in re.split(r"(?<=[- ])", heading):
        if lines[-1] and ems(lines[-1] + word) > most_ems:
            lines.append("")
        lines[-1] += word
    return [line.strip() for line in lines]


def _column_ems(grid: Grid, index: int) -> float:
    cells = [ems(printed(row.cells[index]), row.published) for row in grid.rows]
    return min(max([ems(grid.columns[index].part), *cells]), _PHRASE_EMS)


def _panels(grid: Grid, groups: list[_Group], size: int, width: float) -> list[list[_Group]]:
    """As few as fit, with the solvers shared out evenly."""
    room = width + _GAP_POINTS
    for index, heading in enumerate(grid.label_headings):
        widest = max([ems(heading), *(ems(row.labels[index], row.published) for row in grid.rows)])
        room -= round(min(widest, _LABEL_EMS) * size) + _GAP_POINTS

    def fits(panel: list[_Group]) -> bool:
        return sum(group.ems * size + _GAP_POINTS * len(group.indices) for group in panel) <= room

    # The columns that describe the row come first, and do not count in the sharing.
    facts = sum(1 for _ in takewhile(lambda g: grid.columns[g.indices[0]].name in _FACTS, groups))
    for first, count in product((facts, 0), range(1, len(groups) + 1)):
        ends = [first + math.ceil((len(groups) - first) * n / count) for n in range(count + 1)]
        for cuts in (ends, [first + ends[-1] - end for end in reversed(ends)]):
            panels = [groups[start:end] for start, end in pairwise([0, *cuts[1:]]) if start < end]
            if all(len(panel) == 1 or fits(panel) for panel in panels):
                return panels
    return [[]]


def _pages(grid: Grid, most_lines: int) -> list[list[Row]]:
    pages: list[list[Row]] = [[]]
    lines = 0
    for row in grid.rows:
        shares = [ems(label, row.published) / _LABEL_EMS for label in row.labels]
        shares += [ems(cell) / _PHRASE_EMS for cell in row.cells if isinstance(cell, str)]
        height = int(max(shares)) + 1
        follows_its_pair = row.published and bool(pages[-1]) and not pages[-1][-1].published
        if pages[-1] and lines + height > most_lines and not follows_its_pair:
            pages.append([])
            lines = 0
        pages[-1].append(row)
        lines += height
    return pages


def _tabular(grid: Grid, panel: list[_Group], rows: list[Row]) -> Iterator[str]:
    indices = [index for group in panel for index in group.indices]
    alignment = "".join("l" if grid.is_text(index) else "r" for index in indices)
    yield rf"\begin{{tabular}}{{@{{}}{'l' * len(grid.label_headings)}{alignment}@{{}}}}"
    yield r"\toprule"
    yield from _header(grid, panel, indices)
    yield r"\midrule"
    for row in rows:
        if row.starts_section and row is not rows[0]:
            yield r"\midrule"
        cells = [_fitted(label, _LABEL_EMS, row.published) for label in row.labels]
        cells += [_fitted(printed(row.cells[i]), _PHRASE_EMS, row.published) for i in indices]
        yield _line(cells)
    yield r"\bottomrule"
    yield r"\end{tabular}%"


def _header(grid: Grid, panel: list[_Group], indices: Sequence[int]) -> Iterator[str]:
    blanks = [""] * len(grid.label_headings)
    names = [_heading(group, group.name) for group in panel]
    yield _line([*map(escape, grid.label_headings), *names])
    if any(any(group.counterpart) for group in panel):
        counterparts = [_heading(group, group.counterpart, italic=True) for group in panel]
        yield _line([*blanks, *counterparts])
    if any(grid.columns[index].part for index in indices):
        first = len(blanks) + 1 - indices[0]
        yield "".join(
            rf"\cmidrule(l){{{first + group.indices[0]}-{first + group.indices[-1]}}}"
            for group in panel
            if grid.columns[group.indices[0]].part
        )
        yield _line([*blanks, *(escape(grid.columns[index].part) for index in indices)])


def _heading(group: _Group, lines: list[str], italic: bool = False) -> str:
    span = len(group.indices)
    text = r"\\".join(_fitted(line, _LABEL_EMS, italic) for line in lines)
    if len(lines) > 1:
        text = rf"\begin{{tabular}}[b]{{@{{}}{'c' if span > 1 else 'r'}@{{}}}}{text}\end{{tabular}}"
    return rf"\multicolumn{{{span}}}{{c}}{{{text}}}" if span > 1 else text


def _fitted(text: str, most_ems: int, italic: bool = False) -> str:
    wraps = ems(text, italic) > most_ems
    latex = escape(text, breakable=wraps)
    if italic and text:
        latex = rf"\textit{{{latex}}}"
    # An em of the small fonts is wider than their size, which is the unit of `ems`.
    return rf"\parbox[t]{{{most_ems * 0.85:g}em}}{{\raggedright {latex}\strut}}" if wraps else latex


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"

"""A grid as LaTeX that needs booktabs and nothing else.

A grid too wide or too long for a page of the article class becomes several floats.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from maxsat_bench.tables.grid import Grid, Row, printed
from maxsat_bench.tables.latex_text import ems, escape

_PAGE_POINTS = 345
_GAP_POINTS = 5
_FONT_SIZES = (9, 8, 7)
_LABEL_EMS = 17
_PHRASE_EMS = 22
_LINES_ON_A_PAGE = 38
_WAITING_FLOATS = 12  # LaTeX gives up when too many are waiting for a place.


@dataclass(frozen=True)
class _Group:
    """Neighbouring columns under one name, which stay in one float."""

    name: str
    counterpart: str
    indices: list[int]
    ems: float


def as_latex(grid: Grid, caption: str, label: str) -> str:
    groups = _groups(grid)
    size = next((s for s in _FONT_SIZES if len(_panels(grid, groups, s)) == 1), _FONT_SIZES[-1])
    floats = []
    for panel in _panels(grid, groups, size):
        for rows in _pages(grid):
            if floats:
                heading = rf"{{\small Table~\ref{{tab:{label}}}, continued.\par}}\smallskip"
            else:
                heading = rf"\caption{{{escape(caption, breakable=True)}}}\label{{tab:{label}}}"
            lines = [
                r"\begin{table}[htbp]",
                r"\centering",
                heading,
                r"\smallskip",
                rf"\fontsize{{{size}}}{{{size + 2}}}\selectfont",
                rf"\setlength{{\tabcolsep}}{{{_GAP_POINTS / 2}pt}}",
                *_tabular(grid, panel, rows),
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
        heading = min(max(ems(name), ems(counterpart)), _LABEL_EMS)
        groups.append(_Group(name, counterpart, indices, max(body, heading)))
    return groups


def _column_ems(grid: Grid, index: int) -> float:
    texts = [grid.columns[index].part, *(printed(row.cells[index]) for row in grid.rows)]
    return min(max(map(ems, texts)), _PHRASE_EMS)


def _panels(grid: Grid, groups: list[_Group], size: int) -> list[list[_Group]]:
    room = _PAGE_POINTS + _GAP_POINTS
    for index, heading in enumerate(grid.label_headings):
        widest = max(map(ems, [heading, *(row.labels[index] for row in grid.rows)]))
        room -= round(min(widest, _LABEL_EMS) * size) + _GAP_POINTS
    panels: list[list[_Group]] = [[]]
    used = 0.0
    for group in groups:
        points = group.ems * size + _GAP_POINTS * len(group.indices)
        if panels[-1] and used + points > room:
            panels.append([])
            used = 0
        panels[-1].append(group)
        used += points
    return panels


def _pages(grid: Grid) -> list[list[Row]]:
    pages: list[list[Row]] = [[]]
    lines = 0
    for row in grid.rows:
        shares = [ems(label) / _LABEL_EMS for label in row.labels]
        shares += [ems(cell) / _PHRASE_EMS for cell in row.cells if isinstance(cell, str)]
        height = int(max(shares)) + 1
        follows_its_pair = row.published and bool(pages[-1]) and not pages[-1][-1].published
        if pages[-1] and lines + height > _LINES_ON_A_PAGE and not follows_its_pair:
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
        cells = [_fitted(label, _LABEL_EMS) for label in row.labels]
        cells += [_fitted(printed(row.cells[index]), _PHRASE_EMS) for index in indices]
        yield _line(map(_italic, cells) if row.published else cells)
    yield r"\bottomrule"
    yield r"\end{tabular}"


def _header(grid: Grid, panel: list[_Group], indices: Sequence[int]) -> Iterator[str]:
    blanks = [""] * len(grid.label_headings)
    names = [_spanning(group, _fitted(group.name, _LABEL_EMS)) for group in panel]
    yield _line([*map(escape, grid.label_headings), *names])
    if any(group.counterpart for group in panel):
        counterparts = [_spanning(g, _italic(_fitted(g.counterpart, _LABEL_EMS))) for g in panel]
        yield _line([*blanks, *counterparts])
    if any(grid.columns[index].part for index in indices):
        first = len(blanks) + 1 - indices[0]
        yield "".join(
            rf"\cmidrule(l){{{first + group.indices[0]}-{first + group.indices[-1]}}}"
            for group in panel
            if grid.columns[group.indices[0]].part
        )
        yield _line([*blanks, *(escape(grid.columns[index].part) for index in indices)])


def _spanning(group: _Group, text: str) -> str:
    span = len(group.indices)
    return rf"\multicolumn{{{span}}}{{c}}{{{text}}}" if span > 1 else text


def _fitted(text: str, most_ems: int) -> str:
    if ems(text) <= most_ems:
        return escape(text)
    return rf"\parbox[t]{{{most_ems}em}}{{\raggedright {escape(text, breakable=True)}\strut}}"


def _italic(text: str) -> str:
    return text and rf"\textit{{{text}}}"


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"

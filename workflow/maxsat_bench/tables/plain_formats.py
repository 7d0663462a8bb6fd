"""A grid as CSV and as Markdown."""

import csv
import io
import re
from collections.abc import Iterable

from maxsat_bench.folders.columns import guard
from maxsat_bench.tables.grid import Grid, Row, is_tiny, printed

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def as_csv(grid: Grid) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(guard, _headings(grid)))
    writer.writerows(map(_csv_cell, [*row.labels, *row.cells]) for row in grid.rows)
    return text.getvalue()


def _csv_cell(cell: object) -> object:
    if isinstance(cell, float):
        return f"{cell:.2g}" if is_tiny(cell) else round(cell, 3)
    return guard(cell) if isinstance(cell, str) else cell


def as_markdown(grid: Grid, caption: str) -> str:
    alignments = [":--"] * len(grid.label_headings)
    alignments += [":--" if grid.is_text(index) else "--:" for index in range(len(grid.columns))]
    lines = [map(_escape, _headings(grid)), alignments, *map(_markdown_cells, grid.rows)]
    return f"{_escape(caption)}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _markdown_cells(row: Row) -> Iterable[str]:
    cells = [_escape(printed(cell)) for cell in [*row.labels, *row.cells]]
    return [f"*{cell}*" if row.published and cell else cell for cell in cells]


def _headings(grid: Grid) -> list[str]:
    return [*grid.label_headings, *(column.heading for column in grid.columns)]


def _escape(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]|$#~]", r"\\\g<0>", " ".join(text.split()))
    return re.sub("[&<>]", lambda match: _ENTITIES[match[0]], text)

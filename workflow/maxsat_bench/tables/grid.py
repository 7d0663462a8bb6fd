"""A table as rows of cells, ready for any format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

import pandas as pd

from maxsat_bench.analysis.effort import Effort
from maxsat_bench.text import distinct


@dataclass(frozen=True)
class Column:
    name: str
    part: str = ""
    """Tells apart neighbouring columns of one name: a solver's measures."""
    counterpart: str = ""
    """The paper's solver whose numbers the published rows hold in this column."""

    @property
    def heading(self) -> str:
        """The heading on one line."""
        counterpart = self.counterpart and f"(published: {self.counterpart})"
        return " ".join(filter(None, [self.name, self.part, counterpart]))


@dataclass(frozen=True)
class Row:
    labels: Sequence[str]
    cells: Sequence[object]
    published: bool = False
    starts_section: bool = False


@dataclass
class Grid:
    label_headings: Sequence[str]
    columns: Sequence[Column]
    rows: list[Row] = field(default_factory=list)

    def labelled(self, labels: Mapping[str, str]) -> "Grid":
        """The grid, with these labels in the place of our solvers' names."""
        by_solver = self.label_headings[0] == "solver"
        own = {row.labels[0] for row in self.rows}
        others = own.difference(labels) if by_solver else ()
        labels = {name: distinct(label, others, "solver") for name, label in labels.items()}
        rows = [
            replace(row, labels=[labels.get(row.labels[0], row.labels[0]), *row.labels[1:]])
            if by_solver and not row.published
            else row
            for row in self.rows
        ]
        # Beside solvers in rows, only a table of pairs has solvers in its columns.
        names = {} if by_solver and any(c.name not in own for c in self.columns[:1]) else labels
        columns = [replace(each, name=names.get(each.name, each.name)) for each in self.columns]
        return Grid(self.label_headings, columns, rows)

    def is_text(self, index: int) -> bool:
        """Whether a column holds phrases, which align left and may wrap."""
        cells = [row.cells[index] for row in self.rows]
        return all(isinstance(cell, str) for cell in cells) and any(" " in str(c) for c in cells)


def described(
    table: pd.DataFrame, meaning: str, effort: Effort | None = None, sections: Sequence[int] = ()
) -> pd.DataFrame:
    """The table, with its caption's start, its rows under a rule, and its measure in `attrs`."""
    table.attrs = {"meaning": meaning, "sections": list(sections)}
    table.attrs |= {"measure": effort.name, "note": effort.note} if effort else {}
    return table


def grid_of(table: pd.DataFrame) -> Grid:
    """The grid of a DataFrame. A new value of the outer of two row labels starts a section."""
    columns = [Column(*key) if isinstance(key, tuple) else Column(key) for key in table.columns]
    grid = Grid([str(name) for name in table.index.names], columns)
    for key, *cells in table.astype(object).itertuples(name=None):
        labels = key if isinstance(key, tuple) else (str(key),)
        new_outer = len(labels) > 1 and bool(grid.rows) and labels[0] != grid.rows[-1].labels[0]
        ruled = len(grid.rows) in table.attrs.get("sections", ())
        cells = list(map(_cell, columns, cells))
        grid.rows.append(Row(labels, cells, starts_section=new_outer or ruled))
    return grid


def _cell(column: Column, value: object) -> object:
    if pd.isna(value):
        return None
    # Leading solvers' scores often differ only in the third place.
    is_score = isinstance(value, float) and (column.part or column.name) == "score"
    return Decimal(f"{value:.3f}") if is_score else value


def printed(cell: object) -> str:
    """A cell for a reader. Published decimals are not floats, and keep the paper's digits."""
    if cell is None:
        return ""
    if isinstance(cell, float):
        return f"{cell:.2g}" if is_tiny(cell) else f"{cell:.{2 if abs(cell) < 100 else 1}f}"
    return str(cell)


def is_tiny(number: float) -> bool:
    """Whether two decimals would show a number as 0 that is not."""
    return 0 < abs(number) < 0.005

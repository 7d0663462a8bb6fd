"""A table as rows of cells, ready for any format."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

import pandas as pd

from maxsat_bench.analysis.effort import Effort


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
        labels = key if isinstance(key, tuple) else (key,)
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
        return f"{cell:.{2 if abs(cell) < 100 else 1}f}"
    return str(cell)

"""Set a paper's rows beside the measured ones. A `source` label says which is which."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

import pandas as pd

from maxsat_bench.analysis.published import (
    SIZE_COLUMNS,
    Paper,
    PublishedRow,
    PublishedTable,
    instance_stem,
)
from maxsat_bench.analysis.scores import MEASURES
from maxsat_bench.tables.families import TOTAL
from maxsat_bench.tables.grid import Column, Grid, Row
from maxsat_bench.tables.instances import FACTS

Cells = Mapping[Column, object]


def under_published_names(runs: pd.DataFrame, paper: Paper, table: PublishedTable) -> pd.DataFrame:
    """The runs' families and instances, with those that the table has too named as it does."""
    places = list(zip(runs["family"], runs["instance"], strict=True))
    among = list(dict.fromkeys([*table.rows, *paper.names]))
    unclaimed = {instance_stem("", name): name for name in table.rows}
    renamed = {}
    for place in sorted(set(places)):
        family, instance = place
        if table.kind == "by-family":
            family = paper.family_of(*place, among) or family
        elif table.kind == "by-instance" and (not paper.names or paper.listed_family(*place)):
            instance = unclaimed.pop(instance_stem(*place), instance)
        renamed[place] = family, instance
    return pd.DataFrame([renamed[place] for place in places], runs.index, ["family", "instance"])


def beside(
    measured: Grid,
    paper: Paper,
    table: PublishedTable,
    solvers: Sequence[str],
    generated: Collection[str],
) -> Grid:
    """Each measured row with the paper's under it, then the paper's other rows, then the totals.

    A `generated` family or instance is not paired, whatever its name. Among real ones it is marked.
    """
    published = _published_rows(paper, table, solvers)
    size = table.instances or paper.instances
    total = _family_cells(table, table.total, size) if table.total else None
    columns = _columns(measured, table, solvers)
    own_rows, own_totals = measured.rows, []
    if table.kind == "by-family":
        own_rows, own_totals = measured.rows[:-1], measured.rows[-1:]
    by_solver = table.kind in ("aborts", "pairwise")
    rows = []

    def is_generated(row: Row) -> bool:
        return not by_solver and row.labels[0] in generated

    mixed = not all(map(is_generated, own_rows))

    def add_measured(row: Row) -> None:
        cells = dict(zip(measured.columns, row.cells, strict=True))
        labels = [*row.labels, "measured, generated" if mixed and is_generated(row) else "measured"]
        rows.append(replace(row, labels=labels, cells=[cells.get(c) for c in columns]))

    def add_published(label: str, cells: Cells, starts_section: bool = False) -> None:
        labels = [paper.solvers.get(label, label) if by_solver else label, "published"]
        rows.append(Row(labels, [cells.get(c) for c in columns], True, starts_section))

    for row in own_rows:
        add_measured(row)
        if not is_generated(row) and row.labels[0] in published:
            add_published(row.labels[0], published.pop(row.labels[0]))
    for place, (label, cells) in enumerate(published.items()):
        add_published(label, cells, starts_section=place == 0)
    for row in own_totals:
        add_measured(row)
    if total:
        add_published(TOTAL, total, starts_section=not own_totals)
    names = {name: paper.solvers.get(name, name) for name in table.columns}
    names = {ours: theirs for ours, theirs in names.items() if ours != theirs}
    named = [replace(column, counterpart=names.get(column.name, "")) for column in columns]
    return Grid([*measured.label_headings, "source"], named, rows)


def _columns(measured: Grid, table: PublishedTable, solvers: Sequence[str]) -> list[Column]:
    """The measured columns, and those of solvers with no run, for the paper's numbers."""
    parts = [MEASURES[name].heading for name in table.measures]
    present = {column.name for column in measured.columns}
    absent = [name for name in solvers if name in table.columns and name not in present]
    parts = parts if table.kind == "by-family" else [""]
    return [*measured.columns, *(Column(name, part) for name in absent for part in parts)]


def _published_rows(
    paper: Paper, table: PublishedTable, solvers: Sequence[str]
) -> dict[str, Cells]:
    rows: dict[str, Cells] = {}
    for label, row in table.rows.items():
        if table.kind == "by-family":
            rows[label] = _family_cells(table, row, paper.family_size(label))
        elif table.kind == "by-instance":
            rows[label] = _instance_cells(table, row)
        elif label in solvers and table.kind == "aborts":
            rows[label] = {Column("instances"): table.instances, Column("aborts"): row[0]}
        elif label in solvers:
            rows[label] = dict(zip(map(Column, table.columns), row, strict=True))
    return rows


def _family_cells(table: PublishedTable, row: PublishedRow, size: int | None) -> Cells:
    columns = [
        Column(solver, MEASURES[measure].heading)
        for solver in table.columns
        for measure in table.measures
    ]
    return {Column("instances"): size, **dict(zip(columns, map(_as_printed, row), strict=True))}


def _instance_cells(table: PublishedTable, row: PublishedRow) -> Cells:
    variables, clauses, satisfied = row[:SIZE_COLUMNS]
    cost = None if clauses is None or satisfied is None else clauses - satisfied
    times = ["abort" if time is None else _as_printed(time) for time in row[SIZE_COLUMNS:]]
    cells = [variables, clauses, cost, satisfied, *times]
    return dict(zip(map(Column, [*FACTS, *table.columns]), cells, strict=True))


def _as_printed(number: float | None) -> object:
    return Decimal(str(number)) if isinstance(number, float) else number

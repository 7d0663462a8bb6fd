"""Finds a table's header, which may lie below a title, or take several rows."""

import re
from collections import Counter
from dataclasses import replace

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.columns import rank_of
from maxsat_bench.evaluations.model import ABSENT, Layout, Row, Sheet
from maxsat_bench.evaluations.words import number, plain

_ROWS_OF_TITLE = 20
_RULE = re.compile(r"[-=_:+*~` \u2010-\u2015\u2500-\u257f]+")


def split_header(sheet: Sheet, layout: Layout) -> tuple[Row, list[Row], list[str]]:
    """The header, the rows under it, each as long as the header, and notes on what was done."""
    rules = [row.line for row in sheet.rows if _RULE.fullmatch("".join(row.cells))]
    notes = [f"Left out as rules: line {', '.join(map(str, rules))}."] if rules else []
    rows = [row for row in sheet.rows if not rules or not _RULE.fullmatch("".join(row.cells))]
    if stacked := _stacked_header(rows):
        header, owners, body = stacked
        notes.append("The header has several rows, which give each solver its columns.")
        return *_row_for_each_run(header, owners, _fitted(header, body)), notes
    named = layout.columns.get("instance")
    known = {plain(named)} if named else set().union(*words.ROLES["instance"])
    full = [i for i, row in enumerate(rows[:_ROWS_OF_TITLE]) if sum(map(bool, row.cells)) > 1]
    if not full:
        raise InputError(
            f"{sheet.path}:1: no table of runs; its cells are split by , ; | tabs or spaces"
        )
    index = next((i for i in full if known & set(map(plain, rows[i].cells))), full[0])
    header, body = rows[index], rows[index + 1 :]
    if body and not header.cells[0] and plain("".join(body[0].cells)) in known:
        # pandas writes the name of the first column in a row of its own.
        header, body = replace(header, cells=[body[0].cells[0], *header.cells[1:]]), body[1:]
    header = _trimmed(header)
    return header, _fitted(header, body), notes


def _trimmed(header: Row) -> Row:
    width = max(place for place, name in enumerate(header.cells, 1) if name)
    return replace(header, cells=header.cells[:width])


def _fitted(header: Row, body: list[Row]) -> list[Row]:
    width = len(header.cells)
    body = [row for row in body if not (row.cells[0].startswith("#") and not any(row.cells[1:]))]
    for row in body:
        if len(row.cells) < width or any(row.cells[width:]):
            raise InputError(f"{row.at}: {len(row.cells)} cells under {width} column names")
    return [row for row in body if row.cells[:width] != header.cells]


def _stacked_header(rows: list[Row]) -> tuple[Row, list[str], list[Row]] | None:
    """Where one row names measures and others solvers: that row, each column's solver, the body.

    BenchExec, pandas and spreadsheets with merged cells write such headers.
    """
    for index, row in enumerate(rows[:_ROWS_OF_TITLE]):
        times = [name for name in row.cells[1:] if rank_of("time", name) is not None]
        if not times or any(number(name) is not None for name in row.cells):
            continue
        header, body = _trimmed(row), rows[index + 1 :]
        labels = [above for above in rows[:index] if any(above.cells[1:])]
        if not labels and body and _names_solvers(body[0]):
            labels, body = body[:1], body[1:]
        time, solvers = Counter(times).most_common(1)[0]
        is_long = any(rank_of("solver", name) is not None for name in header.cells)
        if is_long or (solvers == 1 and not (labels and _names_solvers(labels[-1]))):
            return None
        if body and not any(body[0].cells[1:]) and not header.cells[0]:
            body = body[1:]  # The name of pandas' index.
        filled = [_filled(label, len(header.cells)) for label in labels]
        joined = [" ".join(filter(None, cells)) for cells in zip(*filled, strict=True)]
        for owners in (*reversed(filled), joined):
            timed = {own for own, name in zip(owners, header.cells, strict=False) if name == time}
            if len(timed - {""}) == solvers:
                return header, owners, body
        return None
    return None


def _names_solvers(row: Row) -> bool:
    return rank_of("solver", row.cells[0]) is not None or plain(row.cells[0]) == "runset"


def _filled(label: Row, width: int) -> list[str]:
    """A merged cell has its text in the first of its columns. The first column is no solver's."""
    cells = ["", *label.cells[1:], *[""] * width][:width]
    for place in range(1, width):
        cells[place] = cells[place] or cells[place - 1]
    return cells


def _row_for_each_run(header: Row, owners: list[str], body: list[Row]) -> tuple[Row, list[Row]]:
    shared = [place for place, owner in enumerate(owners) if not owner]
    places: dict[str, dict[str, int]] = {}
    for place, (owner, name) in enumerate(zip(owners, header.cells, strict=True)):
        if owner and places.setdefault(owner, {}).setdefault(name, place) != place:
            raise InputError(f"{header.at}: {owner} has two columns named '{name}'")
    measures = list(dict.fromkeys(name for own in places.values() for name in own))
    names = [header.cells[place] for place in shared]
    if all(rank_of("instance", name) is None for name in names):
        names[0] = "instance"  # BenchExec has the folder of the instances there.
    runs = [
        replace(
            row,
            cells=[
                *(row.cells[place] for place in shared),
                solver,
                *(row.cells[own[name]] if name in own else ABSENT for name in measures),
            ],
        )
        for row in body
        for solver, own in places.items()
    ]
    return replace(header, cells=[*names, "solver", *measures]), runs

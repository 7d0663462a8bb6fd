"""Reads a table of runs, with a row for each run or a column for each solver."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.aslib import runs_file, scenario_limit
from maxsat_bench.evaluations.columns import (
    Columns,
    find_columns,
    position,
    split_header,
    split_unit,
)
from maxsat_bench.evaluations.model import NO_CAUSE, Layout, PublishedRun, Table
from maxsat_bench.evaluations.numbers import SECONDS_IN, decimal_mark, parse_cost
from maxsat_bench.evaluations.outcomes import PAIR, Entry, Interpreter
from maxsat_bench.evaluations.repeats import merge_repeats
from maxsat_bench.evaluations.sheets import Row, read_sheet
from maxsat_bench.evaluations.words import plain
from maxsat_bench.text import counted


def read_table(path: Path) -> list[PublishedRun]:
    """The runs of a file, or of an ASlib scenario's folder."""
    return parse_table(path).runs


def parse_table(path: Path, layout: Layout | None = None) -> Table:
    """As `read_table`, with what the table says of itself and how it was read."""
    path, layout = runs_file(path), layout or Layout()
    sheet = read_sheet(path)
    header, body = split_header(path, sheet.rows, layout)
    for name, value in layout.where.items():
        place = position(f"{path}:{header.line}", header.cells, name)
        body = [row for row in body if row.cells[place] == value]
    columns = find_columns(path, header, body, layout)
    table = Table(notes=list(columns.notes), time_limit=scenario_limit(path))
    body = _without_summaries(columns, body, table)
    if not (entries := list(_entries(path, columns, body, layout))):
        raise InputError(f"{path}:{header.line}: no runs{' match --where' * bool(layout.where)}")
    table.anytime = _holds_costs(path, columns, entries, layout)
    interpreter = Interpreter(
        {word.casefold(): status for word, status in layout.statuses.items()},
        layout.decimal or decimal_mark((entry.time for entry in entries), sheet.delimiter),
        has_costs=any(plain(entry.cost or "") not in words.BLANKS for entry in entries),
    )
    runs = []
    for entry in entries:
        try:
            runs.append(interpreter.anytime(entry) if table.anytime else interpreter.exact(entry))
        except ValueError as error:
            wide = f". If the column {entry.solver} is no solver's, --ignore it"
            wide = wide if columns.solvers else ""
            raise InputError(f"{path}:{entry.line}: {error}{wide}") from None
    table.runs, notes = merge_repeats(path, entries, runs, layout.repeats)
    table.notes += [*_readings(interpreter, entries, table.anytime), *notes, *_twins(runs)]
    table.best_costs = dict(_best_costs(columns, body))
    if not table.anytime and all(PAIR.fullmatch(entry.time) for entry in entries):
        # An Evaluation gives its limit as the time of every abort.
        limits = {run.seconds for run in runs if run.reason == NO_CAUSE}
        if len(limits) == 1:
            table.time_limit, table.refereed = limits.pop(), True
    return table


def _without_summaries(columns: Columns, body: list[Row], table: Table) -> list[Row]:
    def is_summary(row: Row) -> bool:
        label = row.cells[columns.roles["instance"]] or row.cells[0]
        return plain(label) in words.SUMMARY_ROWS

    if lines := [str(row.line) for row in body if is_summary(row)]:
        table.notes.append(f"Left out as totals or averages: line {', '.join(lines)}.")
    return [row for row in body if not is_summary(row)]


def _entries(path: Path, columns: Columns, body: list[Row], layout: Layout) -> Iterator[Entry]:
    names, roles = columns.names, columns.roles
    solvers = columns.solvers or {layout.solver or "": roles}
    units = {
        solver: _unit(names[places["time"]], solver, layout) for solver, places in solvers.items()
    }
    for row in body:
        for solver, places in solvers.items():
            cells = {role: row.cells[place] for role, place in {**roles, **places}.items()}
            for role in ("instance", "solver"):
                if not cells.get(role, solver):
                    raise InputError(f"{path}:{row.line}: the {role} has no name")
            yield Entry(
                row.line,
                solver or cells["solver"],
                _instance(columns, row),
                cells["time"],
                units[solver],
                cells.get("status"),
                cells.get("cost"),
                {names[place]: row.cells[place] for place in columns.flags},
                cells.get("repetition", ""),
                cells.get("answer"),
            )


def _unit(column: str, solver: str, layout: Layout) -> float:
    if layout.unit:
        return SECONDS_IN[layout.unit]
    return 1.0 if solver.startswith(column) else split_unit(column)[1] or 1.0


def _instance(columns: Columns, row: Row) -> str:
    """FAMILY/FILE, as far as the table has a family."""
    name = row.cells[columns.roles["instance"]].replace("\\", "/").removeprefix("./")
    family = row.cells[columns.roles["family"]] if "family" in columns.roles else ""
    return f"{family}/{name}" if family and f"/{family}/" not in f"/{name}" else name


def _holds_costs(path: Path, columns: Columns, entries: list[Entry], layout: Layout) -> bool:
    """Whether this is an anytime table, whose `0.9 (17)` is a score and a cost."""
    if layout.cells:
        return layout.cells == "costs"
    pairs = [PAIR.fullmatch(entry.time) for entry in entries]
    if not columns.solvers or not any(pairs):
        whole = not any(re.search(r"[.,]\d*[1-9]", entry.time) for entry in entries)
        return bool(columns.solvers) and "best cost" in columns.roles and whole
    numbers = [pair.groups() for pair in pairs if pair and re.fullmatch(r"[\d.]+", pair[1])]
    aborts = {first.strip("0.") for first, cost in numbers if plain(cost) in words.BLANKS}
    if aborts or "best cost" in columns.roles:
        return aborts <= {""}
    if any(not re.fullmatch(r"0[\d.]*|1(\.0*)?", first) for first, _ in numbers) or not numbers:
        return False
    raise InputError(
        f"{path}:{entries[0].line}: '{entries[0].time}' may start with a time or with a score; "
        "say which with --cells times or --cells costs"
    )


def _readings(interpreter: Interpreter, entries: list[Entry], anytime: bool) -> Iterator[str]:
    if anytime:
        yield "This is an anytime table, with costs and no times: no run counts as solved."
    for unit in sorted({entry.unit for entry in entries} - {1.0}):
        yield f"Times are read in units of {unit:g} s."
    if interpreter.decimal_mark == ",":
        yield "The comma is read as the decimal mark."
    if readings := interpreter.readings.most_common():
        taken = (f"{sign} for {status} ({counted(n, 'run')})" for (sign, status), n in readings)
        yield f"Took {', '.join(taken)}."


def _twins(runs: list[PublishedRun]) -> Iterator[str]:
    """Names that may be one solver's, typed in two ways."""
    instances: dict[str, set[str]] = defaultdict(set)
    for run in runs:
        instances[run.solver].add(run.instance)
    for one, other in combinations(instances, 2):
        if plain(one) == plain(other) and instances[one].isdisjoint(instances[other]):
            yield f"'{one}' and '{other}' are kept apart; if they are one solver, --rename one."


def _best_costs(columns: Columns, body: list[Row]) -> Iterator[tuple[str, int]]:
    for row in body if "best cost" in columns.roles else ():
        with suppress(ValueError):
            cost, rounded = parse_cost(row.cells[columns.roles["best cost"]], ".")
            if cost is not None and not rounded:
                yield _instance(columns, row), cost

"""Reads a table of runs, with a row for each run or a column for each solver."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.advice import column_flag, column_label
from maxsat_bench.evaluations.aslib import runs_file, scenario_limit
from maxsat_bench.evaluations.columns import Columns, find_columns, position, split_unit
from maxsat_bench.evaluations.header import split_header
from maxsat_bench.evaluations.model import ABSENT, NO_CAUSE, Layout, PublishedRun, Row, Table
from maxsat_bench.evaluations.numbers import SECONDS_IN, decimal_mark, parse_cost
from maxsat_bench.evaluations.outcomes import PAIR, Entry, Interpreter
from maxsat_bench.evaluations.repeats import merge_repeats
from maxsat_bench.evaluations.sheets import read_sheet
from maxsat_bench.evaluations.summaries import without_summaries
from maxsat_bench.evaluations.unread import Examiner
from maxsat_bench.evaluations.words import plain
from maxsat_bench.text import counted


def parse_table(
    path: Path,
    layout: Layout | None = None,
    limit: float | None = None,
    further: Sequence[Path] = (),
) -> Table:
    """The runs of a file or of an ASlib scenario's folder, and how they were read.

    No question is asked about a run that took `limit` or more. `further` are more JSON files.
    """
    path, layout = runs_file(path), layout or Layout()
    sheet = read_sheet(path, further)
    header, body, notes = split_header(sheet, layout)
    for name, value in layout.where.items():
        place = position(header.at, header.cells, name)
        body = [row for row in body if row.cells[place] == value]
    table = Table(time_limit=scenario_limit(path))
    limit = limit or table.time_limit
    columns = find_columns(header, body, layout, sheet.delimiter == " ")
    body, left_out = without_summaries(columns, body, layout, limit)
    if left_out:  # A total under a column of yes and no has hidden what that column is.
        columns = find_columns(header, body, layout, sheet.delimiter == " ")
    if not (entries := list(_entries(columns, body, layout))):
        raise InputError(f"{header.at}: no runs{' match --where' * bool(layout.where)}")
    table.anytime = _holds_costs(columns, entries, layout)
    interpreter = Interpreter(
        {word.casefold(): status for word, status in layout.statuses.items()},
        layout.decimal or decimal_mark((entry.time for entry in entries), sheet.delimiter),
        has_costs=any(plain(entry.cost or "") not in words.BLANKS for entry in entries),
        status_cells={text for entry in entries for text in entry.statuses.values()},
    )
    runs = [_run(columns, entry, interpreter, table.anytime) for entry in entries]
    Examiner(columns, entries, runs, interpreter, limit).examine()
    table.runs, merged = merge_repeats(columns, entries, runs, layout.repeats)
    readings = _readings(interpreter, entries, table.anytime)
    table.notes = [*columns.notes, *notes, *left_out, *readings, *merged, *_twins(runs)]
    table.best_costs = dict(_best_costs(columns, body))
    if not table.anytime and all(PAIR.fullmatch(entry.time) for entry in entries):
        # An Evaluation gives its limit as the time of every abort.
        limits = {run.seconds for run in runs if run.reason == NO_CAUSE}
        if len(limits) == 1:
            table.time_limit, table.refereed = limits.pop(), True
    return table


def _run(columns: Columns, entry: Entry, interpreter: Interpreter, anytime: bool) -> PublishedRun:
    try:
        return interpreter.anytime(entry) if anytime else interpreter.exact(entry)
    except ValueError as error:
        own = columns.solvers.get(entry.solver, {}).values()
        ignore = " ".join(column_flag("ignore", columns.names, place) for place in own)
        advice = f"\nIf {entry.solver} is no solver, add {ignore}" if own else ""
        raise InputError(f"{entry.row.at}: {error}{advice}") from None


def _entries(columns: Columns, body: list[Row], layout: Layout) -> Iterator[Entry]:
    names, roles = columns.names, columns.roles
    solvers = columns.solvers or {layout.solver or "": roles}
    units = {
        solver: _unit(names[places["time"]], solver, layout) for solver, places in solvers.items()
    }
    labels = [column_label(names, place) for place in range(len(names))]
    for row in body:
        present = {place: text for place, text in enumerate(row.cells) if text != ABSENT}
        for solver, places in solvers.items():
            cells = {role: present[i] for role, i in {**roles, **places}.items() if i in present}
            for role in ("instance", "solver"):
                if not cells.get(role, solver):
                    raise InputError(f"{row.at}: the {role} has no name")
            if "time" not in cells:
                raise InputError(f"{row.at}: {cells['solver']} has no {names[places['time']]}")
            statuses = (places.get("status", -1), *columns.statuses)
            yield Entry(
                row,
                solver or cells["solver"],
                _instance(columns, row),
                cells["time"],
                units[solver],
                {labels[place]: present[place] for place in statuses if place in present},
                cells.get("cost"),
                {names[place]: present[place] for place in columns.flags if place in present},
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
    family = family.replace(ABSENT, "")
    return f"{family}/{name}" if family and f"/{family}/" not in f"/{name}" else name


def _holds_costs(columns: Columns, entries: list[Entry], layout: Layout) -> bool:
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
        f"{entries[0].row.at}: '{entries[0].time}' may start with a time or with a score; "
        "say which with --cells times or --cells costs"
    )


def _readings(interpreter: Interpreter, entries: list[Entry], anytime: bool) -> Iterator[str]:
    if anytime:
        yield "This is an anytime table, with costs and no times: no run counts as solved."
    elif not any(entry.statuses or interpreter.has_answer(entry) for entry in entries):
        yield "With no column of statuses, a time below the limit and no sign of failure is solved."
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

"""Finds a table's header, and what each of its columns holds."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.model import Layout
from maxsat_bench.evaluations.numbers import SECONDS_IN
from maxsat_bench.evaluations.sheets import Row
from maxsat_bench.evaluations.words import plain
from maxsat_bench.text import suggest

_ROWS_OF_TITLE = 20
_LAST_WORD = re.compile(r"(.*?\w\W?)(?:[\W_]+in)?(?:[\W_]+|(?<=[a-z])(?=[A-Z]))([^\W\d_]+)\W*")


@dataclass
class Columns:
    """Positions in a row. A wide table has `solvers`, and a long one the role of solver."""

    names: list[str]
    roles: dict[str, int] = field(default_factory=dict)
    solvers: dict[str, dict[str, int]] = field(default_factory=dict)
    flags: list[int] = field(default_factory=list)
    """Columns of yes and no, such as `timed out` or `correct`."""
    notes: list[str] = field(default_factory=list)


def split_unit(name: str) -> tuple[str, float | None]:
    """`CPU time (ms)` as `CPU time`, and a thousandth of a second."""
    if (parts := _LAST_WORD.fullmatch(name)) and parts[2].casefold() in SECONDS_IN:
        return parts[1].strip(), SECONDS_IN[parts[2].casefold()]
    return name, SECONDS_IN.get(plain(name)) if plain(name) in words.ROLES["time"][1] else None


def split_header(path: Path, rows: list[Row], layout: Layout) -> tuple[Row, list[Row]]:
    """The header, below any title, and the rows under it, each as long as the header."""
    named = layout.columns.get("instance")
    known = {plain(named)} if named else set().union(*words.ROLES["instance"])
    start = rows[:_ROWS_OF_TITLE]
    full = [index for index, row in enumerate(start) if sum(map(bool, row.cells)) > 1]
    if not full:
        raise InputError(f"{path}:1: no table of runs; its cells are split by , ; | or tabs")
    index = next((i for i in full if known & set(map(plain, rows[i].cells))), full[0])
    header, body = rows[index], rows[index + 1 :]
    if body and not header.cells[0] and plain("".join(body[0].cells)) in known:
        # pandas writes the name of the first column in a row of its own.
        header, body = Row(header.line, [body[0].cells[0], *header.cells[1:]]), body[1:]
    width = max(place for place, name in enumerate(header.cells, 1) if name)
    header = Row(header.line, header.cells[:width])
    body = [row for row in body if not (row.cells[0].startswith("#") and not any(row.cells[1:]))]
    for row in body:
        if len(row.cells) < width or any(row.cells[width:]):
            raise InputError(
                f"{path}:{row.line}: {len(row.cells)} cells under {width} column names"
            )
    return header, [row for row in body if row.cells[:width] != header.cells]


def position(where: str, names: list[str], name: str) -> int:
    """Of the column that the user has named, or numbered from 1."""
    for spelling in (str, plain):
        places = [i for i, other in enumerate(names) if spelling(other) == spelling(name)]
        if len(places) > 1:
            raise InputError(f"{where}: {len(places)} columns are named {name}; give a number")
        if places:
            return places[0]
    if name.isdecimal() and 1 <= int(name) <= len(names):
        return int(name) - 1
    raise InputError(f"{where}: no column is named '{name}'; {suggest(name, names)}")


def find_columns(path: Path, header: Row, body: list[Row], layout: Layout) -> Columns:
    where, names = f"{path}:{header.line}", header.cells
    if any(name.startswith("#") and plain(name) in words.COUNTS_OF_INSTANCES for name in names):
        raise InputError(f"{where}: this table sums up families; give the one of all instances")
    columns = Columns(names, {r: position(where, names, n) for r, n in layout.columns.items()})
    taken = {position(where, names, name) for name in (*layout.ignore, *layout.where)}
    free = [i for i in range(len(names)) if i not in taken | set(columns.roles.values())]
    flags = [i for i in free if _is_flag(names[i], [row.cells[i] for row in body])]
    free = [i for i in free if i not in flags]
    for role in words.ROLES:
        if (
            role not in columns.roles
            and (place := _recognise(where, role, names, free)) is not None
        ):
            columns.roles[role] = place
            free.remove(place)
    for role, known in words.MINOR_ROLES.items():
        if places := [i for i in free if plain(names[i]) in known]:
            columns.roles[role] = places[0]
            free.remove(places[0])
    is_long = bool({"solver", "time"} & set(columns.roles) or layout.solver)
    if "instance" not in columns.roles and not is_long and not names[0] and 0 in free:
        columns.roles["instance"] = free.pop(0)
    needed = ("instance", "time", *(() if layout.solver else ("solver",)))
    for role in needed if is_long else ("instance",):
        if role not in columns.roles:
            alone = ", or the one solver with --solver" if role == "solver" else ""
            raise InputError(
                f"{where}: which of the columns {', '.join(names)} is the {role}? "
                f"Name it with --{role}-column{alone}"
            )
    if is_long:
        columns.flags = flags
    else:
        free = _assign_solvers(where, columns, sorted(free + flags))
    _describe(columns, free)
    return columns


def _is_flag(name: str, cells: list[str]) -> bool:
    values = set(map(plain, cells)) - words.BLANKS
    known = plain(name) in words.YES_MEANS or plain(name) in words.NO_MEANS
    return known and bool(values) and values <= words.YES | words.NO


def _recognise(where: str, role: str, names: list[str], free: list[int]) -> int | None:
    for known in words.ROLES[role]:
        places = [i for i in free if {plain(names[i]), plain(split_unit(names[i])[0])} & known]
        if len(places) > 1:
            raise InputError(
                f"{where}: the {role} may be in {' or in '.join(names[i] for i in places)}; "
                f"choose with --{role}-column"
            )
        if places:
            return places[0]
    return None


def _assign_solvers(where: str, columns: Columns, free: list[int]) -> list[int]:
    """Give each solver its column, or its `x time` and `x cost`. Returns the columns left over."""
    names = columns.names
    if "status" in columns.roles:
        free = sorted([*free, columns.roles.pop("status")])
    left = [columns.roles.pop("cost")] if "cost" in columns.roles else []
    left += [i for i in free if not names[i] or plain(names[i]) in words.NOT_SOLVERS]
    parts = {i: _solver_and_role(names[i]) for i in free if i not in left}
    timed = {solver for solver, role in parts.values() if role == "time"}
    for place, (solver, role) in parts.items():
        if role == "status" and not timed and solver not in names:
            solver, role = names[place], ""  # `x_result`, alone, is all that there is of x.
        if not role and timed:
            left.append(place)
            continue
        if (solver, role) in [parts[later] for later in parts if later > place]:
            if role:
                raise InputError(f"{where}: {solver} has two columns of {role}; --ignore one")
            solver = f"{solver} (column {place + 1})"
            columns.notes.append(f"Two columns are named {names[place]}: one is now {solver}.")
        columns.solvers.setdefault(solver, {})[role or "time"] = place
    if not columns.solvers:
        raise InputError(f"{where}: no column of times; name it with --time-column")
    for solver, places in columns.solvers.items():
        if "time" not in places:
            raise InputError(f"{where}: {solver} has no column of times; --ignore its others")
    return sorted(left)


def _solver_and_role(name: str) -> tuple[str, str]:
    bare, _ = split_unit(name)
    for role in ("time", "status", "cost"):
        known = set().union(*words.ROLES[role]) - {"o", "ms", "sec"}
        for gap in re.finditer(r"[\s_.:(]+", bare):
            before, after = bare[: gap.start()], bare[gap.end() :]
            if plain(after) in known:
                return before, role
            if plain(before) in known and plain(after) not in known:
                return after.removesuffix(")"), role
    # A solver's name may end in -s or -ms, so here a unit needs brackets.
    return (bare if name.endswith((")", "]")) else name), ""


def _describe(columns: Columns, unused: list[int]) -> None:
    names = columns.names
    read = [f"{role} from '{names[place]}'" for role, place in columns.roles.items()]
    read += [f"yes or no from '{names[place]}'" for place in columns.flags]
    if columns.solvers:
        read.append(f"a column for each of {', '.join(columns.solvers)}")
    columns.notes.insert(0, f"Read {'; '.join(read)}.")
    if left := [names[place] for place in unused if names[place]]:
        columns.notes.append(f"Columns not read: {', '.join(left)}.")

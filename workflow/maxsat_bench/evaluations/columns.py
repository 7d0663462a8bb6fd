"""Finds what each of a table's columns holds."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NoReturn

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.advice import column_flag, flag
from maxsat_bench.evaluations.model import Layout, Row
from maxsat_bench.evaluations.numbers import SECONDS_IN
from maxsat_bench.evaluations.words import is_blank, number, plain, truth
from maxsat_bench.text import suggest

_LAST_WORD = re.compile(r"(.*?\w\W?)(?:[\W_]+in)?(?:[\W_]+|(?<=[a-z])(?=[A-Z]))([^\W\d_]+)\W*")


@dataclass(frozen=True)
class Unread:
    """A column without a role, or such a column of each solver."""

    name: str
    places: dict[str, int]
    """By solver, or under the empty name if the column is the whole row's."""


@dataclass
class Columns:
    """Positions in a row. A wide table has `solvers`, and a long one the role of solver."""

    names: list[str]
    roles: dict[str, int] = field(default_factory=dict)
    solvers: dict[str, dict[str, int]] = field(default_factory=dict)
    flags: list[int] = field(default_factory=list)
    """Columns of yes and no, such as `timed out` or `correct`."""
    statuses: list[int] = field(default_factory=list)
    """Columns of statuses besides the one with that role, such as StarExec's `result`."""
    unread: list[Unread] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def split_unit(name: str) -> tuple[str, float | None]:
    """`CPU time (ms)` as `CPU time`, and a thousandth of a second."""
    if (parts := _LAST_WORD.fullmatch(name)) and parts[2].casefold() in SECONDS_IN:
        return parts[1].strip(), SECONDS_IN[parts[2].casefold()]
    return name, SECONDS_IN.get(plain(name)) if plain(name) in words.ROLES["time"][1] else None


def rank_of(role: str, name: str) -> int | None:
    """How usual a name this is for the role, from 0, if it is one at all."""
    spellings = {plain(name), plain(split_unit(name)[0])}
    return next((rank for rank, known in enumerate(words.ROLES[role]) if spellings & known), None)


def position(where: str, names: list[str], name: str) -> int:
    """Of the column that the user has named, or numbered from 1."""
    for spelling in (str, plain):
        places = [i for i, other in enumerate(names) if spelling(other) == spelling(name)]
        if len(places) > 1:
            raise InputError(f"{where}: {len(places)} columns are named {name}; give its number")
        if places:
            return places[0]
    if name.isdecimal() and 1 <= int(name) <= len(names):
        return int(name) - 1
    raise InputError(f"{where}: no column is named '{name}'; {suggest(name, names)}")


def find_columns(header: Row, body: list[Row], layout: Layout, is_spaced: bool) -> Columns:
    where, names = header.at, header.cells
    if any(name.startswith("#") and plain(name) in words.COUNTS_OF_INSTANCES for name in names):
        raise InputError(f"{where}: this table sums up families; give the one of all instances")
    columns = Columns(names, {r: position(where, names, n) for r, n in layout.columns.items()})
    taken = {position(where, names, name) for name in layout.ignore}
    for name, value in layout.where.items():
        place = position(where, names, name)
        # Rows that were chosen by how they ended must still be read as having ended so.
        if not (words.is_alarm(value) or _is_flag(names[place], {value})):
            taken.add(place)
    free = [i for i in range(len(names)) if i not in taken | set(columns.roles.values())]
    values = {i: {row.cells[i] for row in body} for i in free}
    # An entry has its flags by name, so a namesake is left to the search for signs of failure.
    flags = [i for i in free if _is_flag(names[i], values[i]) and names.index(names[i]) == i]
    free = _assign_roles(where, columns, [i for i in free if i not in flags], values)
    is_long = bool({"solver", "time"} & set(columns.roles) or layout.solver)
    # mkplot takes the first column for the instances, whatever its name.
    is_first = not names[0] or (is_spaced and all(number(name) is None for name in names))
    if "instance" not in columns.roles and not is_long and is_first and 0 in free:
        columns.roles["instance"] = free.pop(0)
    needed = ("instance", "time", *(() if layout.solver else ("solver",)))
    for role in needed if is_long else ("instance",):
        if role not in columns.roles:
            _ask_for(where, role, names, free, values)
    if is_long:
        columns.flags = flags
        columns.unread = [Unread(names[i], {"": i}) for i in free]
    else:
        _assign_solvers(where, columns, {i: values[i] for i in sorted(free + flags)})
    _describe(columns)
    return columns


def _is_flag(name: str, values: set[str]) -> bool:
    said = [truth(text) for text in values if not is_blank(text)]
    known = plain(name) in words.YES_MEANS or plain(name) in words.NO_MEANS
    return known and bool(said) and None not in said


def _assign_roles(
    where: str, columns: Columns, free: list[int], values: dict[int, set[str]]
) -> list[int]:
    """Returns the columns left over."""
    names, roles = columns.names, columns.roles
    statuses = [i for i in free if rank_of("status", names[i]) is not None]
    worded = [i for i in statuses if any(map(words.meaning, values[i]))]
    # A `category` or a `run` that says `wrong` may be no family and no repetition.
    alarmed = [i for i in free if _is_alarmed(names[i], values[i])]
    worded += [i for i in alarmed if all(is_blank(v) or words.meaning(v) for v in values[i])]
    if "status" not in roles and (worded or statuses):
        roles["status"] = (worded or statuses)[0]
    columns.statuses = [i for i in worded if i != roles["status"]]
    free = [i for i in free if i not in (*worded, roles.get("status"))]
    for role in ("solver", "instance", "time", "cost", "family"):
        if role not in roles and (place := _recognise(where, role, names, free)) is not None:
            roles[role] = place
            free.remove(place)
    for role, known in words.MINOR_ROLES.items():
        if places := [i for i in free if plain(names[i]) in known]:
            roles[role] = places[0]
            free.remove(places[0])
    return sorted({*free, *alarmed} - {*worded})


def _is_alarmed(name: str, values: set[str]) -> bool:
    if plain(name) in words.MINOR_ROLES["repetition"]:
        return any(map(words.hints_at_failure, values))
    return rank_of("family", name) == 1 and any(map(words.is_alarm, values))


def _recognise(where: str, role: str, names: list[str], free: list[int]) -> int | None:
    ranks = {
        i: (rank, plain(names[i]).endswith("id"))
        for i in free
        if (rank := rank_of(role, names[i])) is not None
    }
    places = [i for i, rank in ranks.items() if rank == min(ranks.values())]
    if len(places) > 1:
        choices = " or with ".join(column_flag(f"{role}-column", names, i) for i in places)
        raise InputError(f"{where}: which column is the {role}? Choose with {choices}")
    return places[0] if places else None


def _ask_for(
    where: str, role: str, names: list[str], free: list[int], values: dict[int, set[str]]
) -> NoReturn:
    is_numeric = {i: any(number(text) is not None for text in values[i]) for i in free}
    likely = sorted(free, key=lambda i: is_numeric[i] != (role == "time"))
    advice = [f"name it, as with {column_flag(f'{role}-column', names, i)}" for i in likely[:1]]
    if role == "solver":
        advice.append(f"name the one solver, as with {flag('solver', 'theirs')}")
    raise InputError(
        f"{where}: which of the columns {', '.join(names)} is the {role}? "
        f"Please {' or '.join(advice) or 'add one'}"
    )


def _assign_solvers(where: str, columns: Columns, free: dict[int, set[str]]) -> None:
    """Give each solver its column, or its `x time` and `x cost`."""
    names = columns.names
    left = [columns.roles.pop(role) for role in ("status", "cost") if role in columns.roles]
    left += [*columns.statuses, *(i for i in free if _is_no_solver(names[i], names, free[i]))]
    columns.statuses = []
    parts = {i: _solver_and_role(names[i]) for i in free if i not in left}
    timed = {solver for solver, role in parts.values() if role == "time"}
    for place, (solver, role) in parts.items():
        if role == "status" and not timed and solver not in names:
            solver, role = names[place], ""  # `x_result`, alone, is all that there is of x.
        twins = [i for i in parts if parts[i] == (solver, role)]
        is_aside = bool(timed) and (not role or solver not in timed)
        if is_aside or (role and place != _preferred(where, names, role, twins)):
            left.append(place)
            continue
        if not role and twins and place != twins[-1]:
            solver = f"{solver} (column {place + 1})"
            columns.notes.append(f"Two columns are named {names[place]}: one is now {solver}.")
        columns.solvers.setdefault(solver, {})[role or "time"] = place
    if not columns.solvers:
        raise InputError(f"{where}: none of the columns {', '.join(names)} holds a solver's times")
    for solver, places in columns.solvers.items():
        if "time" not in places:
            ignore = " ".join(column_flag("ignore", names, i) for i in places.values())
            raise InputError(f"{where}: {solver} has no column of times; add {ignore}")
    unread: dict[tuple[str, int], dict[str, int]] = {}
    for place in sorted(left):
        solver, name = _owner(names[place], columns.solvers)
        is_new = solver and solver not in unread.get((name, -1), {})
        unread.setdefault((name, -1 if is_new else place), {})[solver] = place
    columns.unread = [Unread(name, places) for (name, _), places in unread.items()]


def _is_no_solver(name: str, names: list[str], values: set[str]) -> bool:
    """As `vars` and `exit code` are not, nor `x memory` beside `x`."""
    owner, rest = _owner(name, [other for other in names if other != name])
    word = plain(split_unit(rest)[0])
    if owner and rank_of("status", rest) is not None:
        return False
    is_outcome = word in {*words.YES_MEANS, *words.NO_MEANS, *words.SIGNALS}
    # With fractions, `x-verified` is a version of x and no verdict on it.
    is_whole = not any((number(text) or 0) % 1 for text in values)
    if (is_outcome or words.EXIT_CODE.fullmatch(word)) and is_whole:
        return True
    return bool(words.ASIDES.fullmatch(word)) or not name or plain(name) in words.NOT_SOLVERS


def _owner(name: str, solvers: Iterable[str]) -> tuple[str, str]:
    """The solver with which a column's name starts or ends, if any, and the rest of the name."""
    for solver in sorted(filter(None, solvers), key=len, reverse=True):
        own = re.escape(solver)
        if parts := re.fullmatch(rf"{own}[\W_]+(.+)|(.+?)[\W_]+{own}\W?", name):
            return solver, parts[1] or parts[2]
    return "", name


def _preferred(where: str, names: list[str], role: str, places: list[int]) -> int:
    """Of one solver's columns for one role: its CPU time before its wall time."""
    if role != "time" or len(places) == 1:
        best = places[:1] if role == "status" else places
    else:
        solver = _solver_and_role(names[places[0]])[0]
        best = [i for i in places if rank_of(role, _owner(names[i], [solver])[1]) == 0] or places
    if len(best) > 1:
        choices = " or ".join(column_flag("ignore", names, i) for i in best)
        raise InputError(f"{where}: a solver has two columns of {role}; add {choices}")
    return best[0]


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


def _describe(columns: Columns) -> None:
    names = columns.names
    read = [f"{role} from '{names[place]}'" for role, place in columns.roles.items()]
    read += [f"status also from '{names[place]}'" for place in columns.statuses]
    read += [f"yes or no from '{names[place]}'" for place in columns.flags]
    if columns.solvers:
        read.append(f"a column for each of {', '.join(columns.solvers)}")
    columns.notes.insert(0, f"Read {'; '.join(read)}.")
    if left := [names[i] for column in columns.unread for i in column.places.values() if names[i]]:
        columns.notes.append(f"Columns only searched for signs of failure: {', '.join(left)}.")

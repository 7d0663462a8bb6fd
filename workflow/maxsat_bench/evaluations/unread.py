"""Holds each run that would count as solved against the columns that were not read for it.

A plain mark of failure there is taken. A column is passed over if it is seen to be a measurement,
an identifier, or a fact about the instance or the solver. About any other, the user is asked.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NoReturn

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.advice import column_flag, column_label, flag
from maxsat_bench.evaluations.columns import Columns, Unread, rank_of, split_unit
from maxsat_bench.evaluations.model import ABSENT, PublishedRun
from maxsat_bench.evaluations.outcomes import Entry, Interpreter, reason_of
from maxsat_bench.evaluations.words import is_blank, number, plain, truth

_VALUES_SHOWN = 8
_MOST_CODES = 8
# The Evaluations' solvers exit with 30 on an optimum, 20 if unsatisfiable, and else with 10 or 0.
_PROVED, _CLEAN_EXITS = {20, 30}, {0, 10, 20, 30}
# What `timeout`, a shell and Python give for a process that was killed or could not start.
_DEATHS = {124, *range(126, 144), 152, 153, 255, *range(-31, 0)}


@dataclass(frozen=True)
class _Cell:
    index: int
    entry: Entry
    place: int
    text: str


@dataclass
class Examiner:
    columns: Columns
    entries: Sequence[Entry]
    runs: list[PublishedRun]
    interpreter: Interpreter
    limit: float | None

    def examine(self) -> None:
        """Change the status of each run that a column shows to have failed, or raise a question."""
        cells = [(column, self._cells(column)) for column in self.columns.unread]
        for column, own in cells:
            for cell in filter(self._counts, own):
                if (status := self._status(column, cell)) and status != "optimum":
                    self.interpreter.count(f"{self._label(cell)} '{cell.text}'", status)
                    run = self.runs[cell.index]
                    self.runs[cell.index] = replace(run, status=status, reason=reason_of(status))
        for column, own in cells:
            self._check_values(column, own)
            for cell in filter(self._counts, own):
                only_ended = set(map(plain, cell.entry.statuses.values())) <= words.ENDED
                if only_ended and not self.interpreter.has_answer(cell.entry):
                    self._check_number(column, cell)

    def _cells(self, column: Unread) -> list[_Cell]:
        return [
            _Cell(index, entry, place, entry.row.cells[place])
            for index, entry in enumerate(self.entries)
            if (place := column.places.get(entry.solver, column.places.get(""))) is not None
            and entry.row.cells[place] != ABSENT
        ]

    def _counts(self, cell: _Cell) -> bool:
        run = self.runs[cell.index]
        return run.solved and not (self.limit and run.is_late(self.limit))

    def _label(self, cell: _Cell) -> str:
        return column_label(self.columns.names, cell.place)

    def _is_shared(self, column: Unread) -> bool:
        """Whether one cell stands beside the runs of several solvers."""
        return len(self.columns.solvers) > 1 and "" in column.places

    def _status(self, column: Unread, cell: _Cell) -> str | None:
        """What the user says that the cell means, or what it can only mean."""
        name, text, telling = plain(column.name), cell.text, words.tells_outcome(column.name)
        bare = telling or number(text) is None
        if own := self.interpreter.own_meaning(text, self._label(cell), bare=bare):
            return own
        if not telling or self._is_shared(column):
            return None
        if words.EXIT_CODE.fullmatch(name):
            return "error" if number(text) in _DEATHS else words.failure(text)
        if name in words.SIGNALS and (number(text) or plain(text).startswith("sig")):
            return "error" if number(text) != -1 else None
        if (said := truth(text)) is not None:
            return (words.YES_MEANS if said else words.NO_MEANS).get(name)
        return words.failure(text)

    def _check_values(self, column: Unread, cells: list[_Cell]) -> None:
        is_derived = plain(column.name) in words.SUMMARIES | words.STATISTICS
        if words.is_reference(column.name) or (is_derived and self._is_shared(column)):
            return
        name, counted = plain(column.name), list(filter(self._counts, cells))
        unanswered = [cell for cell in counted if not self.interpreter.has_answer(cell.entry)]
        if name == "reason":  # Beside an answer, it only explains that answer.
            counted = unanswered
        suspects = _alarming(column, counted, cells)
        if self._is_shared(column):
            if name in words.YES_MEANS or words.EXIT_CODE.fullmatch(name):
                suspects |= _not_reassuring(column, counted, unanswered)
        elif words.tells_outcome(column.name):
            suspects |= _not_reassuring(column, counted, unanswered)
        else:
            suspects |= self._unusual(column, unanswered, cells) | _beside_success(counted, cells)
        doubts = [c for c in counted if c.text in suspects and not self._status(column, c)]
        if doubts:
            self._ask_about_values(column, doubts, counted)

    def _unusual(self, column: Unread, counted: list[_Cell], cells: list[_Cell]) -> set[str]:
        """Under a name that tells nothing, the values that set some solved runs apart."""
        values = Counter(cell.text for cell in counted)
        is_yes_no = all(truth(text) is not None and number(text) is None for text in values)
        if words.is_harmless(column.name) and not is_yes_no:
            return set()
        if _is_function(cells, lambda entry: entry.instance) and not words.is_answer(column.name):
            deaths = {text for text in values if number(text) in _DEATHS - {-1}}
            return deaths if set(map(number, values)) <= _DEATHS | _CLEAN_EXITS else set()
        if len({_shape(cell) for cell in counted}) == 1 and None in map(number, values):
            return set()
        suspects = _gaps(values) if words.is_answer(column.name) else _outliers(values)
        if suspects and any(self._status(column, cell) for cell in counted):
            return set(values)  # The user has named the mark of success, so others may not be one.
        if _is_function(cells, lambda entry: entry.solver):
            # What a solver has on its timeouts too is its setting, and not how a run ended.
            stopped = {cell.entry.solver for cell in cells if not self._counts(cell)}
            suspects &= {cell.text for cell in counted if cell.entry.solver not in stopped}
        return suspects

    def _check_number(self, column: Unread, cell: _Cell) -> None:
        """Where only a time shows success, another clock, a limit or a bound may deny it."""
        if (value := number(cell.text)) is None:
            return
        run, (name, unit) = self.runs[cell.index], split_unit(column.name)
        seconds = value * (unit or cell.entry.unit)
        if rank_of("time", column.name) and self.limit and seconds >= self.limit:
            use = column_flag("time-column", self.columns.names, cell.place)
            self._ask([cell], "" if self.columns.solvers else f"To go by that time, add {use}")
        if plain(name) in words.LIMITS and 1 < value * (unit or 1) <= (run.seconds or 0):
            self._ask([cell], f"If that was the limit, give --time {value * (unit or 1):g}s")
        if plain(name) in words.LOWER_BOUNDS and 0 <= value < self._upper_bound(cell):
            self._ask([cell], "If its cost was not optimal, give the table a column of statuses")

    def _upper_bound(self, cell: _Cell) -> float:
        if (cost := self.runs[cell.index].cost) is not None:
            return float(str(cost))
        for column in self.columns.unread:
            place = column.places.get(cell.entry.solver, column.places.get(""))
            if place is not None and words.is_answer(column.name):
                return number(cell.entry.row.cells[place]) or 0
        return 0

    def _ask_about_values(
        self, column: Unread, doubts: list[_Cell], counted: list[_Cell]
    ) -> NoReturn:
        if self._is_shared(column):
            self._ask(doubts, "If a solver failed there, mark that in its own cell")
        pairs = list(dict.fromkeys(f"{self._label(cell)}:{cell.text}" for cell in doubts))
        flags = " ".join(flag("status", f"{pair}=error") for pair in pairs[:_VALUES_SHOWN])
        held = Counter(cell.text for cell in counted).most_common(_VALUES_SHOWN)
        self._ask(
            doubts,
            f"On such runs it holds {', '.join(f'{text!r} ({count})' for text, count in held)}.\n"
            f"To count these as errors (or with another status, such as timeout), add {flags}\n"
            f"If a value marks success, say so, as with {flag('status', f'{pairs[0]}=optimum')}",
        )

    def _ask(self, doubts: list[_Cell], remedy: str) -> NoReturn:
        cell, names = doubts[0], self.columns.names
        ignore = " ".join(dict.fromkeys(column_flag("ignore", names, c.place) for c in doubts))
        advice = f"\n{remedy}" if remedy else ""
        found = f"has '{cell.text}'" if cell.text else "is empty"
        raise InputError(
            f"{cell.entry.row.at}: {cell.entry.solver} on {cell.entry.instance} would count as "
            f"solved, but the column '{self._label(cell)}' {found} there, which may say otherwise."
            f"{advice}\nIf the column tells of no failure, add {ignore}"
        )


def _alarming(column: Unread, counted: list[_Cell], cells: list[_Cell]) -> set[str]:
    """The values that have a word of failure, unless it is in a setting that all runs have."""
    marks = {cell.text for cell in counted if words.is_alarm(cell.text)}
    is_setting = words.is_harmless(column.name) and all(number(c.text) is None for c in cells)
    if is_setting or len({_shape(cell) for cell in cells}) == 1:
        return marks
    return marks | {cell.text for cell in counted if words.ALARMS.search(_shape(cell))}


def _beside_success(counted: list[_Cell], cells: list[_Cell]) -> set[str]:
    """A column that says `ok` of some runs tells of outcomes, whatever its name."""
    values = {cell.text for cell in counted}
    fine = set(filter(words.is_success, values))
    if not fine or _is_function(cells, lambda entry: entry.instance):
        return set()
    return values - fine


def _not_reassuring(column: Unread, counted: list[_Cell], unanswered: list[_Cell]) -> set[str]:
    """Under a name that tells of outcomes, every value but those that say that all went well."""
    name, values = plain(column.name), Counter(cell.text for cell in counted)
    numbers = {text: value for text in values if (value := number(text)) is not None}
    suspects = {text for text in values if not is_blank(text) and not words.is_success(text)}
    unsure = {cell.text for cell in unanswered}
    if words.EXIT_CODE.fullmatch(name):
        codes = {numbers.get(text) for text in unsure}
        fine = _PROVED if codes & _PROVED else {0}
        suspects -= {text for text, code in numbers.items() if code in _CLEAN_EXITS}
        return suspects | {t for t in unsure if numbers and numbers.get(t) not in fine}
    if name in words.LIMITS:
        suspects -= {text for text, value in numbers.items() if value > 1}
    if rank_of("status", column.name) is not None and len(numbers) > 1:
        return (suspects - set(numbers)) | (_outliers(values) & unsure)
    if name in words.NO_MEANS or words.GOOD_NEWS.fullmatch(name):
        blanks = set(filter(is_blank, unsure)) if not all(map(is_blank, values)) else set()
        return {text for text in suspects if not truth(text)} | blanks
    if words.NEGATED.search(name):
        # Where all runs agree, `not solved` must say no, and `no error` yes.
        is_bad = bool(words.GOOD_NEWS.fullmatch(words.NEGATED.sub("", name)))
        return {text for text in suspects if len(values) > 1 or truth(text) is is_bad}
    return {text for text in suspects if truth(text) is not False}


def _outliers(values: Counter[str]) -> set[str]:
    """The gaps in a column of measurements, or else all but the normal one of codes or words."""
    numbers = {text: value for text in values if (value := number(text)) is not None}
    codes, total = set(numbers.values()), values.total()
    if len(values) < 2 or (codes <= _PROVED and len(numbers) == len(values)):
        return set()
    commonest, count = values.most_common(1)[0]
    is_few = len(codes) <= _MOST_CODES and (count >= max(total / 2, 2) or len(codes) <= total / 3)
    is_few &= total >= _MOST_CODES or bool(codes & {0, 1})
    is_codes = codes <= _CLEAN_EXITS | _DEATHS | {1} or (is_few and all(c % 1 == 0 for c in codes))
    if not is_codes:
        return _gaps(values)
    normal = {text for text in values if words.is_success(text) or numbers.get(text) in _PROVED}
    normal = normal or {text for text in values if is_blank(text) or numbers.get(text) == 0}
    return set(values) - (normal or {commonest}) or set(values) - {commonest}


def _gaps(values: Counter[str]) -> set[str]:
    gaps = {text for text in values if number(text) in (None, -1)}
    return gaps if any(number(text) is not None for text in values) else set(filter(is_blank, gaps))


def _is_function(cells: list[_Cell], key: Callable[[Entry], str]) -> bool:
    """Whether the runs that share a key share the value, and enough of them do share one."""
    values: dict[str, set[str]] = defaultdict(set)
    for cell in cells:
        values[key(cell.entry)].add(cell.text)
    return 1.5 * len(values) <= len(cells) and all(len(own) == 1 for own in values.values())


def _shape(cell: _Cell) -> str:
    """The text less its numbers and its run's names: one for all hosts, dates or log files."""
    file = cell.entry.instance.rpartition("/")[2]
    names = (cell.entry.instance, file, file.partition(".")[0], cell.entry.solver)
    text = cell.text.casefold()
    for name in (name.casefold() for name in names if name):
        if (at := text.find(name)) >= 0 and not text[at - 1 : at].isalpha():
            rest = text[at + len(name) :]
            text = text if rest[:1].isalpha() else f"{text[:at]}0{rest}"
    return re.sub(r"\b[\da-f]{7,}\b|\d+(\.\d+)?", "0", text)

"""What the cells of one run say: its status, time and cost."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.model import NO_CAUSE, PublishedRun
from maxsat_bench.evaluations.numbers import parse_cost, parse_seconds
from maxsat_bench.evaluations.words import plain

# The Evaluations write `time (cost)` in their exact tables, and `score (cost)` in the others.
PAIR = re.compile(r"(\S[^()]*?) *\(([^()]*)\)")
_SOLVED = ("optimum", "unsat")


@dataclass(frozen=True)
class Entry:
    """The text of one run. A cell is None if the table has no such column."""

    line: int
    solver: str
    instance: str
    time: str
    unit: float = 1.0
    status: str | None = None
    cost: str | None = None
    flags: Mapping[str, str] = field(default_factory=dict)
    repetition: str = ""
    answer: str | None = None


@dataclass
class Interpreter:
    """Turns entries into runs, and counts in `readings` what it took each word to mean."""

    own_words: Mapping[str, str]
    decimal_mark: str | None
    has_costs: bool
    readings: Counter[tuple[str, str]] = field(default_factory=Counter)

    def exact(self, entry: Entry) -> PublishedRun:
        """Raises ValueError with the cause."""
        time, cost_text, said = entry.time, entry.cost, []
        if time.startswith("wrong: "):
            time, said = time.removeprefix("wrong: "), ["wrong"]
        if not self._meaning(time) and (pair := PAIR.fullmatch(time)):
            time, cost_text = pair.groups()
            if plain(cost_text) in words.BLANKS:
                said.append("unknown")
        seconds = cost = None
        rounded = False
        if time.startswith((">", "≥")):
            said.append("timeout")
        elif self._meaning(time):
            said.append(self._note(time))
        elif plain(time) not in words.BLANKS:
            seconds = self._seconds(time, entry.unit)
        if cost_text and not cost_text[-1].isdigit() and self._meaning(cost_text):
            said.append(self._note(cost_text))
        elif cost_text:
            cost, rounded = self._cost(cost_text)
        said += self._stated(entry)
        status = self._status(said, seconds, lacks_cost=cost is None and self.has_costs)
        reason = "the source marks this answer as wrong" if status == "wrong" else ""
        reason = NO_CAUSE if status == "unknown" else reason
        return PublishedRun(entry.solver, entry.instance, status, seconds, cost, reason, rounded)

    def anytime(self, entry: Entry) -> PublishedRun:
        text = pair[2] if (pair := PAIR.fullmatch(entry.time)) else entry.time
        if entry.time.startswith("wrong: "):
            text = "wrong"
        status, reason = "unknown", "an anytime table gives no time, and tells of no proof"
        if (meaning := self._meaning(text)) == "wrong":
            status, reason = self._note(text), "the source marks this answer as wrong"
        cost, rounded = (None, False) if meaning else self._cost(text)
        return PublishedRun(entry.solver, entry.instance, status, None, cost, reason, rounded)

    def _stated(self, entry: Entry) -> list[str]:
        """What the status and the columns of yes and no say."""
        said = []
        if entry.answer is not None and plain(entry.answer) in words.BLANKS:
            said.append(self._count("an empty answer", "unknown"))
        if entry.status is not None:
            if self._meaning(entry.status):
                said.append(self._note(entry.status))
            elif plain(entry.status) in words.BLANKS:
                said.append(self._count("an empty status", "unknown"))
            else:
                raise ValueError(
                    f"what does the status '{entry.status}' mean? Say so, as in "
                    f"--status '{entry.status}=timeout'"
                )
        for name, value in entry.flags.items():
            if plain(value) in words.YES and plain(name) in words.YES_MEANS:
                said.append(self._count(f"{name} '{value}'", words.YES_MEANS[plain(name)]))
            elif plain(value) in words.NO and plain(name) in words.NO_MEANS:
                meaning = words.NO_MEANS[plain(name)]
                said.append("not right" if meaning == "wrong" else meaning)
            elif words.NO_MEANS.get(plain(name)) == "unknown":
                said.append("optimum" if plain(value) in words.YES else "unknown")
        return said

    def _status(self, said: list[str], seconds: float | None, lacks_cost: bool) -> str:
        """Any sign of failure outweighs every sign of success."""
        for status in ("wrong", "unsupported", "memout", "timeout", "error", "unknown"):
            if status in said:
                return status
        stated = next((status for status in reversed(_SOLVED) if status in said), None)
        if seconds is None:
            if stated:
                raise ValueError("the run is said to be solved, but has no time")
            return self._count("no time", "unknown")
        if lacks_cost and not stated:
            return self._count("a time without a cost", "unknown")
        if "not right" in said:
            return self._count("an answer that is marked as not correct", "wrong")
        return stated or "optimum"

    def _meaning(self, text: str) -> str | None:
        if text.casefold() in self.own_words:
            return self.own_words[text.casefold()]
        return words.STATUS_WORDS.get(plain(text))

    def _note(self, text: str) -> str:
        return self._count(f"'{text}'", self._meaning(text) or "")

    def _count(self, sign: str, status: str) -> str:
        self.readings[sign, status] += 1
        return status

    def _seconds(self, text: str, unit: float) -> float:
        try:
            return parse_seconds(text, unit, self.decimal_mark)
        except ValueError as error:
            hint = f"; if it is an outcome, say which, as in --status '{text}=timeout'"
            raise ValueError(f"'{text}' {error}{'' if '--' in str(error) else hint}") from None

    def _cost(self, text: str) -> tuple[int | None, bool]:
        try:
            return parse_cost(text, self.decimal_mark)
        except ValueError as error:
            raise ValueError(f"'{text}' {error}") from None

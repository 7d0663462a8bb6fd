"""What the cells of one run say: its status, time and cost."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.advice import flag
from maxsat_bench.evaluations.model import NO_CAUSE, PublishedRun, Row
from maxsat_bench.evaluations.numbers import parse_cost, parse_seconds
from maxsat_bench.evaluations.words import is_blank, number, plain, truth

# The Evaluations write `time (cost)` in their exact tables, and `score (cost)` in the others.
PAIR = re.compile(r"(\S[^()]*?) *\(([^()]*)\)")
_FAILED = ("wrong", "unsupported", "memout", "timeout", "error", "unknown")
_REASONS = {"wrong": "the source marks this answer as wrong", "unknown": NO_CAUSE}


@dataclass(frozen=True)
class Entry:
    """The text of one run. A cell is None if the table has no such column."""

    row: Row
    solver: str
    instance: str
    time: str
    unit: float = 1.0
    statuses: Mapping[str, str] = field(default_factory=dict)
    cost: str | None = None
    flags: Mapping[str, str] = field(default_factory=dict)
    repetition: str = ""
    answer: str | None = None


def reason_of(status: str) -> str:
    return _REASONS.get(status, "")


@dataclass
class Interpreter:
    """Turns entries into runs, and counts in `readings` what it took each word to mean."""

    own_words: Mapping[str, str]
    decimal_mark: str | None
    has_costs: bool
    status_cells: Collection[str]
    """What the columns of statuses hold. A `--status` for a code there is for no other column."""
    readings: Counter[tuple[str, str]] = field(default_factory=Counter)

    def exact(self, entry: Entry) -> PublishedRun:
        """Raises ValueError with the cause."""
        time, cost_text, said = entry.time, entry.cost, []
        if time.startswith("wrong: "):
            time, said = time.removeprefix("wrong: "), ["wrong"]
        if not self._meaning(time) and (pair := PAIR.fullmatch(time)):
            time, cost_text = pair.groups()
            if words.is_absent(cost_text) and not self._meaning(cost_text):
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
        said += self._flagged(entry)
        said += self._stated(entry, has_failed=any(status in _FAILED for status in said))
        lacks_cost = cost is None and self.has_costs and entry.cost is not None
        status = self._status(said, seconds, lacks_cost)
        return PublishedRun(
            entry.solver, entry.instance, status, seconds, cost, reason_of(status), rounded
        )

    def anytime(self, entry: Entry) -> PublishedRun:
        text = pair[2] if (pair := PAIR.fullmatch(entry.time)) else entry.time
        if entry.time.startswith("wrong: "):
            text = "wrong"
        status, reason = "unknown", "an anytime table gives no time, and tells of no proof"
        if (meaning := self._meaning(text)) == "wrong":
            status, reason = self._note(text), reason_of("wrong")
        cost, rounded = (None, False) if meaning else self._cost(text)
        return PublishedRun(entry.solver, entry.instance, status, None, cost, reason, rounded)

    def own_meaning(self, text: str, column: str = "", *, bare: bool = True) -> str | None:
        """What `--status COLUMN:WORD=` says, or if `bare` what `--status WORD=` says."""
        if status := self.own_words.get(f"{column}:{text}".casefold()):
            return status
        is_taken = text in self.status_cells and number(text) is not None
        return self.own_words.get(text.casefold()) if bare and not is_taken else None

    def has_answer(self, entry: Entry) -> bool:
        """Whether the table says in so many words that the run solved its instance."""
        return any(
            self._status_meaning(name, text) in words.SOLVED and plain(text) not in words.WENT_WELL
            for name, text in entry.statuses.items()
        ) or any(
            plain(name) in ("solved", "optimal", "proved", "proven") and truth(text)
            for name, text in entry.flags.items()
        )

    def _stated(self, entry: Entry, has_failed: bool) -> list[str]:
        """What the columns of statuses say. An unknown word matters unless the run has failed."""
        said, unknown = [], []
        if entry.answer is not None and words.is_absent(entry.answer):
            said.append(self.count("an empty answer", "unknown"))
        elif entry.answer and words.hints_at_failure(entry.answer):
            said.append(self.count(f"'{entry.answer}'", self._meaning(entry.answer) or "unknown"))
        for name, text in entry.statuses.items():
            if status := self._status_meaning(name, text):
                only_ended = plain(text) in words.ENDED and not self.own_meaning(text, name)
                self.count(f"'{text}'", "the end of a job" if only_ended else status)
                said.append("ended" if only_ended else status)
            elif not is_blank(text):
                unknown.append((name, text))
            elif not self.has_answer(entry) or len(entry.statuses) == 1:
                said.append(self.count(f"an empty {name}", "unknown"))
        if unknown and not has_failed and not any(status in _FAILED for status in said):
            name, text = unknown[0]
            word = f"{name}:{text}" if len(entry.statuses) > 1 else text
            raise ValueError(
                f"what does the {name} '{text}' mean? Say so, as with "
                f"{flag('status', f'{word}=error')} or with {flag('status', f'{word}=optimum')}"
            )
        return said

    def _flagged(self, entry: Entry) -> list[str]:
        """What the columns of yes and no say."""
        said = []
        for name, text in entry.flags.items():
            is_yes, if_no = truth(text), words.NO_MEANS.get(plain(name))
            if own := self.own_meaning(text, name, bare=False):
                said.append(self.count(f"{name} '{text}'", own))
            elif is_yes and plain(name) in words.YES_MEANS:
                said.append(self.count(f"{name} '{text}'", words.YES_MEANS[plain(name)]))
            elif if_no == "unknown":
                ended = "ended" if plain(name) in words.ENDED else "optimum"
                said.append(ended if is_yes else self.count(f"{name} '{text}'", "unknown"))
            elif if_no and is_yes is False:
                said.append("not right")
        return said

    def _status(self, said: list[str], seconds: float | None, lacks_cost: bool) -> str:
        """Any sign of failure outweighs every sign of success."""
        for status in _FAILED:
            if status in said:
                return status
        stated = next((status for status in reversed(words.SOLVED) if status in said), None)
        if seconds is None:
            if stated:
                raise ValueError("the run is said to be solved, but has no time")
            return self.count("no time", "unknown")
        if lacks_cost and not stated:
            return self.count("a time without a cost", "unknown")
        if "not right" in said:
            return self.count("an answer that is marked as not correct", "wrong")
        return stated or "optimum"

    def _meaning(self, text: str) -> str | None:
        return self.own_meaning(text) or words.meaning(text)

    def _status_meaning(self, column: str, text: str) -> str | None:
        own = self.own_meaning(text, column) or self.own_words.get(text.casefold())
        return own or words.meaning(text)

    def _note(self, text: str) -> str:
        return self.count(f"'{text}'", self._meaning(text) or "")

    def count(self, sign: str, status: str) -> str:
        self.readings[sign, status] += 1
        return status

    def _seconds(self, text: str, unit: float) -> float:
        try:
            return parse_seconds(text, unit, self.decimal_mark)
        except ValueError as error:
            hint = f"; if it is an outcome, say which, as with {flag('status', f'{text}=timeout')}"
            raise ValueError(f"'{text}' {error}{'' if '--' in str(error) else hint}") from None

    def _cost(self, text: str) -> tuple[int | None, bool]:
        try:
            return parse_cost(text, self.decimal_mark)
        except ValueError as error:
            raise ValueError(f"'{text}' {error}") from None

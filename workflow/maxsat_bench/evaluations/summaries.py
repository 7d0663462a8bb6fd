"""Tells instances from totals and averages, and asks about a row that may be either."""

import math
import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import words
from maxsat_bench.evaluations.advice import flag
from maxsat_bench.evaluations.columns import Columns
from maxsat_bench.evaluations.model import Layout, Row
from maxsat_bench.evaluations.words import number, tokens
from maxsat_bench.text import suggest

_ROWS_AT_AN_END = 12
_FILE = re.compile(r"\S[/\\]\S*[\d.]|\w\.[A-Za-z]\w+")


@dataclass
class _Label:
    """A name in the column of instances, with each solver's time cell for it."""

    name: str
    row: Row
    times: dict[str, str] = field(default_factory=dict)


def without_summaries(
    columns: Columns, body: list[Row], layout: Layout, limit: float | None
) -> tuple[list[Row], list[str]]:
    """The rows of instances, and a note on the others."""
    names = [row.cells[columns.roles["instance"]] or row.cells[0] for row in body]
    for name in {*layout.skip_rows, *layout.keep_rows} - {*names}:
        raise InputError(f"no row is named '{name}'; {suggest(name, names[-_ROWS_AT_AN_END:])}")
    left_out = {*layout.skip_rows, *filter(_is_summary, set(names))} - {*layout.keep_rows}
    labels: dict[str, _Label] = {}
    for name, row in zip(names, body, strict=True):
        if name and name not in left_out:
            label = labels.setdefault(name, _Label(name, row))
            for solver, places in (columns.solvers or {"": columns.roles}).items():
                named = row.cells[places["solver"]] if "solver" in places else solver
                label.times[named] = row.cells[places["time"]]
    found = _doubts(list(labels.values()), limit)
    if doubts := [(label, why) for label, why in found if label.name not in layout.keep_rows]:
        first, why = doubts[0]
        skip, keep = (
            " ".join(flag(name, label.name) for label, _ in doubts[:_ROWS_AT_AN_END])
            for name in ("skip-row", "keep-row")
        )
        raise InputError(
            f"{first.row.at}: '{first.name}' may be no instance, as {why}.\n"
            f"To leave such rows out, add {skip}\nIf they are instances, add {keep}"
        )
    lines = {name: row.line for name, row in zip(names, body, strict=True) if name in left_out}
    listed = ", ".join(f"'{name}' (line {line})" for name, line in lines.items())
    kept = [row for name, row in zip(names, body, strict=True) if name not in left_out]
    return kept, [f"Left out as no instances: {listed}."] if lines else []


def _is_summary(name: str) -> bool:
    """Whether it is made of nothing but the words of a summary, as `Total time (s)` is."""
    parts = set(tokens(re.sub(r"(?i)par\W?(1|2|10)\b", "par", name)))
    known = words.SUMMARIES | words.STATISTICS | words.IN_SUMMARIES
    return parts <= known and bool(parts & words.SUMMARIES)


def _doubts(labels: Sequence[_Label], limit: float | None) -> Iterator[tuple[_Label, str]]:
    files = sum(_is_file(label.name) for label in labels)
    shapes = Counter(re.sub(r"\d+", "0", label.name) for label in labels)
    phrases = [label for label in labels if _is_phrase(label.name)]
    # The foot is what follows the last name that is plainly an instance's.
    foot = max((i + 1 for i, label in enumerate(labels) if not _is_phrase(label.name)), default=0)
    follows_doubt = False
    for index, label in enumerate(labels):
        name = label.name
        if _is_file(name) or len(labels) == 1 or re.fullmatch("[A-Za-z]", name):
            continue
        is_alone = shapes[re.sub(r"\d+", "0", name)] == 1
        in_foot = 0 < foot <= index and len(phrases) <= max(foot, 3)
        all_numbers = all(number(time) is not None for time in label.times.values())
        at_end = min(index, len(labels) - 1 - index) < _ROWS_AT_AN_END
        why = ""
        if _is_phrase(name) and _has_word_of_summary(name):
            why = "its name is like a summary's"
        elif is_alone and at_end and (what := _aggregate(labels, index, limit)):
            why = f"its numbers are the {what} of the other rows"
        elif is_alone and files >= max(len(labels) - files, 2) and (at_end or _is_phrase(name)):
            is_short = all_numbers and len(name) <= len("top-10")
            why = "the other rows name files" if _is_phrase(name) or is_short else ""
        elif in_foot and is_alone and (all_numbers or " " in name):
            why = "it comes last, and its name is unlike the others"
        elif follows_doubt and at_end and _is_phrase(name):
            why = "it follows such a row"
        follows_doubt = index > 1 and bool(why) and not _has_word_of_summary(name)
        if why:
            yield label, why


def _is_file(name: str) -> bool:
    """Not `Mean w/o t.o.`, whatever its dots and slashes."""
    first, space, _ = name.partition(" ")
    return bool(_FILE.search(name)) and not (space and words.plain(first) in words.SUMMARIES)


def _is_phrase(name: str) -> bool:
    return not _is_file(name) and (" " in name or not re.search(r"\d", name))


def _has_word_of_summary(name: str) -> bool:
    """As in `Total for knots` or `Max`, but not in `max-cut`."""
    parts = {words.plain(part) for part in name.split()}
    return name.startswith("#") or bool(parts & words.SUMMARIES) or parts <= words.STATISTICS


def _aggregate(labels: Sequence[_Label], index: int, limit: float | None) -> str:
    """What the row's numbers are of the rows above it, or of those below the first row."""
    if any(map(words.meaning, labels[index].times.values())):
        return ""
    others = labels[:index] or labels[1:]
    columns: dict[str, list[float | None]] = defaultdict(list)
    for other in others:
        for solver, time in other.times.items():
            columns[solver].append(number(time))
    fitting = [
        {what for what, value in _aggregates(columns[solver], limit) if _rounds_to(value, time)}
        for solver, time in labels[index].times.items()
        if number(time) is not None
    ]
    differ = len({tuple(other.times.values()) for other in others}) > 1
    return min(set.intersection(*fitting), default="") if fitting and differ else ""


def _aggregates(times: Sequence[float | None], limit: float | None) -> Iterator[tuple[str, float]]:
    given = [time for time in times if time is not None]
    solved = [time for time in given if time < (limit or math.inf)]
    unsolved = len(times) - len(solved)
    yield "counts", len(solved)
    charged: Mapping[str, list[float]] = {
        "given": given,
        "solved": solved,
        **{f"PAR-{k}": solved + [k * limit] * unsolved for k in (1, 2, 10) if limit},
    }
    for values in filter(None, charged.values()):
        yield "sums", sum(values)
        yield "means", statistics.fmean(values)
        if min(values) > 0:
            yield "geometric means", statistics.geometric_mean(values)


def _rounds_to(value: float, text: str) -> bool:
    decimals = len(text.replace(",", ".").partition(".")[2])
    return bool(abs(value - (number(text) or 0)) <= 0.51 * 10.0**-decimals)

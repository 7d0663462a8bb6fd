"""One run for each solver and instance, from a table that has several."""

import math
from collections import defaultdict
from collections.abc import Sequence

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.advice import column_label, flag
from maxsat_bench.evaluations.columns import Columns
from maxsat_bench.evaluations.model import PublishedRun
from maxsat_bench.evaluations.outcomes import Entry
from maxsat_bench.evaluations.words import number
from maxsat_bench.text import counted

CHOICES = ("median", "best", "worst", "first", "last")


def merge_repeats(
    columns: Columns, entries: Sequence[Entry], runs: Sequence[PublishedRun], choice: str | None
) -> tuple[list[PublishedRun], list[str]]:
    """The runs that are kept, and notes. Unasked, only copies and numbered repeats are merged."""
    groups: dict[tuple[str, str], list[tuple[Entry, PublishedRun]]] = defaultdict(list)
    copies = 0
    for entry, run in zip(entries, runs, strict=True):
        group = groups[run.solver, run.instance]
        earlier = [pair for pair in group if pair[0].repetition == entry.repetition]
        if earlier and not choice:
            if earlier[0][1] != run:
                first = earlier[0][0]
                raise InputError(
                    f"{entry.row.at}: {run.solver} has another run on {run.instance} at line "
                    f"{first.row.line}; {_selection(columns, first, entry)}keep one with "
                    f"--repeats {CHOICES[0]} (or {', '.join(CHOICES[1:])})"
                )
            copies += 1
        else:
            group.append((entry, run))
    choice = choice or "median"
    notes = [f"Left out {counted(copies, 'run')} that the table lists twice."] if copies else []
    if repeated := sum(len(group) > 1 for group in groups.values()):
        notes.append(f"Kept the {choice} of the repeats of {counted(repeated, 'run')}.")
    return [_choose([run for _, run in group], choice) for group in groups.values()], notes


def _selection(columns: Columns, one: Entry, other: Entry) -> str:
    """Advice to select by a column that tells the two rows apart, a column of words if any."""
    places = [place for column in columns.unread for place in column.places.values()]
    places = [i for i in places if one.row.cells[i] not in ("", other.row.cells[i])]
    if not places:
        return ""
    place = min(places, key=lambda i: number(one.row.cells[i]) is not None)
    pair = f"{column_label(columns.names, place)}={one.row.cells[place]}"
    return f"select rows, as with {flag('where', pair)} or "


def _choose(runs: list[PublishedRun], choice: str) -> PublishedRun:
    """A wrong answer is never hidden. Of two middle runs, the median is the worse."""
    if wrong := [run for run in runs if run.status == "wrong"]:
        return wrong[0]
    if choice in ("first", "last"):
        return runs[0 if choice == "first" else -1]
    best_first = sorted(runs, key=_badness)
    return best_first[{"best": 0, "median": len(runs) // 2, "worst": -1}[choice]]


def _badness(run: PublishedRun) -> tuple[bool, float]:
    measure = run.seconds if run.solved else run.cost
    return not run.solved, math.inf if measure is None else measure

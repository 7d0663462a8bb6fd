"""One run for each solver and instance, from a table that has several."""

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.model import PublishedRun
from maxsat_bench.evaluations.outcomes import Entry
from maxsat_bench.text import counted

CHOICES = ("median", "best", "worst", "first", "last")


def merge_repeats(
    path: Path, entries: Sequence[Entry], runs: Sequence[PublishedRun], choice: str | None
) -> tuple[list[PublishedRun], list[str]]:
    """The runs that are kept, and notes. Unasked, only copies and numbered repeats are merged."""
    groups: dict[tuple[str, str], list[tuple[Entry, PublishedRun]]] = defaultdict(list)
    copies = 0
    for entry, run in zip(entries, runs, strict=True):
        group = groups[run.solver, run.instance]
        earlier = [pair for pair in group if pair[0].repetition == entry.repetition]
        if earlier and not choice:
            if earlier[0][1] != run:
                raise InputError(
                    f"{path}:{entry.line}: {run.solver} has another run on {run.instance} at line "
                    f"{earlier[0][0].line}; keep one with --repeats {'|'.join(CHOICES)}, "
                    "or select rows with --where COLUMN=VALUE"
                )
            copies += 1
        else:
            group.append((entry, run))
    choice = choice or "median"
    notes = [f"Left out {counted(copies, 'run')} that the table lists twice."] if copies else []
    if repeated := sum(len(group) > 1 for group in groups.values()):
        notes.append(f"Kept the {choice} of the repeats of {counted(repeated, 'run')}.")
    return [_choose([run for _, run in group], choice) for group in groups.values()], notes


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

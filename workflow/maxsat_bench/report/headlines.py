"""An experiment's outcome in one line."""

import csv
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from maxsat_bench.analysis.inference import Verdict
from maxsat_bench.analysis.measures import certified, missing, solved
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.text import counted


def headlines(folders: Sequence[Path]) -> list[str]:
    """An aligned line for each results folder: runs solved, faults, and verdicts on its claims."""
    rows = [[folder.name, *_cells(load_results(folder))] for folder in folders]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def count_verdicts(folder: Path) -> dict[str, int]:
    """How many claims got each verdict that occurs."""
    path = folder / "claims.csv"
    if not path.is_file():
        return {}
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        verdicts = {row.get("claim"): row.get("verdict", "") for row in csv.DictReader(file)}
    counts = Counter(verdicts.values())
    return {verdict: counts[verdict] for verdict in get_args(Verdict) if counts[verdict]}


def _cells(results: Results) -> list[str]:
    runs, description = results.planned, results.description
    wrong, errors = ((runs["status"] == status).sum() for status in ("wrong", "error"))
    remarks = [f"{count} {verdict}" for verdict, count in count_verdicts(results.folder).items()]
    if description.get("certify"):
        remarks.append(f"{certified(runs).sum():,} certified")
    if starved := runs["starved"].sum():
        remarks.append(f"{starved:,} starved")
    if lost := missing(runs).sum():
        remarks.append(f"{lost:,} MISSING")
    if len(results.runs) < description.get("planned_runs", 0):
        remarks.append("unfinished")
    if "imported" in description:
        remarks.append("published by others, unchecked")
    return [
        f"{solved(runs).sum():,} of {counted(len(runs), 'run')} solved",
        f"{wrong:,} {'WRONG' if wrong else 'wrong'}, {counted(errors, 'error')}",
        ", ".join(remarks),
    ]

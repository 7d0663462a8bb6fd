"""Makes an archive's tables and verdicts again from its runs.csv, and compares the cells."""

import csv
import io
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from maxsat_bench.claims import evaluate_claims, read_claims, write_claims
from maxsat_bench.claims.reading import packaged_claims
from maxsat_bench.folders.reading import Results
from maxsat_bench.packing.definition import place_of
from maxsat_bench.packing.findings import Findings
from maxsat_bench.rivals import rank_among_rivals
from maxsat_bench.tables import write_tables
from maxsat_bench.text import counted, decode


def check_tables(results: Results, scratch: Path, is_current: bool, found: Findings) -> None:
    folder, description, again = results.folder, results.description, scratch / "drawn"
    # The authors' own files are read from the archive, wherever its description says they were.
    description["published"] = place_of(results, "published") or description.get("published")
    write_tables(results, again / "tables", rank_among_rivals(results))
    if claims := description.get("claims"):
        own = read_claims(claims if claims in packaged_claims() else folder / "claims.yaml")
        write_claims(evaluate_claims(own, results), again / "claims.csv")

    if description["published"]:
        found.unchecked.append("that the published numbers are the paper's")
    for rival in sorted(folder.glob("rivals/*/runs.csv")):
        found.unchecked.append(f"that rivals/{rival.parent.name} is what others published")

    compared, others = 0, []
    for path in [*sorted(folder.glob("tables/[!.]*")), *folder.glob("claims.csv")]:
        name = path.relative_to(folder).as_posix()
        stated, true = _rows(path), _rows(again / name)
        is_alike = path.suffix == ".csv" and name != "claims.csv" and _shape(stated) == _shape(true)
        if true and (is_current or is_alike):
            found.differences += _differences(name, stated, true)
            compared += 1
        else:
            others.append(name)
    if compared:
        found.checked.append(f"{counted(compared, 'file')} of tables, against runs.csv")
    if others:
        files = f"{counted(len(others), 'file')} of tables, such as {others[0]}"
        found.unchecked.append(f"{files}, which this version does not write in that way")


def _rows(path: Path) -> list[list[str]]:
    """A line of Markdown or LaTeX counts as one cell."""
    text = decode(path.read_bytes()) if path.is_file() else ""
    if path.suffix == ".csv":
        return list(csv.reader(io.StringIO(text)))
    return [[line] for line in text.splitlines()]


def _shape(rows: list[list[str]]) -> tuple[object, ...]:
    return rows[:1], [row[:1] for row in rows]


def _differences(name: str, stated: list[list[str]], true: list[list[str]]) -> Iterator[str]:
    none: list[str] = []
    for line, (row, right_row) in enumerate(zip_longest(stated, true, fillvalue=none), 1):
        for index, (cell, right) in enumerate(zip_longest(row, right_row, fillvalue="")):
            if cell != right:
                where = f"{name}:{line}"
                if 1 < len(true[0]) > index and right_row:
                    where += f", {true[0][index]} of {right_row[0]}"
                yield f"{where}: it has {cell!r}, but runs.csv gives {right!r}"

"""A table of the user's with named columns, as an editor or a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.text import read_text


def read_rows(
    path: Path, needed: Sequence[Sequence[str]], take: Callable[[dict[str, str]], object]
) -> None:
    """Give `take` each row by heading. A ValueError of its own is reported with the line.

    The headings are the first line with a name of each `needed` column, so a title may come first.
    """
    lines = read_text(path).split("\n")
    start, delimiter, headings = _find_headings(path, lines, needed)
    body = io.StringIO("\n".join(lines[start:]))
    rows = csv.reader(body, delimiter=delimiter, skipinitialspace=True)
    try:
        for row in rows:
            cells = [cell.strip() for cell in row] + [""] * len(headings)
            # A path in a repository may start with the sign of a comment.
            if not any(cells) or (cells[0].startswith("#") and headings[0] != "path"):
                continue
            if any(cells[len(headings) :]):
                raise ValueError("this row has more cells than there are headings")
            take({name: cells[headings.index(name)] for name in headings})
    except (ValueError, csv.Error) as error:
        raise InputError(f"{path}:{start + rows.line_num}: {error}") from None


def _find_headings(
    path: Path, lines: list[str], needed: Sequence[Sequence[str]]
) -> tuple[int, str, list[str]]:
    for number, line in enumerate(lines, 1):
        for delimiter in ",;\t|":
            cells = [cell.strip().strip('"').strip().lower() for cell in line.split(delimiter)]
            headings = [re.sub(r"[\s-]+", "_", cell) for cell in cells]
            if all(set(names) & set(headings) for names in needed):
                return number, delimiter, headings
    wanted = ",".join(names[0] for names in needed)
    raise InputError(f"{path}:1: no line has all the headings '{wanted}'")

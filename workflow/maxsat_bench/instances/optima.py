"""Reference optima, from an optima.csv as an editor or a spreadsheet saves it."""

import csv
import io
import posixpath
import re
import unicodedata
from pathlib import Path
from typing import Literal, TypeAlias

from maxsat_bench.errors import InputError
from maxsat_bench.text import read_text

Reference: TypeAlias = int | Literal["unsat"] | None

_COST_HEADINGS = ("cost", "optimum")
_UNKNOWN = ("", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none", "unknown")
_COMPRESSION = re.compile(r"\.(gz|bz2|xz|lzma|zst)$")


class Optima:
    """The optima.csv of a folder, if it has one."""

    def __init__(self, folder: Path) -> None:
        paths = sorted(path for path in folder.iterdir() if path.name.lower() == "optima.csv")
        self.costs = _read_optima(paths[-1]) if paths else {}
        self._uncompressed = {_COMPRESSION.sub("", name): c for name, c in self.costs.items()}

    def find(self, instance: str) -> Reference:
        """An entry still applies when its file has since been compressed or decompressed."""
        name = normalised(instance)
        return self.costs.get(name, self._uncompressed.get(_COMPRESSION.sub("", name)))


def normalised(path: str) -> str:
    """One spelling for a relative path, whichever system it was typed on."""
    return posixpath.normpath(unicodedata.normalize("NFC", path.strip().replace("\\", "/")))


def parse_reference(text: str) -> Reference:
    word = text.strip().lower()
    if word in _UNKNOWN:
        return None
    if word in ("unsat", "unsatisfiable"):
        return "unsat"
    # Three decimals could be a group of thousands, and an exponent means that digits were lost.
    if whole := re.fullmatch(r"\+?([0-9]{1,20})(?:[.,]00?)?", word):
        return int(whole[1])
    raise ValueError(f"'{text}' is not a cost; write a whole number in plain digits, or 'unsat'")


def _read_optima(path: Path) -> dict[str, Reference]:
    lines = read_text(path).split("\n")
    heading_line, delimiter, headings = _find_headings(path, lines)
    name_column = headings.index("instance")
    cost_column = next(headings.index(name) for name in _COST_HEADINGS if name in headings)
    body = io.StringIO("\n".join(lines[heading_line:]))
    rows = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=False)
    costs: dict[str, Reference] = {}
    try:
        for row in rows:
            cells = [cell.strip() for cell in row] + [""] * len(headings)
            if not any(cells) or cells[0].startswith("#"):
                continue
            if any(cells[len(headings) :]):
                raise ValueError("this row has more cells than there are headings")
            name, cost = normalised(cells[name_column]), parse_reference(cells[cost_column])
            if cost is not None and costs.setdefault(name, cost) != cost:
                raise ValueError(f"{name} is given two costs, {costs[name]} and {cost}")
    except (ValueError, csv.Error) as error:
        raise InputError(f"{path}:{heading_line + rows.line_num}: {error}") from None
    return costs


def _find_headings(path: Path, lines: list[str]) -> tuple[int, str, list[str]]:
    for number, line in enumerate(lines, 1):
        for delimiter in ",;\t|":
            headings = [cell.strip().strip('"').strip().lower() for cell in line.split(delimiter)]
            if "instance" in headings and set(_COST_HEADINGS) & set(headings):
                return number, delimiter, headings
    raise InputError(f"{path}:1: the headings 'instance,cost' are missing")

"""Optima and best known costs, from an optima.csv as an editor or a spreadsheet saves it."""

import posixpath
import re
import unicodedata
from pathlib import Path

from maxsat_bench.files import COMPRESSED
from maxsat_bench.instances.headed import read_rows
from maxsat_bench.instances.references.known import Known, Reference, merged

_COST_HEADINGS = ("cost", "optimum")
_BEST_HEADINGS = ("best_known_cost", "best_known", "best_cost")
_UNKNOWN = ("", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none", "unknown")
_COMPRESSION = re.compile(rf"\.({COMPRESSED})$")


class Optima:
    """The optima.csv of a folder, if it has one."""

    def __init__(self, folder: Path) -> None:
        paths = sorted(path for path in folder.iterdir() if path.name.lower() == "optima.csv")
        self.entries = _read_optima(paths[-1]) if paths else {}
        self._uncompressed = {_COMPRESSION.sub("", name): c for name, c in self.entries.items()}

    def find(self, instance: str) -> Reference:
        return self.known(instance).optimum

    def known(self, instance: str) -> Known:
        """An entry still applies when its file has since been compressed or decompressed."""
        name = normalised(instance)
        return self.entries.get(name, self._uncompressed.get(_COMPRESSION.sub("", name), Known()))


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
    if whole := re.fullmatch(r"([-+]?[0-9]{1,4100})(?:[.,]00?)?", word.replace("\u2212", "-")):
        return int(whole[1])
    raise ValueError(f"'{text}' is not a cost; write a whole number in plain digits, or 'unsat'")


def _read_optima(path: Path) -> dict[str, Known]:
    entries: dict[str, Known] = {}

    def take(row: dict[str, str]) -> None:
        optimum, best = (
            next((row[word] for word in words if word in row), "")
            for words in (_COST_HEADINGS, _BEST_HEADINGS)
        )
        name, known = normalised(row["instance"]), _parse_costs(row["instance"], optimum, best)
        if known != Known():
            entries[name] = _joined(name, entries.get(name, Known()), known)

    read_rows(path, [["instance"], _COST_HEADINGS + _BEST_HEADINGS], take)
    return entries


def _parse_costs(name: str, optimum: str, best_known: str) -> Known:
    suffix = _COMPRESSION.sub("", name).rpartition(".")[2].lower()
    # The Evaluations write -1 where no model is known.
    is_absent = best_known == "-1" and suffix not in ("opb", "wbo")
    cost, best = parse_reference(optimum), None if is_absent else parse_reference(best_known)
    if suffix.endswith("cnf") and any(isinstance(each, int) and each < 0 for each in (cost, best)):
        raise ValueError("a negative number is not a cost of clauses")
    if best == "unsat":
        raise ValueError("a best known cost is that of a model; 'unsat' belongs under 'cost'")
    return Known(cost, best)


def _joined(name: str, earlier: Known, later: Known) -> Known:
    stated = later.optimum if earlier.optimum is None else earlier.optimum
    if later.optimum not in (None, stated):
        raise ValueError(f"{name} is given two costs, {stated} and {later.optimum}")
    known = merged([earlier, later])
    if known.optimum != stated:
        raise ValueError(f"{name} is given {stated}, but a best known cost of {known.best_cost}")
    return known

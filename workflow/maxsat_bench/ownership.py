"""Tells the files that maxsat-bench wrote from the user's, so that it overwrites only its own."""

import re
from collections.abc import Collection, Iterable
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.files import write_atomically

_LEDGER = ".drawn"
"""Names the files of its folder that we wrote, for those whose content does not tell."""

_PAGE = re.compile(" · maxsat-bench</title>".encode())
_MARKS = {
    "runs.csv": re.compile(rb"\Asolver,instance,family,kind,status,cost,cpu_time,wall_time,peak_"),
    "bounds.csv": re.compile(rb"\Asolver,instance,seconds,bound,value"),
    "experiment.json": re.compile(rb'"format_version": \d(?s:.*)"limits": '),
    "claims.csv": re.compile(rb"\Aclaim,statement,verdict,part,"),
    "report.html": _PAGE,
    "index.html": _PAGE,
}
GATHERED = ("runs.csv", "bounds.csv", "experiment.json")
_HEAD_BYTES = 1 << 16


def refuse_foreign(paths: Iterable[Path | str]) -> None:
    """Raise InputError if writing one of these would replace a file of the user's."""
    for path in map(Path, paths):
        if not is_ours(path):
            raise InputError(
                f"{path} was not written by maxsat-bench, so it is kept. "
                "Move it away, or have the results written to another folder."
            )


def is_ours(path: Path) -> bool:
    """Also true if there is nothing to lose."""
    if not path.exists() or path.name.startswith(_LEDGER):
        return True
    if not path.is_file():
        return False
    if path.stat().st_size == 0 or _is_marked(path):
        return True
    folder = path.parent
    if path.name in _MARKS:
        # A spreadsheet may have saved one of the three again.
        return path.name in GATHERED and any(_is_marked(folder / name) for name in GATHERED)
    if (folder / _LEDGER).exists():
        return path.name in _listed(folder)
    # A results folder that was copied without its hidden files, or drawn before it had a ledger.
    is_drawing = folder.name in ("figures", "tables")
    return _is_marked(folder.parent / "experiment.json" if is_drawing else folder / "report.html")


def reserve(folder: Path, names: Collection[str]) -> None:
    """Enter files that are about to be written as ours, unless one would replace the user's."""
    refuse_foreign(folder / name for name in names)
    _list(folder, _listed(folder).union(names))


def remove_others(folder: Path, names: Collection[str]) -> None:
    """Delete what we wrote there, except these."""
    stale = _listed(folder).difference(names)
    for path in folder.iterdir():
        if path.name in stale:
            path.unlink()
    _list(folder, names)


def _is_marked(path: Path) -> bool:
    if path.name not in _MARKS or not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(_MARKS[path.name].search(file.read(_HEAD_BYTES)))


def _listed(folder: Path) -> set[str]:
    ledger = folder / _LEDGER
    return set(ledger.read_text("utf-8", "replace").splitlines()) if ledger.exists() else set()


def _list(folder: Path, names: Collection[str]) -> None:
    write_atomically(folder / _LEDGER, "\n".join(sorted(names)).encode())

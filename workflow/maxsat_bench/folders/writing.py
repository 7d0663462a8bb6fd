"""Write a results folder."""

import csv
import io
import json
import shlex
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

from maxsat_bench.files import write_atomically
from maxsat_bench.folders.columns import BOUND_COLUMNS, COLUMNS, FORMAT_VERSION, guard

Row = Mapping[str, Any]


def write_results(
    folder: Path, rows: Iterable[Row], description: Row, bounds: Iterable[Row] = ()
) -> None:
    """Write runs.csv, bounds.csv and experiment.json, each whole or not at all.

    A row's missing keys become empty cells, and keys that are not columns are left out, unless the
    description lists them under `statistics`.
    A folder of measured runs without repeats is version 1, which older releases can read.
    """
    rows = list(rows)
    repeated = len({(row.get("solver"), row.get("instance")) for row in rows}) < len(rows)
    version = {"format_version": FORMAT_VERSION if repeated or "imported" in description else 1}
    described = json.dumps({**version, **description, **version}, indent=2, ensure_ascii=False)
    _write(folder / "bounds.csv", _as_csv(bounds, BOUND_COLUMNS))
    _write(folder / "experiment.json", described + "\n")
    columns = [*COLUMNS, *description.get("statistics", ())]
    _write(folder / "runs.csv", _as_csv(({**row, **version} for row in rows), columns))


def _as_csv(rows: Iterable[Row], columns: Collection[str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(guard, columns))
    writer.writerows([_cell(row.get(name)) for name in columns] for row in rows)
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, list | tuple):
        value = shlex.join(value)
    return guard(value) if isinstance(value, str) else value


def _write(path: Path, text: str) -> None:
    # A file name that is not valid UTF-8 reaches us with lone surrogates in it.
    write_atomically(path, text.encode("utf-8", "backslashreplace"))

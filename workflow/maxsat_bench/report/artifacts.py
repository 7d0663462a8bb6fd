"""Figures and tables, read back from their files so that the page shows exactly those."""

import base64
import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from maxsat_bench.folders.columns import unguard

Noted = dict[str, Any]
"""An `Artifact`, as drawing noted it."""

_NUMBER = re.compile(r"-?[\d.]+(e[-+]\d+)?")
_WIDE_PIXELS = 1100
_LEAST_SCALE = 0.5  # Smaller, its text could not be read, so the page scrolls it instead.


def figure_view(figure: Noted, folder: Path) -> Noted:
    image = (folder / "figures" / f"{figure['name']}.png").read_bytes()
    width = int.from_bytes(image[16:20])  # PNG header
    size = {"wide": width > _WIDE_PIXELS, "least": round(width * _LEAST_SCALE)}
    return figure | size | {"png": base64.b64encode(image).decode()}


def table_view(table: Noted, folder: Path) -> Noted:
    with (folder / "tables" / f"{table['name']}.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = ([unguard(cell) for cell in row] for row in csv.reader(file))
    numeric = [
        column > 0 and any(_NUMBER.fullmatch(row[column]) for row in rows)
        for column in range(len(header))
    ]
    return table | {"header": header, "rows": rows, "numeric": numeric}


def own_caveats(artifacts: Sequence[Noted]) -> list[str]:
    """Each caveat of these figures and tables once, with the names of those that have it."""
    holders: dict[str, list[str]] = {}
    for artifact in artifacts:
        for caveat in artifact["own_caveats"]:
            holders.setdefault(caveat, []).append(artifact["name"])
    return [f"{caveat} ({', '.join(names)})" for caveat, names in holders.items()]

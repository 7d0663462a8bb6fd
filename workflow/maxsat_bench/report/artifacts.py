"""Figures and tables, read back from their files so that the page shows exactly those."""

import base64
import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from maxsat_bench.captions.artifact import Artifact
from maxsat_bench.folders.columns import unguard
from maxsat_bench.report.rendering import link

_NUMBER = re.compile(r"-?[\d.]+")
_WIDE_PIXELS = 1000


def figure_views(figures: Sequence[Artifact], page_folder: Path) -> list[dict[str, Any]]:
    views = []
    for figure in figures:
        image = _file(figure, ".png").read_bytes()
        width = int.from_bytes(image[16:20])  # PNG header
        picture = {"png": base64.b64encode(image).decode(), "wide": width > _WIDE_PIXELS}
        views.append(_view(figure, page_folder) | picture)
    return views


def table_views(tables: Sequence[Artifact], page_folder: Path) -> list[dict[str, Any]]:
    views = []
    for table in tables:
        with _file(table, ".csv").open(encoding="utf-8-sig", newline="") as file:
            header, *rows = ([unguard(cell) for cell in row] for row in csv.reader(file))
        numeric = [
            column > 0 and any(_NUMBER.fullmatch(row[column]) for row in rows)
            for column in range(len(header))
        ]
        cells = {"header": header, "rows": rows, "numeric": numeric, "starts": table.section_starts}
        views.append(_view(table, page_folder) | cells)
    return views


def own_caveats(artifacts: Sequence[Artifact]) -> list[str]:
    """Each caveat of these figures and tables once, with the names of those that have it."""
    holders: dict[str, list[str]] = {}
    for artifact in artifacts:
        for caveat in artifact.own_caveats:
            holders.setdefault(caveat, []).append(artifact.name)
    return [f"{caveat} ({', '.join(names)})" for caveat, names in holders.items()]


def _file(artifact: Artifact, suffix: str) -> Path:
    return next(path for path in artifact.paths if path.suffix == suffix)


def _view(artifact: Artifact, page_folder: Path) -> dict[str, Any]:
    files = {path.suffix[1:]: link(path, page_folder) for path in artifact.paths}
    title, stop, caption = artifact.brief.partition(". ")
    return {"name": artifact.name, "title": title + stop, "caption": caption, "files": files}

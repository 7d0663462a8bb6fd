"""Write report.html around what has been drawn."""

import base64
import csv
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.origin import IMPORTED
from maxsat_bench.analysis.outputs import requested
from maxsat_bench.captions.caveats import missing_causes
from maxsat_bench.experiment.output_kinds import KINDS
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.folders.columns import unguard
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.report.drawing import draw
from maxsat_bench.report.explorer import explorer_data
from maxsat_bench.report.index import index_of, write_index
from maxsat_bench.report.overview import claim_caveats, facts, faults, notices
from maxsat_bench.report.papers import counts_beside_paper
from maxsat_bench.report.rendering import link, write_page
from maxsat_bench.text import read_text

Noted = dict[str, Any]
"""An `Artifact`, as drawing noted it."""

_NUMBER = re.compile(r"-?[\d.]+(e[-+]\d+)?")
_WIDE_PIXELS = 1100
_LEAST_SCALE = 0.5  # Smaller, its text could not be read, so the page scrolls it instead.


def publish(
    folder: Path, time_limit: float | None = None, destination: Path | None = None, **sources: Any
) -> None:
    """`draw`, and then write the report."""
    draw(folder, time_limit, destination, **sources)
    write_report(folder, time_limit, destination)
    if (index := index_of(folder)) and not index.exists():
        write_index(index.parent)


def write_report(
    folder: Path, time_limit: float | None = None, destination: Path | None = None
) -> None:
    """Present what `draw` made of the same arguments."""
    from plotly.offline import get_plotlyjs

    results, destination = load_results(folder, time_limit), destination or folder
    description, drawn = results.description, json.loads(read_text(destination / DRAWN))
    figures, tables = [each for each in drawn["figures"] if not each["is_repeat"]], drawn["tables"]
    said = [*notices(results), *drawn["notices"]]
    of_outputs = _holders((text, a["name"]) for a in figures + tables for text in a["own_caveats"])
    common, footnotes = claim_caveats(drawn["claims"], {*said, *of_outputs})
    explorer = explorer_data(results, destination)
    counts = counts_beside_paper(results)
    views = {
        each["name"]: _table_view(each, destination) for each in tables if not each["left_out"]
    }
    first = _answering(results, list(views), has_counts=bool(counts))
    index = index_of(folder)
    write_page(
        destination / "report.html",
        title=description.get("title") or description.get("name") or folder.name,
        introduction=description.get("description"),
        facts=facts(results),
        notices=[*said, *(f"{text} ({names})" for text, names in of_outputs.items())],
        rankings=drawn["rankings"],
        italic_sources=["published", IMPORTED] if drawn["rankings"] else ["published"],
        reading=description.get("imported", {}).get("notes"),
        skipped=description.get("skipped", ()),
        faults=faults(results.runs),
        verdicts=drawn["claims"],
        common_caveats=common,
        footnotes=footnotes,
        missing=missing_causes(results),
        paper=counts,
        answers=[views.pop(name) for name in first],
        figures=[_figure_view(each, destination) for each in figures if not each["left_out"]],
        tables=list(views.values()),
        left_out=_holders((each["left_out"], each["name"]) for each in figures + tables),
        index=index and link(index, destination),
        runs_file=link(folder / "runs.csv", destination),
        explorer=explorer,
        plotly=get_plotlyjs() if len(explorer["solvers"]) > 1 else None,
    )


def _answering(results: Results, tables: list[str], has_counts: bool) -> list[str]:
    """The tables that answer what the experiment asks."""
    asked = requested(results, [name for name, kind in KINDS.items() if kind.answers])
    names = [*(each.name for each in asked), *(n for n in tables if n.startswith("ranking-"))]
    if not (asked or has_counts):
        has_solved = solved(results.runs).any()
        names += ["summary", "anytime-score"] if has_solved else ["scores", "anytime-score"]
    present = [name for name in dict.fromkeys(names) if name in tables]
    return present or [name for name in tables if name == "summary" and not has_counts]


def _figure_view(figure: Noted, folder: Path) -> Noted:
    image = (folder / "figures" / f"{figure['name']}.png").read_bytes()
    width = int.from_bytes(image[16:20])  # PNG header
    size = {"wide": width > _WIDE_PIXELS, "least": round(width * _LEAST_SCALE)}
    return figure | size | {"png": base64.b64encode(image).decode()}


def _table_view(table: Noted, folder: Path) -> Noted:
    with (folder / "tables" / f"{table['name']}.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = ([unguard(cell) for cell in row] for row in csv.reader(file))
    numeric = [
        column > 0 and any(_NUMBER.fullmatch(row[column]) for row in rows)
        for column in range(len(header))
    ]
    return table | {"header": header, "rows": rows, "numeric": numeric}


def _holders(said: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Each remark once, with the names of the figures and tables of which it is made."""
    names: dict[str, list[str]] = {}
    for remark, name in said:
        names.setdefault(remark, []).append(name)
    return {remark: ", ".join(own) for remark, own in names.items() if remark}

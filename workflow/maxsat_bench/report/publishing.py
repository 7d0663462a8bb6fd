"""Write report.html around what has been drawn."""

import json
from pathlib import Path
from typing import Any

from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.origin import IMPORTED
from maxsat_bench.analysis.outputs import requested
from maxsat_bench.captions.caveats import missing_causes
from maxsat_bench.experiment.output_kinds import KINDS
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.report.artifacts import Noted, figure_view, own_caveats, table_view
from maxsat_bench.report.drawing import draw
from maxsat_bench.report.explorer import explorer_data
from maxsat_bench.report.index import index_of, write_index
from maxsat_bench.report.overview import claim_caveats, facts, faults, notices
from maxsat_bench.report.papers import counts_beside_paper
from maxsat_bench.report.rendering import link, write_page
from maxsat_bench.text import read_text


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
    of_outputs = [caveat for each in figures + tables for caveat in each["own_caveats"]]
    common, footnotes = claim_caveats(drawn["claims"], {*said, *of_outputs})
    explorer = explorer_data(results, destination)
    counts = counts_beside_paper(results)
    views = {each["name"]: table_view(each, destination) for each in tables if not each["left_out"]}
    first = _answering(results, list(views), has_counts=bool(counts))
    index = index_of(folder)
    write_page(
        destination / "report.html",
        title=description.get("title") or description.get("name") or folder.name,
        introduction=description.get("description"),
        facts=facts(results),
        notices=[*said, *own_caveats(figures + tables)],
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
        figures=[figure_view(each, destination) for each in figures if not each["left_out"]],
        tables=list(views.values()),
        left_out=_by_reason(figures + tables),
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


def _by_reason(artifacts: list[Noted]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for each in artifacts:
        if each["left_out"]:
            names.setdefault(each["left_out"], []).append(each["name"])
    return names

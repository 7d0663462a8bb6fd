"""Write report.html around what has been drawn."""

import json
from pathlib import Path
from typing import Any

from maxsat_bench.analysis.origin import IMPORTED
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.folders.reading import load_results
from maxsat_bench.report.artifacts import figure_view, own_caveats, table_view
from maxsat_bench.report.drawing import draw
from maxsat_bench.report.explorer import explorer_data
from maxsat_bench.report.overview import claim_caveats, facts, faults, notices
from maxsat_bench.report.rendering import write_page
from maxsat_bench.text import read_text


def publish(
    folder: Path, time_limit: float | None = None, destination: Path | None = None, **sources: Any
) -> None:
    """`draw`, and then write the report."""
    draw(folder, time_limit, destination, **sources)
    write_report(folder, time_limit, destination)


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
        figures=[figure_view(each, destination) for each in figures],
        tables=[table_view(each, destination) for each in tables],
        explorer=explorer,
        plotly=get_plotlyjs() if len(explorer["solvers"]) > 1 else None,
    )

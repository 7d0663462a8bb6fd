"""For the index: a paper's experiment beside the project's reference run and the paper's counts."""

import base64
from typing import Any

from maxsat_bench.analysis.cohorts import entered
from maxsat_bench.analysis.measures import one_per_instance, solved
from maxsat_bench.analysis.outputs import Output, requested
from maxsat_bench.analysis.published import Paper, paper_of
from maxsat_bench.captions.caveats import setting
from maxsat_bench.captions.coverage import coverage
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.folders.reading import Results, load_results

# A wheel has, of each paper's folder, runs.csv, experiment.json and the main figure.
REFERENCE_DIR = CONFIG_DIR.parent / "results" / "reference"
MAIN_KINDS = ("cactus", "scatter")


def paper_view(results: Results) -> dict[str, Any] | None:
    """None unless these are measured runs of a paper's experiment."""
    paper = paper_of(results)
    if paper is None or "imported" in results.description:
        return None
    name = results.description["published"]
    is_packaged = name in {path.stem for path in (CONFIG_DIR / "experiments").glob("*.yaml")}
    sides = {"This run": results}
    if is_packaged and (REFERENCE_DIR / name / "runs.csv").is_file():
        sides["Reference run"] = load_results(REFERENCE_DIR / name)
    return _counts(paper, sides) | {
        "sides": {heading: _side(side) for heading, side in sides.items()},
        "command": f"maxsat-bench run {name} --limits published" if is_packaged else None,
    }


def counts_beside_paper(results: Results) -> dict[str, Any] | None:
    """What each solver solved here and in the paper, if the paper says."""
    paper = paper_of(results)
    heading = "These runs, unchecked" if "imported" in results.description else "This run"
    return _counts(paper, {heading: results}) if paper and _published(paper)[0] else None


def _counts(paper: Paper, sides: dict[str, Results]) -> dict[str, Any]:
    counts = [_solved(side) for side in sides.values()]
    published, tables = _published(paper)
    ran = dict.fromkeys(solver for side in counts for solver in side)
    return {
        "source": paper.source,
        "coverage": coverage(next(iter(sides.values()))),
        "headings": list(sides),
        "rows": [
            {
                "solver": solver,
                "stands_in": any(solver in side.stand_ins for side in sides.values()),
                "counts": [side.get(solver, "") for side in counts],
                "counterpart": paper.solvers.get(solver, ""),
                "published": published.get(solver, ""),
            }
            for solver in dict.fromkeys([*ran, *published])
        ],
        "tables": tables,
        "setting": paper.setting,
    }


def _side(results: Results) -> dict[str, Any]:
    """The experiment's first figure, and what it was measured on."""
    output = next(iter(requested(results, MAIN_KINDS)), Output("cactus", "cactus"))
    png = results.folder / "figures" / f"{output.name}.png"
    return {
        "png": png.is_file() and base64.b64encode(png.read_bytes()).decode(),
        "title": (output.title or output.name).rstrip("."),
        "setting": setting(results, output.select(results)),
    }


def _solved(results: Results) -> dict[str, str]:
    runs = entered(one_per_instance(results.runs))
    groups = solved(runs).groupby(runs["solver"], sort=False)
    return {solver: f"{marks.sum():,} of {len(marks):,}" for solver, marks in groups}


def _published(paper: Paper) -> tuple[dict[str, str], str]:
    """Instances solved, and the tables that say so: one of all aborts, or the families' totals."""
    for table in paper.tables.values():
        if table.kind == "aborts" and (size := table.instances) and size == paper.instances:
            counts = {
                solver: f"{size - aborts:,.0f} of {size:,}"
                for solver, (aborts,) in table.rows.items()
                if aborts is not None
            }
            return counts, table.label
    totals: dict[str, float] = {}
    labels = []
    for table in paper.tables.values():
        if table.kind == "by-family" and table.total and "solved" in table.measures:
            labels.append(table.label)
            own = table.total[table.measures.index("solved") :: len(table.measures)]
            for solver, count in zip(table.columns, own, strict=True):
                if count is not None:
                    totals[solver] = totals.get(solver, 0) + count
    size_text = f" of {paper.instances:,}" if paper.instances else ""
    return {name: f"{count:,.0f}{size_text}" for name, count in totals.items()}, " + ".join(labels)

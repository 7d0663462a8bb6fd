"""Make an experiment's tables, figures, claims.csv and report.html."""

from pathlib import Path

from maxsat_bench.analysis.origin import IMPORTED
from maxsat_bench.claims import evaluate_claims, read_claims, write_claims
from maxsat_bench.claims.model import Claim
from maxsat_bench.claims.reading import packaged_claims
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.rivals import Rival
from maxsat_bench.files import write_atomically
from maxsat_bench.folders.reading import load_results
from maxsat_bench.report.artifacts import figure_views, own_caveats, table_views
from maxsat_bench.report.explorer import explorer_data
from maxsat_bench.report.overview import claim_caveats, facts, faults, notices
from maxsat_bench.report.rendering import write_page
from maxsat_bench.rivals import keep_rivals, rank_among_rivals
from maxsat_bench.terminal import say


def publish(
    folder: Path,
    time_limit: float | None = None,
    destination: Path | None = None,
    *,
    cache: Path | None = None,
    mirror: str | None = None,
) -> None:
    """Draw the results in `folder`, there or in `destination`, at their own or a lower limit."""
    from plotly.offline import get_plotlyjs

    from maxsat_bench.figures import draw_figures
    from maxsat_bench.tables import write_tables

    results = load_results(folder, time_limit)
    description = results.description
    claims = _claims(description["claims"], folder) if description.get("claims") else ()
    destination = destination or folder
    destination.mkdir(parents=True, exist_ok=True)

    unranked = _supply_rivals(folder, description.get("rivals") or [], cache, mirror)
    rankings = rank_among_rivals(results)
    verdicts = evaluate_claims(claims, results)
    if verdicts:
        write_claims(verdicts, destination / "claims.csv")
    else:
        (destination / "claims.csv").unlink(missing_ok=True)
    tables = write_tables(results, destination / "tables", rankings)
    drawn = draw_figures(results, destination / "figures", rankings)
    figures = [figure for figure in drawn if not figure.is_repeat]
    said = [
        *notices(results),
        *unranked,
        *(warning for each in rankings for warning in each.warnings),
    ]
    of_outputs = [caveat for each in (*figures, *tables) for caveat in each.own_caveats]
    common, footnotes = claim_caveats(verdicts, {*said, *of_outputs})
    explorer = explorer_data(results, destination)

    write_page(
        destination / "report.html",
        title=description.get("title") or description.get("name") or folder.name,
        introduction=description.get("description"),
        facts=facts(results),
        notices=[*said, *own_caveats([*figures, *tables])],
        rankings=rankings,
        italic_sources=["published", IMPORTED] if rankings else ["published"],
        reading=description.get("imported", {}).get("notes"),
        skipped=description.get("skipped", ()),
        faults=faults(results.runs),
        verdicts=verdicts,
        common_caveats=common,
        footnotes=footnotes,
        figures=figure_views(figures, destination),
        tables=table_views(tables, destination),
        explorer=explorer,
        plotly=get_plotlyjs() if len(explorer["solvers"]) > 1 else None,
    )


def _supply_rivals(
    folder: Path, rivals: list[Rival], cache: Path | None, mirror: str | None
) -> list[str]:
    """A table that cannot be had costs the report its ranking, and nothing else."""
    try:
        keep_rivals(folder, rivals, cache, mirror)
    except InputError as error:
        say(notice := f"A ranking among rivals is missing: {error}")
        return [notice]
    return []


def _claims(reference: str, folder: Path) -> tuple[Claim, ...]:
    """A user's own claims are copied beside the runs, so that the folder redraws anywhere."""
    if reference in packaged_claims():
        return read_claims(reference)
    original, copy = folder / reference, folder / "claims.yaml"
    if copy.is_file() and not original.is_file():
        return read_claims(copy)
    claims = read_claims(original)
    write_atomically(copy, original.read_bytes())
    return claims

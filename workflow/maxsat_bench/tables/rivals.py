"""The tables of published runs: rankings among them, anytime scores, and their marks."""

from collections.abc import Iterator
from dataclasses import replace

from maxsat_bench.analysis.anytime import RULE as ANYTIME_RULE
from maxsat_bench.analysis.origin import IMPORTED
from maxsat_bench.captions.artifact import Artifact
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals import Ranking
from maxsat_bench.rivals.standings import EXACT_RULE, standings
from maxsat_bench.tables.grid import Column, Grid, Row, grid_of

_MATCH_COLUMNS = ("published as", "here", "published, unchecked", "in the ranking")


def ranking_tables(ranking: Ranking) -> Iterator[tuple[Artifact, Grid]]:
    if len(ranking.runs):
        rule = ANYTIME_RULE if ranking.anytime else EXACT_RULE
        text = " ".join([ranking.headline, rule, *ranking.notes])
        table = Artifact(f"ranking-{ranking.name}", text, brief=f"Among {ranking.title}. {rule}")
        yield table, _standings_grid(grid_of(ranking.standings))
    if (grid := _matches(ranking)).rows:
        text = (
            f"Our instances in {ranking.title}, and each side's costs. They are matched by name, "
            "which never makes a run wrong."
        )
        yield Artifact(f"matches-{ranking.name}", f"{text} {ranking.notes[-1]}", brief=text), grid


def score_grid(results: Results) -> tuple[Grid, str]:
    """The one thing that an imported anytime table can show, as none of its runs is solved."""
    table = standings(results.runs.assign(source=IMPORTED), anytime=True)
    return _standings_grid(grid_of(table)), f"Anytime scores. {ANYTIME_RULE}"


def as_imported(grid: Grid) -> Grid:
    """A CSV file has no caption, so each row says whose runs it counts."""
    if grid.label_headings[-1] != "source":
        rows = [replace(row, labels=[*row.labels, IMPORTED]) for row in grid.rows]
        return Grid([*grid.label_headings, "source"], grid.columns, rows)
    rows = [
        row if row.published else replace(row, labels=[*row.labels[:-1], "imported, unchecked"])
        for row in grid.rows
    ]
    return replace(grid, rows=rows)


def _standings_grid(grid: Grid) -> Grid:
    rows = [Row(row.labels, row.cells, row.labels[1] == IMPORTED) for row in grid.rows]
    return replace(grid, rows=rows)


def _matches(ranking: Ranking) -> Grid:
    common = ranking.common
    verdicts = {
        **{our: (their, f"no: {why}") for our, (their, why) in common.matching.left_out.items()},
        **{our: (their, "yes") for our, their in common.matching.pairs.items()},
    }
    rows = [
        Row([our], [their, str(common.ours[our]), str(common.theirs.get(their, "")), verdict])
        for our, (their, verdict) in verdicts.items()
    ]
    return Grid(["instance"], [Column(name) for name in _MATCH_COLUMNS], rows)

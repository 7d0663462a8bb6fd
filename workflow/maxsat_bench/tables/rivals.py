"""The tables of published runs: rankings among them, anytime scores, and their marks."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from maxsat_bench.results import Results
from maxsat_bench.results.origin import IMPORTED
from maxsat_bench.results.rivals import Ranking
from maxsat_bench.results.rivals.standings import ANYTIME_RULE, EXACT_RULE, standings
from maxsat_bench.tables.grid import Column, Grid, Row, grid_of

_MATCH_COLUMNS = ("published as", "here", "published, unchecked", "in the ranking")


def ranking_tables(ranking: Ranking) -> Iterator[tuple[str, Grid, str]]:
    """Each table's name, cells and caption."""
    if len(ranking.runs):
        rule = ANYTIME_RULE if ranking.anytime else EXACT_RULE
        text = " ".join([ranking.headline, rule, *ranking.notes])
        yield f"ranking-{ranking.name}", _standings_grid(grid_of(ranking.standings)), text
    if (grid := _matches(ranking)).rows:
        text = (
            f"Our instances in {ranking.title}, and each side's costs. They are matched by name, "
            f"which never makes a run wrong. {ranking.notes[-1]}"
        )
        yield f"matches-{ranking.name}", grid, text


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
    def shown(column: Column, cell: object) -> object:
        return Decimal(f"{cell:.3f}") if column.name == "score" else cell

    rows = [
        Row(row.labels, list(map(shown, grid.columns, row.cells)), row.labels[1] == IMPORTED)
        for row in grid.rows
    ]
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

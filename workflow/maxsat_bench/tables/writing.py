"""Write an experiment's tables."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

import pandas as pd

from maxsat_bench.analysis.anytime import RULE
from maxsat_bench.analysis.cohorts import cohort_name, cohorts, leagues
from maxsat_bench.analysis.effort import measured_by
from maxsat_bench.analysis.encodings import TIES
from maxsat_bench.analysis.measures import VIRTUAL_BEST
from maxsat_bench.analysis.origin import generated
from maxsat_bench.analysis.outputs import Output, requested, scores_tell_more
from maxsat_bench.analysis.published import paper_of
from maxsat_bench.analysis.scores import measure_named
from maxsat_bench.captions.artifact import Artifact, file_stem, remove_stale, unused_name
from maxsat_bench.captions.caveats import Caption, caption, label_of
from maxsat_bench.errors import InputError
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals import Ranking
from maxsat_bench.tables.anytime import anytime_table
from maxsat_bench.tables.beside import beside, under_published_families, under_published_names
from maxsat_bench.tables.counts import abort_table, pairwise_table, summary_table
from maxsat_bench.tables.encodings import (
    best_encoding_table,
    encoding_advice_table,
    encoding_size_table,
)
from maxsat_bench.tables.families import family_abort_table, family_table
from maxsat_bench.tables.grid import Grid, grid_of
from maxsat_bench.tables.instances import instance_table
from maxsat_bench.tables.latex import as_latex
from maxsat_bench.tables.plain_formats import as_csv, as_markdown
from maxsat_bench.tables.rivals import as_imported, ranking_tables, score_grid

_APART = " Solvers that ran on different instances are ranked apart, and cannot be compared."


def _explain(measures: Sequence[str], runs: pd.DataFrame, output: Output) -> str:
    _, effort = measured_by(runs, output.measure)
    meanings = "; ".join(measure_named(name, effort).meaning for name in measures)
    return f"{meanings}."


def _summary(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    table = summary_table(runs, output.measure)
    scores = _explain(["par2"], runs, output)
    meaning = f"Instances attempted, solved, and solved by no other solver; {scores}"
    if VIRTUAL_BEST in table["solved"].dropna():
        meaning += " The virtual best takes the fastest of the solvers above it on each instance."
    if len(leagues(runs)) > 1:
        meaning += _APART
    elif "PAR-2 shared" in table:
        meaning += " Some instances were refused: compare scores only on shared ones."
    if "certified" in table:
        meaning += (
            " Certified runs have a proof that VeriPB verified; size and time are their means."
        )
    return _in_leagues(grid_of(table), runs), meaning


def _anytime(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = f"Instances, those with a checked model, and those at the best known cost. {RULE}"
    meaning += _APART if len(leagues(runs)) > 1 else ""
    return _in_leagues(grid_of(anytime_table(runs)), runs), meaning


def _in_leagues(grid: Grid, runs: pd.DataFrame) -> Grid:
    """The grid, with a rule wherever a ranking ends."""
    place = {solver: number for number, league in enumerate(leagues(runs)) for solver in league}
    places = [place.get(row.labels[0]) for row in grid.rows]
    rows = [
        replace(row, starts_section=index > 0 and places[index] != places[index - 1])
        for index, row in enumerate(grid.rows)
    ]
    return replace(grid, rows=rows)


def _aborts(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = "Aborts and their causes. An unsupported instance is not attempted, and is no abort."
    return grid_of(abort_table(runs)), meaning


def _aborts_by_family(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = "Aborts by family and cause. A cell is empty where the solver attempted nothing."
    return grid_of(family_abort_table(runs), ends_in_total=True), meaning


def _by_family(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    measures = output.measures or ["solved"]
    meaning = f"By family: {_explain(measures, runs, output)}"
    return grid_of(family_table(runs, measures, output.measure), ends_in_total=True), meaning


def _by_instance(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    _, effort = measured_by(runs, output.measure)
    meaning = (
        f"{effort.unit[0].upper()}{effort.unit[1:]}, or the cause of the abort. "
        f"Satisfied is clauses minus the optimal cost."
    )
    return grid_of(instance_table(runs, output.measure)), meaning


def _pairwise(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = "Instances that the row's solver solved and the column's solver aborted."
    return grid_of(pairwise_table(runs)), meaning


def _encoding_best(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = f"The best encoding for each family, by {_explain(['par2'], runs, output)} {TIES}"
    return grid_of(best_encoding_table(runs, output.measure)), meaning


def _encoding_advice(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = (
        f"The encoding to use has the lowest {_explain(['par2'], runs, output)} Another is shown "
        "worse if it loses the claims' test at 5%. The choice is likely if all others do, sure if "
        "that survives a correction for picking the winner, and open otherwise."
    )
    return grid_of(encoding_advice_table(runs, output.measure)), meaning


def _encoding_sizes(runs: pd.DataFrame, output: Output) -> tuple[Grid, str]:
    meaning = (
        "Mean variables and clauses that a run added to the formula, on the instances that all "
        "encodings of the algorithm solved."
    )
    return grid_of(encoding_size_table(runs)), meaning


KINDS: dict[str, Callable[[pd.DataFrame, Output], tuple[Grid, str]]] = {
    "summary": _summary,
    "anytime-score": _anytime,
    "aborts": _aborts,
    "aborts-by-family": _aborts_by_family,
    "by-family": _by_family,
    "by-instance": _by_instance,
    "pairwise": _pairwise,
    "encoding-best": _encoding_best,
    "encoding-advice": _encoding_advice,
    "encoding-sizes": _encoding_sizes,
}
_COMMON = Output("summary", "summary-common", "The most instances that the same solvers ran on")
_TIMED = ("summary", "by-family", "by-instance", "encoding-best", "encoding-advice")


def write_tables(
    results: Results, folder: Path, rankings: Sequence[Ranking] = ()
) -> list[Artifact]:
    """Write the experiment's own tables and the standard ones into `folder`, in three formats."""
    folder.mkdir(parents=True, exist_ok=True)
    artifacts: list[Artifact] = []
    ranked = (table for ranking in rankings for table in ranking_tables(ranking))
    for wanted, grid, words in chain(_own_tables(results), ranked):
        name = unused_name(wanted, (artifact.name for artifact in artifacts))
        files = {
            folder / f"{name}.csv": as_csv(grid),
            folder / f"{name}.md": as_markdown(grid, words.text),
            folder / f"{name}.tex": as_latex(grid, words.text, label_of(results, name)),
        }
        for path, content in files.items():
            path.write_text(content, encoding="utf-8")
        starts = tuple(index for index, row in enumerate(grid.rows) if row.starts_section)
        artifacts.append(replace(words.on(name, files), section_starts=starts))
    remove_stale(folder, artifacts)
    return artifacts


def _own_tables(results: Results) -> Iterator[tuple[str, Grid, Caption]]:
    imported = results.description.get("imported")
    if imported and imported["anytime"]:
        grid, meaning = score_grid(results)
        yield (
            "scores",
            grid,
            caption(results, Output("anytime-score", "scores"), results.runs, meaning),
        )
    for output in requested(results, KINDS, list(_standard(results))):
        runs = output.select(results)
        if output is _COMMON:
            runs = cohorts(runs)[0]
        if output.published:
            grid, meaning = _with_published(results, output, runs)
        else:
            grid, meaning = KINDS[output.kind](runs, output)
        note = measured_by(runs, output.measure)[1].note if output.kind in _TIMED else ""
        words = caption(results, output, runs, meaning, note)
        yield output.name, as_imported(grid) if imported else grid, words


def _standard(results: Results) -> Iterator[Output]:
    yield Output("summary", "summary")
    if len(parts := cohorts(results.runs)) > 1:
        for part in parts:
            if (name := cohort_name(part, results.runs)) and part["solver"].nunique() > 1:
                solvers, kinds = list(part["solver"].unique()), list(part["kind"].unique())
                title = f"{name.capitalize()} instances"
                yield Output("summary", f"summary-{file_stem(name)}", title, solvers, kinds)
        if not cohort_name(parts[0], results.runs) and parts[0]["solver"].nunique() > 1:
            yield _COMMON
    if scores_tell_more(results):
        yield Output("anytime-score", "anytime-score")
    yield from (Output(kind, kind) for kind in ("aborts", "aborts-by-family"))


def _with_published(results: Results, output: Output, runs: pd.DataFrame) -> tuple[Grid, str]:
    paper = paper_of(results)
    if paper is None:
        raise InputError(f"output {output.name} needs a 'published' file named in its experiment")
    table = paper.table(output.published, output.kind)
    # A generated family may bear a real one's name, and is still not that family.
    made = generated(results, runs)
    if table.kind == "by-family":
        real = under_published_families(runs[~made], paper, table)
        runs = runs.assign(family=runs["family"].where(made, real["family"]))
    if table.kind == "by-instance":
        real = under_published_names(runs[~made], paper, table)
        runs = runs.assign(instance=runs["instance"].where(made, real["instance"]))
    unpaired = {*runs.loc[made, "family"], *runs.loc[made, "instance"]}
    grid, meaning = KINDS[output.kind](runs, output)
    source = (
        f"Rows marked published are not ours: they give the paper's solvers on the paper's "
        f"instances ({paper.setting}), from {table.label} of {paper.source}."
    )
    both = beside(grid, paper, table, output.solvers_in(results), unpaired)
    return both, " ".join(filter(None, [meaning, source, table.note]))

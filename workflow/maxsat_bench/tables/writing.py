"""Write an experiment's tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, starmap
from pathlib import Path

import pandas as pd

from maxsat_bench.analysis.effort import NothingToShowError
from maxsat_bench.analysis.origin import generated
from maxsat_bench.analysis.outputs import Output, requested
from maxsat_bench.analysis.published import paper_of
from maxsat_bench.analysis.standard import outputs_in
from maxsat_bench.captions.artifact import Artifact, write_artifacts
from maxsat_bench.captions.caveats import caption, label_of
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.output_kinds import KINDS, inches
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals import Ranking
from maxsat_bench.tables.beside import beside, under_published_names
from maxsat_bench.tables.grid import Grid, grid_of
from maxsat_bench.tables.latex import as_latex
from maxsat_bench.tables.plain_formats import as_csv, as_markdown
from maxsat_bench.tables.rivals import as_imported, ranking_tables, score_grid


def write_tables(
    results: Results, folder: Path, rankings: Sequence[Ranking] = ()
) -> list[Artifact]:
    """Write the experiment's own tables and the standard ones into `folder`, in three formats."""

    widths = {output.name: output.width for output in requested(results, KINDS)}

    def render(table: Artifact, grid: Grid) -> list[bytes]:
        shown, width = grid.labelled(results.looks("label")), widths.get(table.name)
        label, points = label_of(results, table.name), inches(width) * 72.27 if width else None
        latex = as_latex(shown, table.caption, label, points)
        return [text.encode() for text in (as_csv(grid), as_markdown(shown, table.caption), latex)]

    made = chain(_own_tables(results), *map(ranking_tables, rankings))
    return write_artifacts(folder, "tables", starmap(_with_layout, made), render)


def _with_layout(table: Artifact, grid: Grid) -> tuple[Artifact, Grid]:
    starts = tuple(index for index, row in enumerate(grid.rows) if row.starts_section)
    reason = "" if grid.rows else table.left_out or "no runs"
    return replace(table, section_starts=starts, left_out=reason), grid


def _own_tables(results: Results) -> Iterator[tuple[Artifact, Grid]]:
    imported = results.description.get("imported")
    if imported and imported["anytime"]:
        grid, meaning = score_grid(results)
        yield caption(results, Output("anytime-score", "scores"), results.runs, meaning), grid
    for output in outputs_in("tables", results):
        runs, note, reason = output.select(results), "", ""
        try:
            if output.published:
                grid, meaning = _with_published(results, output, runs)
            else:
                made = output.make(results, runs)
                grid, meaning = grid_of(made), made.attrs["meaning"]
                note = made.attrs.get("note", "")
        except NothingToShowError as error:
            grid, meaning, reason = Grid(["solver"], []), f"Nothing to show: {error}", str(error)
        table = replace(caption(results, output, runs, meaning, note), left_out=reason)
        yield table, as_imported(grid) if imported else grid


def _with_published(results: Results, output: Output, runs: pd.DataFrame) -> tuple[Grid, str]:
    paper = paper_of(results)
    if paper is None:
        raise InputError(f"output {output.name} needs a 'published' file named in its experiment")
    table = paper.table(output.published, output.kind)
    # A generated family may bear a real one's name, and is still not that family.
    made = generated(results, runs)
    real = under_published_names(runs[~made], paper, table)
    runs = runs.assign(**{name: runs[name].where(made, real[name]) for name in real})
    unpaired = {*runs.loc[made, "family"], *runs.loc[made, "instance"]}
    measured = output.make(results, runs)
    source = (
        f"Rows marked published are not ours: they give the paper's solvers on the paper's "
        f"instances ({paper.setting}), from {table.label} of {paper.source}."
    )
    both = beside(grid_of(measured), paper, table, output.solvers_in(results), unpaired)
    return both, " ".join(filter(None, [measured.attrs["meaning"], source, table.note]))

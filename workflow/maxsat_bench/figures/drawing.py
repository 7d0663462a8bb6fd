"""Draw an experiment's figures."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

import matplotlib.style

from maxsat_bench.analysis.cohorts import cohorts
from maxsat_bench.analysis.effort import NothingToShowError
from maxsat_bench.analysis.standard import outputs_in
from maxsat_bench.captions.artifact import Artifact, write_artifacts
from maxsat_bench.captions.caveats import caption, label_of
from maxsat_bench.experiment.outputs import file_stems
from maxsat_bench.figures.canvas import Page, blank_page
from maxsat_bench.figures.latex import as_latex
from maxsat_bench.figures.run_times import cactus
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals import Ranking


def draw_figures(
    results: Results, folder: Path, rankings: Sequence[Ranking] = ()
) -> list[Artifact]:
    """Draw the experiment's own figures and the standard ones into `folder`: PDF, PNG, LaTeX."""

    def render(figure: Artifact, page: Page) -> list[bytes]:
        label = label_of(results, figure.name)
        latex = as_latex(figure.name, page.get_figwidth(), figure.caption, label, page.asked_width)
        return [page.as_pdf(figure.caption), page.as_png(figure.caption), latex.encode()]

    with matplotlib.style.context("default"):  # A user's matplotlibrc must not change a result.
        return write_artifacts(
            folder, "figures", chain(_own(results), _ranked(results, rankings)), render
        )


def _own(results: Results) -> Iterator[tuple[Artifact, Page]]:
    seen: set[object] = set()
    solvers = results.solvers
    for output in outputs_in("figures", results):
        runs = output.select(results)
        for name, algorithm in file_stems(vars(output), solvers).items():
            try:
                page: Page = output.make(results, runs, algorithm)
            except NothingToShowError as reason:
                if output.standard:
                    continue
                page = blank_page(str(reason).partition(";")[0], runs)
            plots = {(output.kind, page.effort, *sorted(part.index)) for part in cohorts(page.runs)}
            is_repeat = output.standard and bool(plots) and plots <= seen
            seen |= plots
            notes = page.effort.note, _too_wide(page)
            figure = caption(results, output, page.runs, page.meaning, *notes)
            yield replace(figure, name=name, is_repeat=is_repeat, left_out=page.left_out), page


def _too_wide(page: Page) -> str:
    asked, width = page.asked_width or math.inf, page.get_figwidth()
    return f"Its text needs a width of {width:.2f}in, not {asked:.3g}in." if width > asked else ""


def _ranked(results: Results, rankings: Sequence[Ranking]) -> Iterator[tuple[Artifact, Page]]:
    labels, colors = results.looks("label"), results.looks("color")
    width = results.description.get("width")
    for ranking in rankings:
        if len(ranking.runs) and not ranking.anytime:
            page = cactus(ranking.runs, labels=labels, colors=colors, width=width)
            text = " ".join([ranking.headline, page.meaning, *ranking.notes])
            brief = f"Among {ranking.title}. {page.meaning}"
            yield Artifact(f"ranking-{ranking.name}", text, brief=brief), page

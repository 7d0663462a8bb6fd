"""Draw an experiment's figures."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, combinations
from pathlib import Path

import matplotlib.style
import pandas as pd

from maxsat_bench.analysis.anytime import RULE
from maxsat_bench.analysis.cohorts import cohorts
from maxsat_bench.analysis.effort import measured_by
from maxsat_bench.analysis.encodings import TIES, by_algorithm, encoding_runs
from maxsat_bench.analysis.measures import one_per_instance, par2, solved
from maxsat_bench.analysis.outputs import Output, requested, scores_tell_more
from maxsat_bench.analysis.scores import measure_named
from maxsat_bench.captions.artifact import Artifact, file_stem, remove_stale, unused_name
from maxsat_bench.captions.caveats import Caption, caption, label_of
from maxsat_bench.errors import InputError
from maxsat_bench.figures.anytime import score_over_time
from maxsat_bench.figures.bounds import bounds_of, bounds_over_time, most_eventful_run
from maxsat_bench.figures.canvas import Page
from maxsat_bench.figures.heatmap import encoding_heatmap
from maxsat_bench.figures.latex import as_latex
from maxsat_bench.figures.panels import explain_panels
from maxsat_bench.figures.run_times import cactus, paired_runs, scatter
from maxsat_bench.folders.limits import clock_name
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals import Ranking

_MOST_SCATTERS = 6
_CACTUS = Output("cactus", "cactus")


@dataclass(frozen=True)
class _Drawing:
    page: Page
    meaning: str
    runs: pd.DataFrame
    note: str = ""
    name_suffix: str = ""


def _cactus(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    standard = replace(output, measure=_CACTUS.measure) == _CACTUS
    shown = _with_encodings(results, runs)
    page = cactus(shown, standard, _CACTUS.solvers_in(results), output.measure)
    _, effort = measured_by(runs, output.measure)
    meaning = f"Solved instances, sorted by {effort.unit}. The legend gives solved/instances."
    yield _Drawing(page, f"{meaning} {explain_panels(runs)}".rstrip(), runs, effort.note)


def _score_over_time(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    if "imported" not in results.description:
        page = score_over_time(results, runs, _CACTUS.solvers_in(results))
        meaning = f"The anytime score at any earlier stop; the legend gives the last. {RULE}"
        yield _Drawing(page, f"{meaning} {explain_panels(runs)}".rstrip(), runs)


def _with_encodings(results: Results, runs: pd.DataFrame) -> pd.DataFrame:
    """In a study of encodings, the runs with the columns by which panels are then made."""
    try:
        known = encoding_runs(results)
    except InputError:  # A preset that this version does not know must not cost the figure.
        return runs
    if not runs.index.isin(known.index).all():
        return runs
    runs = runs.join(known[["algorithm", "encoding"]])
    is_study = (runs.groupby("algorithm")["encoding"].nunique() > 1).all()
    return runs if is_study else runs.drop(columns=["algorithm", "encoding"])


def _scatter(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    x, y = output.solvers
    if {x, y} <= set(runs["solver"]):
        pair, effort = measured_by(paired_runs(runs, x, y), output.measure)
        limit = " The dotted line is the time limit." if effort.is_time else ""
        meaning = (
            f"{x} against {y}, which needs fewer {effort.unit} below the diagonal.{limit} "
            "Aborts of any cause lie on the border."
        )
        yield _Drawing(scatter(runs, x, y, output.measure), meaning, pair, effort.note)


def _bounds(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    bounds = bounds_of(runs, results.bounds)
    if chosen := most_eventful_run(bounds, runs):
        solver, instance = chosen
        run = runs[(runs["solver"] == solver) & (runs["instance"] == instance)]
        meaning = f"The bounds that {solver} announced on {instance} ({run['status'].iloc[0]})."
        page = bounds_over_time(bounds, solver, instance, clock_name(results.description))
        yield _Drawing(page, meaning, run)


def _heatmaps(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    measures = output.measures or ("solved", "par2")
    for algorithm, own in by_algorithm(runs).items():
        _, effort = measured_by(own, output.measure)
        shown = " and ".join(measure_named(name, effort).meaning for name in measures)
        meaning = (
            f"Encodings under {algorithm}, by family (with its size): {shown}. "
            f"Darker is worse, on each panel's own scale. The best PAR-2 is bold. {TIES}"
        )
        page = encoding_heatmap(own, algorithm, measures, output.measure)
        yield _Drawing(page, meaning, own, effort.note, f"-{file_stem(algorithm)}")


# A kind yields no drawing when what it would show was not run.
KINDS: dict[str, Callable[[Results, Output, pd.DataFrame], Iterator[_Drawing]]] = {
    "cactus": _cactus,
    "scatter": _scatter,
    "bounds": _bounds,
    "score-over-time": _score_over_time,
    "encoding-heatmap": _heatmaps,
}


def draw_figures(
    results: Results, folder: Path, rankings: Sequence[Ranking] = ()
) -> list[Artifact]:
    """Draw the experiment's own figures and the standard ones into `folder`: PDF, PNG, LaTeX."""
    folder.mkdir(parents=True, exist_ok=True)
    artifacts: list[Artifact] = []
    with matplotlib.style.context("default"):  # A user's matplotlibrc must not change a result.
        for wanted, page, words, is_repeat in chain(_own(results), _of_rankings(rankings)):
            name = unused_name(wanted, (artifact.name for artifact in artifacts))
            tex = folder / f"{name}.tex"
            latex = as_latex(name, page.get_figwidth(), words.text, label_of(results, name))
            tex.write_text(latex, encoding="utf-8")
            artifact = words.on(name, [*page.save(folder / name, words.text), tex])
            artifacts.append(replace(artifact, is_repeat=is_repeat))
    remove_stale(folder, artifacts)
    return artifacts


def _own(results: Results) -> Iterator[tuple[str, Page, Caption, bool]]:
    seen: set[object] = set()
    standard = _standard(results)
    for output in requested(results, KINDS, standard):
        runs = output.select(results)
        is_repeat = False
        if output.kind == "cactus":
            plots = _plots(runs, output.measure)
            is_repeat = output in standard and bool(plots) and plots <= seen
            seen |= plots
        for drawing in KINDS[output.kind](results, output, runs):
            words = caption(results, output, drawing.runs, drawing.meaning, drawing.note)
            yield output.name + drawing.name_suffix, drawing.page, words, is_repeat


def _plots(runs: pd.DataFrame, measure: str) -> set[object]:
    """What tells one cactus plot from another."""
    effort = measured_by(runs, measure)[1]
    return {(effort.name, frozenset(part.index)) for part in cohorts(runs)}


def _of_rankings(rankings: Sequence[Ranking]) -> Iterator[tuple[str, Page, Caption, bool]]:
    for ranking in rankings:
        if len(ranking.runs) and not ranking.anytime:
            meaning = f"Solved instances, sorted by CPU seconds. {explain_panels(ranking.runs)}"
            text = " ".join([ranking.headline, meaning.rstrip(), *ranking.notes])
            words = Caption(text, f"Among {ranking.title}. {meaning.rstrip()}")
            yield f"ranking-{ranking.name}", cactus(ranking.runs), words, False


def _standard(results: Results) -> list[Output]:
    timed = requested(results, ["cactus", "scatter", "encoding-heatmap"], [])
    asked = {output.measure for output in timed}
    measure = asked.pop() if len(asked) == 1 else _CACTUS.measure
    standard = [replace(each, measure=measure) for each in (_CACTUS, *_standard_scatters(results))]
    if scores_tell_more(results):
        standard.append(Output("score-over-time", "score-over-time"))
    return [*standard, Output("bounds", "bounds")]


def _standard_scatters(results: Results) -> list[Output]:
    """A few pairs: the best solver against each other, best first, and then the rest."""
    runs = one_per_instance(results.runs)
    scores = pd.DataFrame({"unsolved": -solved(runs).astype(int), "par2": par2(runs)})
    totals = scores.groupby(runs["solver"], sort=False).agg({"unsolved": "sum", "par2": "mean"})
    ranking = totals.sort_values(["unsolved", "par2"], kind="stable").index
    own = [set(output.solvers) for output in requested(results, ["scatter"], [])]
    outputs: list[Output] = []
    for better, worse in combinations(ranking, 2):
        if len(outputs) + len(own) >= _MOST_SCATTERS:
            break
        if {better, worse} not in own and len(paired_runs(runs, worse, better)):
            name = f"scatter-{file_stem(worse)}-vs-{file_stem(better)}"
            outputs.append(Output("scatter", name, solvers=(worse, better)))
    return outputs

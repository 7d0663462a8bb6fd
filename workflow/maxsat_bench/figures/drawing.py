"""Draw an experiment's figures."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path

import matplotlib.style
import pandas as pd

from maxsat_bench.figures.bounds import bounds_of, bounds_over_time, most_eventful_run
from maxsat_bench.figures.canvas import Page
from maxsat_bench.figures.heatmap import SHADES, encoding_heatmap
from maxsat_bench.figures.run_times import cactus, paired_runs, scatter
from maxsat_bench.results import Artifact, Results, one_per_instance, par2, solved
from maxsat_bench.results.artifact import file_stem, remove_stale, unused_name
from maxsat_bench.results.captions import caption, provenance
from maxsat_bench.results.effort import measured_by
from maxsat_bench.results.encodings import TIES, by_algorithm
from maxsat_bench.results.outputs import Output, requested
from maxsat_bench.results.rivals import Ranking
from maxsat_bench.results.scores import measure_named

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
    page = cactus(runs, standard, _CACTUS.solvers_in(results), output.measure)
    _, effort = measured_by(runs, output.measure)
    meaning = f"Solved instances, sorted by {effort.unit}. The legend counts solved of attempted."
    yield _Drawing(page, meaning, runs, effort.note)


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
        yield _Drawing(bounds_over_time(bounds, solver, instance), meaning, run)


def _heatmaps(results: Results, output: Output, runs: pd.DataFrame) -> Iterator[_Drawing]:
    measures = output.measures or ("solved", "par2")
    for algorithm, own in by_algorithm(runs).items():
        _, effort = measured_by(own, output.measure)
        shown = " and ".join(measure_named(name, effort).meaning for name in measures)
        meaning = (
            f"Encodings under {algorithm}, by family (with its size): {shown}. {SHADES} "
            f"The best PAR-2 is bold. {TIES}"
        )
        page = encoding_heatmap(own, algorithm, measures, output.measure)
        yield _Drawing(page, meaning, own, effort.note, f"-{file_stem(algorithm)}")


# A kind yields no drawing when what it would show was not run.
KINDS: dict[str, Callable[[Results, Output, pd.DataFrame], Iterator[_Drawing]]] = {
    "cactus": _cactus,
    "scatter": _scatter,
    "bounds": _bounds,
    "encoding-heatmap": _heatmaps,
}


def draw_figures(
    results: Results, folder: Path, rankings: Sequence[Ranking] = ()
) -> list[Artifact]:
    """Draw the experiment's own figures and the standard ones into `folder`, as PDF and PNG."""
    folder.mkdir(parents=True, exist_ok=True)
    asked = {output.measure for output in requested(results, KINDS.keys() - {"bounds"}, [])}
    measure = asked.pop() if len(asked) == 1 else _CACTUS.measure
    standard = [replace(each, measure=measure) for each in (_CACTUS, *_standard_scatters(results))]
    standard.append(Output("bounds", "bounds"))
    artifacts: list[Artifact] = []
    with matplotlib.style.context("default"):  # A user's matplotlibrc must not change a result.
        for output in requested(results, KINDS, standard):
            for drawing in KINDS[output.kind](results, output, output.select(results)):
                taken = [artifact.name for artifact in artifacts]
                name = unused_name(output.name + drawing.name_suffix, taken)
                origin = f"{drawing.note} {provenance(results, output, drawing.runs)}".lstrip()
                text = caption(output, drawing.meaning, origin)
                drawing.page.add_note(origin)
                artifacts.append(Artifact(name, text, drawing.page.save(folder / name, text)))
        for ranking in rankings:
            if len(ranking.runs) and not ranking.anytime:
                name = unused_name(f"ranking-{ranking.name}", (each.name for each in artifacts))
                text = " ".join([ranking.headline, *ranking.notes])
                page = cactus(ranking.runs)
                page.add_note(text)
                artifacts.append(Artifact(name, text, page.save(folder / name, text)))
    remove_stale(folder, artifacts)
    return artifacts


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

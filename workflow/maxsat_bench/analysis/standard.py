"""The figures and tables that an experiment gets without asking."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice

from maxsat_bench.analysis.cohorts import cohort_name, cohorts
from maxsat_bench.analysis.effort import EFFORTS
from maxsat_bench.analysis.measures import aborted, most_solved_first, one_per_instance, solved
from maxsat_bench.analysis.outputs import Output, requested
from maxsat_bench.analysis.scores import paired_runs
from maxsat_bench.experiment.output_kinds import KINDS
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import file_stem

_MOST_SCATTERS = 6


def outputs_in(folder: str, results: Results) -> list[Output]:
    """The experiment's own figures or tables, then the standard ones that it has not replaced."""
    kinds = [name for name, kind in KINDS.items() if kind.folder == folder]
    own, scores = requested(results, kinds), _scores_tell_more(results)
    standard = [Output(k, k) for k in kinds if KINDS[k].standard or (KINDS[k].scored and scores)]
    if folder == "figures":
        standard += [*_scatters(results), Output("bounds", "bounds")]
        asked = {output.measure for output in own if "measure" in output.parameters}
        if len(asked) == 1 and min(asked) in EFFORTS:
            standard = [replace(output, measure=min(asked)) for output in standard]
    else:
        standard += _summaries_of_cohorts(results)
    standard.sort(key=lambda output: kinds.index(output.kind))
    taken = {output.name.lower() for output in own}
    return own + [replace(o, standard=True) for o in standard if o.name.lower() not in taken]


def _scatters(results: Results) -> Iterator[Output]:
    """A few pairs: the best solver against each other, best first, and then the rest."""
    runs = one_per_instance(results.runs)
    own = [set(output.solvers) for output in requested(results, ["scatter"])]
    new = (
        Output("scatter", f"scatter-{file_stem(x)}-vs-{file_stem(y)}", solvers=(x, y))
        for y, x in combinations(most_solved_first(runs), 2)
        if {x, y} not in own and solved(paired_runs(runs, x, y)).any()
    )
    return islice(new, max(_MOST_SCATTERS - len(own), 0))


def _summaries_of_cohorts(results: Results) -> Iterator[Output]:
    runs = results.planned
    parts = cohorts(runs)
    for part in parts if len(parts) > 1 else ():
        solvers, name = list(part["solver"].unique()), cohort_name(part, runs)
        if len(solvers) > 1 and name:
            title, kinds = f"{name.capitalize()} instances", list(part["kind"].unique())
            yield Output("summary", f"summary-{file_stem(name)}", title, solvers, kinds)
        elif len(solvers) > 1 and part is parts[0]:
            title = "The most instances that the same solvers ran on"
            yield Output("summary", "summary-common", title, in_common=True)


def _scores_tell_more(results: Results) -> bool:
    """Whether to score a plain race, in which some run ended with a model and no proof.

    A solver that never has a model when it is stopped may just not print one. Its zeros would
    flatter the others.
    """
    runs, description = results.as_measured, results.description
    stopped = runs[aborted(runs)]
    keeps_models = stopped["cost"].notna().groupby(stopped["solver"]).any()
    is_plain = not description.get("outputs") and "imported" not in description
    return is_plain and len(stopped) > 0 and bool(keeps_models.all())

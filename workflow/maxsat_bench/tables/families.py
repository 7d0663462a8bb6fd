"""Tables with a row for each family, and a last row for all instances."""

from collections.abc import Sequence

import pandas as pd

from maxsat_bench.analysis.anytime import scored
from maxsat_bench.analysis.effort import EFFORTS, measured_by
from maxsat_bench.analysis.measures import missing, one_per_instance
from maxsat_bench.analysis.origin import with_origin
from maxsat_bench.analysis.scores import Measure, explained, measure_named, score
from maxsat_bench.tables.counts import CAUSES
from maxsat_bench.tables.grid import described
from maxsat_bench.text import distinct

TOTAL = "total"


def family_table(
    runs: pd.DataFrame, measures: Sequence[str] = ("solved",), measure: str = "cpu_time"
) -> pd.DataFrame:
    """Measures by family, in columns (solver, measure).

    The measures are solved, aborts, mean_time, par2, score, and any numeric column.
    `measure` says what mean_time and par2 are taken of.
    """
    if measure not in EFFORTS and {"mean_time", "par2"}.isdisjoint(measures):
        measures = [*measures, "mean_time"]  # Nothing else would show it.
    runs = with_origin(runs)
    runs, effort = measured_by(scored(runs) if "score" in measures else runs, measure)
    lost = [_cause("missing")] if missing(runs).any() else []
    table = _by_family(runs, [*(measure_named(name, effort) for name in measures), *lost])
    return described(table, f"By family: {explained(measures, effort)}.", effort, [len(table) - 1])


def family_abort_table(runs: pd.DataFrame) -> pd.DataFrame:
    """Aborts by family, in columns (solver, cause): time, memory, and others where they occur."""
    runs = one_per_instance(runs)
    occurring = {"timeout", "memout", *runs["status"]}
    table = _by_family(runs, [_cause(status) for status in CAUSES if status in occurring])
    meaning = "Aborts by family and cause. A cell is empty where the solver attempted nothing."
    return described(table, meaning, sections=[len(table) - 1])


def _cause(status: str) -> Measure:
    return Measure(CAUSES[status], status, lambda runs: runs["status"] == status, "sum")


def _by_family(runs: pd.DataFrame, measures: Sequence[Measure]) -> pd.DataFrame:
    whole = runs.assign(family=distinct(TOTAL, runs["family"]))
    return pd.concat([_rows(runs, measures), _rows(whole, measures)])


def _rows(runs: pd.DataFrame, measures: Sequence[Measure]) -> pd.DataFrame:
    sizes = runs.groupby("family")["instance"].nunique()
    scores = [score(runs, measure, ["family", "solver"]) for measure in measures]
    columns = {("instances", ""): sizes}
    for solver in runs["solver"].unique():
        for measure, values in zip(measures, scores, strict=True):
            own = values[values.index.get_level_values("solver") == solver]
            columns[solver, measure.heading] = own.droplevel("solver").reindex(sizes.index)
    return pd.DataFrame(columns)

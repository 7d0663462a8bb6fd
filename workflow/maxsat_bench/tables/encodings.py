"""Tables of the encodings study. They take the runs that `encoding_runs` returns."""

from collections.abc import Iterator

import pandas as pd

from maxsat_bench.analysis.effort import measured_by
from maxsat_bench.analysis.encodings import TIES, advise, best_encodings, by_algorithm, by_family
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.scores import explained
from maxsat_bench.tables.grid import described


def best_encoding_table(runs: pd.DataFrame, measure: str = "cpu_time") -> pd.DataFrame:
    """The best encodings of each algorithm on each family. Those within timing noise tie."""
    runs, effort = measured_by(runs, measure)
    rows = [
        [*place, _verdict(best_encodings(part, effort), part["encoding"].nunique())]
        for place, part in _by_family(runs)
    ]
    meaning = f"The best encoding for each family, by {explained(['par2'], effort)}. {TIES}"
    return described(_table(rows, ["best"]), meaning, effort)


def encoding_advice_table(runs: pd.DataFrame, measure: str = "cpu_time") -> pd.DataFrame:
    """Which encoding to use for each algorithm and family, and how sure that is."""
    runs, effort = measured_by(runs, measure)
    rows = []
    for place, part in _by_family(runs):
        advice = advise(part, effort)
        beats_all = advice.certainty in ("sure", "likely")
        worse = "all others" if beats_all else ", ".join(advice.shown_worse) or "none"
        record = "{} won, {} tied, {} lost".format(*advice.record) if advice.runner_up else ""
        p_value = "" if advice.p_value is None else f"{advice.p_value:.2g}"
        verdict = advice.use, advice.certainty, advice.runner_up, record, p_value, worse
        rows.append([*place, *verdict, ", ".join(advice.not_shown_worse)])
    columns = ["use", "certainty", "runner-up", "against it", "p", "shown worse", "kept open by"]
    meaning = (
        f"The encoding to use has the lowest {explained(['par2'], effort)}. Another is shown "
        "worse if it loses the claims' test at 5%. The choice is likely if all others do, sure if "
        "that survives a correction for picking the winner, and is otherwise kept open by the rest."
    )
    return described(_table(rows, columns), meaning, effort)


def _by_family(runs: pd.DataFrame) -> Iterator[tuple[tuple[str, str, int], pd.DataFrame]]:
    for algorithm, own in by_algorithm(runs).items():
        for family, part in by_family(own):
            yield (algorithm, family, part["instance"].nunique()), part


def _table(rows: list[list[object]], columns: list[str]) -> pd.DataFrame:
    table = pd.DataFrame(rows, columns=["algorithm", "family", "instances", *columns])
    return table.set_index(["algorithm", "family"])


def _verdict(best: list[str], candidates: int) -> str:
    if len(best) < 2:
        return best[0] if best else "nothing solved"
    return f"tie: all {candidates}" if len(best) == candidates else f"tie: {', '.join(best)}"


def encoding_size_table(runs: pd.DataFrame) -> pd.DataFrame:
    """Mean variables and clauses added, on the instances that all an algorithm's encodings solved.

    An aborted run has not built all that it would need, and would flatter its encoding.
    """
    rows = []
    for algorithm, own in by_algorithm(runs).items():
        marked = own.assign(solved_by_all=solved(own).groupby(own["instance"]).transform("all"))
        for encoding, part in marked.groupby("encoding", sort=False):
            compared = part[part["solved_by_all"]]
            sizes = compared[["added_variables", "added_clauses"]].astype("float64").mean()
            rows.append([algorithm, encoding, solved(part).sum(), len(compared), *sizes.round()])
    counts = ["solved", "solved by all", "added variables", "added clauses"]
    table = pd.DataFrame(rows, columns=["algorithm", "encoding", *counts])
    meaning = (
        "Mean variables and clauses that a run added to the formula, on the instances that all "
        "encodings of the algorithm solved."
    )
    return described(table.set_index(["algorithm", "encoding"]).astype("Int64"), meaning)

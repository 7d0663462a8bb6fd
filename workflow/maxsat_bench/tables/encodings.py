"""Tables of the encodings study. They take the runs that `encoding_runs` returns."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from maxsat_bench.analysis.effort import measured_by
from maxsat_bench.analysis.encoding_study import Contest
from maxsat_bench.analysis.encodings import (
    ADVICE,
    TIES,
    advise,
    best_encodings,
    by_algorithm,
    by_family,
)
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.scores import explained
from maxsat_bench.folders.columns import numbers
from maxsat_bench.tables.grid import described

_EXPLAINS = 0.75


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
    rows = [[*place, *advise(part, effort)] for place, part in _by_family(runs)]
    meaning = (
        f"The encoding to use has the lowest {explained(['par2'], effort)}. Another is shown "
        "worse if it loses the claims' test at 5%. The choice is likely if all others do, sure if "
        "that survives a correction for picking the winner, and is otherwise kept open by the rest."
    )
    return described(_table(rows, ADVICE), meaning, effort)


def encoding_study_table(runs: pd.DataFrame, measure: str = "cpu_time") -> pd.DataFrame:
    """For each family: the winner, its group, what a wrong choice costs, and what explains it."""
    runs, effort = measured_by(runs, measure)
    rows = [[*place, *_findings(Contest.of(part, effort))] for place, part in _by_family(runs)]
    columns = ["winner", "certainty", "best group", "solved", "median cost", "worst cost"]
    columns += ["smaller wins", "stronger wins", "explained by"]
    meaning = (
        f"The winner has the lowest {explained(['par2'], effort)}. The best group is what a test "
        "at 5% cannot tell from the best. It is sure if it holds at most half of the encodings. "
        "Solved runs from the worst encoding to the best. A cost is an encoding's PAR-2 over the "
        "winner's. Of the pairs of runs that differ by more than noise, smaller wins is the share "
        "won with fewer clauses, and stronger wins that won with stronger propagation. A share of "
        f"{_EXPLAINS:.0%} explains the order; that describes these runs, and is no test."
    )
    return described(_table(rows, columns), meaning, effort)


def _findings(contest: Contest) -> list[object]:
    if not contest.solved.any():
        return ["", "nothing solved", "", "0", "", "", "", "", ""]
    group, count = contest.best_group(), len(contest.encodings)
    certainty = "open" if len(group) == count else "narrowed" if 2 * len(group) > count else "sure"
    solved_counts = contest.solved.sum(axis=0)
    scores = contest.scores.mean(axis=0)
    costs = [f"{x / scores[0]:.2f}" if scores[0] else "" for x in (np.median(scores), scores[-1])]
    shares = {"size": contest.smaller_wins(), "propagation": contest.stronger_wins()}
    causes = [cause for cause, share in shares.items() if (share or 0) >= _EXPLAINS]
    return [
        contest.encodings[0] if contest.beats.any() else "tie",
        certainty,
        f"all {count}" if certainty == "open" else ", ".join(group),
        f"{solved_counts.min()} to {solved_counts.max()}",
        *costs,
        *("" if share is None else f"{share:.0%}" for share in shares.values()),
        " and ".join(causes) or ("neither" if contest.beats.any() else ""),
    ]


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
    rows, shown = [], ["added_variables", "added_clauses"]
    if numbers(runs, "translation_clauses").notna().any():
        shown += ["translation_variables", "translation_clauses"]
    for algorithm, own in by_algorithm(runs).items():
        marked = own.assign(solved_by_all=solved(own).groupby(own["instance"]).transform("all"))
        for encoding, part in marked.groupby("encoding", sort=False):
            compared = part[part["solved_by_all"]]
            sizes = pd.Series([numbers(compared, name).mean() for name in shown], dtype=float)
            rows.append([algorithm, encoding, solved(part).sum(), len(compared), *sizes.round()])
    counts = ["solved", "solved by all", *(name.replace("_", " ") for name in shown)]
    table = pd.DataFrame(rows, columns=["algorithm", "encoding", *counts])
    meaning = (
        "Mean variables and clauses that a run added to the formula, on the instances that all "
        "encodings of the algorithm solved."
    )
    return described(table.set_index(["algorithm", "encoding"]).astype("Int64"), meaning)

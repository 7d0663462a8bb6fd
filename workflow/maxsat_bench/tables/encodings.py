"""Tables of the encodings study. They take the runs that `encoding_runs` returns."""

import pandas as pd

from maxsat_bench.results import solved
from maxsat_bench.results.encodings import best_encodings, by_algorithm

ALL_FAMILIES = "all families"


def best_encoding_table(runs: pd.DataFrame) -> pd.DataFrame:
    """The best encodings of each algorithm on each family. Those within timing noise tie."""
    rows = []
    for algorithm, own in by_algorithm(runs).items():
        for family, part in [*own.groupby("family"), (ALL_FAMILIES, own)]:
            verdict = _verdict(best_encodings(part), part["encoding"].nunique())
            rows.append([algorithm, family, part["instance"].nunique(), verdict])
    table = pd.DataFrame(rows, columns=["algorithm", "family", "instances", "best"])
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
    return table.set_index(["algorithm", "encoding"]).astype("Int64")

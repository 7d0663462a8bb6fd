"""Solvers in the order in which an Evaluation would place them."""

import pandas as pd

from maxsat_bench.analysis.anytime import scored
from maxsat_bench.analysis.measures import solved

EXACT_RULE = "Placed by instances solved, then by PAR-2; an unsupported instance is not solved."


def standings(runs: pd.DataFrame, anytime: bool) -> pd.DataFrame:
    """A row for each solver and `source`, best first.

    A place counts only the published entries ahead, so our solvers do not displace one another.
    """
    wrong = runs["status"] == "wrong"
    if anytime:
        # One of our solvers may bear the name of a published one.
        scores = scored(runs.assign(solver=runs["source"] + runs["solver"]))["score"]
        found = runs["cost"].notna() & ~wrong
        values = {"solutions": found, "score": scores.astype(float), "wrong": wrong}
    else:
        times = runs["cpu_time"].where(solved(runs), 2 * runs["time_limit"])
        values = {"solved": solved(runs), "PAR-2": times, "wrong": wrong}
    groups = pd.DataFrame(values).groupby([runs["solver"], runs["source"]], sort=False)
    table = groups.agg({name: "mean" if name in ("score", "PAR-2") else "sum" for name in values})
    table.insert(0, "instances", groups.size())
    lower_first = [-table["score"]] if anytime else [-table["solved"], table["PAR-2"]]
    merits = list(zip(*(column.round(9) for column in lower_first), strict=True))
    entries = [m for m, key in zip(merits, table.index, strict=True) if key[1] != "measured"]
    table.insert(0, "place", [1 + sum(entry < merit for entry in entries) for merit in merits])
    return table.iloc[sorted(range(len(table)), key=merits.__getitem__)]

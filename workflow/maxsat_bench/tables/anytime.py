"""The table of anytime scores."""

import pandas as pd

from maxsat_bench.analysis.anytime import RULE, mean_scores, scored
from maxsat_bench.analysis.cohorts import entered, leagues
from maxsat_bench.analysis.measures import missing
from maxsat_bench.analysis.origin import with_origin
from maxsat_bench.tables.counts import in_leagues


def anytime_table(runs: pd.DataFrame) -> pd.DataFrame:
    """For each solver: instances, those with a model, those at the best known cost, and the score.

    Takes what `load` or `anytime_runs` returns. Solvers are in order of score, among those that
    ran on the same instances.
    """
    runs = entered(scored(with_origin(runs)))
    scores = runs["score"].astype("float64")
    marks = {
        "instances": scores.notna(),
        "models": scores > 0,
        "best": runs["score"] == 1,
        "wrong": runs["status"] == "wrong",
        **({"missing": missing(runs)} if missing(runs).any() else {}),
    }
    table = pd.DataFrame(marks).groupby(runs["solver"], sort=False).sum()
    means = mean_scores(runs)
    table["score"] = pd.Series({solver: float(mean) for solver, mean in means.items()}, dtype=float)
    groups = [sorted(own, key=lambda name: -means.get(name, 0)) for own in leagues(runs)]
    meaning = f"Instances, those with a checked model, and those at the best known cost. {RULE}"
    return in_leagues(table.loc[[name for own in groups for name in own]], groups, meaning)

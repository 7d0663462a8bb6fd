"""The table of anytime scores."""

import pandas as pd

from maxsat_bench.analysis.anytime import mean_scores, scored
from maxsat_bench.analysis.cohorts import entered, leagues
from maxsat_bench.analysis.origin import with_origin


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
    }
    table = pd.DataFrame(marks).groupby(runs["solver"], sort=False).sum()
    means = mean_scores(runs)
    table["score"] = pd.Series({solver: float(mean) for solver, mean in means.items()}, dtype=float)
    ranked = (sorted(own, key=lambda name: -means.get(name, 0)) for own in leagues(runs))
    return table.loc[[solver for league in ranked for solver in league]]

"""What the solvers would solve together."""

from collections.abc import Mapping

import pandas as pd

from maxsat_bench.analysis.measures import one_per_instance
from maxsat_bench.analysis.origin import with_origin
from maxsat_bench.analysis.portfolio import (
    Needs,
    Portfolio,
    best_sets,
    best_shares,
    needs_of,
    solved_when_left_out,
)
from maxsat_bench.tables.grid import described

_MEANING = (
    "The k solvers that solve most with a core each, and the shares of one core under which they "
    "solve most. A fitted count is flattered by its choice. A left-out count adds up what is "
    "solved in each family after choosing again without it. The portfolios are computed, not run."
)
_COLUMNS = pd.MultiIndex.from_tuples(
    [
        *(("a core each", part) for part in ("solvers", "fitted", "left out")),
        *(("one core", part) for part in ("shares", "fitted", "left out")),
    ]
)


def portfolio_table(
    runs: pd.DataFrame, size: int = 3, labels: Mapping[str, str] | None = None
) -> pd.DataFrame:
    """For each k up to `size`: the best set of k solvers, and their best shares of one core.

    A solver with a wrong answer takes no part, as a portfolio would pass that answer on.
    """
    runs, meaning = one_per_instance(with_origin(runs)), _MEANING
    if unsound := list(runs.loc[runs["status"] == "wrong", "solver"].unique()):
        meaning += f" Left out for wrong answers: {', '.join(unsound)}."
    runs = runs[~runs["solver"].isin(unsound)]
    if runs.empty:
        return described(pd.DataFrame(index=pd.Index([], name="k"), columns=_COLUMNS), meaning)

    def fit(needs: Needs) -> list[Portfolio]:
        sets = best_sets(needs, size)
        return [own for each in sets for own in (each, best_shares(needs, list(each.shares)))]

    needs = needs_of(runs)
    fitted, left_out = fit(needs), solved_when_left_out(needs, fit)
    if left_out is None:
        meaning += " There is only one family, so none can be left out."
    if not all(portfolio.is_best for portfolio in fitted):
        meaning += " The search was cut short, so better portfolios may exist."
    cells = [
        (
            _listed(each, labels or {}, i % 2 == 1),
            needs.count_solved(each),
            left_out and left_out[i],
        )
        for i, each in enumerate(fitted)
    ]
    rows = [(*apart, *shared) for apart, shared in zip(cells[::2], cells[1::2], strict=True)]
    index = pd.RangeIndex(1, len(rows) + 1, name="k")
    return described(pd.DataFrame(rows, index, _COLUMNS), meaning)


def _listed(portfolio: Portfolio, labels: Mapping[str, str], is_shared: bool) -> str:
    shares = sorted(portfolio.shares.items(), key=lambda item: -item[1])
    return ", ".join(
        labels.get(name, name) + f" {100 * share:.3g}%" * is_shared
        for name, share in shares
        if share
    )

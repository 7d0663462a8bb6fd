"""Tables with a row for each solver."""

import pandas as pd

from maxsat_bench.analysis.cohorts import leagues
from maxsat_bench.analysis.effort import EFFORTS, Effort, measured_by
from maxsat_bench.analysis.measures import (
    VIRTUAL_BEST,
    aborted,
    attempted,
    certified,
    missing,
    one_per_instance,
    par2,
    proof_megabytes,
    solved,
    uniquely_solved,
    virtual_best,
    with_proof,
)
from maxsat_bench.analysis.origin import with_origin
from maxsat_bench.analysis.scores import explained, on_shared_instances
from maxsat_bench.folders.columns import numbers
from maxsat_bench.tables.grid import described
from maxsat_bench.text import distinct

# The heading of each status that is an abort.
CAUSES = {
    "timeout": "time",
    "memout": "memory",
    "unknown": "unknown",
    "error": "error",
    "wrong": "wrong",
    "missing": "missing",
}


def summary_table(runs: pd.DataFrame, measure: str = "cpu_time") -> pd.DataFrame:
    """For each solver, best first, and then for the virtual best: counts and PAR-2.

    Solvers that ran on other instances are ranked apart, below the virtual best and without a part
    in it. Its row is empty if that leaves it one solver. A further column then gives PAR-2 on the
    instances that all attempted, if there are any. Where proofs were written, three more give the
    certified runs, and their mean proof size and checking time.
    """
    runs, effort = measured_by(with_origin(runs), measure)
    table = _summary(runs).sort_values(["solved", "PAR-2"], ascending=[False, True], kind="stable")
    table.insert(4, "unique", _count(runs, uniquely_solved(runs)).astype("Int64"))
    groups = leagues(runs)
    place = {solver: number for number, league in enumerate(groups) for solver in league}
    table = table.loc[sorted(table.index, key=lambda solver: place.get(solver, len(groups)))]
    leading, best_name = groups[0] if groups else [], distinct(VIRTUAL_BEST, table.index)
    if len(leading) > 1:
        best = _summary(virtual_best(runs[runs["solver"].isin(leading)], best_name))
        table = pd.concat([table.iloc[: len(leading)], best, table.iloc[len(leading) :]])
    elif len(table) > 1:
        counts = dict.fromkeys(table.columns.drop("PAR-2"), "Int64")
        table = table.astype(counts).reindex([*table.index, best_name])
    if measure not in EFFORTS:
        table[f"mean {measure}"] = runs["cpu_time"].groupby(runs["solver"]).mean()
    if missing(runs).any():
        table.insert(4, "missing", _count(runs, missing(runs)).astype("Int64"))
    shared = on_shared_instances(runs)
    if 0 < len(shared) < attempted(runs).sum():
        rivals = shared[shared["solver"].isin(leading if len(leading) > 1 else [])]
        both = pd.concat([shared, virtual_best(rivals, best_name)], ignore_index=True)
        table["PAR-2 shared"] = table.index.map(par2(both).groupby(both["solver"]).mean())
    if with_proof(runs).any():
        table = table.join(_proofs(runs))
    meaning = "Instances attempted, solved, and solved by no other solver; "
    meaning += f"{explained(['par2'], effort)}."
    if measure not in EFFORTS:
        meaning += " The mean is over the solver's own solved instances."
    if len(leading) > 1:
        meaning += f" The {best_name} takes the best of the solvers above it on each instance."
    if "PAR-2 shared" in table and len(groups) == 1:
        meaning += " Some instances were refused: compare scores only on shared ones."
    if "certified" in table:
        meaning += " Size and time are means over the certified runs, whose proofs VeriPB verified."
    return in_leagues(table, groups, meaning, effort)


def in_leagues(
    table: pd.DataFrame, groups: list[list[str]], meaning: str, effort: Effort | None = None
) -> pd.DataFrame:
    """The table, with a rule wherever a ranking ends."""
    place = {solver: number for number, league in enumerate(groups) for solver in league}
    places = list(map(place.get, table.index))
    starts = [row for row in range(1, len(places)) if places[row] != places[row - 1]]
    if len(groups) > 1:
        meaning += " Solvers that ran on different instances are ranked apart."
    return described(table, meaning, effort, starts)


def _proofs(runs: pd.DataFrame) -> pd.DataFrame:
    """Empty for a solver that wrote no proof. The means are over its certified runs."""
    runs = runs[with_proof(runs).groupby(runs["solver"]).transform("any")]
    sizes = pd.DataFrame(
        {"proof MB": proof_megabytes(runs), "check s": numbers(runs, "check_time")}
    )
    table = sizes[certified(runs)].groupby(runs["solver"]).mean()
    return _count(runs, certified(runs)).astype("Int64").to_frame("certified").join(table)


def _summary(runs: pd.DataFrame) -> pd.DataFrame:
    masks = {"instances": attempted(runs), "solved": solved(runs), "aborts": aborted(runs)}
    table = _count(runs, pd.DataFrame(masks | {"wrong": runs["status"] == "wrong"}))
    return table.assign(**{"PAR-2": par2(runs).groupby(runs["solver"], sort=False).mean()})


def abort_table(runs: pd.DataFrame) -> pd.DataFrame:
    """For each solver: instances attempted, aborts and their causes, and instances it refused."""
    runs = one_per_instance(with_origin(runs))
    causes = {heading: runs["status"] == status for status, heading in CAUSES.items()}
    if not missing(runs).any():
        del causes["missing"]
    masks = {"instances": attempted(runs), "aborts": aborted(runs), **causes}
    table = _count(runs, pd.DataFrame(masks | {"unsupported": ~attempted(runs)}))
    meaning = "Aborts and their causes. An unsupported instance is not attempted, and is no abort."
    return described(table, meaning)


def pairwise_table(runs: pd.DataFrame) -> pd.DataFrame:
    """How many instances the row's solver solved and the column's solver aborted."""
    runs = one_per_instance(with_origin(runs))
    solvers = pd.Index(runs["solver"].unique(), name="solver")
    meaning = "Instances that the row's solver solved and the column's solver aborted."
    if solvers.empty:
        return described(pd.DataFrame(index=solvers), meaning)

    def matrix(mask: pd.Series) -> pd.DataFrame:
        marks = runs.assign(mark=mask).pivot(index="instance", columns="solver", values="mark")
        return marks.reindex(columns=solvers).eq(True).astype(int)

    counts = (matrix(solved(runs)).T @ matrix(aborted(runs))).astype("Int64")
    attempts = matrix(attempted(runs))
    table = counts.where(attempts.T @ attempts > 0)
    for solver in solvers:
        table.loc[solver, solver] = pd.NA
    return described(table.rename_axis(columns=None), meaning)


def _count(runs: pd.DataFrame, mask: pd.Series | pd.DataFrame) -> pd.Series | pd.DataFrame:
    return mask.groupby(runs["solver"], sort=False).sum()

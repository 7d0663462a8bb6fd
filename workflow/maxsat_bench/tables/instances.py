"""The table with a row for each instance."""

import pandas as pd

from maxsat_bench.analysis.effort import measured_by
from maxsat_bench.analysis.measures import solved
from maxsat_bench.tables.counts import CAUSES
from maxsat_bench.tables.grid import described
from maxsat_bench.text import distinct

FACTS = ("variables", "clauses", "cost", "satisfied")


def instance_table(runs: pd.DataFrame, measure: str = "cpu_time") -> pd.DataFrame:
    """Each instance's size and optimum, and each solver's `measure` or why it has none.

    `satisfied` is clauses minus cost, as papers on plain MaxSAT report an optimum.
    """
    runs, effort = measured_by(runs, measure)
    solvers = list(runs["solver"].unique())
    values = runs["cpu_time"]
    if effort.step == 1 and not (values.abs() > 2**53).any():
        values = values.round().astype("Int64")
    seconds = values.astype(object).where(solved(runs), runs["status"].replace(CAUSES))
    by_instance: dict[str, dict[str, object]] = {}
    for instance, solver, cell in zip(runs["instance"], runs["solver"], seconds, strict=True):
        by_instance.setdefault(instance, {})[solver] = cell
    optima = {
        run.instance: "unsat" if run.status == "unsat" else run.cost
        for run in runs[solved(runs)].itertuples()
    }
    instances = runs.drop_duplicates("instance").sort_values("instance")
    rows = []
    for run in instances.itertuples():
        clauses, cost = run.hard_clauses + run.soft_clauses, optima.get(run.instance)
        satisfied = clauses - cost if run.kind == "plain" and isinstance(cost, int) else None
        times = [by_instance[run.instance].get(solver) for solver in solvers]
        rows.append([run.variables, clauses, cost, satisfied, *times])
    index = pd.Index(instances["instance"], name="instance")
    columns = [*FACTS, *(distinct(name, FACTS, "solver") for name in solvers)]
    table = pd.DataFrame(rows, index=index, columns=columns, dtype=object)
    meaning = f"Each solver's {effort.unit}, or the cause of the abort."
    return described(table, f"{meaning} Satisfied is clauses minus the optimal cost.", effort)

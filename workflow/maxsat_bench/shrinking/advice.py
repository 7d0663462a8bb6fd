"""The `shrink` command for each solver that was wrong."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path

import pandas as pd

from maxsat.formula.blocks import read_text
from maxsat.formula.errors import Fault
from maxsat.formula.foreign import is_opb
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.run.plan import Plan


def shrink_commands(
    experiment: Experiment, plan: Plan, runs: pd.DataFrame, given: Sequence[str]
) -> Iterator[str]:
    """Each takes the solver's quickest wrong run that can be shrunk. `given` is `--solvers`."""
    paths = {instance.columns["instance"]: instance.path for instance in plan.instances}
    limits = experiment.limits
    wrong = runs[(runs["status"] == "wrong") & ~runs["reason"].str.startswith("the proof")]
    clausal = [name for name in wrong["instance"].unique() if _has_clauses(Path(paths[name]))]
    wrong = wrong[wrong["instance"].isin(clausal)].sort_values("cpu_time")
    for run in wrong.drop_duplicates("solver").itertuples():
        is_named = (word for word in given if run.solver in (word, Path(word).name))
        flags = {
            "solver": next(is_named, run.solver),
            "experiment": experiment.file,
            "time": f"{limits.time:g}s",
            "wall": limits.wall and f"{limits.wall:g}s",
            "memory": f"{limits.memory_mb}MB",
            "seed": None if pd.isna(run.seed) else run.seed,
            "output": "small.wcnf",
        }
        words = (w for k, v in flags.items() if v is not None for w in (f"--{k}", str(v)))
        command = shlex.join(["maxsat-bench", "shrink", paths[run.instance], *words])
        yield f"To see why {run.solver} is wrong: {command}"


def _has_clauses(path: Path) -> bool:
    """Told from its start, as the reader tells it."""
    try:
        with path.open("rb") as file:
            return not is_opb(read_text(file)[0])
    except (OSError, Fault):
        return False

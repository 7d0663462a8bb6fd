"""The `shrink` command for each solver that was wrong."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path

import pandas as pd

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.run.plan import Plan


def shrink_commands(
    experiment: Experiment, plan: Plan, runs: pd.DataFrame, given: Sequence[str]
) -> Iterator[str]:
    """Each takes the solver's quickest wrong run. `given` are the words of `--solvers`."""
    paths = {instance.columns["instance"]: instance.path for instance in plan.instances}
    limits = experiment.limits
    wrong = runs[runs["status"] == "wrong"].sort_values("cpu_time").drop_duplicates("solver")
    for run in wrong.itertuples():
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

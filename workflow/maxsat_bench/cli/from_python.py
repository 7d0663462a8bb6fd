"""`maxsat_bench.run`: the command `maxsat-bench run` as a function."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import pandas as pd

from maxsat_bench.cli.parser import parse
from maxsat_bench.cli.run import launch_of, prepare
from maxsat_bench.errors import InputError
from maxsat_bench.folders.reading import load
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.outcome import objections
from maxsat_bench.pipeline.rehearsal import rehearse


def run(*arguments: str | Path, **settings: Any) -> pd.DataFrame:
    """Run experiments, or carry on with them, and return their runs.

    It takes the command's arguments, its flags as keywords, or both:
    `run("mine.yaml", time="10s", solvers=["auto", "rc2"])`. The runs of several experiments get
    a column `experiment`. With `dry_run`, it returns those that it would make. A mistake raises
    InputError, and whatever else fails the command raises RuntimeError.
    """
    try:
        parsed = parse(["run", *map(str, arguments)])
    except SystemExit:
        raise InputError(f"maxsat-bench run does not take {list(arguments)}") from None
    vars(parsed).update(json.loads(json.dumps(settings, default=str)))
    config, chosen, experiments = prepare(parsed)
    if chosen.dry_run:
        rows = [(r.solver.name, r.instance.name, r.seed) for r in rehearse(chosen, experiments)]
        return pd.DataFrame(rows, columns=["solver", "instance", "seed"])
    command, environment = launch_of(config, chosen, parsed.snakemake_arguments)
    # In a process of its own, since Snakemake takes over the signals and the working directory.
    command = [sys.executable, "-P", "-m", "snakemake", *command]
    done = subprocess.run(command, env=os.environ | environment)
    folders = [chosen.directory / layout.RESULTS / each.name for each in experiments]
    folders = [folder for folder in folders if (folder / "runs.csv").exists()]
    if done.returncode or not folders:
        reasons = [line for folder in folders for line in objections(folder, chosen.fail_on)]
        raise RuntimeError("\n".join(["maxsat-bench run failed, and has said why.", *reasons]))
    if len(experiments) == 1:
        return load(folders[0])
    return pd.concat([load(f).assign(experiment=f.name) for f in folders], ignore_index=True)

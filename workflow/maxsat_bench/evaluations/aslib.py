"""The files of an ASlib scenario (Bischl and others, 2016)."""

import re
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.sheets import unpacked_text


def runs_file(path: Path) -> Path:
    """`path` itself, unless it is a scenario's folder."""
    if not path.is_dir():
        return path
    if found := sorted(path.glob("algorithm_runs.arff*")):
        return found[0]
    raise InputError(f"{path}: this folder has no algorithm_runs.arff; give the file of runs")


def scenario_limit(runs: Path) -> float | None:
    """The time limit, if these are a scenario's runs and its description lies beside them."""
    if not runs.name.startswith("algorithm_runs.arff"):
        return None
    for description in sorted(runs.parent.glob("description.txt*")):
        text = unpacked_text(description)
        if measure := re.search(r"^performance_type:[\s\-\[]*(solution_quality)", text, re.M):
            raise InputError(f"{description}: the scenario measures {measure[1]}, not time")
        if cutoff := re.search(r"^algorithm_cutoff_time: *'?(\d+\.?\d*)", text, re.M):
            return float(cutoff[1]) or None
    return None

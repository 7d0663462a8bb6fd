"""The files of an ASlib scenario (Bischl and others, 2016)."""

import re
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.numbers import parse_seconds
from maxsat_bench.evaluations.sheets import unpacked_text
from maxsat_bench.evaluations.words import is_blank


def runs_file(path: Path) -> Path:
    """`path` itself, unless it is a scenario's folder."""
    found = sorted(path.glob("algorithm_runs.arff*")) if path.is_dir() else []
    return found[0] if found else path


def scenario_limit(runs: Path) -> float | None:
    """The time limit, if these are a scenario's runs and its description lies beside them."""
    if not runs.name.startswith("algorithm_runs.arff"):
        return None
    for description in sorted(runs.parent.glob("description.txt*")):
        text = unpacked_text(description)
        if measure := re.search(r"^performance_type:[\s\-\[]*(solution_quality)", text, re.M):
            raise InputError(f"{description}: the scenario measures {measure[1]}, not time")
        if cutoff := re.search(r"^algorithm_cutoff_time *:([^#\n]*)", text, re.M):
            value = cutoff[1].strip(" \t'\"")
            try:
                return None if is_blank(value) else parse_seconds(value, 1, "") or None
            except ValueError:
                line = text.count("\n", 0, cutoff.start()) + 1
                raise InputError(f"{description}:{line}: '{value}' is not a time limit") from None
    return None

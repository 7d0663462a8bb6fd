"""Results whose right verdicts are known, because their times are chosen."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from maxsat_bench.results import Results, load_results, write_results

LIMIT = 100.0
Row = dict[str, Any]


def rows_of(
    times: Mapping[str, Sequence[float | str]], family: str = "f", **cells: Any
) -> list[Row]:
    """A run for each entry: solved in that many seconds, or ended with that status.

    A cell given as a list holds a value for each instance.
    """
    return [
        {
            "solver": solver,
            "instance": f"{family}/i{number}.wcnf",
            "family": family,
            "kind": "plain",
            "status": outcome if isinstance(outcome, str) else "optimum",
            "cpu_time": LIMIT if isinstance(outcome, str) else outcome,
            "cost": None if isinstance(outcome, str) else 1,
            "time_limit": LIMIT,
            "memory_limit_mb": 2048,
            "peak_memory_mb": 40,
            "cpu_model": "Test CPU",
            **{
                name: cell[number] if isinstance(cell, list) else cell
                for name, cell in cells.items()
            },
        }
        for solver, outcomes in times.items()
        for number, outcome in enumerate(outcomes)
    ]


def stored(folder: Path, rows: list[Row], **description: Any) -> Results:
    solvers = dict.fromkeys(row["solver"] for row in rows)
    defaults = {
        "name": folder.name,
        "title": "A synthetic experiment",
        "limits": {"time": LIMIT, "memory_mb": 2048},
        "solvers": [{"name": name, "preset": None, "options": {}} for name in solvers],
        "instance_count": len({row["instance"] for row in rows}),
        "planned_runs": len(rows),
        "finished_runs": len(rows),
    }
    write_results(folder, rows, defaults | description)
    return load_results(folder)

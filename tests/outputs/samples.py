"""Made-up results, written and read back through real results folders."""

import random
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from maxsat.presets import PRESETS
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.loading import load_presentation
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.experiment.sweeps import read_entries
from maxsat_bench.results import Results, load_results, write_results

AWKWARD_NAMES = [
    "a_b&c%$#",
    "<script>",
    "=1+1",
    "_x",
    "Bjørner é 中文",
    "$x^2$",
    "[a]|*b*\\{}~--",
]


def run(solver: str, instance: str, status: str, seconds: float = 1, **more: Any) -> dict[str, Any]:
    return {
        "solver": solver,
        "instance": instance,
        "family": instance.rpartition("/")[0] or "f",
        "kind": "plain",
        "status": status,
        "cost": 1 if status == "optimum" else None,
        "cpu_time": seconds,
        "time_limit": 10,
        "host": "h",
        "cpu_model": "Test CPU",
        **more,
    }


def stored(
    folder: Path, rows: list[dict[str, Any]], bounds: Iterable[Any] = (), **description: Any
) -> Results:
    defaults = {
        "name": "sample",
        "limits": {"time": 10, "memory_mb": 2048},
        "solvers": [{"name": name} for name in dict.fromkeys(row["solver"] for row in rows)],
        "planned_runs": len(rows),
    }
    write_results(folder, rows, defaults | description, bounds)
    return load_results(folder)


def packaged(name: str) -> dict[str, Any]:
    """The description of one of the packaged experiments."""
    experiment, _, kinds = load_presentation(name)
    entries = read_entries(Document(CONFIG_DIR / "experiments" / f"{name}.yaml"))
    solvers = [{**entry.fields, "name": entry.name} for entry in entries]
    for solver in solvers:
        preset = PRESETS.get(solver["preset"])
        solver["stands_in_for"] = preset and preset.stands_in_for
        solver["preset"] = preset and solver["preset"]
        solver.setdefault("kinds", kinds or ["plain", "partial", "weighted"])
    return {"name": name, "solvers": solvers} | {k: experiment[k] for k in ("outputs", "published")}


def random_runs(solvers: list[dict[str, Any]], instances: dict[str, str]) -> list[dict[str, Any]]:
    """Runs on instances (name to kind), on those kinds that each solver takes."""
    rng = random.Random(1)
    hardness = {instance: rng.gauss(0, 1.3) for instance in instances}
    rows = []
    for solver in solvers:
        slowness = rng.gauss(0, 0.7)
        for instance, kind in instances.items():
            if kind in solver.get("kinds", [kind]):
                seconds = 0.2 + 3 ** (hardness[instance] + slowness + rng.gauss(0, 0.5))
                status = "optimum" if seconds < 10 else rng.choice(["timeout", "timeout", "memout"])
                sizes = dict.fromkeys(["added_variables", "added_clauses"], rng.randrange(10**6))
                sizes |= {"variables": 1880, "hard_clauses": 0, "soft_clauses": 5049}
                stats = {"sat_calls": rng.randrange(99), "mean_core_size": rng.uniform(1, 200)}
                seconds = min(seconds, 10)
                rows.append(
                    run(solver["name"], instance, status, seconds, kind=kind, **sizes, **stats)
                )
    return rows

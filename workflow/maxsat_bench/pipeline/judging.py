"""The step that gives each examined run its verdict, and gathers runs.csv."""

import os
import shutil
from pathlib import Path
from typing import Any

from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.judge import Evidence, Submission, Verdict, judge_instance
from maxsat_bench.pipeline.plan import Plan
from maxsat_bench.results import write_results
from maxsat_bench.results.columns import STATISTICS
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.store import Record, Store


def gather_results(plan: Plan, store: Store, folder: Path) -> None:
    """Write the results folder from the runs that are finished, be they all or only some."""
    rows, bounds, warnings = [], [], list(plan.description["warnings"])
    logs: set[Path] = set()
    for instance in plan.instances:
        name = instance.columns["instance"]
        stored = {planned: store.read(planned.key) for planned in instance.runs}
        records = {planned: run for planned, run in stored.items() if run and "evidence" in run}
        runs = [_submission(planned.solver, record, plan) for planned, record in records.items()]
        judged = judge_instance(runs, instance.reference)
        if judged.reference_problem:
            warnings.append(f"{name}: {judged.reference_problem}")
        for planned, run, verdict in zip(records, runs, judged.verdicts, strict=True):
            record, log = records[planned], store.log_path(planned.key)
            logs.add(log)
            seed = record["seed"] if planned.repeat is None else planned.repeat
            which = {"solver": run.solver, "instance": name, "seed": seed}
            row = {**record, **instance.columns, **_outcome(run, verdict)}
            rows.append({**row, **which, "log": f"logs/{log.name}"})
            bounds += [
                {**which, "seconds": at, "bound": side, "value": to}
                for at, side, to in run.measurement.bounds
            ]
    _link_logs(logs, folder / "logs")
    description = {**plan.description, "finished_runs": len(rows), "warnings": warnings}
    write_results(folder, rows, description, bounds)


def _submission(solver: str, record: Record, plan: Plan) -> Submission:
    return Submission(
        solver,
        Measurement(**record["measurement"]),
        Evidence(**record["evidence"]),
        record["time_limit"],
        record["memory_limit_mb"] * MEGABYTE,
        trusted=solver in plan.trusted,
    )


def _outcome(run: Submission, verdict: Verdict) -> dict[str, Any]:
    return {
        **{key: run.evidence.stats.get(key) for key in STATISTICS},
        "status": verdict.status,
        "cost": verdict.cost,
        "reason": verdict.reason,
        "lower_bound": run.evidence.lower_bound,
        "cpu_time": run.measurement.cpu_time,
        "wall_time": run.measurement.wall_time,
        "peak_memory_mb": run.measurement.peak_memory_mb,
        "starved": run.measurement.starved,
    }


def _link_logs(logs: set[Path], folder: Path) -> None:
    """Hard links take no space, and let the results folder be copied elsewhere with its logs."""
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob("*.log.gz"):
        earlier.unlink(missing_ok=True)
    for log in logs:
        try:
            os.link(log, folder / log.name)
        except (FileNotFoundError, FileExistsError):
            continue
        except OSError:
            shutil.copyfile(log, folder / log.name)

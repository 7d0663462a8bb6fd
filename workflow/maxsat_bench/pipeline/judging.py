"""The step that gives each examined run its verdict, and gathers runs.csv."""

import os
import shutil
from collections import Counter
from pathlib import Path
from typing import Any

from maxsat_bench.instances.references.known import Known
from maxsat_bench.judge import InstanceVerdicts, Submission, Verdict, disagreements, judge_instance
from maxsat_bench.judge.stored import submission_of
from maxsat_bench.pipeline.plan import Plan, PlannedInstance
from maxsat_bench.results import write_results
from maxsat_bench.results.columns import STATISTICS
from maxsat_bench.run.store import Store
from maxsat_bench.text import counted


def gather_results(plan: Plan, store: Store, folder: Path) -> None:
    """Write the results folder from the runs that are finished, be they all or only some."""
    rows, bounds, warnings = [], [], list(plan.description["warnings"])
    logs: set[Path] = set()
    converted: Counter[tuple[str, str]] = Counter()
    for instance in plan.instances:
        name = instance.columns["instance"]
        stored = {planned: store.read(planned.key) for planned in instance.runs}
        records = {planned: run for planned, run in stored.items() if run and "evidence" in run}
        runs = [
            submission_of(planned.solver, record, planned.solver in plan.trusted)
            for planned, record in records.items()
        ]
        judged, problems = _judge(runs, instance)
        warnings += [f"{name}: {problem}" for problem in problems]
        for planned, run, verdict in zip(records, runs, judged.verdicts, strict=True):
            record, log = records[planned], store.log_path(planned.key)
            logs.add(log)
            if found := record.get("found_format"):
                converted[run.solver, found] += 1
            seed = record["seed"] if planned.repeat is None else planned.repeat
            which = {"solver": run.solver, "instance": name, "seed": seed}
            row = {**record, **instance.columns, **_outcome(run, verdict)}
            rows.append({**row, **which, "log": f"logs/{log.name}"})
            bounds += [
                {**which, "seconds": at, "bound": side, "value": to}
                for at, side, to in run.measurement.bounds
            ]
    warnings += [
        f"{solver} failed on a test formula stored as the instances are, so it was given "
        f"uncompressed copies in the {found} WCNF format in {counted(count, 'run')}"
        for (solver, found), count in converted.items()
    ]
    _link_logs(logs, folder / "logs")
    description = {**plan.description, "finished_runs": len(rows), "warnings": warnings}
    write_results(folder, rows, description, bounds)


def _judge(runs: list[Submission], instance: PlannedInstance) -> tuple[InstanceVerdicts, list[str]]:
    known = Known(**instance.known)
    judged = judge_instance(runs, instance.reference, known.best_cost if known.is_binding else None)
    if known.is_binding:
        return judged, [judged.reference_problem] if judged.reference_problem else []
    doubt = "the instance is disqualified"
    if known.by_name:
        doubt = "that is matched by name alone, and may be another formula's"
    found = disagreements(runs, known.optimum, known.best_cost)
    return judged, [f"{text} ({doubt})" for text in found]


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

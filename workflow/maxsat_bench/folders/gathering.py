"""From the run store to a results folder."""

import os
import shutil
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from maxsat_bench.folders.columns import STATISTICS
from maxsat_bench.folders.writing import write_results
from maxsat_bench.judge import InstanceVerdicts, Submission, Verdict
from maxsat_bench.judge.proofs import UNCHECKED
from maxsat_bench.judge.stored import judge_planned, submission_of
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.store import Store
from maxsat_bench.text import counted


def gather_results(plan: Plan, store: Store, folder: Path) -> None:
    """Write the results folder from the runs that are finished, be they all or only some."""
    rows, bounds, warnings = [], [], list(plan.description["warnings"])
    keys: set[str] = set()
    converted: Counter[tuple[str, str]] = Counter()
    unchecked: Counter[tuple[str, str]] = Counter()
    for instance in plan.instances:
        name = instance.columns["instance"]
        stored = {planned: store.read(planned.key) for planned in instance.runs}
        records = {planned: run for planned, run in stored.items() if run and "evidence" in run}
        runs = [
            submission_of(planned.solver, record, planned.solver in plan.trusted)
            for planned, record in records.items()
        ]
        judged, problems = judge_planned(runs, instance, store)
        warnings += [f"{name}: {problem}" for problem in problems]
        shared = {**instance.columns, **_certified_reference(judged)}
        for planned, run, verdict in zip(records, runs, judged.verdicts, strict=True):
            record = records[planned]
            keys.add(planned.key)
            if found := record.get("found_format"):
                converted[run.solver, found] += 1
            if run.proof and verdict.certified is None and verdict.is_solved:
                unchecked[run.solver, UNCHECKED[run.proof.outcome]] += 1
            seed = record["seed"] if planned.repeat is None else planned.repeat
            which = {"solver": run.solver, "instance": name, "seed": seed}
            row = {"threads": 1, **record, **shared, **_outcome(run, verdict)}
            rows.append({**row, **which, "log": f"logs/{store.log_path(planned.key).name}"})
            bounds += [
                {**which, "seconds": at, "bound": side, "value": to}
                for at, side, to in _timeline(run, verdict)
            ]
    warnings += [
        f"{solver} failed on a test formula stored as the instances are, so it was given "
        f"uncompressed copies in the {found} WCNF format in {counted(count, 'run')}"
        for (solver, found), count in converted.items()
    ]
    warnings += [
        f"{solver} is not certified in {counted(count, 'solved run')}, since {cause}"
        for (solver, cause), count in unchecked.items()
    ]
    _link(map(store.log_path, keys), folder / "logs", "*.log.gz")
    if (plan.description.get("certification") or {}).get("keep_proofs"):
        _link(map(store.proof_path, keys), folder / "proofs", "*.pbp")
    description = {**plan.description, "finished_runs": len(rows), "warnings": warnings}
    write_results(folder, rows, description, bounds)


def _certified_reference(judged: InstanceVerdicts) -> dict[str, Any]:
    if (optimum := judged.certified) is None:
        return {}
    return {"reference_cost": optimum, "best_known_cost": None if optimum == "unsat" else optimum}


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
        "certified": verdict.certified,
        "proof_bytes": run.proof and run.proof.size,
        "check_time": run.proof and run.proof.seconds,
    }


def _timeline(run: Submission, verdict: Verdict) -> Iterator[list[Any]]:
    """The announced bounds, and at the end the checked cost if it was never announced."""
    used, cost = run.measurement, verdict.cost
    yield from used.bounds
    announced = (int(value) for _, side, value in used.bounds if side == "upper")
    if cost is not None and all(value > cost for value in announced):
        if run.wall_limit and run.wall_limit <= run.time_limit:
            yield [min(used.wall_time, run.wall_limit), "upper", cost]
        else:
            yield [min(used.cpu_time, run.time_limit), "upper", cost]


def _link(files: Iterable[Path], folder: Path, earlier_ones: str) -> None:
    """Hard links take no space, and let the results folder be copied elsewhere with its files."""
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob(earlier_ones):
        earlier.unlink(missing_ok=True)
    for file in files:
        try:
            os.link(file, folder / file.name)
        except (FileNotFoundError, FileExistsError):
            continue
        except OSError:
            shutil.copyfile(file, folder / file.name)

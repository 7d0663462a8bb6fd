"""The step that finds the instances, and works out which runs are still to be made."""

import json
import time
from collections import Counter
from dataclasses import asdict
from functools import partial
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.limits import format_duration
from maxsat_bench.experiment.loading import solvers_to_rerun
from maxsat_bench.experiment.resources import CONFIG_DIR, PACKAGE_DIR
from maxsat_bench.files import hash_files, hash_value, source_files, write_atomically
from maxsat_bench.instances.discovery import Collection, Finder
from maxsat_bench.instances.sources import locate
from maxsat_bench.judge.stored import is_error
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.batches import Batch, separate_batches, shared_batches
from maxsat_bench.pipeline.invocation import Invocation, Request, Schedule
from maxsat_bench.pipeline.plan import Plan, is_usable, make_plan, selection_of
from maxsat_bench.results.rivals import keep_rivals
from maxsat_bench.run.machine import fair_parallelism, usable_cores, usable_memory
from maxsat_bench.run.reuse import describe_reuse, request_reruns, request_retries
from maxsat_bench.run.store import Record, Store
from maxsat_bench.run.worker import Run
from maxsat_bench.terminal import say
from maxsat_bench.text import counted

_JUDGING_CODE = [PACKAGE_DIR / name for name in ("judge", "pipeline", "results")]
_DRAWING_CODE = [
    *(PACKAGE_DIR / name for name in ("results", "tables", "figures", "claims", "report")),
    *(CONFIG_DIR / name for name in ("published", "claims")),
]


def plan_runs(invocation: Invocation) -> None:
    request = invocation.request()
    finder, store = Finder(layout.INSTANCES, request.settings.cache), Store(layout.RUNS)
    names: list[str] = []
    pending: dict[str, Run] = {}
    said: set[str] = set()
    unexamined = False
    notes: dict[str, list[str]] = {}
    plans = []
    for experiment in request.experiments:
        locations = [locate(source) for source in experiment.sources]
        found = finder.collect(locations, selection_of(experiment), partial(is_usable, experiment))
        plan, runs = make_plan(experiment, locations, found)
        plans.append((experiment, plan, runs))
        for message in _complaints(found, plan):
            if message not in said:
                said.add(message)
                say(message)
    _request_again(request, [run for _, _, runs in plans for run in runs], store)
    for experiment, plan, runs in plans:
        records = [store.read(run.key) for run in runs]
        missing = {run.key: run for run in runs if store.is_wanted(run.key)}
        reused = [run for run in runs if run.key not in missing]
        has_news = bool(missing) or not all(record and "evidence" in record for record in records)
        unexamined |= has_news
        say(_headline(experiment, plan, len(runs) - len(reused)))
        if runs:
            names.append(experiment.name)
            pending |= missing
            notes[experiment.name] = describe_reuse(reused, store)
            folder, settings = layout.RESULTS / experiment.name, request.settings
            keep_rivals(folder, experiment.rivals, settings.cache, settings.mirror)
            _save(plan, has_news or _has_later_runs(experiment, records))
    if not names:
        raise InputError("there is no instance to run on")
    runs = list(pending.values())
    schedule = Schedule(names, len(runs), _batches(request, runs), unexamined, notes)
    invocation.set_schedule(schedule, runs)


def _request_again(request: Request, runs: list[Run], store: Store) -> None:
    request_reruns(runs, store, solvers_to_rerun(request.settings, request.experiments))
    if request.settings.retry_errors:
        request_retries(runs, store, is_error)


def _complaints(found: Collection, plan: Plan) -> list[str]:
    problems = [(instance.facts.problem, str(instance.path)) for instance in found.instances]
    skips = [f"Skipping {text.replace('{file}', path)}" for text, path in problems if text]
    warnings = [f"Warning: {text}" for text in plan.description["warnings"]]
    folder = layout.RESULTS / plan.description["name"]
    earlier = _read_json(folder / "experiment.json")
    setup = ("instance_sources", "limits", "sample", "max_size")
    if earlier and plan.instances and any(earlier.get(k) != plan.description[k] for k in setup):
        warnings.append(
            f"{folder} was made on other instances or limits, and will be replaced. "
            "Its runs stay in the store; --name keeps the two apart."
        )
    return skips + warnings


def _headline(experiment: Experiment, plan: Plan, missing: int) -> str:
    described = plan.description
    noun = "generated instance" if described["generated"] else "instance"
    line = f"{experiment.name}: {counted(len(experiment.solvers), 'solver')}"
    line += f" on {counted(len(plan.instances), noun)} at {experiment.limits}"
    line += f", with {counted(len(experiment.seeds), 'seed')}" if experiment.seeds else ""
    line += (
        f"; {described['planned_runs'] - missing:,} of {described['planned_runs']:,} runs stored"
    )
    reasons = Counter(
        "unreadable" if skip["reason"].startswith(f"{skip['instance']}:") else skip["reason"]
        for skip in described["skipped"]
    )
    for reason, count in reasons.items():
        line += f"\n  skipped {counted(count, 'file')}: {reason}"
    return line


def _batches(request: Request, runs: list[Run]) -> list[Batch]:
    if not runs:
        say("No solver needs to run.")
        return []
    cpu_time = sum(run.limits.time for run in runs)
    outlook = (
        f"{counted(len(runs), 'run')} to make: at worst {format_duration(cpu_time)} of CPU time"
    )
    if request.on_cluster:
        batches = separate_batches(runs, request.parallel_jobs, request.settings.cluster_job_time)
        say(f"{outlook}, in {counted(len(batches), 'cluster job')}.")
        return batches
    asked = min(request.parallel_jobs, len(runs))
    memory_mb = max(run.limits.memory_mb for run in runs)
    workers, reason = fair_parallelism(asked, memory_mb, usable_cores(), usable_memory())
    say(f"{outlook}, or {format_duration(cpu_time / workers)} on {counted(workers, 'core')}.")
    if any(run.solver.compiled for run in runs):
        say("Some solvers are compiled first. The first time, that takes about a minute.")
    if reason:
        say(f"Running {counted(workers, 'solver')} at a time: {reason}.")
    return shared_batches(runs, workers)


def _has_later_runs(experiment: Experiment, records: list[Record | None]) -> bool:
    """Another experiment may have made one of these runs again since they were gathered."""
    table = layout.RESULTS / experiment.name / "runs.csv"
    gathered = table.stat().st_mtime if table.exists() else 0
    return any(record and record.get("made_at", 0) > gathered for record in records)


def _save(plan: Plan, has_news: bool) -> None:
    """Renew the files that tell Snakemake to judge or to draw, but only when there is cause."""
    name, claims = plan.description["name"], plan.description["claims"]
    content = {**asdict(plan), "code": hash_files(source_files(*_JUDGING_CODE))}
    path = layout.PLANS / f"{name}.json"
    saved = _read_json(path)
    digest = hash_value(content)
    outcome = _read_json(layout.RESULTS / name / "experiment.json")
    is_whole = outcome.get("finished_runs") == plan.description["planned_runs"]
    if has_news or not is_whole or saved.get("digest") != digest:
        stamped = {**content, "digest": digest, "planned_at": time.time()}
        write_atomically(path, json.dumps(stamped).encode())

    own_claims = [Path(claims)] if claims and Path(claims).is_absolute() else []
    style = {"digest": hash_files([*source_files(*_DRAWING_CODE), *own_claims])}
    if _read_json(layout.PLANS / f"{name}.style") != style:
        write_atomically(layout.PLANS / f"{name}.style", json.dumps(style).encode())


def _read_json(path: Path) -> dict[str, object]:
    try:
        return dict(json.loads(path.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}

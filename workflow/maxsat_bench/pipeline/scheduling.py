"""The step that finds the instances, and works out which runs are still to be made."""

from dataclasses import replace
from functools import partial

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.loading import solvers_to_rerun
from maxsat_bench.instances.discovery import Finder
from maxsat_bench.instances.sources import locate
from maxsat_bench.instances.wanted import selection_of
from maxsat_bench.judge.stored import is_error
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import announce_runs, complaints, headline
from maxsat_bench.pipeline.staleness import save_plan, save_style
from maxsat_bench.pipeline.work_folder import Request, Schedule
from maxsat_bench.rivals import keep_rivals
from maxsat_bench.run.batches import Batch, in_order_of_width, separate_batches, shared_batches
from maxsat_bench.run.definition import Run
from maxsat_bench.run.machine import usable_cores, usable_memory
from maxsat_bench.run.plan import Plan, is_usable, make_plan
from maxsat_bench.run.reuse import (
    describe_reuse,
    pending_runs,
    request_proofs,
    request_reruns,
    request_retries,
)
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say


def schedule_runs(request: Request, store: Store) -> tuple[Schedule, list[Run]]:
    plans = _make_plans(request)
    _request_again(request, [run for _, _, runs in plans for run in runs], store)
    pending: dict[str, Run] = {}
    notes: dict[str, list[str]] = {}
    unexamined = False
    for experiment, plan, runs in plans:
        records = [store.read(run.key) for run in runs]
        missing = {run.key: run for run in runs if store.is_wanted(run.key)}
        reused = [run for run in runs if run.key not in missing]
        has_news = bool(missing) or not all(record and "evidence" in record for record in records)
        unexamined |= has_news
        say(headline(experiment, plan, len(runs) - len(reused)))
        if runs:
            _merge(missing, into=pending)
            notes[experiment.name] = describe_reuse(reused, store)
            folder, settings = layout.RESULTS / experiment.name, request.settings
            keep_rivals(folder, experiment.rivals, settings.cache, settings.mirror)
            save_plan(plan, store, records, has_news)
            save_style(plan)
    if not notes:
        raise InputError("there is no instance to run on")
    runs = in_order_of_width(list(pending.values()))
    return Schedule(list(notes), len(runs), _batches(request, runs), unexamined, notes), runs


def _make_plans(request: Request) -> list[tuple[Experiment, Plan, list[Run]]]:
    finder = Finder(layout.INSTANCES, request.settings.cache)
    plans, said = [], set()
    for experiment in request.experiments:
        locations = [locate(source) for source in experiment.sources]
        found = finder.collect(locations, selection_of(experiment), partial(is_usable, experiment))
        plan, runs = make_plan(experiment, locations, found)
        plans.append((experiment, plan, runs))
        for message in complaints(found, plan):
            if message not in said:
                said.add(message)
                say(message)
    return plans


def _request_again(request: Request, runs: list[Run], store: Store) -> None:
    pending_runs(runs, store)
    request_reruns(runs, store, solvers_to_rerun(request.settings, request.experiments))
    if request.settings.retry_errors:
        request_retries(runs, store, is_error)
    request_proofs(runs, store)


def _merge(runs: dict[str, Run], into: dict[str, Run]) -> None:
    """A run that experiments share gets the most that any of them allows its proof."""
    for key, run in runs.items():
        if key in into and run.solver.proves:
            run = replace(run, certification=run.certification.at_least(into[key].certification))
        into[key] = run


def _batches(request: Request, runs: list[Run]) -> list[Batch]:
    jobs, notes = request.parallel_jobs, list[str]()
    if request.on_cluster:
        batches = separate_batches(runs, jobs, request.settings.cluster_job_time)
    else:
        batches, notes = shared_batches(runs, jobs, usable_cores(), usable_memory())
    announce_runs(runs, batches, request.on_cluster)
    for note in notes:
        say(note)
    return batches

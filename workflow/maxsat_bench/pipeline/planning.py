"""The step that finds the instances, and works out which runs are still to be made."""

import shutil
from collections.abc import Iterator, Mapping
from contextlib import chdir
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.loading import load_experiments, solvers_to_rerun
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.instances.discovery import Finder
from maxsat_bench.instances.sources import locate
from maxsat_bench.instances.wanted import selection_of
from maxsat_bench.integrity import write_sealed
from maxsat_bench.judge.stored import is_error, knowledge_of
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import complaints, headline, outlook
from maxsat_bench.pipeline.interim import InterimJudge
from maxsat_bench.pipeline.schedule import write_schedule
from maxsat_bench.run.batches import Batch, separate_batches, shared_batches
from maxsat_bench.run.definition import Run
from maxsat_bench.run.index import runs_by_instance
from maxsat_bench.run.machine import usable_cores, usable_memory
from maxsat_bench.run.plan import Plan, is_usable, make_plan
from maxsat_bench.run.reuse import pending_runs, request_proofs, request_reruns, request_retries
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say


def read_experiments(config: Mapping[str, Any]) -> tuple[Settings, list[Experiment]]:
    """Paths start from where the workflow was started, which Snakemake has left."""
    with chdir(config["relative_to"]):
        settings = read_settings({k: v for k, v in config.items() if k != "relative_to"})
        return settings, load_experiments(settings)


def plan_runs(
    settings: Settings,
    experiments: list[Experiment],
    wanted: list[str],
    jobs: int,
    on_cluster: bool,
) -> None:
    """Write every manifest, and a schedule of what the `wanted` experiments lack."""
    store, plans = Store(layout.RUNS), list(make_plans(settings, experiments, layout.INSTANCES))
    runs = [run for experiment, _, own in plans if experiment.name in wanted for run in own]
    pending_runs(runs, store)
    request_again(settings, experiments, runs, store)
    pending = merge_shared([run for run in runs if store.is_wanted(run.key)])
    for experiment, plan, own in plans:
        write_sealed(Path(layout.MANIFEST.format(experiment=experiment.name)), asdict(plan))
        if experiment.name in wanted:
            say(headline(experiment, plan, sum(run.key in pending for run in own)))
        if own and experiment.rivals:
            from maxsat_bench.rivals import keep_rivals  # It needs pandas.

            folder = layout.RESULTS / experiment.name
            keep_rivals(folder, experiment.rivals, settings.cache, settings.mirror)
    if not runs:
        raise InputError("there is no instance to run on")
    # A job has one number of cores, so runs with the same number must be neighbours.
    runs = sorted(pending.values(), key=lambda run: run.solver.threads)
    batches, cost = deal(settings, runs, min(jobs, settings.cores or jobs), on_cluster)
    say(cost)
    shutil.rmtree(layout.SCRATCH, ignore_errors=True)
    study = layout.study_of(experiment.name for experiment in experiments)
    stored = runs_by_instance(store)
    instances = [instance for _, plan, _ in plans for instance in plan.instances]
    known = {i.hash: k for i in instances if any(k := knowledge_of(i, stored[i.hash], store))}
    names = [experiment.name for experiment, _, own in plans if own]
    write_schedule(study, names, batches, runs, known)
    if runs:
        verdicts = InterimJudge([plan for _, plan, _ in plans], store, known).news()
        Path(layout.SHARD_LOG.format(study=study, shard="stored")).write_bytes(verdicts)


def request_again(
    settings: Settings, experiments: list[Experiment], runs: list[Run], store: Store
) -> None:
    request_reruns(runs, store, solvers_to_rerun(settings, experiments))
    if settings.retry_errors:
        request_retries(runs, store, is_error)
    request_proofs(runs, store)


def make_plans(
    settings: Settings, experiments: list[Experiment], workspace: Path
) -> Iterator[tuple[Experiment, Plan, list[Run]]]:
    finder, said = Finder(workspace, settings.cache), set()
    for experiment in experiments:
        locations = [locate(source) for source in experiment.sources]
        found = finder.collect(locations, selection_of(experiment), partial(is_usable, experiment))
        plan, runs = make_plan(experiment, locations, found)
        for message in complaints(found, plan):
            if message not in said:
                said.add(message)
                say(message)
        yield experiment, plan, runs


def merge_shared(runs: list[Run]) -> dict[str, Run]:
    """A run that experiments share gets the most that any of them allows its proof."""
    merged: dict[str, Run] = {}
    for run in runs:
        if run.solver.proves and (same := merged.get(run.key)):
            run = replace(run, certification=run.certification.at_least(same.certification))
        merged[run.key] = run
    return merged


def deal(
    settings: Settings, runs: list[Run], jobs: int, on_cluster: bool
) -> tuple[list[Batch], str]:
    """The shards of runs that are in order of their threads, and what they will cost."""
    if on_cluster:
        batches, notes = separate_batches(runs, jobs, settings.cluster_job_time), list[str]()
    else:
        batches, notes = shared_batches(runs, jobs, usable_cores(), usable_memory())
    return batches, "\n".join([*outlook(runs, batches, on_cluster), *notes])

"""What each rule runs. A step imports only what it needs, since each is a process of its own."""

import json
import sys
from collections.abc import Callable
from pathlib import Path

from maxsat_bench.files import write_atomically
from maxsat_bench.integrity import write_sealed
from maxsat_bench.pipeline import layout
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say


def fetch(suite: str) -> None:
    from maxsat_bench.instances.suites import fetch_suite
    from maxsat_bench.instances.wanted import wanted_suites
    from maxsat_bench.pipeline.planning import read_experiments

    request = json.load(sys.stdin)
    settings, experiments = read_experiments(request["config"])
    parts = [part for name, part in wanted_suites(experiments) if name == suite]
    folders = [fetch_suite(suite, settings.cache, settings.mirror, part) for part in parts]
    Path(layout.FETCHED.format(suite=suite)).write_bytes(b"\n".join(map(bytes, folders)))


def plan() -> None:
    from maxsat_bench.pipeline.planning import plan_runs, read_experiments

    request = json.load(sys.stdin)
    plan_runs(*read_experiments(request.pop("config")), **request)


def run_solvers(study: str, shard: str) -> None:
    from maxsat_bench.judge.stored import gives_optimum
    from maxsat_bench.pipeline.interim import InterimJudge
    from maxsat_bench.pipeline.schedule import read_plan, read_schedule
    from maxsat_bench.run.pinning import own_cores
    from maxsat_bench.run.worker import Worker

    schedule, store = read_schedule(study), Store(layout.RUNS)
    runs = schedule.runs_of(shard)
    judge = InterimJudge(list(map(read_plan, schedule.experiments)), store, schedule.known)
    layout.SCRATCH.mkdir(exist_ok=True)
    log = Path(layout.SHARD_LOG.format(study=study, shard=shard))
    with own_cores(runs[0].solver.threads), log.open("ab", buffering=0) as lines:
        Worker(
            store, layout.SCRATCH, lambda run: lines.write(judge.after(run)), gives_optimum
        ).work(runs)
    keys = "".join(f"{run.key}\n" for run in runs)
    write_atomically(Path(layout.SHARD.format(study=study, shard=shard)), keys.encode())


def judge(study: str, name: str) -> None:
    from maxsat_bench.folders.gathering import gather_results, store_state
    from maxsat_bench.judge.examining import examine_runs
    from maxsat_bench.pipeline.schedule import read_plan, read_schedule
    from maxsat_bench.run.reuse import is_settled

    plans, store = {n: read_plan(n) for n in read_schedule(study).experiments}, Store(layout.RUNS)
    examine_runs(plans.values(), store)
    state = store_state(plans[name], store)
    gather_results(plans[name], store, layout.RESULTS / name)
    is_left = not all(is_settled(run.key, store) for i in plans[name].instances for run in i.runs)
    write_sealed(Path(layout.JUDGED.format(experiment=name)), {"state": None if is_left else state})


def draw(name: str) -> None:
    from maxsat_bench import report

    say(f"Drawing {name}")
    report.draw(layout.RESULTS / name)


def page(name: str) -> None:
    from maxsat_bench.report import write_report

    write_report(layout.RESULTS / name)


def index() -> None:
    from maxsat_bench.report import write_index

    write_index(layout.RESULTS)


STEPS: dict[str, Callable[..., None]] = {
    step.__name__: step for step in (fetch, plan, run_solvers, judge, draw, page, index)
}

"""What each rule runs. A step imports only what it needs, since each is a process of its own."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.work_folder import WorkFolder
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say


def fetch(work: WorkFolder, suite: str) -> None:
    from maxsat_bench.instances.suites import fetch_suite
    from maxsat_bench.instances.wanted import wanted_suites

    request = work.request()
    for name, selection in wanted_suites(request.experiments):
        if name == suite:
            fetch_suite(suite, request.settings.cache, request.settings.mirror, selection)


def plan(work: WorkFolder, store: str) -> None:
    from maxsat_bench.pipeline.scheduling import schedule_runs

    work.set_schedule(*schedule_runs(work.request(), Store(Path(store))))


def run_solvers(work: WorkFolder, batch: str, store: str) -> None:
    from maxsat_bench.judge.stored import gives_optimum
    from maxsat_bench.run.pinning import own_cores
    from maxsat_bench.run.worker import Worker

    runs, count = work.runs(int(batch)), partial(work.count_run, int(batch))
    with own_cores(runs[0].solver.threads):
        Worker(Store(Path(store)), work.folder, count, gives_optimum).work(runs)


def examine(work: WorkFolder, store: str) -> None:
    from maxsat_bench.judge.examining import examine_runs
    from maxsat_bench.run.plan import Plan

    plans = [Plan.read(layout.PLANS / f"{name}.json") for name in work.schedule().experiments]
    examine_runs(plans, Store(Path(store)))


def judge(_: WorkFolder, plan: str, store: str, table: str) -> None:
    from maxsat_bench.folders.gathering import gather_results
    from maxsat_bench.run.plan import Plan

    gather_results(Plan.read(Path(plan)), Store(Path(store)), Path(table).parent)


def draw(_: WorkFolder, table: str) -> None:
    from maxsat_bench.report import publish

    say(f"Drawing {Path(table).parent.name}")
    publish(Path(table).parent)


def index(_: WorkFolder, page: str) -> None:
    from maxsat_bench.report import write_index

    write_index(Path(page).parent)


STEPS: dict[str, Callable[..., None]] = {
    step.__name__: step for step in (fetch, plan, run_solvers, examine, judge, draw, index)
}

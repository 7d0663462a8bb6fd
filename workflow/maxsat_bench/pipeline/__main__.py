"""`python -m maxsat_bench.pipeline STEP FOLDER [ARGUMENT]`, which is what each rule runs.

FOLDER is that of the invocation. This is not a public interface.
"""

import signal
import sys
from contextlib import nullcontext
from functools import partial
from pathlib import Path

from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.invocation import Invocation
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import exit_status, say


def fetch(invocation: Invocation, suite: str) -> None:
    from maxsat_bench.instances.downloads import fetch_suite
    from maxsat_bench.pipeline.plan import wanted_suites

    request = invocation.request()
    for name, selection in wanted_suites(request.experiments):
        if name == suite:
            fetch_suite(suite, request.settings.cache, request.settings.mirror, selection)


def plan(invocation: Invocation) -> None:
    from maxsat_bench.pipeline.planning import plan_runs

    plan_runs(invocation)


def run(invocation: Invocation, batch: str) -> None:
    from maxsat_bench.judge.stored import gives_optimum
    from maxsat_bench.run.pinning import own_core
    from maxsat_bench.run.worker import Worker

    count = partial(invocation.count_run, int(batch))
    worker = Worker(Store(layout.RUNS), invocation.folder, count, gives_optimum)
    # A cluster's scheduler places its jobs itself.
    with nullcontext() if invocation.request().on_cluster else own_core():
        worker.work(invocation.runs(int(batch)))


def examine(invocation: Invocation) -> None:
    from maxsat_bench.pipeline.examining import examine_runs
    from maxsat_bench.pipeline.plan import Plan

    plans = [Plan.read(layout.PLANS / f"{name}.json") for name in invocation.schedule().experiments]
    examine_runs(plans, Store(layout.RUNS))


def judge(_: Invocation, name: str) -> None:
    from maxsat_bench.pipeline.judging import gather_results
    from maxsat_bench.pipeline.plan import Plan

    planned = Plan.read(layout.PLANS / f"{name}.json")
    gather_results(planned, Store(layout.RUNS), layout.RESULTS / name)


def draw(_: Invocation, name: str) -> None:
    from maxsat_bench.report import publish

    say(f"Drawing {name}")
    publish(layout.RESULTS / name)


def index(_: Invocation) -> None:
    from maxsat_bench.report import write_index

    write_index(layout.RESULTS)


def main(step: str, folder: str, *arguments: str) -> None:
    def interrupt(*_: object) -> None:
        # Ctrl-C and the cancellation that follows it both arrive. One is enough.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: None)
        raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, interrupt)
    invocation = Invocation(Path(folder))
    invocation.stop_when_abandoned()
    globals()[step](invocation, *arguments)


if __name__ == "__main__":
    sys.exit(exit_status(lambda: main(*sys.argv[1:])))

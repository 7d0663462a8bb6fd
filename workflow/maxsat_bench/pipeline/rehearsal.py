"""`maxsat-bench run --dry-run`."""

from pathlib import Path
from tempfile import TemporaryDirectory

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.loading import solvers_to_rerun
from maxsat_bench.experiment.settings import Settings
from maxsat_bench.instances.suites import suite_folder
from maxsat_bench.instances.wanted import wanted_suites
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import announce_downloads, headline
from maxsat_bench.pipeline.planning import deal, make_plans, merge_shared, request_again
from maxsat_bench.run.definition import Run
from maxsat_bench.run.machine import usable_cores
from maxsat_bench.run.reuse import pending_runs
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import show


def rehearse(settings: Settings, experiments: list[Experiment]) -> list[Run]:
    """Say what the workflow would run and at what cost, and change no result."""
    announce_downloads(experiments, settings.cache)
    ready = []
    for experiment in experiments:
        folders = (suite_folder(n, settings.cache, part) for n, part in wanted_suites([experiment]))
        if all(folder.exists() for folder in folders):
            ready.append(experiment)
        else:
            show(f"{experiment.name}: its runs can be counted after `maxsat-bench fetch`.")
    store, workspace = (
        _Rehearsal(settings.directory / layout.RUNS),
        settings.directory / layout.INSTANCES,
    )
    with TemporaryDirectory() as scratch:
        plans = list(
            make_plans(settings, ready, workspace if workspace.exists() else Path(scratch))
        )
    runs = [run for _, _, own in plans for run in own]
    lacking = {run.key for run in pending_runs(runs, store, dry=True)}
    request_again(settings, experiments, runs, store)
    # A run that one under other limits answers is not in the store yet, and so has no mark.
    again = solvers_to_rerun(settings, experiments)
    lacking |= {r.key for r in runs if r.solver.name in again and not store.is_finished(r.key)}
    pending = merge_shared([run for run in runs if run.key in lacking or store.why_again(run.key)])
    for experiment, plan, own in plans:
        show(headline(experiment, plan, sum(run.key in pending for run in own)))
    runs = sorted(pending.values(), key=lambda run: run.solver.threads)
    if ready:
        show(deal(settings, runs, settings.cores or usable_cores(), on_cluster=False)[1])
    return runs


class _Rehearsal(Store):
    """A store whose marks for making runs again are only in memory."""

    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self._marks: dict[str, str] = {}

    def ask_again(self, key: str, why: str) -> None:
        self._marks[key] = why

    def why_again(self, key: str) -> str | None:
        return self._marks.get(key) or super().why_again(key)

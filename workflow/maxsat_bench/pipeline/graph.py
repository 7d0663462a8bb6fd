"""The files that the rules ask for, where that depends on the settings or on the plan."""

import json
import os
import shlex
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from snakemake.exceptions import IncompleteCheckpointException
from snakemake.io import IOFile, report

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.outputs import DRAWN, declared_files, drawn_files
from maxsat_bench.folders.gathering import store_state
from maxsat_bench.instances.suites import is_fetched
from maxsat_bench.instances.wanted import wanted_suites
from maxsat_bench.integrity import read_sealed
from maxsat_bench.ownership import GATHERED, refuse_foreign
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.planning import read_experiments
from maxsat_bench.pipeline.rehearsal import rehearse
from maxsat_bench.pipeline.schedule import Schedule, read_plan, read_schedule
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import describe_failure

_UNPLANNED = "unplanned-"
"""Stands for an experiment's shards until they are named, so that a dry run shows their place."""


class Graph:
    def __init__(self, workflow: Any, config: Mapping[str, Any], checkpoints: Any) -> None:
        self._workflow, self._checkpoints = workflow, checkpoints
        self._config = {"relative_to": str(Path.cwd()), **config}
        self.is_command = "relative_to" in config
        # A cluster job reads the Snakefile again, but needs only the schedule.
        experiments: list[Experiment] = []
        if workflow.is_main_process:
            with one_message():
                self.settings, experiments = read_experiments(self._config)
                self._suites = wanted_suites(experiments)
                if self.settings.dry_run:
                    rehearse(self.settings, experiments)
                    sys.exit()
            # Relative, it would lie in each run's private folder, and each run would compile.
            if kernels := os.environ.get("NUMBA_CACHE_DIR"):
                os.environ["NUMBA_CACHE_DIR"] = str(Path(self._config["relative_to"], kernels))
        self.experiments = {experiment.name: experiment for experiment in experiments}
        self._judged: set[str] = set()
        self.study = layout.study_of(self.experiments)
        self.schedule_file = layout.SCHEDULE.format(study=self.study)

    # A parameter that takes `output` counts as derived, so no job is rerun when it changes.
    def step(self, _wildcards: Any, output: Any) -> str:
        module = "maxsat_bench.pipeline"
        return shlex.join(["exec", sys.executable, "-P", "-m", module, str(os.getpid())])

    def request(self, _wildcards: Any, output: Any) -> str:
        workflow = self._workflow
        on_cluster = not workflow.local_exec
        jobs = workflow.nodes if on_cluster else workflow.resource_settings.cores
        how = {"wanted": self.wanted, "jobs": jobs, "on_cluster": on_cluster}
        return json.dumps({"config": self._config, **how}, default=str)

    @property
    def wanted(self) -> list[str]:
        """The experiments whose runs the targets need."""
        return [name for name in self.experiments if name in self._judged]

    @property
    def is_executing(self) -> bool:
        return self._workflow.executor_plugin is not None and not self._workflow.dryrun

    def suites(self, _wildcards: Any) -> list[str]:
        """Snakemake cannot see into the cache, so it is told of one that is not there."""
        dag = self._workflow.dag
        # The handlers give the summary and the exit status, but only if some job is due.
        if self.is_executing and (self.is_command or self.settings.fail_on):
            dag.forcerules.update(idle := [rule for rule in dag.targetrules if rule.norun])
            if self.settings.fail_on and not idle:
                dag.forcefiles.add(self.schedule_file)
        with one_message():
            for name, selection in self._suites:
                if not is_fetched(name, self.settings.cache, selection):
                    dag.forcefiles.add(layout.FETCHED.format(suite=name))
        return sorted({layout.FETCHED.format(suite=name) for name, _ in self._suites})

    def shards(self, wildcards: Any) -> list[str]:
        """Nor can it see into the store, or know the drawn files that no rule declares."""
        name, forced = wildcards.experiment, self._workflow.dag.forcefiles
        if name not in self._judged:
            self._judged.add(name)
            folder = layout.RESULTS / name
            if self.is_executing:  # Snakemake deletes a job's outputs before it starts.
                with one_message():
                    refuse_foreign([*self._shown(name), folder / "report.html", layout.INDEX])
            if not all((folder / file).exists() for file in drawn_files(folder)):
                forced.update(layout.in_folder(name, DRAWN))
            if self.settings.rerun or self.settings.retry_errors or not self._is_as_judged(name):
                forced.add(self.schedule_file)
        path, schedule = self._planned()
        shards = schedule.shards if schedule else [_UNPLANNED + name]
        return [path, *(layout.SHARD.format(study=self.study, shard=shard) for shard in shards)]

    def _is_as_judged(self, name: str) -> bool:
        # Without its notes on the last plan, Snakemake would take any sources for the same.
        is_known = self._workflow.persistence.params(IOFile(self.schedule_file)) is not None
        with suppress(InputError, OSError):
            if is_known and read_sealed(Path(layout.MANIFEST.format(experiment=name))):
                if name not in read_schedule(self.study).experiments:
                    return True
                state = store_state(read_plan(name), Store(layout.RUNS), dry=True)
                return read_sealed(Path(layout.JUDGED.format(experiment=name))) == {"state": state}
        return False

    def _planned(self) -> tuple[str, Schedule | None]:
        """The schedule's file, which makes Snakemake ask again once it is written."""
        try:
            return self._checkpoints.plan.get().output[0], read_schedule(self.study)
        except IncompleteCheckpointException as incomplete:
            return incomplete.targetfile, None

    def _of_each(self, files: Callable[[str], Iterable[str]]) -> list[str]:
        """Of the experiments that have runs, and until that is known of all."""
        path, schedule = self._planned()
        names = schedule.experiments if schedule else self.experiments
        return [path, *(file for name in names for file in files(name))]

    def of_shard(self, need: str) -> Callable[[Any], int]:
        def amount(wildcards: Any) -> int:
            if wildcards.shard.startswith(_UNPLANNED):
                return 1
            return int(getattr(read_schedule(wildcards.study).shards[wildcards.shard], need))

        return amount

    def in_results(self, *files: str) -> Callable[[Any], list[str]]:
        return lambda _: self._of_each(lambda name: layout.in_folder(name, *files))

    def shown(self, wildcards: Any) -> list[str]:
        return self._shown(wildcards.experiment)

    def _shown(self, name: str) -> list[str]:
        declared = declared_files(self.experiments[name])
        return layout.in_folder(name, *GATHERED, DRAWN, *declared)

    def everything(self, _wildcards: Any) -> list[str]:
        """Each file by name, since Snakemake leaves one missing that only lies on the way."""
        return self._of_each(self._all_of)

    def _all_of(self, name: str) -> Iterator[str]:
        yield from [*self._shown(name), *layout.in_folder(name, "report.html")]
        if self._workflow.executor_plugin is None:
            # For --report. No rule matches an absolute path, so these count as given.
            folder, declared = (
                (layout.RESULTS / name).absolute(),
                declared_files(self.experiments[name]),
            )
            files = [f for f in drawn_files(folder) if f not in declared and (folder / f).exists()]
            yield from reported(folder, files)


def reported(folder: Path, files: list[str]) -> list[str]:
    return [
        report(f"{folder}/{file}", category=folder.name, subcategory=Path(file).parts[0])
        for file in files
    ]


@contextmanager
def one_message() -> Iterator[None]:
    """Snakemake would wrap an exception in a traceback through the Snakefile."""
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(describe_failure(error))

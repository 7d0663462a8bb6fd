"""The Snakefile's side of the workflow: what to run, and what happens at its start and end."""

import os
import shlex
import shutil
import signal
import sys
import uuid
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.files import read_json
from maxsat_bench.folders.missing import describe_missing
from maxsat_bench.instances.wanted import wanted_suites
from maxsat_bench.locks import lock
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import announce_downloads
from maxsat_bench.pipeline.chatter import hide_chatter
from maxsat_bench.pipeline.progress import RunProgress
from maxsat_bench.pipeline.work_folder import Request, WorkFolder
from maxsat_bench.terminal import describe_failure, say, show


class Hooks:
    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self._workflow = workflow
        self._work = WorkFolder(layout.WORK / uuid.uuid4().hex[:12])
        self._progress = RunProgress(self._work)
        self.work = self._work.folder
        shown = workflow.output_settings
        if not (shown.verbose or shown.dryrun or shown.printshellcmds):
            hide_chatter()
        self.experiments: list[Experiment] = []
        self.suites: list[str] = []
        config = dict(config)
        # `maxsat-bench run` says where it was started, since Snakemake has already left there.
        start = config.pop("relative_to", ".")
        with _one_message(), chdir(start if workflow.is_main_process else "."):
            self.settings: Settings = read_settings(config)
            # Relative, it would lie in each run's private folder, and each run would compile.
            if kernels := os.environ.get("NUMBA_CACHE_DIR"):
                os.environ["NUMBA_CACHE_DIR"] = str(Path(kernels).absolute())
            # A cluster job reads the Snakefile again, but takes its orders from the invocation.
            if workflow.is_main_process:
                self.experiments = load_experiments(self.settings)
                self.suites = sorted({name for name, _ in wanted_suites(self.experiments)})

    @staticmethod
    def command(work: str | Path) -> str:
        """The start of each rule's shell command."""
        return shlex.join(["exec", sys.executable, "-P", "-m", "maxsat_bench.pipeline", str(work)])

    def start(self) -> None:
        on_cluster = not self._workflow.local_exec
        jobs = self._workflow.nodes if on_cluster else self._workflow.cores
        jobs = min(jobs, self.settings.cores or jobs)
        with _one_message():
            layout.STORE.mkdir(parents=True, exist_ok=True)
            # Never closed, so that the lock lasts exactly as long as this process.
            self._lock = layout.LOCK.open("ab")
            if not lock(self._lock, wait=False, offset=0):
                raise InputError(
                    f"{layout.RESULTS.absolute()} is in use by another run. Wait for it to end, "
                    "or name several experiments in one command."
                )
            shutil.rmtree(layout.WORK, ignore_errors=True)
            self._work.open(Request(self.settings, self.experiments, jobs, on_cluster))
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self._interrupt)
        announce_downloads(self.experiments, self.settings.cache)
        self._progress.start()

    def succeed(self) -> None:
        from maxsat_bench.report import headlines, summary_notes
        from maxsat_bench.report.summary import summarise

        notes = self._end()
        folders = [layout.RESULTS / name for name in notes]
        are_several = len(folders) > 1 and all(map(_is_drawn, folders))
        with _one_message():
            if are_several and not (self.settings.experiment or self.settings.solvers):
                remarks = dict.fromkeys(note for own in notes.values() for note in own)
                show("\n".join(["", *headlines(folders), *remarks]))
            else:
                for folder, own in zip(folders, notes.values(), strict=True):
                    if _is_drawn(folder):
                        show(summarise(folder, notes=[*own, *summary_notes(folder)]))
                    elif (folder / "runs.csv").exists():
                        show("\n".join([*own, f"Not drawn: {folder.absolute() / 'runs.csv'}"]))
        for folder in folders:
            for line in describe_missing(read_json(folder / "experiment.json")):
                show(line)
        if are_several:
            show(f"\nAll experiments: {(layout.RESULTS / 'index.html').absolute()}")

    def fail(self) -> None:
        if self._end():
            say("Stopped. Finished runs are kept, and the same command carries on from them.")

    def _end(self) -> dict[str, list[str]]:
        """Clear up, and return the notes on each experiment that got as far as being planned."""
        self._progress.end()
        try:
            return self._work.schedule().notes
        except FileNotFoundError:
            return {}
        finally:
            shutil.rmtree(self.work, ignore_errors=True)

    def _interrupt(self, *_: object) -> None:
        # Snakemake would wait for its running jobs, and each of those is the whole experiment.
        self._work.cancel()
        raise KeyboardInterrupt


def _is_drawn(folder: Path) -> bool:
    try:
        return (folder / "report.html").stat().st_mtime >= (folder / "runs.csv").stat().st_mtime
    except FileNotFoundError:
        return False


@contextmanager
def _one_message() -> Iterator[None]:
    """Snakemake would wrap an exception in a traceback through the Snakefile."""
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(describe_failure(error))

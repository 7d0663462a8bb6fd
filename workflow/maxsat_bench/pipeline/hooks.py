"""What happens at the workflow's start and end."""

import atexit
import logging
import signal
import sys
import time
from contextlib import suppress
from typing import Any

import psutil
from snakemake.logging import logger

from maxsat_bench.errors import InputError
from maxsat_bench.files import read_json
from maxsat_bench.folders.missing import describe_missing
from maxsat_bench.locks import lock
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import announce_downloads, headline
from maxsat_bench.pipeline.graph import Graph, one_message
from maxsat_bench.pipeline.progress import RunProgress
from maxsat_bench.pipeline.schedule import read_plan, read_schedule
from maxsat_bench.run.reuse import describe_reuse
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say, show


class Hooks:
    def __init__(self, workflow: Any, graph: Graph) -> None:
        self._workflow, self._graph, self._started = workflow, graph, time.time()
        self._progress = RunProgress(graph.study, self._started)
        # On a full disk, every line of Snakemake's log would otherwise be a traceback.
        logging.raiseExceptions = False
        self._show_only(logging.WARNING)

    def _show_only(self, level: int) -> None:
        """`maxsat-bench run` speaks for itself. Snakemake's log file still has everything."""
        shown = self._workflow.output_settings
        if self._graph.is_command and not (shown.verbose or shown.dryrun or shown.printshellcmds):
            for handler in logger.handlers:
                if not isinstance(handler, logging.FileHandler):
                    handler.setLevel(level)

    def start(self, logs: list[str]) -> None:
        with one_message():
            layout.STORE.mkdir(parents=True, exist_ok=True)
            # Never closed, so that the lock lasts exactly as long as this process.
            self._lock = layout.LOCK.open("ab")
            if not lock(self._lock, wait=False, offset=0):
                raise InputError(
                    f"{layout.RESULTS.absolute()} is in use by another run. Wait for it to end, "
                    "or name several experiments in one command."
                )
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, _interrupt)
        announce_downloads(list(self._graph.experiments.values()), self._graph.settings.cache)
        self._progress.start()
        # Snakemake does not call `onerror` for every error.
        atexit.register(self._stopped, logs)
        if self._workflow.local_exec:  # A step that fails here says why itself.
            self._show_only(logging.CRITICAL)

    def succeed(self) -> None:
        atexit.unregister(self._stopped)
        self._show_only(logging.WARNING)
        self._progress.end()
        with one_message():
            graph, schedule = self._graph, read_schedule(self._graph.study)
            if schedule.planned_at < self._started:
                for name in graph.wanted:
                    say(headline(graph.experiments[name], read_plan(name), missing=0))
                say("No solver needs to run.")
            names = [name for name in schedule.experiments if name in graph.wanted]
            self._summarise(names)
        descriptions = (read_json(layout.RESULTS / name / "experiment.json") for name in names)
        if missing := [line for each in descriptions for line in describe_missing(each)]:
            sys.exit("\n".join(missing))

    def _summarise(self, names: list[str]) -> None:
        from maxsat_bench.folders.reading import load
        from maxsat_bench.report import headlines, summary_notes
        from maxsat_bench.report.summary import summarise
        from maxsat_bench.shrinking.advice import shrink_commands

        settings, notes = self._graph.settings, {}
        for name in names:
            commands = [s.name for s in self._graph.experiments[name].solvers if s.is_command]
            reuse = describe_reuse(read_plan(name), commands, Store(layout.RUNS), self._started)
            notes[layout.RESULTS / name] = reuse
        files = {file for job in self._workflow.dag.jobs for file in job.output}
        drawn = [folder for folder in notes if f"{folder}/report.html" in files]
        if len(drawn) > 1 and not (settings.experiment or settings.solvers):
            remarks = dict.fromkeys(note for own in notes.values() for note in own)
            show("\n".join(["", *headlines(drawn), *remarks]))
        else:
            for folder, own in notes.items():
                if folder in drawn:
                    experiment, plan = self._graph.experiments[folder.name], read_plan(folder.name)
                    advice = shrink_commands(experiment, plan, load(folder), settings.solvers)
                    show(summarise(folder, notes=[*advice, *own, *summary_notes(folder)]))
                elif (folder / "runs.csv").exists():
                    show("\n".join([*own, f"Runs: {folder.absolute() / 'runs.csv'}"]))
        if len(drawn) > 1:
            show(f"\nAll experiments: {layout.INDEX.absolute()}")

    def _stopped(self, logs: list[str]) -> None:
        self._progress.end()
        say("Stopped. Finished runs are kept, and the same command carries on from them.")
        for log in logs if self._graph.is_command else ():
            say(f"Snakemake's log: {log}")


def _interrupt(*_: object) -> None:
    # Snakemake would wait for its running jobs, and each of those can be the whole experiment.
    for job in psutil.Process().children():
        with suppress(psutil.Error):
            job.terminate()
    raise KeyboardInterrupt

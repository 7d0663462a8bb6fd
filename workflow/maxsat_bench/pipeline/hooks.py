"""What happens at the workflow's start and end."""

import atexit
import logging
import signal
import sys
import threading
import time
from contextlib import suppress
from typing import Any

import psutil
from snakemake.logging import logger

from maxsat_bench.errors import InputError
from maxsat_bench.locks import lock
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.announcements import announce_downloads, headline
from maxsat_bench.pipeline.graph import Graph, one_message
from maxsat_bench.pipeline.preemption import resubmit_preempted_jobs
from maxsat_bench.pipeline.progress import RunProgress
from maxsat_bench.pipeline.schedule import read_plan, read_schedule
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
            signal.signal(number, self._interrupt)
        announce_downloads(list(self._graph.experiments.values()), self._graph.settings.cache)
        self._progress.start()
        # Snakemake does not call `onerror` for every error.
        atexit.register(self._stopped, logs)
        if self._workflow.local_exec:  # A step that fails here says why itself.
            self._show_only(logging.CRITICAL)
        else:
            resubmit_preempted_jobs()

    def succeed(self) -> None:
        from maxsat_bench.pipeline.outcome import objections, summary

        atexit.unregister(self._stopped)
        self._show_only(logging.WARNING)
        self._progress.end()
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()  # The scheduler's would hold the exit up for a second.
        graph = self._graph
        with one_message():
            schedule = read_schedule(graph.study)
            if schedule.planned_at < self._started:
                for name in graph.wanted:
                    say(headline(graph.experiments[name], read_plan(name), missing=0))
                say("No solver needs to run.")
            ran = [graph.experiments[name] for name in graph.wanted if name in schedule.experiments]
            folders = [layout.RESULTS / experiment.name for experiment in ran]
            files = {file for job in self._workflow.dag.jobs for file in job.output}
            drawn = [folder for folder in folders if f"{folder}/report.html" in files]
            show("\n".join(summary(ran, drawn, graph.settings, self._started)))
            reasons = [
                line for each in folders for line in objections(each, graph.settings.fail_on)
            ]
        if reasons:
            sys.exit("\n".join(reasons))

    def _interrupt(self, *_: object) -> None:
        # Snakemake would wait for its running jobs, and each of those can be the whole experiment.
        _end_jobs()
        # One may be just starting, or miss the signal. On a cluster, the next child is scancel.
        if self._workflow.local_exec:
            threading.Thread(target=_end_jobs, args=[True], daemon=True).start()
        raise KeyboardInterrupt

    def _stopped(self, logs: list[str]) -> None:
        self._progress.end()
        say("Stopped. Finished runs are kept, and the same command carries on from them.")
        for log in logs if self._graph.is_command else ():
            say(f"Snakemake's log: {log}")


def _end_jobs(repeat: bool = False) -> None:
    while True:
        for job in psutil.Process().children():
            with suppress(psutil.Error):
                job.terminate()
        if not repeat:
            return
        time.sleep(0.5)

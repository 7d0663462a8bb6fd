"""Shows how many runs are finished, and how long the rest will take."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import format_duration
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.schedule import read_schedule
from maxsat_bench.terminal import say

_POLL_SECONDS = 0.5
_LINE_SECONDS = 15


class RunProgress(threading.Thread):
    """A bar on a terminal, and elsewhere a line now and then."""

    def __init__(self, study: str, since: float) -> None:
        super().__init__(daemon=True)
        self._study, self._since = study, since
        self._ended = threading.Event()

    def end(self) -> None:
        self._ended.set()
        self.join()

    def run(self) -> None:
        while not self._ended.wait(_POLL_SECONDS):
            with suppress(InputError, FileNotFoundError):
                if (schedule := read_schedule(self._study)).planned_at > self._since:
                    if total := len(schedule.runs):
                        (self._show_bar if sys.stderr.isatty() else self._show_lines)(total)
                    return

    def _show_bar(self, total: int) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

        columns = "Running", BarColumn(), MofNCompleteColumn(), TextColumn("{task.description}")
        with Progress(*columns, console=Console(stderr=True), auto_refresh=False) as bar:
            task = bar.add_task("", total=total)
            for done, outlook in self._samples(total):
                bar.update(task, completed=done, description=outlook, refresh=True)

    def _show_lines(self, total: int) -> None:
        shown, last_line = 0, time.monotonic()
        for done, outlook in self._samples(total):
            if done == total or (done > shown and time.monotonic() - last_line > _LINE_SECONDS):
                say(f"{done:,} of {total:,} runs made, {outlook}")
                shown, last_line = done, time.monotonic()

    def _samples(self, total: int) -> Iterator[tuple[int, str]]:
        start = busy_since = time.monotonic()
        first_count = 0
        folder = Path(layout.SCHEDULE.format(study=self._study)).parent
        while (
            done := sum(log.read_bytes().count(b"\n") for log in folder.glob("*-*.log"))
        ) < total:
            # The pace is taken from the first finished runs on, after any queueing and compiling.
            if not first_count:
                busy_since, first_count = time.monotonic(), done
            if done > first_count:
                pace = (time.monotonic() - busy_since) / (done - first_count)
                yield done, f"about {format_duration(pace * (total - done))} left"
            else:
                yield done, "estimating the time left"
            if self._ended.wait(_POLL_SECONDS):
                return
        yield total, f"in {format_duration(time.monotonic() - start)}"

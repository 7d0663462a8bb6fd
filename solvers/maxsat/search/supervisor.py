"""Runs engines in turn on one core, until the bounds meet or time is up."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from maxsat.formula import Formula
from maxsat.options import Options
from maxsat.search.bounds import Bounds, Event, Finished, Improvement, Listener, SharedModel
from maxsat.search.search import Search
from maxsat.search.workers import Ended, EngineError, Worker
from maxsat.stats import Stats

_POLL_SECONDS = 0.05
_SHORTEST_TURN = 0.1
_TURN_GROWTH = 0.05


@dataclass(frozen=True, eq=False)
class Engine:
    run: Callable[[Search], None]
    due: Callable[[float], float] = float
    """From the seconds it has had, its place in the queue: the lowest goes next."""
    essential: bool = True
    """Whether its failure is the solver's. The others may crash or give up."""
    options: Options | None = None
    """In place of the run's own."""
    worthwhile_at: float = math.inf
    """It waits until a model costs no more than this."""


class Supervisor:
    def __init__(
        self, formula: Formula, options: Options, listener: Listener, trace_cores: bool = False
    ) -> None:
        self.bounds = Bounds(formula, listener)
        self.stats: list[Stats] = []
        self.failures: list[Exception] = []
        """Of engines that the search could do without."""
        self._formula = formula
        self._options = options
        self._trace_cores = trace_cores
        self._shared = SharedModel(formula)

    def run_here(self, engine: Engine) -> None:
        """Run one engine to its end in this process."""
        self.stats.append(Stats())
        self._work(engine, self.stats[-1], self.bounds.listener)

    def run_in_turn(self, engines: Sequence[Engine], should_stop: Callable[[], bool]) -> None:
        used = dict.fromkeys(engines, 0.0)
        workers: dict[Engine, Worker] = {}
        start = time.monotonic()
        try:
            while used and not self.bounds.met and not should_stop():
                ready = [each for each in used if self.bounds.upper <= each.worthwhile_at]
                engine = min(ready or used, key=lambda engine: engine.due(used[engine]))
                if engine not in workers:
                    self.stats.append(Stats())
                    work = partial(self._work, engine, self.stats[-1])
                    workers[engine] = Worker(work, self.stats[-1])
                now = time.monotonic()
                # Longer turns later on spare the caches.
                turn = _SHORTEST_TURN + _TURN_GROWTH * (now - start) if len(used) > 1 else math.inf
                ended = self._take_turn(workers[engine], now + turn, should_stop)
                used[engine] += time.monotonic() - now
                if ended:
                    del used[engine]
                    workers.pop(engine).kill()
                    if ended.failure and engine.essential:
                        raise ended.failure
                    if ended.failure:
                        self.failures.append(ended.failure)
        finally:
            unread = [event for worker in workers.values() for event in worker.kill()]
            for event in unread:
                self._record(event)

    def _take_turn(
        self, worker: Worker, end: float, should_stop: Callable[[], bool]
    ) -> Ended | None:
        worker.resume()
        while not self.bounds.met and not should_stop() and (left := end - time.monotonic()) > 0:
            message = worker.receive(min(left, _POLL_SECONDS))
            if isinstance(message, Ended):
                return message
            if message:
                self._record(message)
        worker.pause()
        return None

    def _record(self, event: Event) -> None:
        if isinstance(event, Improvement) and event.cost < self.bounds.upper:
            self._shared.write(event.cost, event.model)
        self.bounds.record(event)

    def _work(self, engine: Engine, stats: Stats, listener: Listener) -> None:
        self.bounds.listener = listener
        options = engine.options or self._options
        search = Search(self._formula, options, self.bounds, stats, self._shared, self._trace_cores)
        with contextlib.suppress(Finished):
            engine.run(search)
        if engine.essential and not self.bounds.met:
            raise EngineError("the algorithm ended before its bounds met")

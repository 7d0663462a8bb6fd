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
from maxsat.proof import Checkpoint, Proof, ProofFile
from maxsat.search.bounds import (
    Bounds,
    Contradiction,
    Event,
    Finished,
    Improvement,
    Listener,
    LowerBound,
    SharedModel,
)
from maxsat.search.search import Search
from maxsat.search.workers import Ended, EngineError, EngineKilled, Worker
from maxsat.stats import Stats

_POLL_SECONDS = 0.05
_SHORTEST_TURN = 0.1
_TURN_GROWTH = 0.05
_LAST_SECONDS = 2


@dataclass(frozen=True, eq=False)
class Engine:
    run: Callable[[Search], None]
    due: Callable[[float], float] = float
    """From the seconds it has had, its place in the queue: the lowest goes next."""
    essential: bool = True
    """Whether it must close the gap in the end. The others may crash or give up."""
    proves: bool = True
    """Whether it raises the lower bound."""
    options: Options | None = None
    """In place of the run's own."""
    worthwhile_at: float = math.inf
    """It waits until a model costs no more than this."""
    label: str | None = None

    @property
    def name(self) -> str:
        return self.label or getattr(self.run, "__name__", "engine").replace("_", "-")


class Supervisor:
    def __init__(
        self,
        formula: Formula,
        options: Options,
        listener: Listener,
        trace_cores: bool = False,
        proof: ProofFile | None = None,
    ) -> None:
        """With a proof, the essential engine writes it, and only that engine's bounds count."""
        self.bounds = Bounds(formula, self._pass_on)
        self.stats: list[Stats] = []
        self.failures: list[Exception] = []
        """Of engines that the search could do without."""
        self.workers_cpu_time = 0.0
        self._workers: dict[Engine, Worker] = {}
        self._prover: Engine | None = None
        self._proof = proof
        self._listener = listener
        self._formula = formula
        self._options = options
        self._trace_cores = trace_cores
        self._shared = SharedModel(formula)

    def run_here(self, engine: Engine) -> None:
        """Run one engine to its end in this process."""
        self.stats.append(Stats())
        self._work(engine, self.stats[-1], self._pass_on)
        self._prover = engine

    def run_in_turn(self, engines: Sequence[Engine], should_stop: Callable[[], bool]) -> None:
        """If the essential engine runs out of memory, the others go on while one may yet prove."""
        used = dict.fromkeys(engines, 0.0)
        start, give_up = time.monotonic(), math.inf
        lost: Exception | None = None

        def is_over() -> bool:
            return self.bounds.met or should_stop() or time.monotonic() > give_up

        try:
            while used and not is_over():
                ready = [each for each in used if self.bounds.upper <= each.worthwhile_at]
                engine = min(ready or used, key=lambda engine: engine.due(used[engine]))
                now = time.monotonic()
                # Longer turns later on spare the caches.
                turn = _SHORTEST_TURN + _TURN_GROWTH * (now - start) if len(used) > 1 else math.inf
                ended = self._take_turn(engine, now + turn, is_over)
                used[engine] += time.monotonic() - now
                if not ended:
                    continue
                del used[engine]
                self._dismiss([engine])
                if ended.failure:
                    self._survive(engine, ended.failure)
                    lost = ended.failure if engine.essential else lost
                if lost and (self._proof or not any(each.proves for each in used)):
                    give_up = min(give_up, 2 * time.monotonic() - start + _LAST_SECONDS)
        finally:
            self._dismiss(list(self._workers))
        if lost and not self.bounds.met and not should_stop():
            raise lost

    @property
    def proved_by(self) -> str | None:
        """The engine that proved the last bound or, at cost 0, found the model."""
        return self._prover.name if self._prover and self.bounds.met else None

    def _take_turn(self, engine: Engine, end: float, is_over: Callable[[], bool]) -> Ended | None:
        if engine not in self._workers:
            self.stats.append(stats := Stats())
            try:
                self._workers[engine] = Worker(partial(self._work, engine, stats), stats)
            except OSError as error:
                return Ended(error)
        worker = self._workers[engine]
        worker.resume()
        while not is_over() and (left := end - time.monotonic()) > 0:
            message = worker.receive(min(left, _POLL_SECONDS))
            if isinstance(message, Ended):
                return message
            if message:
                self._record(engine, message)
        worker.pause()
        return None

    def _survive(self, engine: Engine, failure: Exception) -> None:
        """A lack of memory leaves the bounds sound. A fault in the reasoning may not."""
        is_fault = engine.essential and not isinstance(failure, MemoryError | EngineKilled)
        if is_fault or isinstance(failure, Contradiction):
            raise failure
        self.failures.append(failure)

    def _dismiss(self, engines: Sequence[Engine]) -> None:
        workers = {each: self._workers.pop(each) for each in engines if each in self._workers}
        unread = [(each, event) for each, worker in workers.items() for event in worker.kill()]
        self.workers_cpu_time += sum(worker.cpu_time for worker in workers.values())
        for engine, event in unread:
            self._record(engine, event)

    def _pass_on(self, event: Event) -> None:
        if self._proof and isinstance(event, Checkpoint):
            self._proof.record(event)
        else:
            self._listener(event)

    def _record(self, engine: Engine, event: Event) -> None:
        if self._proof and not engine.essential and isinstance(event, LowerBound):
            return
        if isinstance(event, Improvement) and event.cost < self.bounds.upper:
            self._shared.write(event.cost, event.model)
        lower, was_met = self.bounds.lower, self.bounds.met
        self.bounds.record(event)
        if self.bounds.lower > lower or (self.bounds.upper == 0 and not was_met):
            self._prover = engine

    def _work(self, engine: Engine, stats: Stats, listener: Listener) -> None:
        self.bounds.listener = listener
        options = engine.options or self._options
        with contextlib.ExitStack() as stack:
            proof = None
            if self._proof and engine.essential:
                proof = Proof(self._formula, stack.enter_context(self._proof.stream()))
            stack.enter_context(contextlib.suppress(Finished))
            formula, bounds = self._formula, self.bounds
            engine.run(
                Search(formula, options, bounds, stats, self._shared, self._trace_cores, proof)
            )
        if engine.essential and not self.bounds.met:
            raise EngineError("the algorithm ended before its bounds met")

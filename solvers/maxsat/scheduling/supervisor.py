"""Runs engines in turn, on one core or several, until the bounds meet or time is up."""

from __future__ import annotations

import contextlib
import math
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from maxsat.formula import Formula
from maxsat.options import Options
from maxsat.proof import Checkpoint, Proof, ProofFile
from maxsat.scheduling.accounts import Account
from maxsat.scheduling.engine import Engine, NotYetError
from maxsat.scheduling.turns import Turns
from maxsat.scheduling.workers import Ended, EngineError, EngineKilled, Worker, speaking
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
from maxsat.stats import Stats

_POLL_SECONDS = 0.05
_LAST_SECONDS = 2

_Outcome = tuple[Engine, Exception | None]
"""An engine that has ended, and its failure if it had one."""


class Supervisor:
    def __init__(
        self,
        formula: Formula,
        options: Options,
        listener: Listener,
        trace_cores: bool = False,
        proof: ProofFile | None = None,
    ) -> None:
        """With a proof, the essential engine writes it. A bound that is in none is ignored."""
        self.bounds = Bounds(formula, self._pass_on)
        self.failures: list[Exception] = []
        """Of engines that the search could do without."""
        self.workers_cpu_time = 0.0
        self.accounts: dict[str, Account] = defaultdict(Account)
        """By name, for the engines that have started."""
        self._speaker: Engine | None = None
        self._workers: dict[Engine, Worker] = {}
        self._gains: set[tuple[Engine, str]] = set()
        self._prover: Engine | None = None
        self._proof = proof
        self._drafts: dict[Engine, ProofFile] = {}
        self._listener = listener
        self._formula = formula
        self._options = options
        self._trace_cores = trace_cores
        self._shared = SharedModel(formula)

    def run_here(self, engine: Engine) -> None:
        """Run one engine to its end in this process."""
        self._speaker, started = engine, time.process_time()
        self._work(engine, self._new_stats(engine), self._pass_on)
        self.accounts[engine.name].time += time.process_time() - started
        self._prover = engine

    def run_in_turn(self, engines: Sequence[Engine], should_stop: Callable[[], bool]) -> None:
        """If the essential engine runs out of memory, the others go on while one may yet prove."""
        turns, give_up = Turns(engines, self._options.threads), math.inf
        lost: Exception | None = None

        def is_over() -> bool:
            return self.bounds.met or should_stop() or time.monotonic() > give_up

        try:
            while turns.used and not is_over():
                self._dismiss([e for e in self._workers if e.due(0, self.bounds) == math.inf])
                chosen, end = turns.begin(self.bounds)
                self._gains.clear()
                outcome = self._switch_to(chosen) or self._listen(end, is_over)
                cpu_times = {
                    e: self._workers[e].cpu_time_so_far() for e in chosen if e in self._workers
                }
                turns.end(cpu_times, self._gains, self._prover)
                if not outcome:
                    continue
                engine, failure = outcome
                self._dismiss([engine])
                if isinstance(failure, NotYetError):
                    turns.postpone(engine)
                    continue
                del turns.used[engine]
                if failure:
                    self._survive(engine, failure)
                    lost = failure if engine.essential or len(engines) == 1 else lost
                if lost and (self._proof or not any(each.proves for each in turns.used)):
                    give_up = min(give_up, 2 * time.monotonic() - turns.start + _LAST_SECONDS)
        finally:
            self._dismiss(list(self._workers))
            self._settle_drafts()
        if lost and not self.bounds.met and not should_stop():
            raise lost

    @property
    def stats(self) -> list[Stats]:
        return [stats for account in self.accounts.values() for stats in account.stats]

    @property
    def proved_by(self) -> str | None:
        """The engine that proved the last bound or, at cost 0, found the model."""
        return self._prover.name if self._prover and self.bounds.met else None

    def _new_stats(self, engine: Engine) -> Stats:
        self.accounts[engine.name].stats.append(stats := Stats())
        return stats

    def _switch_to(self, engines: Sequence[Engine]) -> _Outcome | None:
        for engine, worker in self._workers.items():
            if engine not in engines:
                worker.pause()
        for engine in engines:
            if engine not in self._workers:
                stats = self._new_stats(engine)
                try:
                    if engine.drafts_proof:
                        self._drafts[engine] = ProofFile.draft(self._formula)
                    self._workers[engine] = Worker(partial(self._work, engine, stats), stats)
                except OSError as error:
                    return engine, error
            self._workers[engine].resume()
        return None

    def _listen(self, end: float, is_over: Callable[[], bool]) -> _Outcome | None:
        running = {worker: engine for engine, worker in self._workers.items() if not worker.paused}
        while not is_over() and (left := end - time.monotonic()) > 0:
            for worker in speaking(running, min(left, _POLL_SECONDS)):
                if isinstance(message := worker.receive(), Ended):
                    return running[worker], message.failure
                self._record(running[worker], message)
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
        for engine, worker in workers.items():
            self.workers_cpu_time += worker.cpu_time
            self.accounts[engine.name].time += worker.cpu_time
        for engine, event in unread:
            self._record(engine, event)

    def _settle_drafts(self) -> None:
        while self._drafts:
            engine, draft = self._drafts.popitem()
            with contextlib.closing(draft):
                if self._proof and engine is self._prover:
                    self._proof.replace_with(draft)

    def _proof_of(self, engine: Engine) -> ProofFile | None:
        return self._proof if engine.essential else self._drafts.get(engine)

    def _pass_on(self, event: Event) -> None:
        if self._speaker:
            self.accounts[self._speaker.name].credit(event)
        if self._proof and isinstance(event, Checkpoint):
            self._proof.record(event)
        else:
            self._listener(event)

    def _record(self, engine: Engine, event: Event) -> None:
        proof = self._proof_of(engine)
        if proof and isinstance(event, Checkpoint):
            proof.record(event)
            return
        if self._proof and not proof and isinstance(event, LowerBound):
            return
        if isinstance(event, Improvement) and event.cost < self.bounds.upper:
            self._shared.write(event.cost, event.model)
            self._gains.add((engine, "model"))
        lower, was_met, self._speaker = self.bounds.lower, self.bounds.met, engine
        self.bounds.record(event)
        if self.bounds.lower > lower or (self.bounds.upper == 0 and not was_met):
            self._prover = engine
            self._gains.add((engine, "bound"))

    def _work(self, engine: Engine, stats: Stats, listener: Listener) -> None:
        self.bounds.listener = listener
        options = engine.options or self._options
        with contextlib.ExitStack() as stack:
            proof = None
            if file := self._proof_of(engine):
                proof = Proof(self._formula, stack.enter_context(file.stream()))
            stack.enter_context(contextlib.suppress(Finished))
            formula, bounds = self._formula, self.bounds
            engine.run(
                Search(formula, options, bounds, stats, self._shared, self._trace_cores, proof)
            )
        if engine.essential and not self.bounds.met:
            raise EngineError("the algorithm ended before its bounds met")

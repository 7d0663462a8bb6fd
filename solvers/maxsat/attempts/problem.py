"""A pseudo-Boolean problem, solved through its translation."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from maxsat.attempts.formula import Attempt, FormulaAttempt, check_kind
from maxsat.formula import Model, Problem
from maxsat.formula.normal_form import NormalForm, Translation
from maxsat.formula.normalising import normalise
from maxsat.presets import Configuration
from maxsat.scheduling.workers import Ended, EngineKilled, Worker, speaking
from maxsat.search.bounds import Event, Improvement, Listener, LowerBound
from maxsat.stats import STATISTICS, Stats, summarise
from maxsat.translation import encoded, refined

_POLL_SECONDS = 0.05


class ProblemAttempt(Attempt):
    """Every model is checked and costed on the problem itself.

    A top is not encoded: it only ends the search once the lower bound reaches it. Weights too heavy
    for a formula take several rounds, each of which settles their leading digits.
    """

    def __init__(
        self,
        problem: Problem,
        configuration: Configuration,
        listener: Listener,
        trace_cores: bool,
        on_translation: Callable[[Mapping[str, int]], None],
    ) -> None:
        self._started, self._encoder_time = time.process_time(), 0.0
        self._problem, self._form = problem, normalise(problem)
        check_kind(self._form.kind, configuration)
        self._configuration, self._trace_cores = configuration, trace_cores
        self._listener, self._on_translation = listener, on_translation
        self._rounds: list[FormulaAttempt] = []
        self._translation_stats: dict[str, Any] = {}
        self._least_seen = problem.cost_range[1]
        self.lower = self._form.offset
        self.upper = problem.cost_range[1] + 1 if problem.top is None else problem.top
        self.model: Model | None = None

    def run(self, should_stop: Callable[[], bool] | None) -> None:
        def is_over() -> bool:
            return self.lower >= self.upper or bool(should_stop and should_stop())

        if self.lower:
            self._listener(LowerBound(self.lower))
        form = None if is_over() else self._encoded(should_stop)
        while form and not is_over():
            translation = form.rounded()
            if not self._rounds:
                self._translation_stats |= translation.size
                self._on_translation(translation.size)
            listener = partial(self._record, translation)
            attempt = FormulaAttempt(
                translation.formula, self._configuration, listener, self._trace_cores
            )
            self._rounds.append(attempt)
            attempt.run(is_over if should_stop or form.needs_top else None)
            if attempt.status == "unsat":
                self.lower = self.upper
            if attempt.status != "optimum" or is_over():
                return
            form = refined(form, translation.scale, attempt.upper, self._least_seen)

    def stats(self, parse_time: float = 0) -> dict[str, Any]:
        rounds = [attempt.stats(parse_time) for attempt in self._rounds]
        stats: dict[str, Any] = summarise([]) | (rounds[-1] if rounds else {})
        for name, row in STATISTICS.items():
            if name in stats and not row.per:
                stats[name] = round(sum(each.get(name, 0) for each in rounds), row.digits)
        elsewhere = self._encoder_time + sum(each.workers_cpu_time for each in self._rounds)
        spent = parse_time + time.process_time() - self._started + elsewhere - stats["import_time"]
        times = {"parse_time": round(parse_time, 4), "solve_time": round(max(0.0, spent), 4)}
        return stats | times | self._translation_stats

    def _record(self, translation: Translation, event: Event) -> None:
        if isinstance(event, Improvement):
            model = event.model[: self._problem.variables]
            if (broken := self._problem.broken_constraint(model)) is not None:
                raise RuntimeError(f"the encoding lets a model break constraint {broken + 1}")
            cost = self._problem.cost(model)
            self._least_seen = min(self._least_seen, cost)
            if cost < self.upper:
                self.upper, self.model = cost, model
                self._listener(Improvement(cost, model))
        elif not isinstance(event, LowerBound):
            self._listener(event)
        elif event.cost <= translation.formula.total_weight:  # One more says there is no model.
            lower = min(translation.offset + translation.scale * event.cost, self.upper)
            if lower > self.lower:
                self.lower = lower
                self._listener(LowerBound(lower))

    def _encoded(self, should_stop: Callable[[], bool] | None) -> NormalForm | None:
        """None if it was stopped."""
        form, started = self._form, time.process_time()
        name = self._configuration.options(form.kind).constraint_encoding
        try:
            if should_stop and form.constraints:
                return self._encoded_apart(name, should_stop)
            return encoded(form, name)
        finally:
            spent = time.process_time() - started + self._encoder_time
            self._translation_stats["translation_time"] = round(spent, 4)

    def _encoded_apart(self, name: str, should_stop: Callable[[], bool]) -> NormalForm | None:
        """A library's encoder heeds no signal, and aborts its process when memory runs out."""

        def work(send: Callable[[Any], None]) -> None:
            form = encoded(self._form, name)
            send((form.variables, form.hard))

        worker = Worker(work, Stats())
        try:
            while not speaking([worker], _POLL_SECONDS):
                if should_stop():
                    return None
            message: Any = worker.receive()
        finally:
            worker.kill()
            self._encoder_time = worker.cpu_time
        if not isinstance(message, Ended):
            return replace(self._form, variables=message[0], hard=message[1], constraints=[])
        is_killed = isinstance(message.failure, EngineKilled)
        if is_killed and str(message.failure).endswith(("SIGABRT", "SIGKILL")):
            raise MemoryError
        raise message.failure or RuntimeError("the encoder ended without a result")

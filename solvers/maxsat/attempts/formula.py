"""What any attempt offers, and the attempt on a formula."""

from __future__ import annotations

import time
import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, Literal

from maxsat.formula import Formula, Kind, Model
from maxsat.formula.errors import UnsupportedError
from maxsat.presets import Configuration
from maxsat.proof import ProofFile
from maxsat.scheduling.supervisor import Supervisor
from maxsat.search.bounds import Listener
from maxsat.stats import summarise

Status = Literal["optimum", "unsat", "satisfiable", "unknown"]


class Attempt(ABC):
    """What it has found stays readable if the run fails."""

    lower: int
    upper: int
    """The cost of `model`. Without one, the least cost that no model can have."""
    model: Model | None

    @abstractmethod
    def run(self, should_stop: Callable[[], bool] | None) -> None: ...

    @abstractmethod
    def stats(self, parse_time: float = 0) -> dict[str, Any]: ...

    @property
    def status(self) -> Status:
        if self.model is None:
            return "unsat" if self.lower >= self.upper else "unknown"
        return "optimum" if self.lower >= self.upper else "satisfiable"


def check_kind(kind: Kind, configuration: Configuration) -> None:
    if kind == "weighted" and not configuration.preset.algorithm.weighted:
        raise UnsupportedError("this solver needs all soft clauses to have the same weight")


class FormulaAttempt(Attempt):
    def __init__(
        self,
        formula: Formula,
        configuration: Configuration,
        listener: Listener,
        trace_cores: bool = False,
        proof: ProofFile | None = None,
    ) -> None:
        self._started = time.process_time()
        algorithm = configuration.preset.algorithm
        check_kind(formula.kind, configuration)
        formula = formula.without_gaps()
        options = configuration.options(formula.kind)
        engines = (proof and algorithm.proving_engines) or algorithm.engines
        self._engines = engines(formula, options)
        self._supervisor = Supervisor(formula, options, listener, trace_cores, proof)
        self._formula, self._proof = formula, proof
        self.bounds = self._supervisor.bounds
        self._take_bounds()

    def run(self, should_stop: Callable[[], bool] | None) -> None:
        if self._proof:
            self._proof.begin(self._formula)
        try:
            if should_stop is None and len(self._engines) == 1 and self._engines[0].essential:
                self._supervisor.run_here(self._engines[0])
            else:
                self._supervisor.run_in_turn(self._engines, should_stop or (lambda: False))
        finally:
            self._take_bounds()
            if self._proof:
                bounds = self.bounds
                self._proof.conclude(self._formula, bounds.lower, bounds.upper, bounds.model)
        for failure in self._supervisor.failures:
            warnings.warn(f"carried on without one engine: {failure!r}", stacklevel=3)

    def _take_bounds(self) -> None:
        bounds = self.bounds
        self.lower, self.upper = bounds.lower, bounds.upper
        self.model = None if bounds.model is None else self._formula.in_file_numbers(bounds.model)

    @property
    def workers_cpu_time(self) -> float:
        return self._supervisor.workers_cpu_time

    def stats(self, parse_time: float = 0) -> dict[str, Any]:
        supervisor = self._supervisor
        stats: dict[str, Any] = summarise(supervisor.stats) | {"parse_time": round(parse_time, 4)}
        cpu_time = parse_time + time.process_time() - self._started + supervisor.workers_cpu_time
        stats["solve_time"] = round(max(0.0, cpu_time - stats["import_time"]), 4)
        if self._engines[0].label:
            stats["engines"] = {name: each.summary() for name, each in supervisor.accounts.items()}
        return stats | ({"proved_by": supervisor.proved_by} if supervisor.proved_by else {})

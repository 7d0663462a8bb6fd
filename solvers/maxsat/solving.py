"""From a formula and a solver's name to a result."""

from __future__ import annotations

import contextlib
import math
import os
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from maxsat.formula import Formula, from_pysat
from maxsat.options import OptionError
from maxsat.presets import Configuration, configure
from maxsat.proof import ProofFile
from maxsat.scheduling.supervisor import Supervisor
from maxsat.search import CoreTrace
from maxsat.search.bounds import Event, Listener
from maxsat.stats import summarise

if TYPE_CHECKING:
    from pysat.formula import WCNF

Status = Literal["optimum", "unsat", "satisfiable", "unknown"]


class UnsupportedError(ValueError):
    """The solver does not take this kind of formula."""


@dataclass(frozen=True)
class Result:
    status: Status
    cost: int | None
    """Of the best model, if one was found."""
    lower_bound: int
    model: list[int] | None = field(repr=False)
    """One signed literal for each variable, as PySAT has it."""
    stats: dict[str, Any] = field(repr=False)
    """Numbers, but for `proved_by` and `engines`."""


class Attempt:
    """One configuration on one formula. What it has found stays readable if the run fails."""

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
        if formula.kind == "weighted" and not algorithm.weighted:
            raise UnsupportedError("this solver needs all soft clauses to have the same weight")
        options = configuration.options(formula.kind)
        engines = (proof and algorithm.proving_engines) or algorithm.engines
        self._engines = engines(formula, options)
        self._supervisor = Supervisor(formula, options, listener, trace_cores, proof)
        self._formula, self._proof = formula, proof
        self.bounds = self._supervisor.bounds

    def run(self, should_stop: Callable[[], bool] | None) -> None:
        if self._proof:
            self._proof.begin(self._formula)
        try:
            if should_stop is None and len(self._engines) == 1 and self._engines[0].essential:
                self._supervisor.run_here(self._engines[0])
            else:
                self._supervisor.run_in_turn(self._engines, should_stop or (lambda: False))
        finally:
            if self._proof:
                bounds = self.bounds
                self._proof.conclude(self._formula, bounds.lower, bounds.upper, bounds.model)
        for failure in self._supervisor.failures:
            warnings.warn(f"carried on without one engine: {failure!r}", stacklevel=3)

    @property
    def status(self) -> Status:
        if self.bounds.model is None:
            return "unsat" if self.bounds.met else "unknown"
        return "optimum" if self.bounds.met else "satisfiable"

    def stats(self, parse_time: float = 0) -> dict[str, Any]:
        supervisor = self._supervisor
        stats: dict[str, Any] = summarise(supervisor.stats) | {"parse_time": round(parse_time, 4)}
        cpu_time = parse_time + time.process_time() - self._started + supervisor.workers_cpu_time
        stats["solve_time"] = round(max(0.0, cpu_time - stats["import_time"]), 4)
        if self._engines[0].label:
            stats["engines"] = {name: each.summary() for name, each in supervisor.accounts.items()}
        return stats | ({"proved_by": supervisor.proved_by} if supervisor.proved_by else {})


def open_proof(path: str | os.PathLike[str], configuration: Configuration) -> ProofFile:
    if obstacle := configuration.obstacle_to_proof():
        raise OptionError(obstacle)
    for name in configuration.preset.algorithm.off_with_proof:
        if configuration.chosen.get(name):
            warnings.warn(f"{name} stays off, since a proof cannot follow it", stacklevel=3)
    return ProofFile(path)


def solve(
    formula: Formula | WCNF,
    solver: str = "auto",
    *,
    time_limit: float | None = None,
    on_core: Callable[[CoreTrace], None] | None = None,
    proof: str | os.PathLike[str] | None = None,
    **options: object,
) -> Result:
    """Find a cheapest model. `maxsat --list` names the solvers and their options.

    After `time_limit` seconds of wall time, the result holds the best model and bound so far.
    A VeriPB proof of the result is written to the file `proof`.
    """
    if time_limit is not None and (math.isnan(time_limit) or time_limit < 0):
        raise ValueError(f"time_limit must be zero or more seconds, not {time_limit}")
    deadline = time.monotonic() + (time_limit or 0)
    configuration = configure(solver, options)
    if not isinstance(formula, Formula):
        formula = from_pysat(formula)

    def listen(event: Event) -> None:
        if on_core and isinstance(event, CoreTrace):
            on_core(event)

    proof_file = None if proof is None else open_proof(proof, configuration)
    with contextlib.closing(proof_file) if proof_file else contextlib.nullcontext():
        attempt = Attempt(formula, configuration, listen, on_core is not None, proof_file)
        attempt.run(None if time_limit is None else lambda: time.monotonic() >= deadline)
    bounds = attempt.bounds
    if bounds.model is None:
        return Result(attempt.status, None, bounds.lower, None, attempt.stats())
    variables = np.arange(1, formula.variables + 1)
    literals = np.where(bounds.model, variables, -variables).tolist()
    return Result(attempt.status, bounds.upper, bounds.lower, literals, attempt.stats())

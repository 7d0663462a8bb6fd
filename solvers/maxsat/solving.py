"""From a formula and a solver's name to a result."""

from __future__ import annotations

import contextlib
import math
import os
import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from maxsat.attempts import Attempt, Status, attempt_on
from maxsat.formula import Formula, Problem, from_pysat
from maxsat.formula.answers import signed_literals
from maxsat.formula.compression import compression_named
from maxsat.formula.formula import problem_of
from maxsat.options import OptionError
from maxsat.presets import Configuration, configure
from maxsat.proof import ProofFile
from maxsat.search import CoreTrace
from maxsat.search.bounds import Event

if TYPE_CHECKING:
    from pysat.formula import WCNF


@dataclass(frozen=True)
class Result:
    status: Status
    cost: int | None
    """Of the best model, if one was found."""
    lower_bound: int
    """For a file with `max:`, both are values of its objective, so this bounds it from above."""
    model: Sequence[int] | None = field(repr=False)
    """One signed literal for each variable, as PySAT has it."""
    stats: dict[str, Any] = field(repr=False)
    """Numbers, but for `proved_by` and `engines`."""
    values: dict[str, bool] | None = field(default=None, repr=False)
    """For a pseudo-Boolean file, the model by the variables' names."""


def open_proof(path: str | os.PathLike[str], configuration: Configuration) -> ProofFile:
    if obstacle := configuration.obstacle_to_proof():
        raise OptionError(obstacle)
    if suffix := compression_named(os.fspath(path)):
        raise OptionError(f"a proof is written as plain text, so its name cannot end in .{suffix}")
    for name in configuration.preset.algorithm.off_with_proof:
        if configuration.chosen.get(name):
            warnings.warn(f"{name} stays off, since a proof cannot follow it", stacklevel=3)
    return ProofFile(path)


def solve(
    formula: Formula | Problem | WCNF,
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
    if not isinstance(formula, Formula | Problem):
        formula = from_pysat(formula)

    def listen(event: Event) -> None:
        if on_core and isinstance(event, CoreTrace):
            on_core(event)

    proof_file = None if proof is None else open_proof(proof, configuration)
    with contextlib.closing(proof_file) if proof_file else contextlib.nullcontext():
        attempt = attempt_on(formula, configuration, listen, on_core is not None, proof_file)
        attempt.run(None if time_limit is None else lambda: time.monotonic() >= deadline)
    return _result(attempt, formula)


def _result(attempt: Attempt, instance: Formula | Problem) -> Result:
    problem, model = problem_of(instance), attempt.model
    sign = problem.in_own_units(1) if problem else 1
    result = Result(attempt.status, None, sign * attempt.lower, None, attempt.stats())
    if model is None:
        return result
    values = {problem.name(v): x for v, x in enumerate(model.tolist(), 1)} if problem else None
    literals = signed_literals(model, isinstance(instance, Formula) and instance.is_sparse)
    return replace(result, cost=sign * attempt.upper, model=literals, values=values)

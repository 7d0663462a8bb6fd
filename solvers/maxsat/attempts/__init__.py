"""One configuration at work on one instance, with results in the instance's own terms."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from maxsat.attempts.formula import Attempt, FormulaAttempt, Status
from maxsat.formula import Formula, Problem
from maxsat.formula.errors import UnsupportedError
from maxsat.formula.formula import problem_of
from maxsat.presets import Configuration
from maxsat.proof import ProofFile
from maxsat.search.bounds import Listener

__all__ = ["Attempt", "Status", "attempt_on"]


def attempt_on(
    instance: Formula | Problem,
    configuration: Configuration,
    listener: Listener,
    trace_cores: bool = False,
    proof: ProofFile | None = None,
    on_translation: Callable[[Mapping[str, int]], None] = lambda size: None,
) -> Attempt:
    """Raises `UnsupportedError` before any search."""
    if proof and problem_of(instance):
        raise UnsupportedError("a proof would not cover the translation of a pseudo-Boolean file")
    if isinstance(instance, Formula):
        return FormulaAttempt(instance, configuration, listener, trace_cores, proof)
    # Imported here, so that the start on any other file is no slower.
    from maxsat.attempts.problem import ProblemAttempt

    return ProblemAttempt(instance, configuration, listener, trace_cores, on_translation)

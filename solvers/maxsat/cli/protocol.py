"""Solving one file, with output as the MaxSAT Evaluation or the Pseudo-Boolean Competition asks."""

from __future__ import annotations

import json
import sys
import time
import warnings
from collections.abc import Mapping
from functools import partial

from maxsat.attempts import Status, attempt_on
from maxsat.cli.stopping import Stopped, StopRequests
from maxsat.formula import FormulaError, Problem, read
from maxsat.formula.answers import print_model, print_translation
from maxsat.formula.errors import UnsupportedError
from maxsat.formula.formula import problem_of
from maxsat.presets import Configuration
from maxsat.proof import ProofFile
from maxsat.search.bounds import Event, Improvement, LowerBound
from maxsat.stats import summarise

_ANSWERS: dict[Status, tuple[str, int]] = {
    "optimum": ("OPTIMUM FOUND", 30),
    "unsat": ("UNSATISFIABLE", 20),
    "satisfiable": ("SATISFIABLE", 10),
    "unknown": ("UNKNOWN", 0),
}
_FAILED = 1


def solve_file(
    path: str, configuration: Configuration, stop: StopRequests, proof: ProofFile | None
) -> int:
    """Returns the exit code."""
    warnings.showwarning = lambda message, *_, **__: print("warning:", message, file=sys.stderr)
    started, problem = time.process_time(), None
    try:
        with stop.interrupting():
            formula = read(path)
            parse_time = time.process_time() - started
            problem = problem_of(formula)
            report = partial(_report, problem)
            attempt = attempt_on(formula, configuration, report, False, proof, print_translation)
    except Stopped:
        spent = round(time.process_time() - started, 4)
        return _answer("unknown", summarise([]) | {"parse_time": spent, "solve_time": spent})
    except FormulaError as error:
        return _complain(str(error))
    except UnsupportedError as error:
        print(f"c unsupported: {error}" + ("\ns UNSUPPORTED" if problem else ""))
        return _complain(f"{path}: unsupported: {error}")
    except MemoryError:
        return _complain(f"{path}: out of memory (MemoryError)")
    failure = None
    try:
        attempt.run(stop.requested)
    except MemoryError:
        failure = "out of memory (MemoryError)"
    except OSError as error:
        if isinstance(error, BrokenPipeError):
            raise
        failure = str(error)
    except RuntimeError as error:
        failure = f"internal error: {error}"
    # Bounds that met after a failure, as when two engines contradict each other, prove nothing.
    status, stats = attempt.status, attempt.stats(parse_time)
    if failure:
        status = "unknown" if attempt.model is None else "satisfiable"
        stats.pop("proved_by", None)
    code = _answer(status, stats)
    if attempt.model is not None:
        print_model(attempt.model, formula)
    return _complain(f"{path}: {failure}") if failure else code


def _report(problem: Problem | None, event: Event) -> None:
    sign = problem.in_own_units(1) if problem else 1
    if isinstance(event, Improvement):
        print(f"o {sign * event.cost}", flush=True)
    elif isinstance(event, LowerBound):
        print(f"c {'LB' if sign > 0 else 'UB'} {sign * event.cost}", flush=True)


def _answer(status: Status, stats: Mapping[str, object]) -> int:
    words, code = _ANSWERS[status]
    print("c stats", json.dumps(stats))
    print("s", words)
    return code


def _complain(message: str) -> int:
    print(message, file=sys.stderr, flush=True)
    return _FAILED

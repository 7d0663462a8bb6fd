"""Solving one file, with output in the MaxSAT Evaluation's protocol."""

from __future__ import annotations

import json
import sys
import time
import warnings
from collections.abc import Mapping

import numpy as np

from maxsat.cli.stopping import Stopped, StopRequests
from maxsat.formula import FormulaError, Model, read
from maxsat.presets import Configuration
from maxsat.proof import ProofFile
from maxsat.search.bounds import Event, Improvement, LowerBound
from maxsat.solving import Attempt, Status, UnsupportedError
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
    started = time.process_time()
    try:
        with stop.interrupting():
            formula = read(path)
            parse_time = time.process_time() - started
            attempt = Attempt(formula, configuration, _report, proof=proof)
    except Stopped:
        spent = round(time.process_time() - started, 4)
        return _answer("unknown", None, summarise([]) | {"parse_time": spent, "solve_time": spent})
    except FormulaError as error:
        return _complain(str(error))
    except UnsupportedError as error:
        print(f"c unsupported: {error}")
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
        status = "unknown" if attempt.bounds.model is None else "satisfiable"
        stats.pop("proved_by", None)
    code = _answer(status, attempt.bounds.model, stats)
    return _complain(f"{path}: {failure}") if failure else code


def _report(event: Event) -> None:
    if isinstance(event, Improvement):
        print(f"o {event.cost}", flush=True)
    elif isinstance(event, LowerBound):
        print(f"c LB {event.cost}", flush=True)


def _answer(status: Status, model: Model | None, stats: Mapping[str, object]) -> int:
    words, code = _ANSWERS[status]
    print("c stats", json.dumps(stats))
    print("s", words)
    if model is not None:
        print("v", (model.view(np.uint8) + ord("0")).tobytes().decode())
    return code


def _complain(message: str) -> int:
    print(message, file=sys.stderr, flush=True)
    return _FAILED

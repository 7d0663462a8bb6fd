"""Judge a saved answer."""

from __future__ import annotations

import gzip
import math
import sys
import zlib
from dataclasses import replace
from pathlib import Path

from maxsat import formula
from maxsat_bench.errors import InputError
from maxsat_bench.judge.evidence import examine
from maxsat_bench.judge.instance import Reference, judge_instance
from maxsat_bench.judge.verdict import Submission, Verdict
from maxsat_bench.run.measure import Measurement
from maxsat_bench.text import decode


def check(instance: Path, output: Path, reference: Reference = None) -> Verdict:
    """The verdict on a solver's saved stdout (`-` for stdin), as if it had ended within its limits.

    Raises InputError if either file cannot be read.
    """
    stdout = _read_output(output)
    try:
        evidence = examine(formula.read(instance), stdout, b"")
    except formula.FormulaError as error:
        raise InputError(str(error)) from None
    ended_normally = Measurement(cpu_time=0, wall_time=0, peak_memory_mb=0, exit_code=0)
    run = Submission("the solver", ended_normally, evidence, math.inf, sys.maxsize)
    judged = judge_instance([run], reference)
    verdict = judged.verdicts[0]
    reason = "; ".join(filter(None, [verdict.reason, judged.reference_problem]))
    return replace(verdict, reason=reason)


def _read_output(path: Path) -> bytes:
    try:
        content = sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()
        if content.startswith(b"\x1f\x8b"):
            content = gzip.decompress(content)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    return decode(content).encode()

"""Judge a saved answer."""

from __future__ import annotations

import gzip
import math
import os
import sys
import tempfile
import zlib
from pathlib import Path

from maxsat import formula
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.certification import Certification
from maxsat_bench.instances.references.known import Reference
from maxsat_bench.judge.evidence import examine
from maxsat_bench.judge.instance import judge_instance
from maxsat_bench.judge.verdict import Submission, Verdict
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.veripb import ProofCheck, run_checker
from maxsat_bench.text import decode


def check(
    instance: Path, output: Path, reference: Reference = None, proof: Path | None = None
) -> Verdict:
    """The verdict on a solver's saved stdout (`-` for stdin), as if it had ended within its limits.

    Raises InputError if a file cannot be read.
    """
    stdout = _read_output(output)
    try:
        problem = formula.read(instance)
    except formula.FormulaError as error:
        raise InputError(str(error)) from None
    ended_normally = Measurement(cpu_time=0, wall_time=0, peak_memory_mb=0, exit_code=0)
    run = Submission(
        "the solver",
        ended_normally,
        examine(problem, stdout, b""),
        math.inf,
        sys.maxsize,
        proof=_check_proof(problem, proof) if proof else None,
    )
    judged = judge_instance([run], reference)
    return judged.verdicts[0].noting(judged.reference_problem or "")


def _check_proof(problem: formula.Formula | formula.Problem, proof: Path) -> ProofCheck:
    if isinstance(problem, formula.Problem):
        raise InputError(f"{proof}: proofs of pseudo-Boolean constraints are not checked")
    if not proof.is_file() or not os.access(proof, os.R_OK):
        raise InputError(f"{proof}: there is no proof to read")
    unlimited = Certification(check_time=math.inf, check_memory=sys.maxsize)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "instance.wcnf")
        formula.write(problem, copy)
        return run_checker(copy, proof, unlimited)


def _read_output(path: Path) -> bytes:
    try:
        content = sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()
        if content.startswith(b"\x1f\x8b"):
            content = gzip.decompress(content)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    return decode(content).encode()

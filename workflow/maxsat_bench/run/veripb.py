"""Runs the proof checker VeriPB, and reads what it says.

Its exit code alone says little. It exits with 0 on a proof that assumes what it should derive, and
with 1 on a formula or a proof version that it cannot read.
"""

import os
import re
import shutil
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeAlias

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.files import hash_file
from maxsat_bench.run.measure import Measurement, measure

VARIABLE = "MAXSAT_BENCH_VERIPB"
ADVICE = f"cargo install veripb --version 3.0.2 --locked, or set {VARIABLE} to its path"

Outcome: TypeAlias = Literal[
    # The checker's word on the proof.
    "verified",
    "rejected",
    # The checker had no word to say.
    "no checker",
    "checker failed",
    "out of time",
    "out of memory",
    # There was nothing to give it.
    "no proof",
    "cut off",
    "too large",
    "disk full",
]

_BANNER = "Running VeriPB version 3."
_BOUNDS = re.compile(r"^s VERIFIED BOUNDS (-?\d{1,99}|INF) <= obj <= (-?\d{1,99}|INF)$", re.M)
_NO_CONCLUSION = "s VERIFIED NO CONCLUSION"
_ASSUMPTIONS = "Warning: The proof used unchecked assumptions"
_HARMLESS_WARNING = re.compile(
    r"Warning: (Switching from checked to unchecked deletion|A witness must be specified"
    r"|(En|Dis)abling strengthening to core mode)"
)
_REJECTION = re.compile(
    r"(Verification|Checking|Parsing) error at|Syntax error while parsing proof"
    r"|The proof is missing"
)
_BEYOND_THE_CHECKER = re.compile(r"has not been implemented|but found version|proofs of version")
_LONGEST_DETAIL = 300


@dataclass(frozen=True)
class ProofCheck:
    """Plain data. Whether it bears out the solver's claim is for the judge to say."""

    outcome: Outcome
    size: int | None = None
    """Of the proof, in bytes."""
    seconds: float | None = None
    """The checker's CPU time."""
    lower: int | Literal["unsat"] | None = None
    upper: int | None = None
    detail: str = ""
    checker: str | None = None
    """The hash of its program."""
    is_whole: bool = True
    """Whether the proof has its last line."""

    @property
    def optimum(self) -> int | Literal["unsat"] | None:
        """What the proof settles the instance at, if it does."""
        return self.lower if self.lower in ("unsat", self.upper) else None


def find_checker() -> Path | None:
    cargo = os.environ.get("CARGO_HOME") or os.path.expanduser("~/.cargo")  # noqa: PTH111
    given = os.environ.get(VARIABLE)
    names = [given] if given else ["veripb", f"{cargo}/bin/veripb"]
    found = next(filter(None, map(shutil.which, names)), None)
    return Path(found).absolute() if found else None


def run_checker(instance: Path, proof: Path, limits: Certification) -> ProofCheck:
    """The instance must be as `maxsat.write` writes it: VeriPB silently drops the rest of a file
    at the first line that is not UTF-8.
    """
    size, checker = proof.stat().st_size, find_checker()
    if checker is None:
        return ProofCheck("no checker", size)
    files = [str(instance.absolute()), str(proof.absolute())]
    with tempfile.TemporaryDirectory() as folder:
        used = measure(
            [str(checker), "--wcnf", *files],
            time_limit=limits.check_time,
            # The mapped proof counts as resident, though the kernel can drop it at any time.
            memory_limit=limits.check_memory * MEGABYTE + size,
            output=Path(folder),
        )
        stdout, stderr = (_plain_text(Path(folder, name)) for name in ("stdout", "stderr"))
    stderr = stderr.replace(f"{files[1]}:", "line ").replace(files[0], "the instance")
    said = _interpret(used, stdout, stderr)
    return replace(said, size=size, seconds=used.cpu_time, checker=hash_file(checker))


def _plain_text(log: Path) -> str:
    return re.sub(r"\x1b\[[\d;]*m", "", log.read_bytes().decode(errors="replace"))


def _interpret(used: Measurement, stdout: str, stderr: str) -> ProofCheck:
    if used.limit == "memory" or re.search(r"^memory allocation of \d+ bytes", stderr, re.M):
        return ProofCheck("out of memory")
    if used.limit:
        return ProofCheck("out of time")
    if not stdout.startswith(_BANNER):
        return ProofCheck("checker failed", detail=_one_line(f"it is not VeriPB 3. {stderr}"))
    if used.exit_code == 0:
        return _accepted(stdout, stderr)
    error = re.search(r"^Error: (.*)(?:\s+Caused by:\s+(.*))?", stderr, re.M)
    if used.exit_code != 1 or not error:
        ending = f"signal {used.signal}" if used.signal else f"exit code {used.exit_code}"
        return ProofCheck("checker failed", detail=_one_line(f"{ending}. {stderr}"))
    cause = ": ".join(part.rstrip("!") for part in error.groups() if part)
    is_rejection = _REJECTION.match(cause) and not _BEYOND_THE_CHECKER.search(cause)
    detail = _one_line(cause.partition(" Rerun with")[0])
    return ProofCheck("rejected" if is_rejection else "checker failed", detail=detail)


def _accepted(stdout: str, stderr: str) -> ProofCheck:
    if _ASSUMPTIONS in stdout:
        return ProofCheck("rejected", detail="it rests on unchecked assumptions")
    for line in f"{stdout}\n{stderr}".splitlines():
        if line.startswith("Warning") and not _HARMLESS_WARNING.match(line):
            return ProofCheck("checker failed", detail=_one_line(line))
    if bounds := _BOUNDS.search(stdout):
        lower, upper = (None if text == "INF" else int(text) for text in bounds.groups())
        return ProofCheck("verified", lower="unsat" if lower is None else lower, upper=upper)
    if _NO_CONCLUSION in stdout:
        return ProofCheck("verified")
    return ProofCheck("checker failed", detail="it gave no verdict")


def _one_line(text: str) -> str:
    words = " ".join(text.partition("Stack backtrace")[0].split())
    return "".join(filter(str.isprintable, words[:_LONGEST_DETAIL])).rstrip(".")

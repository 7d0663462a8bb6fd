"""Small misbehaving solvers, run for real and judged. Each one ends by itself within a minute."""

from __future__ import annotations

import json
import sys
import tempfile
import textwrap
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

import psutil

from maxsat.formula import Formula, from_clauses
from maxsat_bench.judge import Evidence, Submission, Verdict, examine, judge_instance
from maxsat_bench.run.measure import Measurement, measure

# The models 100, 010 and 110 cost 2, 3 and 5; 000 breaks the hard clause.
FORMULA = from_clauses([[1, 2]], [[-1], [-2], [-3]], [2, 3, 4])
OPTIMAL = "o 2\ns OPTIMUM FOUND\nv 100\n"

_PRELUDE = f"""
import os, signal, sys, time
signal.alarm(60)
OPTIMAL, MB = {OPTIMAL!r}, 1 << 20

def say(text):
    sys.stdout.write(text)
    sys.stdout.flush()

def burn(seconds):
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        sum(range(2000))

def touch(megabytes):
    return b"x" * (megabytes * MB)

def child(work, *arguments):
    pid = os.fork()
    if not pid:
        signal.alarm(60)
        work(*arguments)
        os._exit(0)
    return pid
"""


def mock(script: str) -> list[str]:
    return [sys.executable, "-I", "-S", "-c", _PRELUDE + textwrap.dedent(script)]


def printing(text: str, exit_code: int = 0) -> list[str]:
    return ["sh", "-c", f'printf %s "$1"; exit {exit_code}', "sh", text]


@dataclass(frozen=True)
class Outcome:
    submission: Submission
    stdout: bytes
    stderr: bytes

    @property
    def used(self) -> Measurement:
        return self.submission.measurement

    @property
    def verdict(self) -> Verdict:
        return judge_instance([self.submission], None).verdicts[0]

    @property
    def result(self) -> tuple[str, int | None]:
        return self.verdict.status, self.verdict.cost


def run(
    command: list[str] | str,
    *,
    seconds: float = 30,
    megabytes: int = 1000,
    formula: Formula = FORMULA,
    name: str = "mock",
    trusted: bool = False,
    wall: float | None = None,
    grace: float = 2,
) -> Outcome:
    """Measure a command or a mock's script, and pass the records through JSON as the store does."""
    with tempfile.TemporaryDirectory() as folder:
        used = measure(
            mock(command) if isinstance(command, str) else command,
            time_limit=seconds,
            memory_limit=megabytes << 20,
            output=Path(folder),
            wall_limit=wall,
            grace=grace,
        )
        stdout, stderr = (Path(folder, log).read_bytes() for log in ("stdout", "stderr"))
    evidence = examine(formula, stdout, stderr)
    assert Measurement(**json.loads(json.dumps(asdict(used)))) == used
    assert Evidence(**json.loads(json.dumps(asdict(evidence), allow_nan=False))) == evidence
    submission = Submission(name, used, evidence, seconds, megabytes << 20, trusted, wall)
    return Outcome(submission, stdout, stderr)


def is_running(pid: int) -> bool:
    try:
        return bool(psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)

"""Runs that say nothing about the solver, because it never started or the machine failed it.

They are no results: each is counted as missing, fails the command, and is tried again.
"""

import re
import resource
import signal
from collections.abc import Mapping
from typing import Any

from maxsat_bench.experiment.limits import MEGABYTE, Limits
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.measure.supervisor.logs import without_time_stamps

OUT_OF_MEMORY = re.compile(
    rb"MemoryError|bad_alloc|OutOfMemory|(?i:out of memory|cannot allocate memory)"
    rb"|memory allocation of \d+ bytes failed"
)
LAST_WORDS_BYTES = 2000

# What a shell and the dynamic loader exit with if a program or library cannot be run or found.
_CANNOT_RUN = (126, 127)
_LAUNCHERS_WORDS = re.compile(
    "not found|No such file|Permission denied|cannot execute|error while loading shared libraries"
)
_SHELLS_NOT_FOUND = re.compile(r"\d: \S+: (command )?not found$")
_START_CPU_SECONDS, _START_WALL_SECONDS = 0.25, 0.75
_ANSWER_LINE = re.compile(rb"^[osv][ \t]", re.MULTILINE)
_STATUS_LINE = re.compile(rb"^s[ \t]+(OPTIMUM|UNSAT|SAT)", re.MULTILINE)
_ANSWERS = ("status_lines", "claimed_cost", "impossible_cost", "checked_cost", "broken_clause")
_NORMAL_ENDINGS = (0, 10, 20, 30)
_REFUSALS = re.compile(
    rb"No space left on device|Disk quota exceeded|Input/output error|Stale file handle"
    rb"|Too many open files in system|(?i:can(?:no|')t fork|fork: re(?:try|source))"
)
_TOO_LARGE = re.compile(rb"File size limit exceeded|File too large")


def why_no_result(used: Measurement, limits: Limits, stdout: bytes, stderr: bytes) -> str | None:
    if used.limit:
        return None
    stdout = without_time_stamps(stdout)
    last_line = stderr.rstrip().rpartition(b"\n")[2][-300:].decode(errors="replace")
    last_error = "".join(filter(str.isprintable, last_line))
    is_silent = not stdout.strip()
    if _never_started(used, last_error, is_silent) and not _ANSWER_LINE.search(stdout):
        ending = ": ".join(filter(None, [f"exit code {used.exit_code}", last_error]))
        return f"the solver did not start ({ending})"
    if used.exit_code in _NORMAL_ENDINGS and _STATUS_LINE.search(stdout):
        return None
    last_words = stdout[-LAST_WORDS_BYTES:] + b"\n" + stderr[-LAST_WORDS_BYTES:]
    cause = used.shortage or _inherited_limit(used, limits, last_words)
    if not cause and (refusal := _REFUSALS.search(last_words)):
        cause = refusal[0].decode()
    return f"the machine failed the solver: {cause}" if cause else None


def was_stored_unstarted(record: Mapping[str, Any]) -> bool:
    """The first release stored such runs like any other."""
    evidence = record.get("evidence")
    if "made_at" in record or not evidence:
        return False
    if any(evidence[name] not in (None, []) for name in _ANSWERS):
        return False
    return _never_started(Measurement(**record["measurement"]), evidence["last_error"], True)


def _never_started(used: Measurement, last_error: str, is_silent: bool) -> bool:
    """A solver that has worked or spoken did start, whatever it then exits with."""
    if used.cpu_time > _START_CPU_SECONDS:
        return False
    if used.wall_time > _START_WALL_SECONDS and not used.starved:
        return False
    if used.exit_code in _CANNOT_RUN:
        return is_silent or bool(_LAUNCHERS_WORDS.search(last_error))
    # A script that pipes the solver's output, or tidies up after it, exits with 0 all the same.
    return used.exit_code == 0 and bool(_SHELLS_NOT_FOUND.search(last_error))


def _inherited_limit(used: Measurement, limits: Limits, last_words: bytes) -> str | None:
    """The solver has the harness's own `ulimit`s, which are no part of the experiment."""

    def died_of(*numbers: int) -> bool:
        # A shell reports its child's signal as an exit code.
        return any(used.signal == n or used.exit_code == 128 + n for n in numbers)

    size = _soft_limit(resource.RLIMIT_FSIZE)
    if size < float("inf") and (died_of(signal.SIGXFSZ) or _TOO_LARGE.search(last_words)):
        return f"files may have only {size:,} bytes here (ulimit -f)"
    seconds = _soft_limit(resource.RLIMIT_CPU)
    if used.cpu_time > 0.9 * seconds and died_of(signal.SIGXCPU, signal.SIGKILL):
        return f"a process may use only {seconds:,} s of CPU time here (ulimit -t)"
    for flag, kind in (("-v", resource.RLIMIT_AS), ("-d", resource.RLIMIT_DATA)):
        memory = _soft_limit(kind) / MEGABYTE
        if memory < limits.memory_mb and OUT_OF_MEMORY.search(last_words):
            return f"a process may have only {memory:,.0f} MB here (ulimit {flag})"
    return None


def _soft_limit(kind: int) -> float:
    limit = resource.getrlimit(kind)[0]
    return float("inf") if limit == resource.RLIM_INFINITY else limit

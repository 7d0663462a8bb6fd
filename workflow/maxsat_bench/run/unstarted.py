"""Runs in which the solver never started. They say nothing about it, so they are not results."""

import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from maxsat_bench.files import write_atomically
from maxsat_bench.text import counted

# What a shell and the dynamic loader exit with if a program or library cannot be run or found.
_CANNOT_RUN = (126, 127)
_ANSWER_LINE = re.compile(rb"^[osv][ \t]", re.MULTILINE)
_ANSWERS = ("status_lines", "claimed_cost", "impossible_cost", "checked_cost", "broken_clause")


def why_unstarted(exit_code: int | None, stdout: bytes, stderr: bytes) -> str | None:
    last_error = stderr.rstrip().rpartition(b"\n")[2][-300:].decode(errors="replace")
    if not _sounds_unstarted(exit_code, last_error) or _ANSWER_LINE.search(stdout):
        return None
    printable = "".join(filter(str.isprintable, last_error))
    return ": ".join(filter(None, [f"exit code {exit_code}", printable]))


def is_unstarted(record: Mapping[str, Any]) -> bool:
    """Version 1 stored such runs like any other."""
    evidence = record.get("evidence")
    if not evidence or any(evidence.get(name) not in (None, []) for name in _ANSWERS):
        return False
    return _sounds_unstarted(record["measurement"]["exit_code"], evidence["last_error"])


def _sounds_unstarted(exit_code: int | None, last_error: str) -> bool:
    # A script that pipes the solver's output, or tidies up after it, exits with 0 all the same.
    is_shells = re.search(r"\d: \S+: (command )?not found$", last_error)
    return exit_code in _CANNOT_RUN or (exit_code == 0 and bool(is_shells))


class Unstarted:
    """Those of one invocation, so that each is tried once and the summary can name them."""

    def __init__(self, scratch: Path) -> None:
        self._folder = scratch / "unstarted"

    def __contains__(self, key: str) -> bool:
        return (self._folder / key).exists()

    def add(self, key: str, solver: str, reason: str) -> None:
        write_atomically(self._folder / key, f"{reason}\n{solver}".encode(errors="replace"))

    def describe(self) -> list[str]:
        notes = [path.read_text("utf-8").partition("\n") for path in self._folder.glob("[!.]*")]
        reasons = {solver: reason for reason, _, solver in notes}
        return [
            f"NOT STARTED: {counted(count, 'run')} of {solver} ({reasons[solver]}). "
            "Nothing was stored, so the same command tries again."
            for solver, count in sorted(Counter(solver for _, _, solver in notes).items())
        ]

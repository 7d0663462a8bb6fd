"""A run's proof: held to its size while it is written, and checked as soon as the run has ended."""

import os
import re
import shutil
import stat
import threading
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Self

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.files import hash_file
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.veripb import ProofCheck, find_checker, run_checker

_POLL_SECONDS = 0.05
_LAST_LINE = re.compile(rb"end\s+pseudo-Boolean\s+proof\s*[;\n]")
_TAIL_BYTES = 1 << 16


class ProofFile:
    """While this is open, a proof that passes its cap is emptied whenever it has grown.

    A limit on file size would kill the solver, and so let the cap decide what counts as solved.
    """

    def __init__(self, path: Path, limits: Certification) -> None:
        self.path = path
        self._limits = limits
        self._size = 0
        self._closed = threading.Event()
        self._watcher = threading.Thread(target=self._watch, daemon=True)

    def __enter__(self) -> Self:
        self._watcher.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        self._watcher.join()
        self._hold_to_cap()

    @property
    def exists(self) -> bool:
        return not self._is_too_large and self.path.is_file() and self.path.stat().st_size > 0

    @property
    def _is_too_large(self) -> bool:
        return self._size > self._limits.max_proof_size

    def _watch(self) -> None:
        while not self._closed.wait(_POLL_SECONDS):
            self._hold_to_cap()

    def _hold_to_cap(self) -> None:
        with suppress(OSError):
            self._size = max(self._size, self.path.stat().st_size)
            own = self.path.lstat()
            # A link's other name may be a file of the user's.
            if self._is_too_large and stat.S_ISREG(own.st_mode) and own.st_nlink == 1:
                os.truncate(self.path, 0)

    def check(self, instance: Path, solver: Measurement) -> ProofCheck:
        if self._is_too_large:
            return ProofCheck("too large", self._size)
        is_whole = self.exists and self._has_last_line()
        if not is_whole:
            if shutil.disk_usage(self.path.parent).free < MEGABYTE:
                return ProofCheck("disk full", self._size)
            if not self.exists:
                return ProofCheck("no proof")
            if solver.limit or solver.signal:
                return ProofCheck("cut off", self._size)
        return replace(run_checker(instance, self.path, self._limits), is_whole=is_whole)

    def _has_last_line(self) -> bool:
        with self.path.open("rb") as file:
            file.seek(max(0, self.path.stat().st_size - _TAIL_BYTES))
            return bool(_LAST_LINE.search(file.read()))


def may_do_better(earlier: ProofCheck, then: Certification, now: Certification) -> bool:
    """Whether what kept the checker from a verdict has changed."""
    checker = find_checker()
    if checker is None:
        return False
    match earlier.outcome:
        case "no checker" | "disk full":
            return True
        case "checker failed":
            return hash_file(checker) != earlier.checker
        case "out of time":
            return now.check_time > then.check_time
        case "out of memory":
            return now.check_memory > then.check_memory
        case "too large":
            return now.max_proof_size >= (earlier.size or 0)
    return False

"""Makes runs, one at a time. Several workers can share one list of runs."""

import shlex
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

from maxsat.formula import write
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.files import hash_file, hash_value, signature
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.run.formats import Checker, FormatFinder
from maxsat_bench.run.machine import cpu_model
from maxsat_bench.run.staging import launch
from maxsat_bench.run.store import Store
from maxsat_bench.run.unstarted import Unstarted, why_unstarted
from maxsat_bench.terminal import say


@dataclass(frozen=True)
class Run:
    solver: Solver
    instance: Instance
    limits: Limits
    seed: int | None

    @cached_property
    def key(self) -> str:
        """Names play no part, so a renamed solver or a moved instance is not run again."""
        solver, limits = self.solver, self.limits
        what = [solver.portable_command, solver.version, solver.format, self.instance.facts.hash]
        return hash_value([*what, float(limits.time), limits.memory_mb, self.seed])[:32]

    def changed_file(self) -> Path | None:
        """A file that is no longer what it was when the key was computed."""
        files = {**self.solver.signatures, self.instance.path: self.instance.facts.signature}
        touched = (path for path, then in files.items() if signature(path) != then)
        return next((path for path in touched if not self._has_same_content(path)), None)

    def _has_same_content(self, path: Path) -> bool:
        """A script may `chmod` or rebuild the binary beside it in every run."""
        try:
            return (
                path in self.solver.companions and hash_file(path) == self.solver.companions[path]
            )
        except OSError:
            return False


class Worker:
    def __init__(
        self,
        store: Store,
        scratch: Path,
        on_finish: Callable[[], object],
        is_right: Checker | None = None,
    ) -> None:
        """With `is_right` to judge its trials, it finds out which format a command needs."""
        self._store = store
        self._scratch = scratch.absolute()
        self._on_finish = on_finish
        self._reported: set[Path] = set()
        self._unstarted = Unstarted(self._scratch)
        self._formats = FormatFinder(self._scratch, is_right) if is_right else None

    def work(self, runs: Sequence[Run]) -> None:
        if any(run.solver.compiled for run in runs):
            self._compile()
        taken_by_others = [run for run in runs if not self._attempt(run, wait=False)]
        # The worker that has one of these may die before it finishes.
        for run in taken_by_others:
            self._attempt(run, wait=True)

    def _compile(self) -> None:
        """Fill numba's cache, which is for one kind of CPU, so that no run is charged for it."""
        with self._store.claim(hash_value(cpu_model())):
            command = [sys.executable, "-m", "maxsat", "--compile"]
            done = subprocess.run(command, capture_output=True, text=True, cwd=self._scratch)
        if done.returncode:
            raise InputError(f"the built-in solvers did not compile:\n{done.stderr.strip()}")

    def _attempt(self, run: Run, wait: bool) -> bool:
        with self._store.claim(run.key, wait) as claimed:
            is_open = claimed and self._store.is_wanted(run.key) and run.key not in self._unstarted
            if is_open and self._is_current(run):
                with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                    self._make(run, Path(folder))
            return claimed

    def _make(self, run: Run, folder: Path) -> None:
        solver, path = run.solver, run.instance.path
        format_ = solver.format
        if format_ is None and self._formats:
            format_ = self._formats.needed_format(solver, run.instance, run.limits)
        if format_:
            path = folder / "instance.wcnf"
            write(read_again(run.instance.path), path, format=format_)
        measurement, stdout, stderr = launch(solver, path, run.limits, folder)
        if not self._is_current(run):
            return
        if reason := why_unstarted(measurement.exit_code, stdout, stderr):
            self._unstarted.add(run.key, solver.name, reason)
            self._on_finish()
            return
        record = {
            "command": shlex.join(solver.portable_command),
            "solver_version": solver.version,
            "instance_hash": run.instance.facts.hash,
            "time_limit": run.limits.time,
            "memory_limit_mb": run.limits.memory_mb,
            "seed": solver.options.get("seed", run.seed),
            "host": socket.gethostname(),
            "cpu_model": cpu_model(),
            "measurement": asdict(measurement),
            "made_at": time.time(),
            "found_format": None if solver.format else format_,
        }
        self._store.add(run.key, record, stdout, stderr)
        self._on_finish()

    def _is_current(self, run: Run) -> bool:
        changed = run.changed_file()
        if changed and changed not in self._reported:
            self._reported.add(changed)
            say(f"{changed} has changed since the start, so its runs are left for the next time.")
        return changed is None

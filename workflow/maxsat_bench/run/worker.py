"""Makes runs, one at a time. Several workers can share one list of runs."""

import shlex
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

from maxsat.formula import write
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import MEGABYTE, Limits
from maxsat_bench.experiment.solvers import INSTANCE, Solver
from maxsat_bench.files import hash_value, signature
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.run.machine import cpu_model
from maxsat_bench.run.measure import measure
from maxsat_bench.run.store import Store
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
        return next((path for path, then in files.items() if signature(path) != then), None)


class Worker:
    def __init__(self, store: Store, scratch: Path, on_finish: Callable[[], object]) -> None:
        self._store = store
        self._scratch = scratch.absolute()
        self._on_finish = on_finish
        self._reported: set[Path] = set()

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
            if claimed and not self._store.is_finished(run.key) and self._is_current(run):
                with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                    self._make(run, Path(folder))
            return claimed

    def _make(self, run: Run, folder: Path) -> None:
        solver, path = run.solver, run.instance.path
        if solver.format:
            path = folder / "instance.wcnf"
            write(read_again(run.instance.path), path, format=solver.format)
        measurement = measure(
            [word.replace(INSTANCE, str(path)) for word in solver.command],
            time_limit=run.limits.time,
            memory_limit=run.limits.memory_mb * MEGABYTE,
            output=folder,
        )
        if not self._is_current(run):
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
        }
        stdout, stderr = ((folder / name).read_bytes() for name in ("stdout", "stderr"))
        self._store.add(run.key, record, stdout, stderr)
        self._on_finish()

    def _is_current(self, run: Run) -> bool:
        changed = run.changed_file()
        if changed and changed not in self._reported:
            self._reported.add(changed)
            say(f"{changed} has changed since the start, so its runs are left for the next time.")
        return changed is None

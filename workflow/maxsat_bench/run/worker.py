"""Makes runs, one at a time. Several workers can share one list of runs."""

import shlex
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import asdict
from pathlib import Path

from maxsat.formula import write
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.solvers import PROOF
from maxsat_bench.files import hash_value
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.run.definition import Run
from maxsat_bench.run.failures import why_no_result
from maxsat_bench.run.formats import Checker, Format, FormatFinder
from maxsat_bench.run.giving import give
from maxsat_bench.run.machine import cpu_model
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.proofs import ProofFile
from maxsat_bench.run.staging import launch, proof_path
from maxsat_bench.run.store import Record, Store
from maxsat_bench.run.translating import with_own_costs
from maxsat_bench.terminal import say


class Worker:
    def __init__(
        self,
        store: Store,
        scratch: Path,
        on_finish: Callable[[Run], object],
        is_right: Checker | None = None,
    ) -> None:
        """With `is_right` to judge its trials, it finds out which format a command needs."""
        self._store = store
        self._scratch = scratch.absolute()
        self._on_finish = on_finish
        self._reported: set[Path] = set()
        self._started = time.time()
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
            is_open = claimed and self._store.is_wanted(run.key)
            if not is_open or self._store.has_failed_since(run.key, self._started):
                return claimed
            with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                failure = self._change(run) or self._make(run, Path(folder))
            if failure:
                self._store.note_failure(run.key, failure)
        self._on_finish(run)
        return True

    def _make(self, run: Run, folder: Path) -> str | None:
        """Store the run, or return why it is no result."""
        solver, format_ = run.solver, self._format_for(run)
        path, goal, translator, is_provable = give(run, format_, folder)
        checked = folder / "checked.wcnf"
        if is_provable:
            _copy_for_checker(path, checked, format_)
        proof = ProofFile(proof_path(folder), run.certification)
        with proof if solver.takes(PROOF) else nullcontext():
            measurement, stdout, stderr = launch(solver, path, run.limits, folder, goal, translator)
        if translator:
            measurement = with_own_costs(measurement, stdout)
        if failure := self._change(run) or why_no_result(measurement, run.limits, stdout, stderr):
            return failure
        record = _record(run, measurement, format_)
        if is_provable:
            # Here and now, so that it has this worker's core to itself and no proofs pile up.
            record["proof"] = asdict(proof.check(checked, measurement))
            record["certification"] = asdict(run.certification)
        is_kept = is_provable and run.certification.keep_proofs and proof.exists
        self._store.add(run.key, record, stdout, stderr, proof.path if is_kept else None)
        return None

    def _format_for(self, run: Run) -> Format | None:
        stated = run.solver.format
        if stated == "opb" and not run.instance.facts.pseudo_boolean:
            stated = None
        if stated or not self._formats:
            return stated
        return self._formats.needed_format(run.solver, run.instance, run.limits)

    def _change(self, run: Run) -> str | None:
        changed = run.changed_file()
        if changed and changed not in self._reported:
            self._reported.add(changed)
            say(f"{changed} has changed since the start, so its runs are left for the next time.")
        return f"{changed.name} changed during the experiment" if changed else None


def _copy_for_checker(given: Path, copy: Path, format_: Format | None) -> None:
    """A solver may rewrite the file that it is given, as preprocessors do."""
    if format_ == "old":
        write(read_again(given), copy)
    else:
        shutil.copyfile(given, copy)


def _record(run: Run, measurement: Measurement, format_: Format | None) -> Record:
    solver = run.solver
    return {
        "solver": solver.name,
        "command": shlex.join(run.portable_command),
        "solver_version": solver.version,
        "instance_hash": run.instance.facts.hash,
        "time_limit": run.limits.time,
        "memory_limit_mb": run.limits.memory_mb,
        "wall_limit": run.limits.wall,
        "grace": run.limits.grace,
        "threads": solver.threads,
        "seed": solver.options.get("seed", run.seed),
        "host": socket.gethostname(),
        "cpu_model": cpu_model(),
        "measurement": asdict(measurement),
        "made_at": time.time(),
        "found_format": None if solver.format or run.instance.facts.pseudo_boolean else format_,
    }

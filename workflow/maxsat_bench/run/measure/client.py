"""Hand a run to a supervisor process, and wait for its measurement."""

from __future__ import annotations

import atexit
import json
import os
import signal
import subprocess
import sys
import tempfile
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from maxsat_bench.experiment.limits import USUAL_GRACE
from maxsat_bench.run.measure.measurement import Measurement
from maxsat_bench.run.measure.supervisor.logs import Goal

MEMORY_VARIABLE = "MAXSAT_BENCH_MEMORY_MB"
"""Gives a solver its limit, so that a JVM can size its heap."""

# Numerical libraries start a spinning thread for each core, which would be charged to the solver.
_SINGLE_THREADED = dict.fromkeys(
    (
        "OPENBLAS_NUM_THREADS",
        "MKL_NUM_THREADS",
        "BLIS_NUM_THREADS",
        "VECLIB_MAXIMUM_THREADS",
        "NUMEXPR_NUM_THREADS",
        "NUMBA_NUM_THREADS",
    ),
    "1",
)

# Imported as a top-level package, so that none of the harness is loaded with it.
_START = "import sys; sys.path[:] = sys.argv[2:]; from supervisor.serve import serve; serve()"


class _Supervisor:
    """A child process that measures one run at a time."""

    def __init__(self) -> None:
        search_path = [str(Path(__file__).parent), *filter(None, sys.path)]
        # In a session of its own it outlives a kill of our process group, and can clear up.
        self.process = subprocess.Popen(
            [sys.executable, "-I", "-S", "-c", _START, str(os.getpid()), *search_path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(json.dumps(request).encode() + b"\n")
        self.process.stdin.flush()
        solver = None
        for line in self.process.stdout:
            reply: dict[str, Any] = json.loads(line)
            if "started" not in reply:
                return reply
            solver = reply["started"]
        if self.process.wait() < 0 and solver is not None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(solver, signal.SIGKILL)
        raise ChildProcessError("the process that measures the run was ended from outside")

    def close(self) -> None:
        """Return once the supervisor and any solver under it are gone."""
        self.process.terminate()
        self.process.communicate()


# Starting a supervisor costs far more than a run under it does, so idle ones are kept. They are
# filed by owner because a forked copy of this process must not talk to them.
_idle: defaultdict[int, list[_Supervisor]] = defaultdict(list)


def _take_supervisor() -> _Supervisor:
    while True:
        try:
            supervisor = _idle[os.getpid()].pop()
        except IndexError:
            return _Supervisor()
        if supervisor.process.poll() is None:
            return supervisor
        supervisor.close()


@atexit.register
def _close_idle_supervisors() -> None:
    for supervisor in _idle.pop(os.getpid(), []):
        supervisor.close()


def measure(
    command: list[str],
    *,
    time_limit: float,
    memory_limit: int,
    output: Path,
    wall_limit: float | None = None,
    grace: float = USUAL_GRACE,
    threads: int = 1,
    goal: Goal = "maxsat",
) -> Measurement:
    """Run `command` in a private folder, within CPU seconds and bytes for its whole tree.

    Writes the bounded logs `output/stdout` and `output/stderr`. May be called from several threads
    or processes at once. Raises OSError if the logs cannot be written or the measuring fails: that
    says nothing about the solver. However the caller ends, the solver's processes end too.
    """
    output.mkdir(parents=True, exist_ok=True)
    program, *arguments = command
    told = {
        MEMORY_VARIABLE: str(memory_limit >> 20),
        "OMP_NUM_THREADS": str(threads),
    }
    request = {
        "command": [str(Path(program).absolute()) if os.sep in program else program, *arguments],
        "environment": {**os.environ, **_SINGLE_THREADED, **told},
        "limits": {"time": time_limit, "memory": memory_limit, "wall": wall_limit, "grace": grace},
        "threads": threads,
        "goal": goal,
        "output": str(output.absolute()),
        "scratch_root": tempfile.gettempdir(),
    }
    supervisor = _take_supervisor()
    try:
        reply = supervisor.ask(request)
        if "error" in reply:
            raise OSError(*reply["error"])
    except BaseException:
        supervisor.close()
        raise
    if reply["reusable"]:
        _idle[os.getpid()].append(supervisor)
    else:
        supervisor.close()
    return Measurement(**reply["measurement"])

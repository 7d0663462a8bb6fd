"""The folder through which the processes of one invocation of the workflow talk."""

import json
import os
import pickle
import signal
import socket
import threading
import time
from dataclasses import asdict, dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import psutil

from maxsat_bench.files import signature, write_atomically
from maxsat_bench.run.batches import Batch

if TYPE_CHECKING:
    from maxsat_bench.experiment.definition import Experiment
    from maxsat_bench.experiment.settings import Settings
    from maxsat_bench.run.definition import Run

_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Request:
    settings: "Settings"
    experiments: list["Experiment"]
    parallel_jobs: int
    on_cluster: bool


@dataclass(frozen=True)
class Schedule:
    experiments: list[str]
    """Those that have instances to run on."""
    pending_runs: int
    batches: list[Batch]
    has_unexamined_runs: bool
    notes: dict[str, list[str]] = field(default_factory=dict)
    """For each experiment's summary."""


class WorkFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._owner = folder / "owner.json"

    def open(self, request: Request) -> None:
        write_atomically(self.folder / "request.pickle", pickle.dumps(request))
        write_atomically(self._owner, json.dumps([socket.gethostname(), os.getpid()]).encode())

    def cancel(self) -> None:
        """Tell every step to stop, on whichever machine it is."""
        self._owner.unlink(missing_ok=True)

    def stop_when_abandoned(self) -> None:
        """Interrupt this process once the invocation is cancelled, or Snakemake has been killed."""

        def watch() -> None:
            try:
                host, pid = json.loads(self._owner.read_bytes())
                owner = psutil.Process(pid) if host == socket.gethostname() else None
                while self._owner.exists() and (owner is None or _is_alive(owner)):
                    time.sleep(_POLL_SECONDS)
            except (FileNotFoundError, psutil.NoSuchProcess):
                pass
            signal.pthread_kill(main_thread, signal.SIGTERM)

        main_thread = threading.get_ident()
        threading.Thread(target=watch, daemon=True).start()

    def request(self) -> Request:
        request: Request = pickle.loads((self.folder / "request.pickle").read_bytes())
        return request

    def set_schedule(self, schedule: Schedule, runs: list["Run"]) -> None:
        write_atomically(self.folder / "runs.pickle", pickle.dumps(runs))
        write_atomically(self.folder / "schedule.json", json.dumps(asdict(schedule)).encode())

    def schedule(self) -> Schedule:
        path = self.folder.absolute() / "schedule.json"
        return _read_schedule(path, signature(path))

    def runs(self, batch: int) -> list["Run"]:
        runs: list[Run] = pickle.loads((self.folder / "runs.pickle").read_bytes())
        bounds = self.schedule().batches[batch]
        return runs[bounds.start : bounds.stop]

    def count_run(self, batch: int) -> None:
        with (self.folder / f"{batch}.tally").open("ab") as tally:
            tally.write(b".")

    def counted_runs(self) -> int:
        return sum(tally.stat().st_size for tally in self.folder.glob("*.tally"))


@lru_cache(maxsize=1)
def _read_schedule(path: Path, _signature: str) -> Schedule:
    """Snakemake asks for every job's resources, and the schedule is as long as there are jobs."""
    saved = json.loads(path.read_bytes())
    return Schedule(**{**saved, "batches": [Batch(**batch) for batch in saved["batches"]]})


def _is_alive(process: psutil.Process) -> bool:
    return bool(process.is_running() and process.status() != psutil.STATUS_ZOMBIE)

"""Groups runs into jobs, since Snakemake takes longer over a job than many runs take."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from maxsat_bench.run.worker import Run

# A job's wall time must cover a solver that idles, its last words, and converting its instance.
_WALL_FACTOR, _SECONDS_PER_RUN, _STARTUP_SECONDS = 1.5, 10, 300
_WORKER_MEMORY_MB, _CONVERSION_MEMORY_MB = 512, 2048


@dataclass(frozen=True)
class Batch:
    """A slice of the pending runs, and what a job needs in order to make them all."""

    start: int
    stop: int
    runtime: int
    """In minutes."""
    mem_mb: int


def shared_batches(runs: Sequence[Run], workers: int) -> list[Batch]:
    """For one machine: every worker sees every run, so that none idles while runs are left."""
    return [_batch(runs, 0, len(runs))] * workers if runs else []


def separate_batches(runs: Sequence[Run], nodes: int, job_time: float) -> list[Batch]:
    """For a cluster: jobs of bounded length, and enough of them to fill the nodes."""
    most_runs = math.ceil(len(runs) / nodes)
    batches, start, seconds = [], 0, 0.0
    for index, run in enumerate(runs):
        if index > start and (index - start == most_runs or seconds + run.limits.time > job_time):
            batches.append(_batch(runs, start, index))
            start, seconds = index, 0.0
        seconds += run.limits.time
    return [*batches, _batch(runs, start, len(runs))] if runs else []


def _batch(runs: Sequence[Run], start: int, stop: int) -> Batch:
    own = runs[start:stop]
    seconds = sum(_WALL_FACTOR * run.limits.time + _SECONDS_PER_RUN for run in own)
    converts = any(run.solver.format or run.solver.is_command for run in own)
    overhead_mb = _CONVERSION_MEMORY_MB if converts else _WORKER_MEMORY_MB
    minutes = math.ceil((seconds + _STARTUP_SECONDS) / 60)
    return Batch(start, stop, minutes, max(run.limits.memory_mb for run in own) + overhead_mb)

"""Groups runs into jobs, since Snakemake takes longer over a job than many runs take."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from maxsat_bench.errors import InputError
from maxsat_bench.run.definition import Run
from maxsat_bench.run.machine import fair_parallelism
from maxsat_bench.text import counted

# A job's wall time must cover a solver that idles, its last words, and converting its instance.
_WALL_FACTOR, _SECONDS_PER_RUN, _STARTUP_SECONDS = 1.5, 8, 300
_WORKER_MEMORY_MB, _CONVERSION_MEMORY_MB = 512, 2048
# Snakemake takes about 19 ms over each job, so a large experiment gets longer ones.
_MOST_JOBS, _USUAL_JOB_SECONDS = 1000, 3600
WHOLE_MACHINE = 1_000_000


@dataclass(frozen=True)
class Batch:
    """A slice of the pending runs, and what a job needs in order to make them all."""

    start: int
    stop: int
    runtime: int
    """In minutes."""
    mem_mb: int
    threads: int = 1
    share: int = 0
    """Of WHOLE_MACHINE, so that the jobs that run at once fit its cores and memory."""


def shared_batches(
    runs: Sequence[Run], asked: int, cores: int, memory: int
) -> tuple[list[Batch], list[str]]:
    """For one machine: every worker sees every run of its width, so that none idles.

    `asked` counts cores. Also returns why fewer are used, if they are.
    """
    batches: list[Batch] = []
    notes = []
    for start, stop in _widths(runs):
        solver = runs[start].solver
        if solver.threads > min(asked, cores):
            raise InputError(
                f"{solver.name} has {solver.threads} threads, "
                f"but only {counted(min(asked, cores), 'core')} can be used here"
            )
        wanted = min(asked // solver.threads, stop - start)
        memory_mb = max(map(_memory_mb, runs[start:stop]))
        workers, reason = fair_parallelism(wanted, memory_mb, cores, memory, solver.threads)
        if reason:
            notes.append(f"Running {counted(workers, 'solver')} at a time: {reason}.")
        batches += [replace(_batch(runs, start, stop), share=WHOLE_MACHINE // workers)] * workers
    return batches, notes


def separate_batches(runs: Sequence[Run], nodes: int, job_time: float | None) -> list[Batch]:
    """For a cluster: jobs of bounded length, and enough of them to fill the nodes."""
    most_runs = math.ceil(len(runs) / min(nodes, _MOST_JOBS))
    times = list(map(longest_time, runs))
    job_time = job_time or max(_USUAL_JOB_SECONDS, sum(times) / _MOST_JOBS + max(times, default=0))
    batches = []
    for start, stop in _widths(runs):
        seconds = 0.0
        for index in range(start, stop):
            own = times[index]
            if index > start and (index - start == most_runs or seconds + own > job_time):
                batches.append(_batch(runs, start, index))
                start, seconds = index, 0.0
            seconds += own
        batches.append(_batch(runs, start, stop))
    return batches


def longest_time(run: Run) -> float:
    """For which a solver and its checker can hold their cores."""
    checking = run.certification.check_time if run.solver.proves else 0
    return (run.limits.wall or run.limits.time) + checking


def _widths(runs: Sequence[Run]) -> Iterator[tuple[int, int]]:
    start = 0
    for _, same in groupby(runs, key=lambda run: run.solver.threads):
        stop = start + len(list(same))
        yield start, stop
        start = stop


def _memory_mb(run: Run) -> int:
    return max(run.limits.memory_mb, run.certification.check_memory if run.solver.proves else 0)


def _batch(runs: Sequence[Run], start: int, stop: int) -> Batch:
    own = runs[start:stop]
    seconds = sum(
        _WALL_FACTOR * longest_time(run) + run.limits.grace + _SECONDS_PER_RUN for run in own
    )
    converts = any(run.solver.format or run.solver.is_command or run.solver.proves for run in own)
    memory_mb = max(map(_memory_mb, own)) + (
        _CONVERSION_MEMORY_MB if converts else _WORKER_MEMORY_MB
    )
    minutes = math.ceil((seconds + _STARTUP_SECONDS) / 60)
    return Batch(start, stop, minutes, memory_mb, own[0].solver.threads)

"""Holds published runs to the time limit that they are imported under."""

from collections.abc import Sequence
from dataclasses import replace

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import PublishedRun, Table
from maxsat_bench.text import counted


def choose_limit(source: str, table: Table, asked: float | None) -> float:
    own = table.time_limit
    if asked and own and (asked > own or (table.anytime and asked < own)):
        raise InputError(f"{source}: these runs had {own:g} s, and tell nothing of {asked:g} s")
    if limit := asked or own:
        return limit
    raise InputError(
        f"{source}: the table does not say what its time limit was; give it to `maxsat-bench "
        "import`, as in --time 3600s, or as `time` in an entry of `rivals`"
    )


def under_limit(
    runs: Sequence[PublishedRun], table: Table, limit: float
) -> tuple[list[PublishedRun], list[str]]:
    """The runs, each with a time within the limit, and a note on the answers that came late."""
    late = sum(run.solved and run.is_late(limit) for run in runs)
    accepted = table.refereed and limit == table.time_limit
    held = [run if accepted and run.solved else _held(run, limit) for run in runs]
    verdict = "Solved, as the Evaluation has it" if accepted else "Counted as timeouts"
    return held, [f"{verdict}: {counted(late, 'run')} of {limit:g} s or more."] if late else []


def _held(run: PublishedRun, limit: float) -> PublishedRun:
    if run.solved and run.is_late(limit):
        reason = f"still running at {limit:g} s"
        return replace(run, status="timeout", seconds=limit, cost=None, reason=reason)
    if run.seconds is None or run.seconds > limit:
        return replace(run, seconds=limit)
    return run

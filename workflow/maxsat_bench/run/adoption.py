"""Finds a run that was made under other limits and answers a planned one, so none is paid twice."""

from dataclasses import asdict, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from maxsat_bench.experiment.limits import USUAL_GRACE, Limits
from maxsat_bench.run.definition import Run
from maxsat_bench.run.index import Entry
from maxsat_bench.run.measure import MEMORY_VARIABLE, Measurement
from maxsat_bench.run.other_limits import under
from maxsat_bench.run.records import Record, checked_cost
from maxsat_bench.run.store import Store
from maxsat_bench.run.veripb import ProofCheck

_PEERS_TOLD_MEMORY = ("sat4j",)


class Answer(NamedTuple):
    key: str
    """Of the run that was made."""
    record: Record
    """As it stands under the planned run's limits."""


def find_answer(run: Run, entries: list[Entry], store: Store) -> Answer | None:
    """The latest of the instance's stored runs that tells how this one would end."""
    twins = _under_other_limits(run, entries)
    if any(store.why_again(twin.key) is not None for twin in twins):
        return None
    for twin in sorted(twins, key=lambda twin: -store.made_at(twin.key)):
        record, damaged = store.inspect(twin.key)
        if damaged:
            store.name_damage(damaged, "its run is not reused")
        elif record and (restated := _restate(record, twin.limits, run)):
            return Answer(twin.key, {**restated, "reused_from": twin.key})
        # The user had cause to distrust what came before.
        if record and record.get("is_rerun"):
            break
    return None


def lacks_cost(run: Run, record: Record) -> bool:
    """Whether a run that is to be scored was cut before its first cost, and might have had one.

    Many solvers print their best model only when they are stopped.
    """
    if not (run.solver.is_scored and "cut_from" in record):
        return False
    has_announced = any(side == "upper" for _, side, _ in record["measurement"]["bounds"])
    was_stopped_empty = record["cut_from"] and "evidence" in record and checked_cost(record) is None
    return not (was_stopped_empty or (has_announced and checked_cost(record) is not None))


def _under_other_limits(run: Run, entries: list[Entry]) -> list[Run]:
    """A key is a hash, so the way to tell that only the limits differ is to compute it."""
    keys = {entry.key for entry in entries if entry.limits}
    tried = {
        Limits(time, memory, wall, grace)
        for time, memory, wall, stated in {tuple(entry.limits) for entry in entries if entry.limits}
        # Records of version 1 do not give their grace.
        for grace in ([run.limits.grace, USUAL_GRACE] if stated is None else [stated])
    }
    twins = (replace(run, limits=limits) for limits in tried - {run.limits})
    return [twin for twin in twins if twin.key in keys and not _is_told(run, twin)]


def _is_told(run: Run, twin: Run) -> bool:
    """Whether the solver knows of a limit that differs, and so might search differently."""
    solver = run.solver
    if run.portable_command != twin.portable_command:
        return True
    if run.limits.memory_mb == twin.limits.memory_mb or solver.preset:
        return False
    if solver.peer:
        return solver.peer in _PEERS_TOLD_MEMORY
    is_named = any(MEMORY_VARIABLE in word for word in solver.command)
    return is_named or any(_names_memory_variable(*file) for file in solver.signatures.items())


@cache
def _names_memory_variable(path: Path, _signature: str) -> bool:
    try:
        content = path.read_bytes()
    except OSError:
        return False
    # What a Java archive reads cannot be seen from outside.
    return MEMORY_VARIABLE.encode() in content or content.startswith(b"PK\x03\x04")


def _restate(record: Record, then: Limits, run: Run) -> Record | None:
    used, now = Measurement(**record["measurement"]), run.limits
    outcome = under(used, then, now, run.solver.threads)
    says_memout = record.get("evidence", {}).get("out_of_memory")
    if outcome is None or (says_memout and now.memory_mb > then.memory_mb):
        return None
    measurement, is_cut = outcome
    restated = {
        **record,
        "time_limit": now.time,
        "memory_limit_mb": now.memory_mb,
        "wall_limit": now.wall,
        "grace": now.grace,
        "measurement": asdict(measurement),
    }
    if is_cut:
        restated["cut_from"] = used.limit  # What the longer run was stopped by, if anything.
        if record.get("proof", {}).get("outcome") not in (None, "rejected"):
            restated["proof"] = asdict(ProofCheck("cut off"))
    return None if lacks_cost(run, restated) else restated

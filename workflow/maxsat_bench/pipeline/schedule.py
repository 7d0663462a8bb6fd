"""The runs that the store lacked when the experiments were planned, and their shards."""

import shutil
import time
from dataclasses import dataclass, fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

from maxsat_bench.errors import InputError
from maxsat_bench.files import hash_value, signature
from maxsat_bench.integrity import read_sealed, write_sealed
from maxsat_bench.pipeline import layout
from maxsat_bench.run.batches import Batch
from maxsat_bench.run.definition import Run
from maxsat_bench.run.plan import Plan


@dataclass(frozen=True)
class Schedule:
    planned_at: float
    experiments: list[str]
    """Those that have instances to run on."""
    shards: dict[str, Batch]
    runs: list[list[int]]
    """For each run, the places of its fields in `parts`, since runs share most of them."""
    parts: list[Any]
    known: dict[str, Any]
    """By instance, what the runs of other experiments have shown."""

    def runs_of(self, shard: str) -> list[Run]:
        from pydantic import TypeAdapter

        readers = [TypeAdapter(hint).validate_python for hint in get_type_hints(Run).values()]
        part = cache(lambda column, place: readers[column](self.parts[place]))
        rows = self.runs[self.shards[shard].start : self.shards[shard].stop]
        return [Run(*(part(*cell) for cell in enumerate(row))) for row in rows]


def write_schedule(
    study: str, names: list[str], batches: list[Batch], runs: list[Run], known: dict[str, Any]
) -> None:
    rows = [[getattr(run, field.name) for field in fields(Run)] for run in runs]
    parts = {id(part): part for row in rows for part in row}
    places = {identity: place for place, identity in enumerate(parts)}
    shards = {
        f"{number}-{hash_value([run.key for run in runs[batch.start : batch.stop]])[:12]}": batch
        for number, batch in enumerate(batches)
    }
    table = [[places[id(part)] for part in row] for row in rows]
    path = Path(layout.SCHEDULE.format(study=study))
    shutil.rmtree(path.parent, ignore_errors=True)
    write_sealed(path, plain(Schedule(time.time(), names, shards, table, [*parts.values()], known)))


def read_schedule(study: str) -> Schedule:
    path = Path(layout.SCHEDULE.format(study=study)).absolute()
    if schedule := _read(path, signature(path)):
        return schedule
    raise InputError(f"{path} cannot be read; the same command makes it again")


@cache
def _read(path: Path, _signature: str) -> Schedule | None:
    """Snakemake asks for every job's resources, and the schedule is as long as there are runs."""
    if saved := read_sealed(path):
        saved["shards"] = {name: Batch(**batch) for name, batch in saved["shards"].items()}
        return Schedule(**saved)
    return None


def read_plan(experiment: str) -> Plan:
    return Plan.read(Path(layout.MANIFEST.format(experiment=experiment)))


def plain(value: Any, leave_out: tuple[str, ...] = ()) -> Any:
    """As JSON has it. Pydantic's own writer refuses a file name that is not UTF-8."""
    if is_dataclass(value):
        value = {f.name: getattr(value, f.name) for f in fields(value) if f.name not in leave_out}
    if isinstance(value, dict):
        return {str(key): plain(item, leave_out) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item, leave_out) for item in value]
    return str(value) if isinstance(value, Path) else value

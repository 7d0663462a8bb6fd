"""The planned runs that have no row, which experiment.json lists under `missing`."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from maxsat_bench.run.store import Record, Store
from maxsat_bench.text import counted


def why_missing(key: str, record: Record | None, store: Store) -> dict[str, Any] | None:
    """None if the run has a result. One that was to be made again, and could not be, has none."""
    is_examined = record is not None and "evidence" in record
    if is_examined and store.why_again(key) is None:
        return None
    if failure := store.failure(key):
        return {"reason": failure, "failed": True}
    if is_examined:
        return None
    if damaged := store.damaged_file(key):
        return {"reason": f"{damaged.name} is damaged in the store", "failed": True}
    return {"reason": "it has not been made yet", "failed": False}


def describe_missing(description: Mapping[str, Any]) -> list[str]:
    """A line for each solver with runs that could not be made."""
    failed = [run for run in description.get("missing", ()) if run["failed"]]
    reasons = {run["solver"]: run["reason"] for run in reversed(failed)}
    return [
        f"NOT MADE: {counted(count, 'run')} of {solver}, since {reasons[solver]}. "
        "The same command tries again."
        for solver, count in Counter(run["solver"] for run in failed).items()
    ]

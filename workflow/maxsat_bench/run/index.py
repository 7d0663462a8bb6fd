"""The store's runs by their instance, whichever experiment made them.

The index is only a cache: it is held against the records' files whenever it is read.
"""

from collections import defaultdict
from contextlib import suppress
from typing import Any, NamedTuple

from maxsat_bench.instances.references.known import Reference
from maxsat_bench.integrity import read_sealed, write_sealed
from maxsat_bench.run.records import facts_of
from maxsat_bench.run.store import Store


class Entry(NamedTuple):
    key: str
    signature: str
    instance_hash: str = ""
    """Empty if the record is damaged."""
    is_examined: bool = True
    cost: int | None = None
    """Of its checked model."""
    proved: Reference = None
    limits: list[Any] | None = None
    """Time, memory, wall and grace, if the run was really made under these and still stands."""


def runs_by_instance(store: Store, dry: bool = False) -> defaultdict[str, list[Entry]]:
    path = store.folder / "index.json"
    saved = read_sealed(path)
    known = {row[0]: Entry(*row) for row in saved["runs"]} if saved else {}
    entries = [
        known[key] if key in known and known[key].signature == now else _entry(store, key, now)
        for key, now in store.records()
    ]
    if not dry and entries != list(known.values()):
        with suppress(OSError):  # A store that cannot be written can still be read.
            write_sealed(path, {"runs": entries})
    grouped = defaultdict(list)
    for entry in entries:
        grouped[entry.instance_hash].append(entry)
    return grouped


def _entry(store: Store, key: str, signature: str) -> Entry:
    record = store.read(key)
    if record is None:
        if damaged := store.damaged_file(key):
            store.name_damage(damaged, "its run has to be made again")
        return Entry(key, signature)
    limits = [record.get(name) for name in ("time_limit", "memory_limit_mb", "wall_limit", "grace")]
    is_copy = "reused_from" in record or "is_witness" in record
    facts = "evidence" in record, *facts_of(record)
    return Entry(key, signature, record["instance_hash"], *facts, None if is_copy else limits)

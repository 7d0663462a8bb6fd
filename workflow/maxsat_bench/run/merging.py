"""Takes the runs of another store into this one."""

from collections import Counter
from dataclasses import dataclass, field

from maxsat_bench.run.records import facts_of
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import track


@dataclass
class Merged:
    taken: Counter[str] = field(default_factory=Counter)
    """For each kind of CPU."""
    known: int = 0
    damaged: int = 0


def merge_stores(theirs: Store, ours: Store) -> Merged:
    """Of a run that both have, ours stands, and their model or proof still refutes claims."""
    merged = Merged()
    for key, _ in track(theirs.records(), "Merging runs"):
        record, damaged = theirs.inspect(key)
        if damaged:
            theirs.name_damage(damaged, "its run is left out")
            merged.damaged += 1
        elif record:
            is_run = "is_witness" not in record
            with ours.claim(key):
                own, is_lost = ours.inspect(key)
                if own is None or is_lost:
                    ours.add_copy(key, record, theirs, key)
                    merged.taken.update([record["cpu_model"]] * is_run)
                else:
                    if facts_of(own) != facts_of(record):
                        ours.keep_as_witness(theirs, key, record)
                    merged.known += is_run
    return merged

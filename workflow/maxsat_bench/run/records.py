"""A run's record on disk, in today's format and in the one that the first releases wrote."""

import json
from pathlib import Path
from typing import Any, TypeAlias

from maxsat_bench.errors import InputError
from maxsat_bench.instances.references.known import Reference
from maxsat_bench.integrity import sealed, unsealed
from maxsat_bench.run.veripb import ProofCheck

FORMAT_VERSION = 3

Record: TypeAlias = dict[str, Any]

# Version 1 has no checksum, so only its keys can be checked. For each part, those that it always
# has, and those that the second release added.
_FIRST_KEYS = {
    "": (
        "format_version command solver_version instance_hash time_limit memory_limit_mb seed host "
        "cpu_model measurement",
        "wall_limit threads made_at found_format proof certification output evidence",
    ),
    "measurement": (
        "cpu_time wall_time peak_memory_mb limit exit_code signal starved bounds",
        "searched_on",
    ),
    "evidence": (
        "status_lines claimed_cost impossible_cost cost_before_model checked_cost broken_clause "
        "unreadable has_hard_clauses lower_bound unsupported out_of_memory last_error stats",
        "",
    ),
    "proof": ("outcome size seconds lower upper detail checker is_whole", ""),
    "certification": ("check_time check_memory max_proof_size keep_proofs", ""),
}


def checked_cost(record: Record) -> int | None:
    cost: int | None = record.get("evidence", {}).get("checked_cost")
    return cost


def facts_of(record: Record) -> tuple[int | None, Reference]:
    """What a run shows about its instance: the cost of a model, and an optimum that it proved."""
    proved = ProofCheck(**record["proof"]).optimum if "proof" in record else None
    return checked_cost(record), proved


def encode(key: str, record: Record) -> bytes:
    return sealed({**record, "format_version": FORMAT_VERSION, "key": key})


def decode(key: str, data: bytes, path: Path) -> Record | None:
    """None if it is damaged."""
    record = unsealed(data) or _without_checksum(data)
    version = record.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise InputError(f"{path}: a newer maxsat-bench stored this run; upgrade to read it")
    if version == 1:
        return record if _has_first_keys(record) else None
    return record if record.get("key") == key else None


def _without_checksum(data: bytes) -> Record:
    try:
        record = json.loads(data)
    except ValueError:
        return {}
    return record if isinstance(record, dict) and not {"key", "checksum"} & set(record) else {}


def _has_first_keys(record: Record) -> bool:
    for name, (always, later) in _FIRST_KEYS.items():
        part, required = record.get(name) if name else record, set(always.split())
        if name and name not in record:
            continue
        if not isinstance(part, dict) or not required <= set(part) <= required | set(later.split()):
            return False
    return True

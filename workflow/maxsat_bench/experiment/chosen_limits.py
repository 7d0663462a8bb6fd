"""The limits that apply, from an experiment's file and the settings that override it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.limits import Limits, parse_memory, parse_size, parse_time
from maxsat_bench.experiment.settings import Settings

_OF_RUNS = {"time": parse_time, "memory": parse_memory, "wall": parse_time, "grace": parse_time}
_OF_PROOFS = {"check_time": parse_time, "check_memory": parse_memory, "max_proof_size": parse_size}


def published_limits(document: Document) -> Limits | None:
    if "published_limits" not in document.data:
        return None
    return _limits(document.parsed(_OF_RUNS, "published_limits"), threads=1)


def choose_limits(settings: Settings, document: Document, name: str, threads: int) -> Limits:
    """`threads` is the most that a solver has."""
    given = document.parsed(_OF_RUNS, "limits")
    if settings.public:
        given |= document.parsed(_OF_RUNS, "public", "limits")
    if settings.generated:
        clocks = [key for key in ("time", "wall") if key in given] or ["time"]
        given |= dict.fromkeys(clocks, settings.generated_time)
    if settings.limits == "published":
        if "published_limits" not in document.data:
            raise InputError(f"limits: the experiment '{name}' has no published limits")
        given = document.parsed(_OF_RUNS, "published_limits")
    return _limits(given | _overrides(settings, _OF_RUNS), threads)


def choose_certification(settings: Settings, document: Document, limits: Limits) -> Certification:
    given = document.parsed(_OF_PROOFS)
    given["keep_proofs"] = bool(document.data.get("keep_proofs"))
    overrides = _overrides(settings, [*_OF_PROOFS, "keep_proofs"])
    return replace(Certification.suited_to(limits), **given | overrides)


def _limits(given: Mapping[str, Any], threads: int) -> Limits:
    wall = given.get("wall")
    # A wall limit by itself lets every thread work all the while.
    time = given.get("time", wall * threads if wall else Limits.time)
    return Limits(
        time, given.get("memory", Limits.memory_mb), wall, given.get("grace", Limits.grace)
    )


def _overrides(settings: Settings, keys: Iterable[str]) -> dict[str, Any]:
    return {key: value for key in keys if (value := getattr(settings, key)) is not None}

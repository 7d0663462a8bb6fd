"""The limits that apply, from an experiment's file and the settings that override it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.limits import Limits, parse_memory, parse_size, parse_time
from maxsat_bench.experiment.settings import Settings

Parsers = Mapping[str, Callable[[str], Any]]

_OF_RUNS: Parsers = {
    "time": parse_time,
    "memory": parse_memory,
    "wall": parse_time,
    "grace": parse_time,
}
_OF_PROOFS: Parsers = {
    "check_time": parse_time,
    "check_memory": parse_memory,
    "max_proof_size": parse_size,
}


def published_limits(document: Document) -> Limits | None:
    if "published_limits" not in document.data:
        return None
    return _limits(_read(document, _OF_RUNS, "published_limits"), threads=1)


def choose_limits(settings: Settings, document: Document | None, name: str, threads: int) -> Limits:
    """`threads` is the most that a solver has."""
    given = _read(document, _OF_RUNS, "limits")
    if settings.public:
        given |= _read(document, _OF_RUNS, "public", "limits")
    if settings.generated:
        clocks = [key for key in ("time", "wall") if key in given] or ["time"]
        given |= dict.fromkeys(clocks, settings.generated_time)
    if settings.limits == "published":
        if not (document and "published_limits" in document.data):
            raise InputError(f"limits: the experiment '{name}' has no published limits")
        given = _read(document, _OF_RUNS, "published_limits")
    return _limits(given | _overrides(settings, _OF_RUNS), threads)


def choose_certification(
    settings: Settings, document: Document | None, limits: Limits
) -> Certification:
    given = _read(document, _OF_PROOFS)
    given["keep_proofs"] = bool(document and document.data.get("keep_proofs"))
    overrides = _overrides(settings, {**_OF_PROOFS, "keep_proofs": bool})
    return replace(Certification.suited_to(limits), **given | overrides)


def _limits(given: Mapping[str, Any], threads: int) -> Limits:
    wall = given.get("wall")
    # A wall limit by itself lets every thread work all the while.
    time = given.get("time", wall * threads if wall else Limits.time)
    return Limits(
        time, given.get("memory", Limits.memory_mb), wall, given.get("grace", Limits.grace)
    )


def _read(document: Document | None, parsers: Parsers, *section: str) -> dict[str, Any]:
    if document is None:
        return {}
    present = document.data
    for name in section:
        present = present[name] if isinstance(present.get(name), dict) else {}
    values = {}
    for key in filter(present.__contains__, parsers):
        with at(document.place(*section, key)):
            values[key] = parsers[key](document.spelling(*section, key))
    return values


def _overrides(settings: Settings, keys: Parsers) -> dict[str, Any]:
    return {key: value for key in keys if (value := getattr(settings, key)) is not None}

"""Read a file of claims."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

from maxsat_bench.claims.model import Claim, Part
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.resources import CONFIG_DIR

_RANDOM_AND_CRAFTED = CONFIG_DIR / "claims" / "random-and-crafted.txt"


def packaged_claims() -> dict[str, Path]:
    return {path.stem: path for path in (CONFIG_DIR / "claims").glob("*.yaml")}


def read_claims(reference: str | Path) -> tuple[Claim, ...]:
    """The claims of a packaged paper, by name, or those in a YAML file."""
    document = Document(packaged_claims().get(str(reference), Path(reference)))
    document.validate("claims.schema.yaml")
    shared = _shared_keys(document.data)
    claims: dict[str, Claim] = {}
    for number, entry in enumerate(document.data["claims"]):
        place = document.place("claims", number)
        parts = tuple(part for written in entry["parts"] for part in _expand(written))
        if entry["id"] in claims:
            raise InputError(f"{place}: two claims have the id '{entry['id']}'")
        if any(part.solver == part.rival for part in parts):
            raise InputError(f"{place}: this claim compares a solver with itself")
        claims[entry["id"]] = Claim(entry["id"], entry["statement"].strip(), parts, **shared)
    return tuple(claims.values())


def _shared_keys(written: dict[str, Any]) -> dict[str, Any]:
    excluded = _several(written.get("exclude_families", []))
    if written.get("industrial"):
        lines = _RANDOM_AND_CRAFTED.read_text("utf-8").splitlines()
        excluded += tuple(word for line in lines for word in line.partition("#")[0].split())
    related = written.get("related_families", {})
    return {
        "source": written.get("source", ""),
        "excluded_families": excluded,
        "related_families": {name: _several(patterns) for name, patterns in related.items()},
        "prefer": written.get("prefer", {}),
    }


def _expand(written: dict[str, Any]) -> Iterator[Part]:
    families = _several(written.get("families", []))
    for solver, rival in product(_several(written["solver"]), _several(written.get("rival", ""))):
        yield Part(**{**written, "solver": solver, "rival": rival, "families": families})


def _several(names: str | list[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)

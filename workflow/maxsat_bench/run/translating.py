"""A run in which a MaxSAT solver gets a pseudo-Boolean problem's translation, and its costs."""

from __future__ import annotations

import json
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from maxsat_bench.run.measure import Measurement

_LINE = re.compile(rb"^c translation (\{.*\})\r?$", re.MULTILINE)


class Units(NamedTuple):
    """What a solver's costs are worth in the problem's."""

    scale: int
    offset: int

    def cost(self, stated: int) -> int:
        return self.offset + self.scale * stated


def translator(encoding: str | None, format_: str | None, source: Path, target: Path) -> list[str]:
    """The words to put before the solver's command, which names `target` as its instance."""
    arguments = [encoding or "", format_ or "new", str(source.absolute()), str(target)]
    return [sys.executable, "-m", "maxsat_bench.peers.translator", *arguments]


def read_translation(stdout: bytes) -> tuple[dict[str, Any], Units | None]:
    """Its statistics, and its units if the solver answered in those. Only the first line counts."""
    line = _LINE.search(stdout)
    try:
        facts = dict(json.loads(line[1])) if line else {}
    except (ValueError, RecursionError):
        return {}, None
    units = Units(facts.pop("scale", None), facts.pop("offset", None))
    return facts, units if all(type(number) is int for number in units) else None


def with_own_costs(measurement: Measurement, stdout: bytes) -> Measurement:
    units = read_translation(stdout)[1] or Units(1, 0)
    bounds = [[at, side, units.cost(int(value))] for at, side, value in measurement.bounds]
    return replace(measurement, bounds=bounds)

"""When each of `auto`'s engines starts, and its share of the time from then on.

No cell depends on a time limit, so a long run starts just as a short one does.
docs/algorithms.md shows this table, and says how to read it.
"""

from __future__ import annotations

import math
from typing import Literal, NamedTuple, get_args

POLICY = """\
| Engine | Condition | Up to | auto | proof | anytime |
|---|---|---|---|---|---|
| modern-oll | always | | 0, 1 | 0, 1 | 0.05, 0.4 |
| polish | always | 1 | 1+25m, 0.03 | 1+25m, 0.03 | |
| polish | always | | | | 0, 1 |
| second-polish | always | | | | 0.2, 0.5 |
| first-model | no model | 1 | 1.5, 0.3 | 1.5, 0.3 | 0.2, 2 |
| local-search | no core | 3 | 0.3+2m, 0.1 | 0.3+2m, 0.1 | |
| local-search | always | 3 | 0.3+25m, 0.04 | 0.3+25m, 0.04 | |
| local-search | always | 30 | | | 0.1, 1 |
| branch-and-bound | short clauses | 1 | 0.15, 15 | | 1, 1 |
| branch-and-bound | tiny | 1 | 0.5, 0.7 | | |
| branch-and-bound | small | 1 | 15, 0.05 | | |
| integer-programming | constraints | 10 | 0.25, 0.3 | | 1, 0.3 |
| integer-programming | covering | 1 | 0.25, 0.3 | 1, 0.05 | 1, 0.3 |
| integer-programming | short clauses | 1 | 0.7, 0.3 | | |
| integer-programming | priced | 1 | 0.5+20m, 0.15 | | |
| integer-programming | always | 1 | 3+50m, 0.07 | | |
| oll-without-symmetry | tiny | 0.3 | 0.15, 0.3 | | |
| oll-without-symmetry | always | 0.3 | 1+25m, 0.15 | | 1+25m, 0.06 |
| refutation | one clause fails | 1 | 0.5, 4 | 0.5, 4 | 0.5, 1 |
| modern-oll-cadical | always | 1 | 8, 0.15 | | 8, 0.06 |
"""

Mode = Literal["auto", "proof", "anytime"]


class Slot(NamedTuple):
    """Times are on the policy's clock, of which an engine with a share of 1 gets every second."""

    start: float
    delay: float
    """Added to the start for each million literals."""
    share: float


class Row(NamedTuple):
    engine: str
    condition: str
    most_literals: float
    """Each engine holds its own copy of the formula, so a large one gets fewer engines."""
    slots: dict[Mode, Slot]


def read_policy(table: str) -> list[Row]:
    rows = []
    for line in table.splitlines()[2:]:
        engine, condition, millions, *cells = (cell.strip() for cell in line.split("|")[1:-1])
        modes = zip(get_args(Mode), cells, strict=True)
        slots = {mode: _read_slot(cell) for mode, cell in modes if cell}
        rows.append(Row(engine, condition, float(millions or math.inf) * 1e6, slots))
    return rows


def _read_slot(cell: str) -> Slot:
    when, share = cell.split(",")
    start, _, delay = when.partition("+")
    return Slot(float(start), float(delay.removesuffix("m") or 0), float(share))

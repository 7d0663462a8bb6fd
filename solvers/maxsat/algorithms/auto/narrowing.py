"""Where in a large core to look for the clause that fails.

If one clause of a core is to fail and all else hold, that clause is in every other core as well.
In a faulty circuit, the cores of a few wrong outputs leave few of thousands of gates.
"""

from __future__ import annotations

from maxsat.algorithms.auto.sweeping import Sweeps
from maxsat.search import Core, Search

_FEWEST_CLAUSES = 100
_CONFLICTS = 300
_WIDENING = 8


def is_worth_narrowing(search: Search, sweeps: Sweeps, core: Core) -> bool:
    is_large = sweeps.formula_is_large and len(core.selectors) >= _FEWEST_CLAUSES
    return search.options.narrow and is_large


def suspects(search: Search, sweeps: Sweeps, core: Core) -> list[int]:
    """The clauses of a paid core that other cores have too, those nearest a conflict first."""
    if not is_worth_narrowing(search, sweeps, core):
        return []
    # With the unit clauses last, a circuit is simulated, and each wrong output gives a core.
    variables = search.formula.variables
    order = sorted([*search.soft.active, *core], key=lambda x: (abs(x) <= variables, abs(x)))
    members = set(core)
    others = [other for other in sweeps.overlapping_cores(order) if not members.isdisjoint(other)]
    common = members.intersection(*others)
    return [selector for selector in others[0] if selector in common] if others else []


def try_suspects(search: Search, found: list[tuple[Core, list[int]]]) -> None:
    """Look for a model in which only the first few of each core's suspects may fail."""
    found, width = [(core, listed) for core, listed in found if listed], 1
    while found:
        free = {selector for _, listed in found for selector in listed[:width]}
        cleared = [selector for core, _ in found for selector in core if selector not in free]
        is_last = all(len(listed) <= width for _, listed in found)
        if (
            search.solve([*cleared, *search.soft.active], None if is_last else _CONFLICTS)
            or is_last
        ):
            return
        width *= _WIDENING

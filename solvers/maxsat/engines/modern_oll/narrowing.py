"""Where in a large core to look for the clause that fails.

If one clause of a core is to fail and all else hold, that clause is in every other core as well.
In a faulty circuit, the cores of a few wrong outputs leave few of thousands of gates.
"""

from __future__ import annotations

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.engines.modern_oll.sweeping import Sweeps
from maxsat.search import Core, Search

_FEWEST_CLAUSES = 100
_CONFLICTS = 300
_WIDENING = 8


class Narrowing:
    def __init__(self, search: Search, sweeps: Sweeps) -> None:
        self._search, self._sweeps = search, sweeps
        self._ration = Ration(search.stats, 1, 0.2)

    def applies_to(self, core: Core) -> bool:
        is_large = self._sweeps.formula_is_large and len(core.selectors) >= _FEWEST_CLAUSES
        return self._search.options.narrow and is_large and self._ration.is_left()

    def suspects(self, core: Core) -> list[int]:
        """The clauses of a paid core that other cores have too, those nearest a conflict first."""
        if not self.applies_to(core):
            return []
        variables, members = self._search.formula.variables, set(core)
        with self._ration.spending():
            # With the unit clauses last, a circuit is simulated, and each wrong output is a core.
            order = [*self._search.soft.active, *core]
            order.sort(key=lambda x: (abs(x) <= variables, abs(x)))
            others = self._sweeps.overlapping_cores(order)
        others = [other for other in others if not members.isdisjoint(other)]
        common = members.intersection(*others)
        return [selector for selector in others[0] if selector in common] if others else []

    def try_first(self, found: list[tuple[Core, list[int]]]) -> None:
        """Look for a model in which only the first few of each core's suspects may fail."""
        search, width = self._search, 1
        found = [(core, suspects) for core, suspects in found if suspects]
        while found:
            free = {selector for _, suspects in found for selector in suspects[:width]}
            cleared = [selector for core, _ in found for selector in core if selector not in free]
            is_last = all(len(suspects) <= width for _, suspects in found)
            budget = None if is_last else _CONFLICTS
            if search.solve([*cleared, *search.soft.active], budget) or is_last:
                return
            width *= _WIDENING

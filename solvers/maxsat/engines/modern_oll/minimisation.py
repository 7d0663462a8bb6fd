"""Core minimisation on a budget of conflicts, as in RC2, and of work."""

from __future__ import annotations

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.search import Search
from maxsat.search.core import minimise, trim


class Minimiser:
    """On a large formula each attempt is slow even with no conflict, so work is rationed too."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._ration = {False: Ration(search.stats, 0.1, 0.7), True: Ration(search.stats, 0, 0.15)}
        self._failures = 0
        self._to_skip = 0

    def shrink(self, core: list[int], is_easy: bool) -> list[int]:
        """The more cores in a row have been minimal already, the more are left as they are."""
        search, options = self._search, self._search.options
        if self._to_skip:
            self._to_skip -= 1
            return core
        size, ration = len(core), self._ration[is_easy]
        if not ration.is_left():
            return core
        with ration.spending():
            core = trim(search.oracle, core, options.trim)
            if options.minimise and 1 < len(core) <= options.minimise_size:
                # The lightest go first, since a core is worth only its least weight.
                core = sorted(core, key=search.soft.__getitem__, reverse=True)
                core = minimise(search.oracle, core, options, ration.is_left)
                self._failures = 0 if len(core) < size else self._failures + 1
                self._to_skip = self._failures**2 // 16
        return core

"""Core minimisation on a budget of conflicts, as in RC2, and of time."""

from __future__ import annotations

import time

from maxsat.search import Search
from maxsat.search.core import minimise, trim

_FREE_SECONDS = 0.1
_SHARE = 0.7


class Minimiser:
    """On a large formula each attempt is slow even with no conflict, so time is rationed too."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._started = time.process_time()
        self._spent = 0.0

    def shrink(self, core: list[int]) -> list[int]:
        search, options = self._search, self._search.options
        begun = time.process_time()
        core = trim(search.oracle, core, options.trim)
        if options.minimise and len(core) <= options.minimise_size:

            def affordable() -> bool:
                now = time.process_time()
                return self._spent + now - begun < _FREE_SECONDS + _SHARE * (now - self._started)

            # The lightest go first, since a core is worth only its least weight.
            core = sorted(core, key=search.soft.__getitem__, reverse=True)
            core = minimise(search.oracle, core, options, affordable)
        self._spent += time.process_time() - begun
        return core

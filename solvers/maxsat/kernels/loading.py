"""Loads compiled code, which is slow to import. Only a run that reaches it pays for that."""

import time
from importlib import import_module

from maxsat.stats import Stats

_SECONDS_BETWEEN_TRIES = 10


class Kernels:
    """Those of some modules, each of which has a `warm_up` that calls its kernels once."""

    def __init__(self, *modules: str) -> None:
        self.modules = modules
        self._are_loaded = False
        self._next_try = 0.0

    def load(self, stats: Stats) -> None:
        """numba reads a kernel from its cache at the first call, which is no part of the search."""
        with stats.timing("import_time"):
            for module in self.modules:
                import_module(module).warm_up()
        self._are_loaded = True

    def are_ready(self, stats: Stats, wait: bool = False) -> bool:
        """Load them if that takes no compiling. If it would, wait or have that done for later."""
        if wait and not self._are_loaded:
            self.load(stats)
        if not self._are_loaded and time.monotonic() >= self._next_try:
            with stats.timing("import_time"):
                from maxsat.kernels.compiled import NotCompiledError, only_cached
            try:
                with only_cached():
                    self.load(stats)
            except NotCompiledError:
                from maxsat.kernels.background import start_compiling

                start_compiling()
                self._next_try = time.monotonic() + _SECONDS_BETWEEN_TRIES
        return self._are_loaded

    def compile(self) -> None:
        """Fill the cache, so that no measured run pays for compiling, or raise OSError."""
        from maxsat.kernels.compiled import filling_cache

        with filling_cache():
            self.load(Stats())

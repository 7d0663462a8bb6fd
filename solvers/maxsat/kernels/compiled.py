"""Compiling with numba: the decorators, and the cache that saves each run from compiling.

Compiled code here never allocates. It works in arrays that Python hands to it, so numba's
reference counting, which would dominate every call that passes a tuple of arrays, is switched off.
"""

from __future__ import annotations

import hashlib
import warnings
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache, IndexDataCacheFile, NullCache
from numba.extending import register_jitable

_Function = TypeVar("_Function", bound=Callable[..., Any])

_NOT_COMPILED = "this run is compiling kernels; `maxsat --compile` does that once and for all"
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_warned: set[str] = set()


class NotCompiledError(UserWarning):
    """The cache lacks a kernel. It is only a warning, except under `only_cached`."""


class _CacheWarning(UserWarning):
    """Compiled code cannot be kept."""


def _warn_not_kept(cause: str) -> None:
    advice = "set NUMBA_CACHE_DIR to the full path of a writable folder with free space"
    message = f"compiled kernels cannot be kept ({cause}), so every run compiles them: {advice}"
    if message not in _warned:
        warnings.warn(message, _CacheWarning, stacklevel=1)
        _warned.add(message)


class _NoCache(NullCache):  # type: ignore[misc]
    def load_overload(self, sig: Any, target_context: Any) -> None:
        _warn_not_kept("no folder for them is writable")


class _KernelCache(FunctionCache):  # type: ignore[misc]
    """The cache of `cache=True`, made to notice edits to the files that a kernel calls into."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        sources = [Path(__file__), *sorted(Path(function.__code__.co_filename).parent.glob("*.py"))]
        self._digest = hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()

    def _index_key(self, sig: Any, codegen: Any) -> Any:
        return super()._index_key(sig, codegen), self._digest

    def _choose_file(self, sig: Any, codegen: Any) -> None:
        """One index for each kind of CPU and signature.

        numba rewrites an index without a lock, so two nodes that shared one could lose an entry,
        or be handed each other's machine code.
        """
        variant = hashlib.sha256(f"{codegen.magic_tuple()} {sig}".encode()).hexdigest()[:16]
        name, stamp = self._impl.filename_base, self._impl.locator.get_source_stamp()
        self._cache_file = IndexDataCacheFile(self.cache_path, f"{name}-{variant}", stamp)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        self._choose_file(sig, target_context.codegen())
        # numba would first import its whole compiler, and SciPy. Only code that allocates needs it.
        with suppress(OSError):
            if (loaded := self._load_overload(sig, target_context)) is not None:
                return loaded
        warnings.warn(_NOT_COMPILED, NotCompiledError, stacklevel=1)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        try:
            self._choose_file(sig, data.codegen)
            super().save_overload(sig, data)
        except OSError as error:
            _warn_not_kept(f"{self.cache_path}: {error.strerror}")


def kernel(function: _Function) -> _Function:
    """Compile a function that Python calls, and keep the machine code on disk."""
    dispatcher: Any = numba.njit(nogil=True, **_OPTIONS)(function)
    try:
        dispatcher._cache = _KernelCache(function)
    except RuntimeError:
        dispatcher._cache = _NoCache()
    return cast(_Function, dispatcher)


def subroutine(function: _Function) -> _Function:
    """Compile a function into the kernels that call it. Python still calls the plain function."""
    return cast(_Function, register_jitable(**_OPTIONS)(function))


def inlined(function: _Function) -> _Function:
    """As `subroutine`, for a function so short or so hot that passing its arguments would show."""
    return cast(_Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def vectorised(function: _Function) -> _Function:
    """As `subroutine`, and floating-point sums may be taken in any order."""
    return cast(_Function, register_jitable(fastmath={"reassoc", "contract"}, **_OPTIONS)(function))


def view(function: _Function) -> _Function:
    """As `inlined`, for a function that returns a slice of an array."""
    return cast(_Function, numba.njit(inline="always")(function))


def only_cached() -> AbstractContextManager[object]:
    return warnings.catch_warnings(action="error", category=NotCompiledError)


@contextmanager
def filling_cache() -> Iterator[None]:
    """Compile with no warning, and raise OSError if the result cannot be kept."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotCompiledError)
        warnings.simplefilter("error", _CacheWarning)
        try:
            yield
        except _CacheWarning as warning:
            raise OSError(str(warning)) from None

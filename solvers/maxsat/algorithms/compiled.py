"""Compiling with numba: the decorators, and the cache that saves each run from compiling.

Compiled code here never allocates. It works in arrays that Python hands to it, so numba's
reference counting, which would dominate every call that passes a tuple of arrays, is switched off.
"""

from __future__ import annotations

import hashlib
import warnings
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.extending import register_jitable

__all__ = ["compile_kernels", "inlined", "kernel", "subroutine", "vectorised", "view"]

_Function = TypeVar("_Function", bound=Callable[..., Any])

_COMPILED_PACKAGES = ("local_search", "branch_and_bound")
_NOT_COMPILED = "this run is compiling kernels; `maxsat --compile` does that once and for all"
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


class _KernelCache(FunctionCache):  # type: ignore[misc]
    """The cache of `cache=True`, made to notice edits to the files that a kernel calls into."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        sources = [Path(__file__), *sorted(Path(function.__code__.co_filename).parent.glob("*.py"))]
        self._digest = hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()

    def _index_key(self, sig: Any, codegen: Any) -> Any:
        return super()._index_key(sig, codegen), self._digest

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        # numba would first import its whole compiler, and SciPy. Only code that allocates needs it.
        with suppress(OSError):
            if (loaded := self._load_overload(sig, target_context)) is not None:
                return loaded
        warnings.warn(_NOT_COMPILED, stacklevel=1)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # A full disk costs the next run time, and nothing else.
            super().save_overload(sig, data)


def kernel(function: _Function) -> _Function:
    """Compile a function that Python calls, and keep the machine code on disk."""
    dispatcher: Any = numba.njit(nogil=True, **_OPTIONS)(function)
    with suppress(RuntimeError):  # No folder is writable: compile in each run.
        dispatcher._cache = _KernelCache(function)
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


def compile_kernels() -> None:
    """Fill the cache, so that no measured run pays for compiling."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", _NOT_COMPILED)
        for package in _COMPILED_PACKAGES:
            import_module(f"maxsat.algorithms.{package}.engine").warm_up()

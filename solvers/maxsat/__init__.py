"""Exact MaxSAT solving: `maxsat.solve(maxsat.read(path), solver="msu3")`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from maxsat.formula import (
        Formula,
        FormulaError,
        FormulaWarning,
        from_clauses,
        from_pysat,
        read,
        to_pysat,
        write,
    )
    from maxsat.options import OptionError
    from maxsat.solving import Result, UnsupportedError, solve

__all__ = [
    "Formula",
    "FormulaError",
    "FormulaWarning",
    "OptionError",
    "Result",
    "UnsupportedError",
    "from_clauses",
    "from_pysat",
    "read",
    "solve",
    "to_pysat",
    "write",
]


def __getattr__(name: str) -> object:
    # Loaded on use, so that the command can answer --help and catch signals before numpy loads.
    if name in __all__:
        for module in ("formula", "options", "solving"):
            if found := getattr(import_module(f"maxsat.{module}"), name, None):
                return found
    raise AttributeError(f"module 'maxsat' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__

"""Exact MaxSAT solving: `maxsat.solve(maxsat.read(path), solver="msu3")`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from maxsat.formula import (
        Formula,
        FormulaError,
        FormulaWarning,
        Problem,
        from_clauses,
        from_pysat,
        read,
        to_pysat,
        write,
    )
    from maxsat.formula.errors import UnsupportedError
    from maxsat.formula.normal_form import Translation
    from maxsat.options import OptionError
    from maxsat.solving import Result, solve
    from maxsat.translation import translate

__all__ = [
    "Formula",
    "FormulaError",
    "FormulaWarning",
    "OptionError",
    "Problem",
    "Result",
    "Translation",
    "UnsupportedError",
    "from_clauses",
    "from_pysat",
    "read",
    "solve",
    "to_pysat",
    "translate",
    "write",
]


def __getattr__(name: str) -> object:
    # Loaded on use, so that the command can answer --help and catch signals before numpy loads.
    if name in __all__:
        for module in ("formula", "formula.errors", "options", "translation", "solving"):
            if found := getattr(import_module(f"maxsat.{module}"), name, None):
                return found
    raise AttributeError(f"module 'maxsat' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__

"""Importing igraph cheaply."""

import sys
from importlib import import_module
from types import ModuleType


def import_igraph() -> ModuleType:
    """igraph loads every plotting library that it can find, and the solver would be charged."""
    hidden = [name for name in ("matplotlib", "plotly") if name not in sys.modules]
    # None in `sys.modules` makes an import fail, which igraph takes for "not installed".
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        return import_module("igraph")
    finally:
        for name in hidden:
            del sys.modules[name]

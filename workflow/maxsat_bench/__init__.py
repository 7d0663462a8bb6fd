"""MaxSAT experiments from Python: `maxsat_bench.cactus(maxsat_bench.load("results/mine"))`.

Tables are DataFrames and figures are matplotlib Figures.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from maxsat_bench.cli.from_python import run
    from maxsat_bench.errors import InputError
    from maxsat_bench.figures import cactus, encoding_heatmap, scatter, score_over_time
    from maxsat_bench.results import (
        anytime_runs,
        at_time_limit,
        encoding_runs,
        load,
        load_model,
        load_results,
    )
    from maxsat_bench.tables import (
        anytime_table,
        best_encoding_table,
        encoding_advice_table,
        encoding_size_table,
        encoding_study_table,
        family_table,
        pairwise_table,
        portfolio_table,
        summary_table,
    )
else:
    # Hidden from type checkers, which would otherwise accept any misspelt name.
    def __getattr__(name: str) -> object:
        """Import on first use: the commands start here, and must not wait for pandas."""
        if name == "run":
            return import_module(f"{__name__}.cli.from_python").run
        if name in __all__:
            for module in ("errors", "results", "tables", "figures"):
                if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                    return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    class _Package(ModuleType):
        def __setattr__(self, name: str, value: object) -> None:
            """Importing the internal package `run` must not hide the function."""
            if not (name == "run" and isinstance(value, ModuleType)):
                super().__setattr__(name, value)

    sys.modules[__name__].__class__ = _Package


__all__ = [
    "InputError",
    "anytime_runs",
    "anytime_table",
    "at_time_limit",
    "best_encoding_table",
    "cactus",
    "encoding_advice_table",
    "encoding_heatmap",
    "encoding_runs",
    "encoding_size_table",
    "encoding_study_table",
    "family_table",
    "load",
    "load_model",
    "load_results",
    "pairwise_table",
    "portfolio_table",
    "run",
    "scatter",
    "score_over_time",
    "summary_table",
]


def __dir__() -> list[str]:
    return __all__

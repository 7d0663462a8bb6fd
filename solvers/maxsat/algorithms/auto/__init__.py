"""The default solver: several paradigms that take turns on one core, and share their bounds."""

from maxsat.algorithms.auto.schedule import anytime_engines, auto_engines, proving_engines

__all__ = ["anytime_engines", "auto_engines", "proving_engines"]
